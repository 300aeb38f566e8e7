// The colouring functions of the stock modes. VS Code colours those modes, so these run only when a user borrows or replaces them.
import { modeOf } from '../../commands/syntax/buffer-modes';
import { codeTokens, directive, isKeyword, isNumberToken, type KeywordSet } from '../../commands/syntax/code-tokens';
import { ColorClasses } from '../../commands/syntax/color-classes';
import { type ColorRun, noColor } from '../../commands/syntax/color-runs';
import { Coloring } from '../../commands/syntax/coloring';
import { commentsAndStrings } from '../../commands/syntax/colors';
import { cFamilySyntax, fundamental, languageOf, namedModes } from '../../commands/syntax/languages';
import { endOfLiteral, type LexicalSyntax, LiteralScanner } from '../../commands/syntax/scanner';
import type { Editor } from '../../core/editor';
import { breathe } from '../../core/long-work';
import { type Declaration, numberVariable, type Subroutine } from '../../core/names/declarations';
import { replaceable, subroutine, waiting } from '../library/subroutines';

const minimalColoring = numberVariable({
  name: 'minimal-coloring',
  help: 'If nonzero, `color_c_range` colours only comments, strings and preprocessor lines.',
  initial: 0,
  system: true,
});

const classNumber = (editor: Editor, name: string) => editor.state(ColorClasses).numberOf(name);
const cSyntax = (editor: Editor) => cFamilySyntax(modeOf(editor).dialect ?? 'c');

function paint(editor: Editor, from: number, to: number, color: number): void {
  const { buffer } = editor;
  editor.state(Coloring).paint(buffer, buffer.clamp(from), buffer.clamp(to), color);
}

const keywordsByLanguage: Record<string, KeywordSet[]> = { c: ['c'], eel: ['c', 'eel'], java: ['c', 'java'] };

function isCKeyword(editor: Editor, word: string): boolean {
  return isKeyword(word.replaceAll('|', ''), ...(keywordsByLanguage[languageOf(editor.buffer)] ?? ['c', 'cpp']));
}

const startsNumber = (word: string) => /^[-.\d]/.test(word);
const numberClass = (word: string) => (isNumberToken(word.replaceAll('|', '')) ? 'c-number' : 'c-identifier');

function nameClass({ buffer }: Editor, end: number): string {
  return /^[ \t]*\(/.test(buffer.slice(end, end + 40)) ? 'c-function' : 'c-identifier';
}

function wordClass(editor: Editor, from: number, to: number): string {
  const word = editor.buffer.slice(from, to);
  return startsNumber(word) ? numberClass(word) : isCKeyword(editor, word) ? 'c-keyword' : nameClass(editor, to);
}

/** Epsilon's keyword tests take the word between bars, to look for it in a list. */
async function keywordColor(editor: Editor, from: number): Promise<number> {
  const { point } = editor.buffer;
  const word = editor.buffer.slice(from, point);
  if (startsNumber(word)) return Number(await editor.call('c-number-color', word));
  return classNumber(editor, (await editor.call('is-c-keyword', `|${word}|`)) ? 'c-keyword' : nameClass(editor, point));
}

/** Colours whole lines, and all of a comment that runs on past them. Returns where it stopped. */
async function colorRange(editor: Editor, prefix: string, syntax: LexicalSyntax, from: number, to: number) {
  const { buffer, names } = editor;
  const { point } = buffer;
  const isC = prefix === 'c';
  from = buffer.clamp(from);
  let end = Math.max(from, to === buffer.lineStart(buffer.clamp(to)) ? to : buffer.lineEnd(buffer.clamp(to)));
  if (isC) await editor.call('c-init-color', from, end);
  else paint(editor, from, end, noColor);
  const asksUser = ['c-keyword-color', 'c-number-color', 'is-c-keyword'].some((name) => names.isReplaced(name));
  const colorsWords = !editor.get(minimalColoring);
  try {
    for (const token of codeTokens(buffer.slice(from, end), syntax, isC)) {
      const start = from + token.from;
      let stop = from + token.to;
      if (token.missingCloser)
        end = stop += endOfLiteral(buffer.slice(stop), 0, token.missingCloser) ?? buffer.end - stop;
      if (token.kind === 'preprocessor' && names.isReplaced('c-preproc-color')) {
        buffer.point = start + buffer.slice(start, stop).indexOf('#') + 1;
        await editor.call('c-preproc-color');
        stop = buffer.point;
      }
      if (token.kind !== 'word') paint(editor, start, stop, classNumber(editor, `${prefix}-${token.kind}`));
      else if (isC && colorsWords) {
        buffer.point = stop;
        const color = asksUser
          ? await editor.call('c-keyword-color', start)
          : classNumber(editor, wordClass(editor, start, stop));
        paint(editor, start, stop, Number(color));
      }
      if (editor.reader.isOverdue) await breathe(editor, buffer);
    }
  } finally {
    buffer.point = point;
  }
  return end;
}

/** Reads on from `safe`, up to which the colours are right, to learn whether point's line starts inside a comment. */
function moveToSafeStart(editor: Editor, syntax: LexicalSyntax, safe: number): number {
  const { buffer } = editor;
  const line = buffer.lineStart();
  let start = buffer.lineStart(buffer.clamp(Math.min(safe, line)));
  const before = editor
    .state(Coloring)
    .runsOf(buffer)
    .at(start - 1, buffer.size);
  if (/-(comment|string)$/.test(editor.state(ColorClasses).nameOf(before.color) ?? '')) start = before.from;
  const last = [...LiteralScanner.for(syntax).all(buffer.slice(start, line))].at(-1);
  return (buffer.point = last && start + last.to === line ? start + last.from : line);
}

function coloringPair(
  prefix: string,
  name: string,
  what: string,
  syntax: (editor: Editor) => LexicalSyntax,
): Subroutine[] {
  return [
    waiting(
      `int color_${prefix}_range(int from, int to)`,
      `For \`recolor-range\`: colours ${what} by the rules of ${name} mode. Returns where it stopped.`,
      (editor, from: number, to: number) => colorRange(editor, prefix, syntax(editor), from, to),
    ),
    subroutine(
      `int color_${prefix}_from_here(int safe)`,
      `For \`recolor-from-here\`: moves back to the start of the line, or of the ${name} comment or string that it starts in.`,
      (editor, safe: number) => moveToSafeStart(editor, syntax(editor), safe),
    ),
  ].map(replaceable);
}

/** By the name of the mode's command, without `-mode`. */
const otherQuotes = { perl: `"'`, python: `"'`, shell: `"'`, asm: `"'`, vbasic: '"', html: '', tex: '' };

/** The prefix of the colouring functions that a buffer's stock mode has, if any. */
export function coloringPrefix(editor: Editor, buffer = editor.buffer): string | undefined {
  const mode = modeOf(editor, buffer);
  return mode.dialect ? 'c' : Object.keys(otherQuotes).find((prefix) => namedModes[prefix] === mode);
}

/** Replacing any of these makes C mode's colouring run. */
export const cColoringHelpers = [
  'c-init-color',
  'c-keyword-color',
  'c-number-color',
  'c-preproc-color',
  'is-c-keyword',
];

/** The colour that a stock mode would give a character, where VS Code does the drawing. */
export function stockColorAt(editor: Editor, position: number): ColorRun | undefined {
  const { buffer } = editor;
  const mode = modeOf(editor);
  if (mode === fundamental || position < 0 || position >= buffer.size) return undefined;
  const prefix = mode.dialect
    ? 'c'
    : (Object.keys(namedModes).find((one) => namedModes[one] === mode) ?? mode.languages[0]);
  const run = (from: number, to: number, name: string) => ({ from, to, color: classNumber(editor, name) });
  const literals = commentsAndStrings(editor, buffer);
  let [index, after] = [0, literals.length];
  while (index < after) {
    const middle = (index + after) >> 1;
    if (literals[middle].to > position) after = middle;
    else index = middle + 1;
  }
  const next = literals.at(index);
  if (next && next.from <= position) {
    const isCharacter = mode.dialect && buffer.text.slice(next.from, next.from + 1) === "'";
    return run(next.from, next.to, `${prefix}-${isCharacter ? 'charconst' : next.color.replace(/.*-/, '')}`);
  }
  let [from, to] = [index > 0 ? literals[index - 1].to : 0, next?.from ?? buffer.size];
  if (!mode.dialect) return { from, to, color: noColor };
  [from, to] = [Math.max(from, buffer.text.lineStartAt(position)), Math.min(to, buffer.text.lineEndAt(position) + 1)];
  const origin = from;
  for (const token of codeTokens(buffer.text.slice(from, to), cSyntax(editor), true)) {
    const [start, stop] = [origin + token.from, origin + token.to];
    if (start > position) return run(from, start, 'c-punctuation');
    if (stop > position)
      return run(start, stop, token.kind === 'word' ? wordClass(editor, start, stop) : `c-${token.kind}`);
    from = stop;
  }
  return run(from, to, 'c-punctuation');
}

function keywordTest(name: string, language: string, set: KeywordSet): Subroutine {
  return subroutine(
    `int is_${name}_keyword(char *word)`,
    `Nonzero for a keyword that ${language} adds to C's.`,
    (_editor, word: string) => isKeyword(word.replaceAll('|', ''), set),
  );
}

export const stockColoring: Declaration[] = [
  minimalColoring,
  ...coloringPair('c', 'C', 'comments, strings, preprocessor lines, numbers and names', cSyntax),
  ...Object.entries(otherQuotes).flatMap(([prefix, quotes]) => {
    const { name, comments = {} } = namedModes[prefix];
    const syntax = { comments, quotes, longQuotes: prefix === 'python' ? ['"""', "'''"] : [] };
    return coloringPair(prefix, name, quotes ? 'comments and strings' : 'comments', () => syntax);
  }),
  ...[
    subroutine(
      'c_init_color(int from, int to)',
      'Give text the colour that C has between its tokens.',
      (editor, from: number, to: number) =>
        paint(editor, from, to, classNumber(editor, editor.get(minimalColoring) ? 'c-identifier' : 'c-punctuation')),
    ),
    waiting(
      'int c_keyword_color(int from)',
      'The colour class of the word or number between a position and point: c_keyword, c_function, c_number or c_identifier.',
      keywordColor,
    ),
    subroutine(
      'int c_number_color(char *token)',
      'The class c_number for a number as C writes it, and else c_identifier.',
      (editor, token: string) => classNumber(editor, numberClass(token)),
    ),
    subroutine(
      'c_preproc_color()',
      'With point after the # of a preprocessor line, move over the rest of what takes its colour.',
      ({ buffer }) => {
        directive.lastIndex = 0;
        buffer.point += (directive.exec(`#${buffer.slice(buffer.point, buffer.lineEnd())}`)?.[0].length ?? 1) - 1;
      },
    ),
    subroutine(
      'int is_c_keyword(char *word)',
      "Nonzero for a keyword of this buffer's kind of C. The word may stand between bars, as in |if|.",
      isCKeyword,
    ),
  ].map(replaceable),
  keywordTest('cpp', 'C++', 'cpp'),
  keywordTest('java', 'Java', 'java'),
  keywordTest('eel', 'EEL', 'eel'),
];
