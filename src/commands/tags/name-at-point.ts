// The name that pluck-tag and its relatives take from the buffer.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { patternIn, patternVariable } from '../../core/find';
import type { Variable } from '../../core/names/declarations';
import type { Range } from '../../core/text/edit';
import { finish, type Regex } from '../../regex';
import { modeOf } from '../syntax/buffer-modes';
import { skip, wordCharacter } from '../text/boundaries';

const tagPatternDefault = patternVariable({
  name: 'tag-pattern-default',
  help: `If set, the regular expression for the name that \`pluck-tag\` takes. A variable tag-pattern-MODE goes before it.`,
  perBuffer: true,
});

export const tagPatterns = [
  tagPatternDefault,
  ...Object.entries({ c: 'C and its relatives', perl: 'Perl' }).map(([mode, language]) =>
    patternVariable({
      name: `tag-pattern-${mode}`,
      help: `If set, it takes the place of \`tag-pattern-default\` in ${language}.`,
      perBuffer: true,
    }),
  ),
];

function wordAtPoint({ buffer }: Editor): Range | undefined {
  const from = skip(buffer, skip(buffer, buffer.point, -1, wordCharacter), 1, wordCharacter, false);
  return from < buffer.lineEnd() ? { from, to: skip(buffer, from, 1, wordCharacter) } : undefined;
}

function matchAtPoint({ buffer }: Editor, regex: Regex): Range | undefined {
  let found: Range | undefined;
  finish(
    regex.searchAll(buffer.text, { from: buffer.lineStart(), limit: buffer.lineEnd() }, (match) => {
      if (match.to > match.from && match.to >= buffer.point) found = match;
      return !found;
    }),
  );
  return found;
}

/** The name that touches point, or else the next one on its line. Of `list::add`, `position` is at `lastPart`. */
export function nameAtPoint(editor: Editor): { name: string; lastPart: string; position: number } {
  const { buffer, variables } = editor;
  const mode = modeOf(editor).dialect ? 'c' : buffer.mode?.toLowerCase();
  const ofMode = variables.named(`tag-pattern-${mode}`);
  const regex =
    (typeof ofMode?.initial === 'string' ? patternIn(editor, ofMode as Variable<string>) : undefined) ??
    patternIn(editor, tagPatternDefault);
  const range = regex ? matchAtPoint(editor, regex) : wordAtPoint(editor);
  if (!range) throw new CommandError('There is no name at point.');
  const name = buffer.slice(range.from, range.to);
  const lastPart = name.replace(/^.*(?:::|\.)(?=.)/, '');
  return { name, lastPart, position: range.to - lastPart.length };
}
