import type { Editor } from '../../core/editor';
import { Cursor } from '../../core/text/cursor';
import type { Range } from '../../core/text/edit';

/** Runs a VS Code command that edits the selected lines. It leaves a single cursor, so call it inside `keepingRegion`. */
export async function runOnLines(editor: Editor, { from, to }: Range, id: string): Promise<void> {
  const { buffer } = editor;
  buffer.checkWritable();
  const selection = new Cursor(to);
  selection.select(from);
  buffer.setCursors([selection]);
  buffer.willEdit.emit({ from, to, text: buffer.slice(from, to) });
  await editor.runHostCommand(id);
}
