import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { command, numberVariable, stringVariable, type Topic } from '../../core/names/declarations';
import { readLine } from '../../core/prompt/line-prompt';
import type { Work } from '../../regex';
import { plural } from '../editing/locating';
import { abortably, mapInSlices } from '../../core/long-work';
import { compareFiles, compareFilesIgnoreSpaces } from './compare-files';
import { compareWindows, compareWindowsIgnoresSpace, resynchMatchChars } from './compare-windows';
import { resultBuffer, windowsToCompare } from './comparison-view';
import { type Difference, lineDifferences, type LineRun } from './differences';
import { lineKey } from '../editing/sorting';
import { visualDiff } from './visual-diff';
import { joinLines, splitLines } from '../text/whole-lines';

const diffMatchLines = numberVariable({
  name: 'diff-match-lines',
  help: 'How many equal lines in a row `diff` and `merge-diff` need to find the end of a difference.',
  initial: 3,
  range: [1, 100],
});

const mergeDiffVar = stringVariable({
  name: 'merge-diff-var',
  help: 'The symbol that `merge-diff` offers. It keeps the one that you gave last.',
  initial: '',
});

interface Side {
  name: string;
  lines: string[];
}

async function sidesToCompare(editor: Editor): Promise<Side[]> {
  const [buffer, window] = await windowsToCompare(editor);
  return [buffer, window.buffer].map((side) => ({ name: side.name, lines: splitLines(side.slice()) }));
}

function differencesOf(editor: Editor, one: Side, other: Side): Promise<Difference[]> {
  return abortably(editor, lineDifferences(one.lines, other.lines, editor.get(diffMatchLines)));
}

const linesIn = ({ lines }: Side, { from, to }: LineRun) => lines.slice(from, to);

/** In the notation of Unix's diff, which VS Code colors. */
function describe(one: Side, other: Side, [here, there]: Difference): string[] {
  const numbers = ({ from, to }: LineRun) => (to - from > 1 ? `${from + 1},${to}` : `${to}`);
  const removed = linesIn(one, here).map((line) => `< ${line}`);
  const added = linesIn(other, there).map((line) => `> ${line}`);
  const kind = removed.length === 0 ? 'a' : added.length === 0 ? 'd' : 'c';
  return [numbers(here) + kind + numbers(there), ...removed, ...(kind === 'c' ? ['---'] : []), ...added];
}

function conditional(symbol: string, without: string[], withSymbol: string[]): string[] {
  if (withSymbol.length === 0) return [`#ifndef ${symbol}`, ...without, '#endif'];
  return [`#ifdef ${symbol}`, ...withSymbol, ...(without.length > 0 ? ['#else', ...without] : []), '#endif'];
}

/** A line that is in both is paired off once, so the three parts add up whatever the order of the lines. */
function* sharedAndUnshared(one: string[], other: string[], keyOf: (line: string) => string): Work<string[][]> {
  const unpaired = new Map<string, number>();
  const add = (line: string, change: number) => unpaired.set(keyOf(line), (unpaired.get(keyOf(line)) ?? 0) + change);
  const take = (line: string) => (unpaired.get(keyOf(line)) ?? 0) > 0 && Boolean(add(line, -1));
  const [both, onlyOne, onlyOther]: string[][] = [[], [], []];
  yield* mapInSlices(other, (line) => add(line, 1));
  yield* mapInSlices(one, (line) => (take(line) ? both : onlyOne).push(line));
  yield* mapInSlices(other, (line) => take(line) && onlyOther.push(line));
  return [both, onlyOne, onlyOther];
}

export const comparing: Topic = {
  title: 'Comparing',
  declarations: [
    compareWindows,
    command({
      name: 'diff',
      help: "List the lines in which this window's buffer and the next one's differ, in the buffer #diff#. See `diff-match-lines`.",
      async run({ editor }) {
        const [one, other] = await sidesToCompare(editor);
        const differences = await differencesOf(editor, one, other);
        if (differences.length === 0) return editor.echo.say('No difference.');
        const lines = [`diff ${one.name} ${other.name}`, ...differences.flatMap((each) => describe(one, other, each))];
        await editor.show(resultBuffer(editor, '#diff#', 'Diff', joinLines(lines), 'diff'));
        editor.echo.say(`${plural(differences.length, 'difference')}.`);
      },
    }),
    command({
      name: 'merge-diff',
      help: `Merge this window's buffer and the next one's into a new buffer, with #ifdef lines around their differences.
        It asks for the symbol that selects the next window's text.`,
      async run({ editor }) {
        const [one, other] = await sidesToCompare(editor);
        const symbol = (
          await readLine(editor, {
            title: `Symbol that selects the text of ${other.name}`,
            history: 'merge-diff',
            fallback: editor.get(mergeDiffVar) || undefined,
          })
        ).trim();
        if (!/^[a-z_]\w*$/i.test(symbol)) throw new CommandError(`"${symbol}" is not a name that #ifdef can test.`);
        editor.set(mergeDiffVar, symbol);
        const differences = await differencesOf(editor, one, other);
        let done = 0;
        const merged = differences.flatMap(([here, there]) => {
          const shared = one.lines.slice(done, here.from);
          done = here.to;
          return [...shared, ...conditional(symbol, linesIn(one, here), linesIn(other, there))];
        });
        const buffer = await editor.throughHost(({ documents }) => documents.create('merged'));
        await editor.show(buffer);
        buffer.insertAfterPoint(joinLines([...merged, ...one.lines.slice(done)]));
        editor.echo.say(`${plural(differences.length, 'difference')}.`);
      },
    }),
    command({
      name: 'compare-sorted-windows',
      help: `Share out the lines of this window's buffer and the next one's among three buffers. #inboth# is shown, and has the
        lines that both have; #only1# and #only2# have the rest of each. It obeys \`case-fold\`.`,
      async run({ editor }) {
        const [one, other] = await sidesToCompare(editor);
        const [both, onlyOne, onlyOther] = await abortably(
          editor,
          sharedAndUnshared(one.lines, other.lines, lineKey(editor)),
        );
        resultBuffer(editor, '#only1#', 'Compare', joinLines(onlyOne));
        resultBuffer(editor, '#only2#', 'Compare', joinLines(onlyOther));
        await editor.show(resultBuffer(editor, '#inboth#', 'Compare', joinLines(both)));
        editor.echo.say(
          `${plural(both.length, 'line')} in #inboth#, ${onlyOne.length} in #only1#, ${onlyOther.length} in #only2#.`,
        );
      },
    }),
    ...visualDiff,
    compareFiles,
    compareWindowsIgnoresSpace,
    resynchMatchChars,
    diffMatchLines,
    mergeDiffVar,
    compareFilesIgnoreSpaces,
  ],
};
