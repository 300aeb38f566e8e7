// The systems that a workbench's server and extension host can run on.
import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import type { RequestOptions } from 'node:http';
import path from 'node:path';
import { type CodeServer, type CodeServerOptions, startCodeServer } from '../../scripts/lib/code-server';
import { winePath } from '../../scripts/lib/wine';
import { startWindowsCodeServer } from '../../scripts/lib/wine-code-server';

export interface ServerSystem {
  vsix: string;
  /** The workbench chooses its keybindings by this. */
  userAgent?: string;
  /** A file of this machine as the extension host names it. */
  pathOf(file: string): string;
  /** The same, as the path of a URI. */
  uriPathOf(file: string): string;
  /** Where the test driver listens. */
  driver(): RequestOptions;
  start(options: CodeServerOptions): Promise<CodeServer>;
}

function thisSystem(root: string): ServerSystem {
  const socketPath = process.platform === 'win32' ? `\\\\.\\pipe\\${path.basename(root)}` : path.join(root, 'driver');
  return {
    vsix: 'epsilon.vsix',
    pathOf: (file) => file,
    uriPathOf: (file) => file,
    driver: () => ({ socketPath }),
    start: (options) => startCodeServer({ ...options, env: { EPSILON_TEST_SOCKET: socketPath, ...options.env } }),
  };
}

/** No socket passes between Wine and Linux, so the driver takes a loopback port, behind a secret. */
function wine(root: string): ServerSystem {
  const [portFile, secret] = [path.join(root, 'port'), randomBytes(16).toString('hex')];
  return {
    vsix: 'epsilon-win32-x64.vsix',
    userAgent:
      'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36',
    pathOf: winePath,
    uriPathOf: (file) => `/z:${file}`,
    driver: () => ({ host: '127.0.0.1', port: readFileSync(portFile, 'utf8'), headers: { authorization: secret } }),
    start(options) {
      // A blank and a letter beyond ASCII, as many users' names have.
      const user = path.join(root, 'Jürgen M');
      const folders = { USERPROFILE: user, APPDATA: `${user}/AppData/Roaming`, LOCALAPPDATA: `${user}/AppData/Local` };
      for (const folder of Object.values(folders)) mkdirSync(folder, { recursive: true });
      const given = { ...options.env, ...folders, HOME: user, EPSILON_TEST_PORT_FILE: portFile };
      const converted = Object.entries(given).map(([name, value]) => [
        name,
        value?.startsWith(root) ? winePath(value) : value,
      ]);
      const env = { ...Object.fromEntries(converted), EPSILON_TEST_SECRET: secret };
      return startWindowsCodeServer({ ...options, env });
    },
  };
}

/** `npm run test:windows` sets the variable. */
export function serverSystem(root: string): ServerSystem {
  return process.env.EPSILON_TEST_SYSTEM === 'wine' ? wine(root) : thisSystem(root);
}
