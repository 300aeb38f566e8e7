// Runs functions that the tests send, over a socket in a folder that only this user can open.
const { rmSync } = require('node:fs');
const http = require('node:http');
const { json } = require('node:stream/consumers');
const vscode = require('vscode');

exports.activate = (context) => {
  const socket = process.env.EPSILON_TEST_SOCKET;
  const server = http.createServer(async (request, response) => {
    try {
      const { source, argument } = await json(request);
      // The tests' compiler wraps functions in calls of __name.
      const run = new Function('require', `const __name = (value) => value; return (${source});`)(require);
      response.end(JSON.stringify({ value: await run(vscode, argument) }));
    } catch (error) {
      response.end(JSON.stringify({ error: String(error?.stack ?? error) }));
    }
  });
  if (process.platform !== 'win32') rmSync(socket, { force: true });
  server.listen(socket);
  context.subscriptions.push({ dispose: () => server.close() });
};
