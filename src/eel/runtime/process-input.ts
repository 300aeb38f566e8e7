// Programs type at a running process by inserting whole lines after its type point.
import { processIn } from '../../commands/programs/process-buffer';
import { sendLines } from '../../commands/programs/process-keys';
import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/text/buffer';
import type { Edit } from '../../core/text/edit';

/** Given an edit that a program makes. The lines are sent when it next waits, or ends. */
export function noteProcessInput(editor: Editor, buffer: TextBuffer, { from, text }: Edit): void {
  const process = processIn(editor, buffer);
  if (process?.program && from >= process.typePoint.position && text.includes('\n'))
    editor.deferred.push(() => sendLines(editor, process));
}
