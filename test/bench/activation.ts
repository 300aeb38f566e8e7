import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import manifest from '../../package.json';
import { projectRoot } from '../../scripts/lib/programs';
import { extensionId, Workbench, writeFiles } from '../support/workbench';
import { type Figure, median } from './measure';

const einit = Array.from(
  { length: 25 },
  (_, line) => `; Setting ${line}
(define-macro "macro-${line}" "C-A${line}C-N")
(bind-to-key "macro-${line}" "C-C${String.fromCharCode(97 + line)}")
(set-variable kill-buffers ${line + 1})`,
).join('\n');

/** A copy that waits to be activated. One that starts with the window would share the cores with its loading. */
function dormantCopy(): string {
  const copy = mkdtempSync(path.join(tmpdir(), 'epsilon-dormant-'));
  for (const name of ['dist', 'media', 'syntaxes'])
    cpSync(path.join(projectRoot, name), path.join(copy, name), { recursive: true });
  writeFiles(copy, { 'package.json': JSON.stringify({ ...manifest, activationEvents: [] }) });
  return copy;
}

/** From asking for activation until einit.ecm has acted and VS Code has been told which keys are ours. */
function timeActivation(workbench: Workbench): Promise<number> {
  return workbench.inHost(async (code, id) => {
    const extension = code.extensions.getExtension(id)!;
    if (extension.isActive) throw new Error('It is active already');
    const start = performance.now();
    const api = await extension.activate();
    await code.commands.executeCommand('epsilon.keys', '');
    const time = performance.now() - start;
    if (api.kill_buffers !== 25) throw new Error('einit.ecm has not acted');
    return time;
  }, extensionId);
}

async function activate(copy: string): Promise<number> {
  const workbench = await Workbench.start({ vsix: null, extensions: [copy], customizations: { 'einit.ecm': einit } });
  try {
    await workbench.page.waitForTimeout(8000);
    return await timeActivation(workbench);
  } finally {
    await workbench.stop();
  }
}

export async function measureActivation(): Promise<Figure[]> {
  const copy = dormantCopy();
  try {
    const times: number[] = [];
    for (let run = 0; run < 5; run++) times.push(await activate(copy));
    return [{ what: 'Activation, with a 100-line einit.ecm', baseline: '', ours: median(times), target: '100 ms' }];
  } finally {
    rmSync(copy, { recursive: true });
  }
}
