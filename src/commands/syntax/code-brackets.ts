// Tells the brackets of code from those in its comments and strings.
import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import type { Work } from '../../regex';
import { modeOf } from './buffer-modes';
import { type Dialect, outlineLine } from './c-outline';
import { outlineBefore, outlineUpTo } from './c-outline-cache';
import { lexicalSyntaxOf } from './lexical-syntax';
import { LiteralCache } from './literal-cache';
import { LiteralScanner } from './scanner';

/** How much is read at once, when a search leaves the line that it began on. */
const charactersAhead = 1000;

/** Does in slices the reading that `bracketsThatCount` would otherwise do at once. */
export function* readCodeUpTo(editor: Editor, position: number): Work<void> {
  const { dialect } = modeOf(editor);
  if (dialect) yield* outlineUpTo(editor.buffer, position, dialect);
  else yield* literalsOf(editor).readUpTo(position);
}

function literalsOf(editor: Editor): LiteralCache {
  return LiteralCache.of(editor.buffer, LiteralScanner.for(lexicalSyntaxOf(editor, editor.buffer)));
}

/** Whether a bracket at some position counts, in a search from `origin`. From inside a comment or string, all do. */
export function bracketsThatCount(editor: Editor, origin: number): (position: number) => boolean {
  const { dialect } = modeOf(editor);
  const cache = dialect ? undefined : literalsOf(editor);
  const literalAt = dialect ? cLiterals(editor.buffer, dialect, origin) : (position: number) => cache?.at(position);
  const around = literalAt(origin);
  return around && around.from < origin ? () => true : (position) => !literalAt(position);
}

/** C mode has its outline at hand, which also knows the preprocessor's lines. */
function cLiterals(buffer: TextBuffer, dialect: Dialect, origin: number): (position: number) => Range | undefined {
  const { text } = buffer;
  let read: Range = { from: 0, to: -1 };
  let literals: Range[] = [];
  let index = 0;

  return (position) => {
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
}
