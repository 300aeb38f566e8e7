import { isSystemBuffer } from '../../core/buffer-list';
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { command, numberVariable, type Topic } from '../../core/names/declarations';
import { shownName } from '../../core/paths';
import { choose } from '../../core/prompt/choice';
import type { TextBuffer } from '../../core/text/buffer';
import { killBuffer } from '../buffers/buffers';
import { isUnsaved, saveBuffer, shortName } from '../files/saving';
import {
  eitherCase,
  enterMode,
  lineText,
  type ListingMode,
  listingTable,
  ownBuffer,
  passingListing,
  printable,
  visitingCommands,
} from '../files/listing';

const bufedMode: ListingMode = { name: 'Bufed', table: 'bufed-tab', language: 'epsilon-bufed' };
const { table } = bufedMode;
const widestNames = 30;

const bufedGrouping = numberVariable({
  name: 'bufed-grouping',
  help: `How \`bufed\` groups the buffers before it sorts them. 0: not at all. 1: Epsilon's own come last.
    2: those with files also come first.`,
  initial: 0,
});

const bufedShowAbsolutePath = numberVariable({
  name: 'bufed-show-absolute-path',
  help: 'If nonzero, `bufed` lists files by their absolute names.',
  initial: 0,
});

function groupOf(buffer: TextBuffer, grouping: number): number {
  if (grouping > 0 && isSystemBuffer(buffer)) return 2;
  return Number(grouping > 1 && !buffer.file);
}

/** Asking a buffer for its size would copy its document. */
const sizeOf = (buffer: TextBuffer) => (buffer.hasCopy ? buffer.size : (buffer.document?.text().length ?? 0));

const orders: { label: string; key: string; compare(one: TextBuffer, other: TextBuffer): number }[] = [
  { label: 'Most recently shown first', key: 'a', compare: () => 0 },
  { label: 'By buffer name', key: 'b', compare: (one, other) => one.name.localeCompare(other.name) },
  { label: 'By file name', key: 'f', compare: (one, other) => (one.file ?? '').localeCompare(other.file ?? '') },
  { label: 'Largest first', key: 'z', compare: (one, other) => sizeOf(other) - sizeOf(one) },
];

class BufferListing {
  order = orders[0];
  includes: (buffer: TextBuffer) => boolean = () => true;
  private byLine = new Map<string, TextBuffer>();

  constructor(private readonly editor: Editor) {}

  /** The buffer on the current line. */
  current(): TextBuffer {
    const { editor } = this;
    if (editor.buffer.mode !== bufedMode.name) throw new CommandError('This is not the bufed listing.');
    const buffer = this.byLine.get(lineText(editor.buffer));
    if (!buffer) throw new CommandError('This line lists no buffer.');
    if (!editor.buffers.has(buffer)) throw new CommandError(`${buffer.name} is no longer open.`);
    return buffer;
  }

  /** Point goes to the line of `pointOn`, or else stays on the line where it was. */
  fill(pointOn?: TextBuffer): TextBuffer {
    const { editor } = this;
    const listing = ownBuffer(editor, passingListing, bufedMode.name);
    const grouping = editor.get(bufedGrouping);
    const nameOf = (file: string) => (editor.get(bufedShowAbsolutePath) ? shownName(file) : shortName(editor, file));
    const buffers = [...new Set([...editor.buffers.recent(), ...editor.buffers.all()])]
      .filter((buffer) => buffer !== listing && this.includes(buffer))
      .sort((one, other) => groupOf(one, grouping) - groupOf(other, grouping) || this.order.compare(one, other));
    const width = Math.max('Buffer'.length, ...buffers.map(({ name }) => Math.min(name.length, widestNames)));
    const row = (marks: string, size: string, name: string, file: string) =>
      printable(`${marks.padEnd(4)} ${size.padStart(9)}  ${file ? `${name.padEnd(width)}  ${file}` : name}`);
    const lines = buffers.map((buffer) => {
      const marks = `${isUnsaved(buffer) ? '*' : ' '} ${buffer.readOnly ? 'RO' : ''}`;
      return row(marks, String(sizeOf(buffer)), buffer.name, buffer.file ? nameOf(buffer.file) : '');
    });
    this.byLine = new Map(lines.map((line, index) => [line, buffers[index]]));
    const line = (pointOn && buffers.indexOf(pointOn) + 1) || Math.min(Math.max(listing.lineAt(), 1), lines.length);
    listing.reset([row('', 'Size', 'Buffer', 'File'), ...lines, ''].join('\n'));
    listing.point = listing.startOfLine(line);
    enterMode(editor, listing, bufedMode);
    return listing;
  }
}

/** Shows the list of the buffers that `includes` accepts. */
export async function showBufed(editor: Editor, includes: (buffer: TextBuffer) => boolean): Promise<void> {
  const listing = Object.assign(editor.state(BufferListing), { includes });
  // A restored tab has no size until it is loaded.
  const loading = editor.buffers.all().map(async ({ document }) => document?.load());
  await editor.reader.interruptibly(Promise.allSettled(loading));
  await editor.show(listing.fill(editor.buffer));
}

export const bufed: Topic = {
  title: 'Buffer list editing',
  declarations: [
    command({
      name: 'bufed',
      keys: ['C-X C-B'],
      help: `List the buffers; with an argument, Epsilon's own too. In the list, e shows a buffer, s saves it,
        d closes it and q leaves; ? lists all the keys.`,
      run: ({ editor, hasArgument }) => showBufed(editor, (buffer) => hasArgument || !isSystemBuffer(buffer)),
    }),
    ...visitingCommands('bufed-select', bufedMode, 'the buffer on this line', ({ editor }) => {
      const buffer = editor.state(BufferListing).current();
      return () => editor.show(buffer);
    }),
    command({
      name: 'bufed-save',
      keys: eitherCase('s'),
      table,
      help: 'Save the buffer on this line.',
      async run({ editor }) {
        const listing = editor.state(BufferListing);
        const buffer = listing.current();
        await saveBuffer(editor, buffer);
        await editor.show(listing.fill(buffer));
      },
    }),
    command({
      name: 'bufed-kill',
      keys: eitherCase('d', 'k'),
      table,
      help: 'Close the buffer on this line. It asks first if the buffer has unsaved changes.',
      repeats: true,
      async run({ editor }) {
        const listing = editor.state(BufferListing);
        await killBuffer(editor, listing.current());
        await editor.show(listing.fill());
      },
    }),
    command({
      name: 'bufed-sort',
      keys: eitherCase('o'),
      table,
      help: 'Choose the order of the list: by time of use, buffer name, file name or size.',
      async run({ editor }) {
        const listing = editor.state(BufferListing);
        const buffer = listing.current();
        listing.order = orders[await choose(editor, { title: 'Sort the buffers', choices: orders })];
        listing.fill(buffer);
      },
    }),
    listingTable(bufedMode),
    bufedGrouping,
    bufedShowAbsolutePath,
  ],
};
