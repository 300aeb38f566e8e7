import { execFileSync, execSync, spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from './programs';

const version = '4.139.1';
export const codeServerCache = path.join(projectRoot, '.cache', `code-server-${version}`);
const home = path.join(codeServerCache, 'node_modules', 'code-server');

/** Its install scripts download binaries and compile; the workbench and extension host run without them. */
export function ensureCodeServer(): void {
  const stamp = path.join(codeServerCache, 'installed');
  if (existsSync(stamp)) return;
  console.log(`Installing code-server ${version} into .cache/ (about 800 MB)...`);
  mkdirSync(codeServerCache, { recursive: true });
  writeFileSync(
    path.join(codeServerCache, 'package.json'),
    JSON.stringify({ dependencies: { 'code-server': version } }),
  );
  for (const cwd of [codeServerCache, path.join(home, 'lib/vscode'), path.join(home, 'lib/vscode/extensions')]) {
    execSync('npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error', {
      cwd,
      stdio: 'inherit',
    });
  }
  writeFileSync(stamp, '');
}

export interface CodeServerOptions {
  /** Holds the server's settings and extensions. */
  profile: string;
  extensions: string[];
  env?: NodeJS.ProcessEnv;
  /** Keep VS Code's workspace trust on, so that a new folder starts untrusted. */
  askForTrust?: boolean;
}

export interface CodeServer {
  url: string;
  password: string;
  stop(): Promise<void>;
}

interface LaunchPlan {
  password: string;
  /** What the environment gains. */
  env: NodeJS.ProcessEnv;
  /** Node's arguments for installing the extensions, if there are any, and for serving. */
  install?: string[];
  serve: string[];
}

/** The server takes a free loopback port. It offers a shell, so it always has a password. */
export function launchPlan(options: CodeServerOptions, folder = home, pathOf = (file: string) => file): LaunchPlan {
  const password = randomBytes(12).toString('hex');
  // Given a plain password, it would run Argon2 on every request. A random one this long needs no slow hash.
  const hashed = createHash('sha256').update(password).digest('hex');
  const env = { ...options.env, HASHED_PASSWORD: hashed, EXTENSIONS_GALLERY: '{}' };
  const config = path.join(options.profile, 'config.yaml');
  mkdirSync(options.profile, { recursive: true });
  writeFileSync(config, 'auth: password\n');
  const common = [
    pathOf(path.join(folder, 'out/node/entry.js')),
    ...['--config', pathOf(config)],
    ...['--user-data-dir', pathOf(path.join(options.profile, 'data'))],
    ...['--extensions-dir', pathOf(path.join(options.profile, 'extensions'))],
  ];
  const installs = options.extensions.flatMap((vsix) => ['--install-extension', pathOf(vsix)]);
  const flags = ['--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  if (!options.askForTrust) flags.push('--disable-workspace-trust');
  const install = installs.length > 0 ? [...common, ...installs, '--force'] : undefined;
  return { password, env, install, serve: [...common, ...flags] };
}

export async function startCodeServer(options: CodeServerOptions): Promise<CodeServer> {
  ensureCodeServer();
  const { password, install, serve, env: added } = launchPlan(options);
  const env = { ...process.env, ...added };
  if (install) execFileSync(process.execPath, install, { env, stdio: 'pipe' });

  // Its own process group, so that stopping it also stops its extension hosts.
  const child = spawn(process.execPath, [path.join(__dirname, 'tether.mjs'), ...serve], {
    env,
    detached: true,
  });

  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    const read = (data: Buffer) => {
      output = (output + data.toString()).slice(-10_000);
      const listening = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(output);
      if (listening) resolve(listening[1]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.once('exit', () => reject(new Error(`code-server stopped:\n${output}`)));
  });
  const exited = once(child, 'exit');
  return {
    url,
    password,
    async stop() {
      child.stdin.destroy();
      await exited;
    },
  };
}
