import assert from 'node:assert/strict';
import { it } from 'node:test';
import { UndoLog } from '../../../../src/core/text/undo-log';

it('stops undoing at a save that the host made in the middle of a word, unheard', async () => {
  // The host's history, in which the save has ended a step.
  const [texts, saved] = [['new', 'new!', 'new!?'], 1];
  let at = 0;
  const buffer = {
    point: 3,
    history: { seal() {}, undo: () => void at--, redo: () => void at++ },
    get size() {
      return texts[at].length;
    },
    get version() {
      return at;
    },
    get modified() {
      return at !== saved;
    },
  };
  const log = new UndoLog(buffer);
  for (const continues of [false, true]) {
    log.noteTyping(continues);
    log.noteHostChange();
    at++;
    log.checkpoint(at);
  }
  const seen = [];
  for (const way of ['undo', 'undo', 'redo', 'redo'] as const) {
    await log[way]();
    seen.push(texts[at]);
  }
  assert.deepEqual(seen, ['new!', 'new', 'new!', 'new!?']);
});
