// What the comparing commands need of the windows.
import type { Editor } from '../../core/editor';
import { comparisonView, type OtherWindow } from '../../core/host/windows';
import type { TextBuffer } from '../../core/text/buffer';
import { ownBuffer } from '../files/listing';

/** The current buffer and the next window. */
export async function windowsToCompare(editor: Editor): Promise<[TextBuffer, OtherWindow]> {
  const buffer = editor.requireBuffer();
  await editor.refresh();
  return [buffer, editor.services.get(comparisonView).nextWindow()];
}

/** Fills one of our own buffers with the result of a comparison. */
export function resultBuffer(editor: Editor, name: string, mode: string, text: string, language?: string): TextBuffer {
  const buffer = ownBuffer(editor, name, mode);
  buffer.reset(text);
  buffer.language = language;
  return buffer;
}
