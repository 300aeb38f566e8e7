import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { screenRows } from '../../../../src/core/host/windows';
import { command } from '../../../../src/core/names/declarations';
import { startInMemory } from '../../../support/memory-editor';

const callsDown = command({
  name: 'calls-down',
  help: 'As an EEL command would.',
  run: async ({ editor }) => void (await editor.call('down-line')),
});

describe('in a window that wraps after three characters', () => {
  for (const [keys, after] of [
    ['C-N C-N', 'abcdef‸ghi\njkl'],
    ['C-U 2 <Down> <Up>', 'abc‸defghi\njkl'],
    ['C-X ( C-N C-X )', 'abcdefghi\n‸jkl'],
    ['A-x calls-down <Enter>', 'abcdefghi\n‸jkl'],
    ['C-X # C-N', 'abcdefghi\n‸jkl'],
    ['F-8 move-by-screen-rows <Enter> 0 <Enter> C-N', 'abcdefghi\n‸jkl'],
  ]) {
    it(keys, async () => {
      const { editor, press, text } = await startInMemory('‸abcdefghi\njkl', { declarations: [callsDown] });
      editor.services.provide(screenRows, {
        wraps: () => true,
        move: async (buffer, { rows, presses }) => Array.from({ length: presses }, () => (buffer.point += 3 * rows)),
      });
      await press(keys);
      assert.equal(text(), after);
    });
  }
});
