import type { Editor } from '../core/editor';
import type { LineSpan } from '../core/host';
import { Service } from '../core/host/service';
import type { TextBuffer } from '../core/text/buffer';

/** What programs ask about windows, beyond what the stock commands need. */
export interface WindowLayout {
  /** The place of the current window in `windows.all()`. */
  currentIndex(): number;
  focus(index: number): Promise<void>;
  /** What each window shows. */
  views(): { buffer: TextBuffer; lines: LineSpan }[];
}

export const windowLayout = new Service<WindowLayout>('This host cannot tell its windows apart.');

/** The first and last line in view in the current window. */
export function linesInView({ host }: Editor): LineSpan {
  const spans = host.windows.visibleLines();
  return { first: spans.at(0)?.first ?? 0, last: spans.at(-1)?.last ?? 0 };
}

/** A host without the service has one window. */
export function layoutOf(editor: Editor): WindowLayout {
  return (
    editor.services.find(windowLayout) ?? {
      currentIndex: () => 0,
      focus: () => Promise.resolve(),
      views() {
        const buffer = editor.host.windows.current();
        return buffer ? [{ buffer, lines: linesInView(editor) }] : [];
      },
    }
  );
}
