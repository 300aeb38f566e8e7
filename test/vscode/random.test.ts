// The same seeded keys and events in memory and in VS Code. EPSILON_RANDOM_ROUNDS makes it longer.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Cursor } from '../../src/core/text/cursor';
import { keysOf, parseMarked } from '../support/cases';
import { type MemoryEditor, startInMemory } from '../support/memory-editor';
import { freshKills, randomKeys } from '../support/random-keys';
import { sharedWorkbench, type Workbench } from '../support/workbench';

const rounds = Number(process.env.EPSILON_RANDOM_ROUNDS ?? 1);
const firstSeed = Number(process.env.EPSILON_RANDOM_SEED ?? 1);
const original = 'One word, then two.\nA 😄 and an é\n\nab\tba ab\nThe end.\n';

type Event = (memory: MemoryEditor, workbench: Workbench, chance: number) => Promise<void>;

/** As VS Code's host does when a cursor moves without us. */
function placePoint({ editor, host }: MemoryEditor, position: number) {
  const [cursor] = host.shown!.cursors as [Cursor];
  if (cursor.point.position === position && cursor.anchor === position) return;
  cursor.point.position = position;
  cursor.highlighted = false;
  editor.loop.previousCommand = 0;
}

const events: Record<string, Event> = {
  async 'an outside edit'(memory, workbench, chance) {
    await Promise.all([memory.press('C-G'), workbench.press('C-G')]);
    const buffer = memory.host.shown!;
    const line = chance % buffer.text.lineCount;
    const from = buffer.startOfLine(line);
    buffer.applyOutsideEdit({ from, to: from, text: 'outside ' });
    await workbench.inHost(async (code, line) => {
      const edit = new code.WorkspaceEdit();
      edit.insert(code.window.activeTextEditor!.document.uri, new code.Position(line, 0), 'outside ');
      await code.workspace.applyEdit(edit);
    }, line);
  },
  async 'a click'(memory, workbench, chance) {
    await Promise.all([memory.press('C-G'), workbench.press('C-G')]);
    const position = { x: 200 + (chance % 400), y: 20 + (chance % 150) };
    await workbench.page.locator('.editor-instance .monaco-editor').click({ position });
    await workbench.settle();
    const [[anchor, point]] = parseMarked(await workbench.text()).selections;
    placePoint(memory, point);
    if (anchor !== point) memory.host.shown!.cursor.select(anchor, { transient: true });
  },
  async 'a visit to another editor'(memory, workbench) {
    await Promise.all([memory.press('C-G'), workbench.press('C-G')]);
    const show = (name: string) =>
      workbench.inHost(
        async (code, file) => void (await code.window.showTextDocument(code.Uri.file(file), { preview: false })),
        `${workbench.directory}/${name}`,
      );
    await show('other.txt');
    await workbench.press('q');
    await show('case.txt');
  },
};

describe('random keys', () => {
  for (let seed = firstSeed; seed < firstSeed + rounds; seed++) {
    it(`give the same text as in memory, and undo to the original bytes (seed ${seed})`, async () => {
      const bytes = seed % 2 === 0 ? original : original.replaceAll('\n', '\r\n');
      const [memory, workbench] = [await startInMemory(`‸${bytes}`), await sharedWorkbench()];
      await workbench.open(`‸${bytes}`, { files: { 'other.txt': '' } });
      await Promise.all([memory.press(freshKills), workbench.press(freshKills)]);
      const plan = fc.sample(fc.tuple(fc.constantFrom(...Object.keys(events)), fc.nat()), { seed, numRuns: 6 });
      for (const [index, [event, chance]] of plan.entries()) {
        const [before, keys] = [memory.text(), randomKeys(seed * 100 + index, 25)];
        await Promise.all([memory.press(keys), workbench.press(keys)]);
        assert.equal(
          await workbench.text(),
          memory.text(),
          `${JSON.stringify(before)}, ${keys}: ${JSON.stringify([await workbench.text(), memory.text()])}`,
        );
        await events[event](memory, workbench, chance);
        assert.equal(await workbench.text(), memory.text(), `after ${event}`);
      }
      await workbench.press('C-U 9999 F-9');
      assert.equal(await workbench.inHost((code) => code.window.activeTextEditor!.document.getText()), bytes);
    });
  }

  it('give the same text in one burst of 2,000, with the CPU loaded', async () => {
    const keys = `${freshKills} ${randomKeys(7, 1450)}`;
    assert.ok(keysOf(keys).length >= 2000);
    const [memory, workbench] = [await startInMemory(`‸${original}`), await sharedWorkbench()];
    await workbench.open(`‸${original}`);
    await memory.press(keys);
    const load = spawn(process.execPath, ['-e', 'for (const end = Date.now() + 120000; Date.now() < end; );']);
    try {
      await workbench.press(keys);
    } finally {
      load.kill();
    }
    assert.equal(await workbench.text(), memory.text());
  });
});
