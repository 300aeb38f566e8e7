// The color classes that <c:name> tests. VS Code does not tell extensions how it has colored a document, so comments
// and strings are found here, from what the language says of them.
import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import { rulesOf } from './buffer-modes';
import { ColorClasses } from './color-classes';
import { Coloring } from './coloring';
import { languageOf } from './languages';
import { languageComments } from './mode-variables';

type ColorAt = (position: number) => string;

/** The colors that a program has given to a buffer, if it has given any. */
function paintedColors(editor: Editor, buffer: TextBuffer): ColorAt | undefined {
  const runs = editor.state(Coloring).find(buffer);
  if (!runs || runs.isEmpty) return undefined;
  return (position) => editor.state(ColorClasses).nameOf(runs.at(position, buffer.size).color) ?? 'text';
}

interface ColoredRange extends Range {
  color: string;
}

class LexedBuffers {
  readonly latest = new WeakMap<TextBuffer, { key: string; ranges: ColoredRange[] }>();
}

const escape = (text: string) => text.replace(/\W/g, '\\$&');

function commentsAndStrings(editor: Editor, buffer: TextBuffer): ColoredRange[] {
  const { line, block } = languageComments(editor, buffer);
  const language = languageOf(buffer);
  const quotes = language === 'plaintext' ? '' : (rulesOf(editor, buffer)?.quotes ?? `"'`);
  const comments = [block && `${escape(block[0])}[^]*?(?:${escape(block[1])}|$)`, line && `${escape(line)}.*`];
  const strings = Array.from(quotes, escape).map(
    (quote) => `${quote}[^${quote}\\\\\\n]*(?:\\\\[^][^${quote}\\\\\\n]*)*${quote}?`,
  );
  const source = `(${comments.filter(Boolean).join('|') || '[]'})|${strings.join('|') || '[]'}`;
  const { latest } = editor.state(LexedBuffers);
  const key = `${buffer.version} ${language} ${source}`;
  const known = latest.get(buffer);
  if (known?.key === key) return known.ranges;
  const ranges = Array.from(buffer.text.slice().matchAll(new RegExp(source, 'g')), (found) => ({
    from: found.index,
    to: found.index + found[0].length,
    color: `${language}-${found[1] ? 'comment' : 'string'}`,
  }));
  latest.set(buffer, { key, ranges });
  return ranges;
}

/** Gives names such as `c-comment`, `python-string` and `text`. It holds until the text changes. */
export function colorsOf(editor: Editor, buffer: TextBuffer): ColorAt {
  const painted = paintedColors(editor, buffer);
  if (painted) return painted;
  const ranges = commentsAndStrings(editor, buffer);
  let index = 0;
  return (position) => {
    while (index > 0 && ranges[index - 1].to > position) index--;
    while (index < ranges.length && ranges[index].to <= position) index++;
    return index < ranges.length && ranges[index].from <= position ? ranges[index].color : 'text';
  };
}
