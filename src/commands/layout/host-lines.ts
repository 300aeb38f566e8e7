import type { Editor } from '../../core/editor';
import { Cursor } from '../../core/text/cursor';
import type { Range } from '../../core/text/edit';

/** Runs a VS Code command that edits the selected lines. It leaves a single cursor, so call it inside `keepingRegion`. */
export async function runOnLines(editor: Editor, { from, to }: Range, id: string): Promise<void> {
  const { buffer } = editor;
  buffer.checkWritable();
  const { point } = buffer;
  const selection = new Cursor(to);
  selection.select(from);
  buffer.setCursors([selection]);
  buffer.willEdit.emit({ from, to, text: buffer.slice(from, to) });
  // Selecting the lines is no move of the user's, so undo must not retrace it.
  buffer.undoLog.restAt(to);
  await editor.throughHost(({ workbench }) => {
    buffer.undoLog.restAt(point);
    return workbench.run(id);
  });
}
