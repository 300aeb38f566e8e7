import assert from 'node:assert/strict';
import { it } from 'node:test';
import { parseKeys } from '../../../src/core/keys/notation';
import { startInMemory } from '../../support/memory-editor';

for (const [kind, opening] of [
  ['a list of completions', 'A-x forward-'],
  ['the answers to a question', 'x C-X C-K'],
]) {
  it(`moves through ${kind} by the user's own keys for lines`, async () => {
    const { editor, press } = await startInMemory();
    editor.rootKeys.set(parseKeys('A-j')[0], editor.names.intern('down-line').index);
    editor.rootKeys.set(parseKeys('A-k')[0], editor.names.intern('up-line').index);
    await press(`${opening} A-j A-j A-j A-k`);
    assert.equal(editor.prompt?.active, 1);
  });
}
