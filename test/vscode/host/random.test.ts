// The same seeded keys and events in memory and in VS Code. EPSILON_RANDOM_ROUNDS makes it longer.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import type { TextBuffer } from '../../../src/core/text/buffer';
import { Cursor } from '../../../src/core/text/cursor';
import { keysOf, parseMarked } from '../../support/cases';
import { type MemoryEditor, startInMemory } from '../../support/memory-editor';
import { freshKills, randomKeys } from '../../support/random-keys';
import { clickAt, clickTab, duringStall } from '../../support/stalls';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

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

/** The places near the top that `clickAt` can find. A click at the cursor is left out, for VS Code does not report it. */
function clickTargets(buffer: TextBuffer) {
  const lines = buffer.text.slice().split('\n').slice(0, 8);
  return lines
    .flatMap((text, line) =>
      Array.from({ length: /^[ -~]{0,30}/.exec(text)![0].length + 1 }, (_, column) => ({
        line,
        column,
        spot: buffer.createSpot(buffer.startOfLine(line) + column, true),
      })),
    )
    .filter(({ spot }) => spot.position !== buffer.point);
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

  for (let seed = firstSeed; seed < firstSeed + rounds; seed++) {
    it(`reach their own file and cursor through stalls, changes of tab and clicks (seed ${seed})`, async () => {
      const names = ['case.txt', 'other.txt'];
      const text = original;
      const files = { 'other.txt': text };
      const [memory, workbench] = [await startInMemory(`‸${text}`, { files }), await sharedWorkbench()];
      await workbench.open(`‸${text}`, { files });
      const opening = `${freshKills} C-X C-F other.txt <Enter> C-X b case.txt <Enter>`;
      await Promise.all([memory.press(opening), workbench.press(opening)]);
      const step = fc.tuple(fc.constantFrom('tab', 'tab', 'click', 'none'), fc.nat());
      let shown = 0;
      for (const [stall, steps] of fc
        .sample(fc.array(step, { minLength: 2, maxLength: 4 }), { seed, numRuns: 4 })
        .entries()) {
        const story: string[] = [];
        await duringStall(workbench, async () => {
          // What the user sees stays as it is, so a click is at a place in the text as it was before the stall.
          const buffers = names.map((name) => memory.editor.buffers.named(name)!);
          const targets = buffers.map(clickTargets);
          for (const [move, chance] of steps) {
            const keys = `${randomKeys(seed * 1000 + stall * 10 + (chance % 10), 8)} C-G`;
            story.push(keys, move);
            await Promise.all([memory.press(keys), workbench.burst(keys)]);
            if (move === 'tab') {
              await clickTab(workbench, names[(shown = 1 - shown)]);
              await memory.press(`C-X b ${names[shown]} <Enter>`);
            } else if (move === 'click') {
              const [{ line, column, spot }] = targets[shown].splice(chance % targets[shown].length, 1);
              story.push(`${line}:${column}`);
              await clickAt(workbench, line, column);
              placePoint(memory, spot.position);
              memory.editor.loop.previousCommand = 0;
            }
          }
        });
        for (let visits = 0; visits < 2; visits++) {
          await eventually(async () => assert.equal(await workbench.text(), memory.text(), story.join(' | ')));
          await clickTab(workbench, names[(shown = 1 - shown)]);
          await Promise.all([memory.press(`C-X b ${names[shown]} <Enter>`), workbench.settle()]);
        }
      }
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
