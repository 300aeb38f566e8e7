// Runs functions that the tests send, over a socket in a folder that only this user can open.
// Under Wine they come over a loopback port instead, with a secret.
const { existsSync, rmSync, writeFileSync } = require('node:fs');
const http = require('node:http');
const { json } = require('node:stream/consumers');
const vscode = require('vscode');

/** Blocks the whole extension host, as a busy extension does, for as long as the test keeps a file in place. */
function stallWhileAsked() {
  const asked = process.env.EPSILON_TEST_STALL;
  if (!asked || !existsSync(asked)) return;
  writeFileSync(`${asked}.begun`, '');
  while (existsSync(asked)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
}

exports.activate = (context) => {
  stallWhileAsked();
  context.subscriptions.push(vscode.commands.registerCommand('driver.stall', stallWhileAsked));
  const { EPSILON_TEST_SOCKET: socket, EPSILON_TEST_PORT_FILE: portFile, EPSILON_TEST_SECRET: secret } = process.env;
  const server = http.createServer(async (request, response) => {
    if (portFile && (!secret || request.headers.authorization !== secret)) return void response.writeHead(403).end();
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
  if (portFile) server.listen(0, '127.0.0.1', () => writeFileSync(portFile, String(server.address().port)));
  else server.listen(socket);
  context.subscriptions.push({ dispose: () => server.close() });
};
