// Tries our calls to Windows under Wine, without VS Code.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { projectRoot } from './lib/programs';
import { ensureVirtualDisplay, startVirtualDisplay } from './lib/virtual-display';
import { copyKoffi } from './lib/windows-packages';
import { ensureWine, runWindowsNode, stopWine } from './lib/wine';

async function run(): Promise<void> {
  ensureWine();
  if (!ensureVirtualDisplay()) throw new Error('This needs xvfb, openbox, wmctrl, xdotool and x11-utils.');
  const scratch = mkdtempSync(path.join(tmpdir(), 'epsilon-wine-'));
  const dist = path.join(scratch, 'dist');
  mkdirSync(dist);
  copyKoffi(dist, 'x64');
  const entryPoints = {
    epsilon: 'src/cli/epsilon.ts',
    win32: 'src/node/windows/win32-worker.ts',
    'dde-server': 'test/release/wine/dde-server.ts',
    'system.test': 'test/release/wine/system.ts',
  };
  buildSync({ entryPoints, absWorkingDir: projectRoot, outdir: dist, bundle: true, platform: 'node' });

  const display = await startVirtualDisplay();
  try {
    const tests = runWindowsNode('system.test.js', dist, display.name);
    const [status] = await once(tests, 'exit', { signal: AbortSignal.timeout(300_000) });
    process.exitCode = status ?? 1;
  } finally {
    stopWine();
    console.log(readFileSync(path.join(dist, 'log'), 'utf8'));
    display.stop();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

void run();
