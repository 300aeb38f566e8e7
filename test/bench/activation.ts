import { readFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../../scripts/lib/programs';
import { eventually, extensionId, Workbench, writeFiles } from '../support/workbench';
import { type Figure, median } from './measure';

const cacheFile = `profile/data/User/globalStorage/${extensionId}/code-cache`;
const einit = Array.from(
  { length: 25 },
  (_, line) => `; Setting ${line}
(define-macro "macro-${line}" "C-A${line}C-N")
(bind-to-key "macro-${line}" "C-C${String.fromCharCode(97 + line)}")
(set-variable kill-buffers ${line + 1})`,
).join('\n');

/** Returns the time from the end of `activate` until einit.ecm's last line has acted. */
function install(workbench: Workbench): Promise<number> {
  return workbench.inHost(
    async (code, { file, id }) => {
      const until = async (isMet: () => unknown) => {
        for (const deadline = Date.now() + 60_000; !isMet(); await new Promise((resolve) => setTimeout(resolve)))
          if (Date.now() > deadline) throw new Error(`Never met: ${isMet}`);
      };
      void code.commands.executeCommand('workbench.extensions.installExtension', code.Uri.file(file));
      await until(() => code.extensions.getExtension(id)?.isActive);
      const activated = performance.now();
      await until(() => code.extensions.getExtension(id)!.exports.kill_buffers === 25);
      return performance.now() - activated;
    },
    { file: path.join(projectRoot, 'epsilon.vsix'), id: extensionId },
  );
}

/** Installed into a window that has finished loading, the extension has the machine to itself. */
async function activate(cache?: Uint8Array) {
  const workbench = await Workbench.start({ vsix: null, customizations: { 'einit.ecm': einit } });
  try {
    if (cache) writeFiles(workbench.root, { [cacheFile]: cache });
    await workbench.command('workbench.action.showRuntimeExtensions');
    await workbench.page.waitForTimeout(8000);
    const loading = await install(workbench);
    const row = workbench.page.locator('.runtime-extensions-editor .extension', { hasText: 'Epsilon Emulation' });
    const reported = Number(/(\d+)ms/.exec(await row.locator('.activation-time').innerText())![1]);
    return { time: reported + loading, cache: await eventually(() => readFileSync(path.join(workbench.root, cacheFile))) };
  } finally {
    await workbench.stop();
  }
}

export async function measureActivation(): Promise<Figure[]> {
  const first = await activate();
  const later: number[] = [];
  for (let run = 0; run < 3; run++) later.push((await activate(first.cache)).time);
  return [
    { what: 'Activation, with a 100-line einit.ecm', baseline: '', ours: median(later), target: '100 ms' },
    { what: 'The same, the first time after installing', baseline: '', ours: first.time, target: '100 ms' },
  ];
}
