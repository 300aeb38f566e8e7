import type { Editor } from '../../core/editor';
import { Cursor } from '../../core/text/cursor';
import type { Range } from '../../core/text/edit';

/** Runs a VS Code command that edits the selected lines. It replaces the cursors, so call it inside `keepingRegions`. */
export async function runOnLines(editor: Editor, blocks: Range[], id: string): Promise<void> {
  const { buffer } = editor;
  buffer.checkWritable();
  const { point } = buffer;
  const selections = blocks.map(({ from, to }) => {
    buffer.willEdit.emit({ from, to, text: buffer.slice(from, to) });
    const selection = new Cursor(to);
    selection.select(from);
    return selection;
  });
  buffer.setCursors(selections);
  // Selecting the lines is no move of the user's, so undo must not retrace it.
  buffer.undoLog.restAt(blocks[0].to);
  await editor.throughHost(({ workbench }) => {
    buffer.undoLog.restAt(point);
    return workbench.run(id);
  }, 'actsInIt');
}
