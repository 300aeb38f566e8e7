// Tells the brackets of C mode's code from those in its comments and strings.
import type { Editor } from '../../core/editor';
import type { Range } from '../../core/text/edit';
import type { Work } from '../../regex';
import { modeOf } from './buffer-modes';
import { outlineLine } from './c-outline';
import { outlineBefore, outlineUpTo } from './c-outline-cache';

/** How much is read at once, when a search leaves the line that it began on. */
const charactersAhead = 1000;

/** Does in slices the reading that `bracketsThatCount` would otherwise do at once. */
export function* readCodeUpTo(editor: Editor, position: number): Work<void> {
  const { dialect } = modeOf(editor);
  if (dialect) yield* outlineUpTo(editor.buffer, position, dialect);
}

/** Whether a bracket at some position counts, in a search from `origin`. From inside a comment or string, all do. */
export function bracketsThatCount(editor: Editor, origin: number): (position: number) => boolean {
  const { buffer } = editor;
  const { dialect } = modeOf(editor);
  if (!dialect) return () => true;
  const { text } = buffer;
  let read: Range = { from: 0, to: -1 };
  let literals: Range[] = [];
  let index = 0;

  const literalAt = (position: number): Range | undefined => {
    if (position < read.from || position > read.to) {
      const from = text.lineStartAt(Math.max(0, position - (position < origin ? charactersAhead : 0)));
      const last = Math.min(text.length, position + (position > origin ? charactersAhead : 0));
      [read, literals, index] = [{ from, to: text.lineEndAt(last) }, [], 0];
      const outline = outlineBefore(buffer, from, dialect);
      for (let start = from; start <= read.to; start = text.lineEndAt(start) + 1)
        outlineLine(outline, text.slice(start, text.lineEndAt(start)), start, dialect, literals);
    }
    while (index > 0 && literals[index - 1].to > position) index--;
    while (index < literals.length && literals[index].to <= position) index++;
    return literals[index]?.from <= position ? literals[index] : undefined;
  };

  const around = literalAt(origin);
  return around && around.from < origin ? () => true : (position) => !literalAt(position);
}
