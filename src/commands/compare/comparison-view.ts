// What the comparing commands need of the windows.
import type { Editor } from '../../core/editor';
import { Service } from '../../core/host/service';
import type { TextBuffer } from '../../core/text/buffer';
import { ownBuffer } from '../files/listing';

/** A window that does not have the focus. It has its own point, even if it shows the current buffer. */
export interface OtherWindow {
  buffer: TextBuffer;
  point: number;
  moveTo(position: number): void;
}

export interface ComparisonView {
  /** Throws unless there is a next window and it shows text. */
  nextWindow(): OtherWindow;
  /** Shows the host's own view of the differences, with the focus on `after`. */
  showDifferences(before: TextBuffer, after: TextBuffer, title: string): Promise<void>;
  isShowingDifferences(): boolean;
}

export const comparisonView = new Service<ComparisonView>('There are no windows to compare here.');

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
