import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startInMemory } from '../../../support/memory-editor';

// Only desktop VS Code on Linux has the command that reads the selection, so these tests stand in for it.
describe('yank-x-selection', () => {
  async function startWithSelection(marked: string) {
    const started = await startInMemory(marked);
    const { buffer } = started.editor;
    started.host.commands.set('editor.action.selectionClipboardPaste', () =>
      buffer.applyOutsideEdit({ from: buffer.point, to: buffer.point, text: 'selected' }),
    );
    return started;
  }

  it('has VS Code insert the selection at point, in turn with the keys around it', async () => {
    const { press, text } = await startWithSelection('‸ab');
    await press('C-F [ A-x yank-x-selection <Enter> ]');
    assert.equal(text(), 'a[selected]‸b');
  });

  it('leaves a read-only buffer alone', async () => {
    const { editor, press, text } = await startWithSelection('‸ab');
    await press('C-X C-Q A-x yank-x-selection <Enter>');
    assert.deepEqual([text(), editor.echo.message], ['‸ab', 'case.txt is read-only.']);
  });
});
