// The marks that quote the lines of a mail message.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { matchedAt, patternIn, patternVariable } from '../../core/find';
import { stringVariable } from '../../core/names/declarations';
import { isBlankLine, lineTextAt } from '../text/indentation';

export const mailQuoteText = stringVariable({
  name: 'mail-quote-text',
  help: 'What `mail-quote-region` puts before each line, and `mail-unquote` takes away.',
  initial: '> ',
});

export const mailQuotePattern = patternVariable({
  name: 'mail-quote-pattern',
  help: 'A regular expression for one more kind of quoting mark that `mail-fill-paragraph` keeps, besides >.',
});

function quoteText(editor: Editor): string {
  const text = editor.get(mailQuoteText);
  if (text.includes('\n')) throw new CommandError('mail-quote-text cannot hold a line break.');
  return text;
}

export function quoteLine(editor: Editor, start: number): void {
  const { buffer } = editor;
  buffer.replace(start, start, isBlankLine(buffer, start) ? quoteText(editor).trimEnd() : quoteText(editor));
}

export function unquoteLine(editor: Editor, start: number): void {
  const line = lineTextAt(editor.buffer, start);
  const text = quoteText(editor);
  const own = [text, text.trimEnd()].find((mark) => mark !== '' && line.startsWith(mark));
  editor.buffer.delete(start, start + (own ?? /^[ \t]*> ?/.exec(line)?.[0] ?? '').length);
}

/** Gives all the quoting marks at the start of a line, with the blanks after them. */
export function mailPrefix(editor: Editor): (line: string) => string {
  const ownMark = patternIn(editor, mailQuotePattern);
  const [text, usualMarks] = [quoteText(editor).trim(), /[ \t>]*/y];
  return (line) => {
    for (let end = 0; ;) {
      const from = (usualMarks.lastIndex = end);
      end += usualMarks.exec(line)?.[0].length ?? 0;
      if (line.startsWith(text, end)) end += text.length;
      end = Math.max(end, from + matchedAt(ownMark, line, from));
      if (end === from) return line.slice(0, end);
    }
  };
}
