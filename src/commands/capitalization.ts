import { type Command, command, type Topic } from '../core/names/declarations';
import { rangeBetween } from '../core/text/edit';
import { hasHighlightedText, regionRanges } from '../core/text/region';
import { tabSize } from '../core/variables';
import { reach, word } from './boundaries';

export function capitalized(text: string): string {
  return text.replace(
    /(\p{L})([\p{L}\p{M}\p{N}_]*)/gu,
    (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase(),
  );
}

function caseChange(name: string, key: string, summary: string, convert: (text: string) => string): Command {
  return command({
    name,
    keys: [key],
    help: `${summary} It acts on the highlighted text, or else from point to the end of the next word.
      With a negative argument it acts on the words before point.`,
    eachCursor: true,
    inPrompts: true,
    run({ editor, buffer, count }) {
      buffer.checkWritable();
      const inRegion = hasHighlightedText(buffer);
      const ranges = inRegion
        ? regionRanges(buffer, editor.get(tabSize))
        : [rangeBetween(buffer.point, reach(editor, word, count))];
      if (!inRegion) buffer.point = ranges[0].to;
      for (const { from, to } of ranges.reverse()) {
        const text = buffer.slice(from, to);
        if (convert(text) !== text) buffer.replace(from, to, convert(text));
      }
      buffer.cursor.highlighted = false;
    },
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
