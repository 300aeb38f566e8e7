import type { Editor } from '../../core/editor';
import { type Command, command, type Topic } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import type { Regex, Work } from '../../regex';
import { loadRules } from '../syntax/buffer-modes';
import { plural } from '../editing/locating';
import { abortably, applyEdits } from '../../core/long-work';
import { colorsOf } from '../syntax/colors';
import { inBuffer, regexFirstEnd, regexShortest } from '../../core/find';
import { readSearch } from './prompt';
import { compileQuery, type Query } from './query';
import { replaceCommand } from './replacing';
import { searchCommand } from './searching';

const linesPerSlice = 500;

/** The runs of whole lines from `from` on that a match touches. */
function* matchingLines(editor: Editor, buffer: TextBuffer, regex: Regex, from: number): Work<Range[]> {
  const colorAt = regex.usesColor ? colorsOf(editor, buffer) : undefined;
  const runs: Range[] = [];
  for (let count = 1; from < buffer.end; count++) {
    const match = yield* regex.search(buffer.text, inBuffer(buffer, { from, colorAt }));
    if (!match) break;
    const start = buffer.lineStart(match.from);
    from = buffer.clamp(buffer.lineEnd(Math.max(match.from, match.to - 1)) + 1);
    const last = runs.at(-1);
    if (last?.to === start) last.to = from;
    else runs.push({ from: start, to: from });
    if (count % linesPerSlice === 0) yield;
  }
  return runs;
}

function gapsBetween(runs: Range[], from: number, to: number): Range[] {
  return [...runs, { from: to, to }].map((run, index) => ({ from: runs[index - 1]?.to ?? from, to: run.from }));
}

function countLines(buffer: TextBuffer, { from, to }: Range): number {
  return from === to ? 0 : buffer.lineAt(to - 1) - buffer.lineAt(from) + 1;
}

/** From point's line on. Returns how many lines went. */
export async function dropLines(editor: Editor, query: Query, keep: boolean): Promise<number> {
  const { buffer } = editor;
  await loadRules(editor);
  const from = buffer.lineStart();
  const matching = await abortably(editor, matchingLines(editor, buffer, compileQuery(editor, query), from), buffer);
  const doomed = keep ? gapsBetween(matching, from, buffer.end) : matching;
  const count = doomed.reduce((sum, run) => sum + countLines(buffer, run), 0);
  await abortably(
    editor,
    applyEdits(
      buffer,
      doomed.map((run) => ({ ...run, text: '' })),
    ),
    buffer,
  );
  return count;
}

async function filterLines(editor: Editor, keep: boolean): Promise<void> {
  editor.requireBuffer().checkWritable();
  const query = await readSearch(editor, `${keep ? 'Keep' : 'Delete'} lines matching`, { regex: true });
  editor.echo.say(`${plural(await dropLines(editor, query, keep), 'line')} deleted.`);
}

function lineFilter(name: string, keep: boolean, help: string): Command {
  return command({ name, help, run: ({ editor }) => filterLines(editor, keep) });
}

export const regularExpressions: Topic = {
  title: 'Regular expressions',
  declarations: [
    searchCommand(
      'regex-search',
      ['A-C-S'],
      { direction: 1, incremental: true, regex: true },
      `Search forward for a regular expression while you type. The syntax is Epsilon's: % quotes, <...> holds names such as
      <Tab>, <word> and <bob>, and the longest match wins. The keys are those of \`incremental-search\`.`,
    ),
    searchCommand(
      'reverse-regex-search',
      ['A-C-R'],
      { direction: -1, incremental: true, regex: true },
      'Search backward for a regular expression while you type. See `regex-search`.',
    ),
    replaceCommand(
      'regex-replace',
      ['A-*'],
      { direction: 1, asks: true, regex: true },
      `Run \`query-replace\` with a regular expression. In the replacement #1 to #9 are its groups, #0 is the whole match,
      ## is #, and #<Newline> is a named character. #U, #L and #C change the case of what follows, until #E.`,
    ),
    lineFilter(
      'keep-matching-lines',
      true,
      'From this line on, delete each line that has no match for a regular expression.',
    ),
    lineFilter(
      'delete-matching-lines',
      false,
      'From this line on, delete each line that has a match for a regular expression.',
    ),
    regexFirstEnd,
    regexShortest,
  ],
};
