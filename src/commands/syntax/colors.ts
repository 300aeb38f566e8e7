// The color classes that <c:name> tests. VS Code does not tell extensions how it has colored a document, so comments
// and strings are found here, from what the language says of them.
import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import { ColorClasses } from './color-classes';
import { Coloring } from './coloring';
import { languageOf } from './languages';
import { lexicalSyntaxOf } from './lexical-syntax';
import { LiteralScanner } from './scanner';
import { modeOf } from './buffer-modes';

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

export function commentsAndStrings(editor: Editor, buffer: TextBuffer): ColoredRange[] {
  const language = modeOf(editor, buffer).dialect ? 'c' : languageOf(buffer);
  const syntax = lexicalSyntaxOf(editor, buffer);
  const { latest } = editor.state(LexedBuffers);
  const key = `${buffer.version} ${language} ${JSON.stringify(syntax)}`;
  const known = latest.get(buffer);
  if (known?.key === key) return known.ranges;
  const ranges = Array.from(LiteralScanner.for(syntax).all(buffer.text.slice()), ({ from, to, kind }) => ({
    from,
    to,
    color: `${language}-${kind === 'string' ? 'string' : 'comment'}`,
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
