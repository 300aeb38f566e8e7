import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, type CommandContext, numberVariable, type Topic } from '../../core/names/declarations';
import { confirm } from '../../core/prompt/choice';
import { readBufferName } from '../../core/prompt/readers';
import type { TextBuffer } from '../../core/text/buffer';
import { textByColumn } from '../../core/text/columns';
import type { Edit, Range } from '../../core/text/edit';
import { hasHighlightedText, rectangleOf } from '../../core/text/region';
import { tabSize } from '../../core/variables';
import type { Work } from '../../regex';
import type { Direction } from '../text/boundaries';
import { plural } from './locating';
import { abortably, applyEdits, endsSlice, mapInSlices, runInSlices } from '../../core/long-work';
import { caseFold } from '../../core/find';
import { joinLines, linesOfRegion, rewriteLines, splitLines, wholeBuffer } from '../text/whole-lines';

interface KeyColumns {
  left: number;
  right?: number;
}

export const sortCaseFold = numberVariable({
  name: 'sort-case-fold',
  help: 'Whether sorting ignores the difference between capitals and small letters. 0: no. 1: yes. 2: as `case-fold` says.',
  initial: 2,
  perBuffer: true,
  range: [0, 2],
});

export function sortFoldsCase(editor: Editor): boolean {
  const choice = editor.get(sortCaseFold);
  return (choice === 2 ? editor.get(caseFold) : choice) !== 0;
}

/** Gives the text by which a line is sorted or compared. */
export function lineKey(
  editor: Editor,
  { left, right }: KeyColumns = { left: 0 },
  folds = editor.get(caseFold) !== 0,
): (line: string) => string {
  const tabs = editor.get(tabSize);
  return (line) => {
    const key = left === 0 && right === undefined ? line : textByColumn(line, 0, tabs).slice(left, right).join('');
    return folds ? key.toLowerCase() : key;
  };
}

function columnArgument({ count, hasArgument }: CommandContext): KeyColumns {
  if (count < 0) throw new CommandError(`There is no column ${count} to sort by.`);
  return { left: hasArgument ? count : 0 };
}

const linesSortedAtOnce = 4096;

/** A stable merge sort, since JavaScript's own cannot pause. */
function* mergeSort<Item>(items: Item[], compare: (one: Item, other: Item) => number): Work<Item[]> {
  if (items.length <= linesSortedAtOnce) return items.sort(compare);
  const left = yield* mergeSort(items.slice(0, items.length >> 1), compare);
  yield;
  const right = yield* mergeSort(items.slice(left.length), compare);
  let [inLeft, inRight] = [0, 0];
  return yield* mapInSlices(items, () =>
    inRight === right.length || (inLeft < left.length && compare(left[inLeft], right[inRight]) <= 0)
      ? left[inLeft++]
      : right[inRight++],
  );
}

/** Lines with equal keys keep their order. Text that lacked a final line end still does. */
export function* sortedInSlices(text: string, keyOf: (line: string) => string, order: Direction): Work<string> {
  const keyed = yield* mapInSlices(splitLines(text), (line) => ({ line, key: keyOf(line) }));
  const inOrder = yield* mergeSort(keyed, (one, other) =>
    one.key < other.key ? -order : one.key > other.key ? order : 0,
  );
  return joinLines(inOrder.map(({ line }) => line)).slice(0, text.length);
}

async function sortBuffer(context: CommandContext, order: Direction): Promise<void> {
  const { editor } = context;
  const buffer = editor.requireBuffer();
  const keyOf = lineKey(editor, columnArgument(context), sortFoldsCase(editor));
  const name = await readBufferName(editor, 'Put the sorted lines in buffer', buffer.name);
  const target = editor.buffers.named(name) ?? (await editor.throughHost(({ documents }) => documents.create(name)));
  target.checkWritable();
  await target.document?.load();
  if (target !== buffer && target.size > 0) await confirm(editor, `Replace all the text of ${target.name}?`);
  const text = await abortably(editor, sortedInSlices(buffer.slice(), keyOf, order), buffer);
  if (target !== buffer) await editor.show(target);
  rewriteLines(target, wholeBuffer(target), text);
  target.point = target.start;
}

function* sortRegion(context: CommandContext, order: Direction): Work<void> {
  const { editor, buffer, hasArgument } = context;
  const lines = linesOfRegion(buffer);
  const byRectangle = buffer.cursor.regionType === 'rectangle' && !hasArgument;
  const columns = byRectangle ? rectangleOf(buffer, editor.get(tabSize)) : columnArgument(context);
  const keyOf = lineKey(
    editor,
    'right' in columns && columns.right === columns.left ? { left: columns.left } : columns,
    sortFoldsCase(editor),
  );
  const isPointFirst = buffer.point < buffer.mark;
  rewriteLines(buffer, lines, yield* sortedInSlices(buffer.slice(lines.from, lines.to), keyOf, order));
  [buffer.point, buffer.mark] = isPointFirst ? [lines.from, lines.to] : [lines.to, lines.from];
  buffer.cursor.highlighted = false;
}

/**
 * Returns how many it deleted.
 * @param copiesToKeep How many lines to keep of a run of that many equal ones.
 */
function* deleteSurplusLines(
  editor: Editor,
  buffer: TextBuffer,
  range: Range,
  copiesToKeep: (run: number) => number,
): Work<number> {
  const lines = splitLines(buffer.slice(range.from, range.to));
  const keys = yield* mapInSlices(lines, lineKey(editor));
  const surplus: Edit[] = [];
  let count = 0;
  for (let first = 0, position = range.from; first < lines.length;) {
    let end = first + 1;
    while (end < lines.length && keys[end] === keys[first]) end++;
    const keptUntil = first + copiesToKeep(end - first);
    count += end - keptUntil;
    for (; first < end; first++) {
      const next = Math.min(position + lines[first].length + 1, range.to);
      const last = surplus.at(-1);
      if (first >= keptUntil && last?.to === position) last.to = next;
      else if (first >= keptUntil) surplus.push({ from: position, to: next, text: '' });
      position = next;
      if (endsSlice(first)) yield;
    }
  }
  yield* applyEdits(buffer, surplus);
  return count;
}

function thinning(name: string, help: string, copiesToKeep: (run: number) => number): Command {
  return command({
    name,
    help: `${help} Only neighbours are compared, so sort first. It obeys \`case-fold\`, and keeps to any highlighted lines.`,
    async run({ editor }) {
      const buffer = editor.requireBuffer();
      const range = hasHighlightedText(buffer) ? linesOfRegion(buffer) : wholeBuffer(buffer);
      const count = await abortably(editor, deleteSurplusLines(editor, buffer, range, copiesToKeep), buffer);
      editor.echo.say(`${plural(count, 'line')} deleted.`);
    },
  });
}

export const sorting: Topic = {
  title: 'Rearranging',
  declarations: [
    command({
      name: 'sort-buffer',
      help: `Sort this buffer's lines. It asks which buffer gets the result, and Enter sorts in place.
        An argument is the column, from 0, where the key starts. It obeys \`sort-case-fold\`.`,
      run: (context) => sortBuffer(context, 1),
    }),
    command({
      name: 'reverse-sort-buffer',
      help: "Sort this buffer's lines in descending order. See `sort-buffer`.",
      run: (context) => sortBuffer(context, -1),
    }),
    command({
      name: 'sort-region',
      help: `Sort the lines of the region in place. An argument is the column where the key starts.
        If the region is a rectangle, its columns are the key.`,
      eachCursor: true,
      run: (context) => runInSlices(context.editor, sortRegion(context, 1)),
    }),
    command({
      name: 'reverse-sort-region',
      help: 'Sort the lines of the region in descending order. See `sort-region`.',
      eachCursor: true,
      run: (context) => runInSlices(context.editor, sortRegion(context, -1)),
    }),
    thinning('uniq', 'Keep one of each run of equal lines.', () => 1),
    thinning('keep-unique-lines', 'Keep only the lines that are not repeated.', (run) => (run === 1 ? 1 : 0)),
    thinning('keep-duplicate-lines', 'Keep one copy of each repeated line, and no others.', (run) => (run > 1 ? 1 : 0)),
  ],
};
