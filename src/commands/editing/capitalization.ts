import { type Command, command, type CommandContext, type Topic } from '../../core/names/declarations';
import { type Edit, rangeBetween } from '../../core/text/edit';
import { hasHighlightedText, regionRanges } from '../../core/text/region';
import { tabSize } from '../../core/variables';
import type { Work } from '../../regex';
import { reach, word } from '../text/boundaries';
import { applyEdits, endsSlice, runInSlices } from '../../core/long-work';

export function capitalized(text: string): string {
  return text.replace(
    /(\p{L})([\p{L}\p{M}\p{N}_]*)/gu,
    (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase(),
  );
}

const charactersPerSlice = 1 << 16;

function* changeCase({ editor, buffer, count }: CommandContext, convert: (text: string) => string): Work<void> {
  buffer.checkWritable();
  const inRegion = hasHighlightedText(buffer);
  const ranges = inRegion
    ? regionRanges(buffer, editor.get(tabSize))
    : [rangeBetween(buffer.point, yield* reach(editor, word, count))];
  const edits: Edit[] = [];
  for (const range of ranges) {
    // Long text is cut at line ends, which no word spans.
    for (let from = range.from, to: number; from < range.to; from = to) {
      to =
        range.to - from > charactersPerSlice ? Math.min(buffer.lineEnd(from + charactersPerSlice), range.to) : range.to;
      edits.push({ from, to, text: convert(buffer.slice(from, to)) });
      if (to < range.to || endsSlice(edits.length)) yield;
    }
  }
  if (!inRegion) buffer.point = ranges[0].to;
  yield* applyEdits(buffer, edits);
  buffer.cursor.highlighted = false;
}

function caseChange(name: string, key: string, summary: string, convert: (text: string) => string): Command {
  return command({
    name,
    keys: [key],
    help: `${summary} It acts on the highlighted text, or else from point to the end of the next word.
      With a negative argument it acts on the words before point.`,
    eachCursor: true,
    inPrompts: true,
    run: (context) => runInSlices(context.editor, changeCase(context, convert)),
  });
}

export const capitalization: Topic = {
  title: 'Capitalisation',
  declarations: [
    caseChange('capitalize-word', 'A-c', 'Give a word a capital first letter, and small ones after it.', capitalized),
    caseChange('lowercase-word', 'A-l', 'Change a word to small letters.', (text) => text.toLowerCase()),
    caseChange('uppercase-word', 'A-u', 'Change a word to capitals.', (text) => text.toUpperCase()),
  ],
};
