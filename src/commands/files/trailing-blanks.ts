import type { Editor } from '../../core/editor';
import { numberVariable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { modeOf } from '../syntax/buffer-modes';
import { blanksAround } from '../text/indentation';

export const cDeleteTrailingSpaces = numberVariable({
  name: 'c-delete-trailing-spaces',
  help: "If nonzero, Epsilon's commands delete the blanks at the ends of lines when they save a buffer in C mode.",
  initial: 0,
});

export function trimBeforeSaving(editor: Editor, buffer: TextBuffer): void {
  if (!editor.get(cDeleteTrailingSpaces) || !modeOf(editor, buffer).dialect || buffer.readOnly) return;
  for (let end = buffer.end; end > buffer.start; end = buffer.lineStart(end) - 1) {
    const { from } = blanksAround(buffer, end);
    // Without its blanks, a backslash would join the next line to this one.
    if (from < end && buffer.characterBefore(from) !== '\\') {
      buffer.delete(from, end);
      end = from;
    }
  }
}
