import { execFileSync, execSync, spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from './programs';

const version = '4.139.1';
const cache = path.join(projectRoot, '.cache', `code-server-${version}`);
const home = path.join(cache, 'node_modules', 'code-server');

/** Its install scripts download binaries and compile; the workbench and extension host run without them. */
export function ensureCodeServer(): void {
  const stamp = path.join(cache, 'installed');
  if (existsSync(stamp)) return;
  console.log(`Installing code-server ${version} into .cache/ (about 800 MB)...`);
  mkdirSync(cache, { recursive: true });
  writeFileSync(path.join(cache, 'package.json'), JSON.stringify({ dependencies: { 'code-server': version } }));
  for (const cwd of [cache, path.join(home, 'lib/vscode'), path.join(home, 'lib/vscode/extensions')]) {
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

/** Starts code-server on a free loopback port. It offers a shell, so it always has a password. */
export async function startCodeServer(options: CodeServerOptions): Promise<CodeServer> {
  ensureCodeServer();
  const password = randomBytes(12).toString('hex');
  // Given a plain password, it would run Argon2 on every request. A random one this long needs no slow hash.
  const hashed = createHash('sha256').update(password).digest('hex');
  const env = { ...process.env, ...options.env, HASHED_PASSWORD: hashed, EXTENSIONS_GALLERY: '{}' };
  const config = path.join(options.profile, 'config.yaml');
  mkdirSync(options.profile, { recursive: true });
  writeFileSync(config, 'auth: password\n');
  const common = [
    path.join(home, 'out/node/entry.js'),
    ...['--config', config],
    ...['--user-data-dir', path.join(options.profile, 'data')],
    ...['--extensions-dir', path.join(options.profile, 'extensions')],
  ];
  const installs = options.extensions.flatMap((vsix) => ['--install-extension', vsix]);
  if (installs.length > 0) execFileSync(process.execPath, [...common, ...installs, '--force'], { env, stdio: 'pipe' });

  const flags = ['--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  if (!options.askForTrust) flags.push('--disable-workspace-trust');
  // Its own process group, so that stopping it also stops its extension hosts.
  const child = spawn(process.execPath, [path.join(__dirname, 'tether.mjs'), ...common, ...flags], {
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
