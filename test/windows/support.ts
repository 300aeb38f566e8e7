import assert from 'node:assert/strict';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { before, type TestContext } from 'node:test';
import { winePrefix } from '../../scripts/lib/wine';
import { eventually, sharedWorkbench, type Workbench } from '../support/workbench';

/** The keys that type a line, and Enter. */
export const typed = (line: string) => `${[...line].join(' ').replaceAll('   ', ' <Space> ')} <Enter>`;

export let workbench: Workbench;

/** Call this in a suite that uses `workbench`. */
export function useWindows(): void {
  before(async () => {
    workbench = await sharedWorkbench();
    assert.equal(await workbench.inHost(() => process.platform), 'win32');
  });
}

export function shows(wanted: string | RegExp): Promise<void> {
  return eventually(async () => {
    const [text, { echo }] = [await workbench.text(), await workbench.status()];
    const isMet = typeof wanted === 'string' ? text === wanted : wanted.test(text);
    assert.ok(isMet, `${JSON.stringify(text)} is not ${wanted}; the echo area says "${echo}"`);
  });
}

export const says = (wanted: RegExp) => eventually(async () => assert.match((await workbench.status()).echo, wanted));

export const holds = (name: string, wanted: string) =>
  eventually(async () =>
    assert.equal(
      workbench.fileText(name),
      wanted,
      `${name}: ${workbench.fileText(name)}; ${(await workbench.status()).echo}`,
    ),
  );

/** The directory of the open file, as Windows names it. */
export const directory = () => workbench.system.pathOf(workbench.directory);

/** Makes that directory a share until the test ends, and returns its name. Wine finds shares in a folder of its own. */
export function shareDirectory(test: TestContext): string {
  const share = path.basename(workbench.directory);
  const link = path.join(winePrefix, 'dosdevices/unc/localhost', share);
  mkdirSync(path.dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(workbench.directory, link);
  test.after(() => rmSync(link));
  return `\\\\localhost\\${share}`;
}
