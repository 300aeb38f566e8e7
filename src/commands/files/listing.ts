// What dired, bufed and grep share: a buffer of our own with a line for each item, and keys that act on that line.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { allBindings } from '../../core/names/bindings';
import { characterKey, characterOf, isPrintable, type Key } from '../../core/keys/codes';
import { describeKeys } from '../../core/keys/notation';
import {
  type Command,
  command,
  type CommandContext,
  keyTable,
  type KeyTableDeclaration,
  summaryOf,
} from '../../core/names/declarations';
import type { Entry } from '../../core/names/name-table';
import { choose } from '../../core/prompt/choice';
import type { TextBuffer } from '../../core/text/buffer';

export interface ListingMode {
  /** As the status bar shows it. */
  name: string;
  table: string;
  language: string;
}

/** Where an item is shown: in the listing's window, in that window alone, or in a new one below or beside it. */
export type ListingPlacement = 'here' | 'alone' | 'below' | 'beside';

const placements: [placement: ListingPlacement, keys: string[], words: string][] = [
  ['here', ['e', 'E', '<Space>', '<Enter>'], 'in this window'],
  ['alone', ['1'], 'in the only window'],
  ['below', ['2'], 'in a new window below'],
  ['beside', ['5'], 'in a new window to the right'],
];

/** The name of bufed's buffer. It is made afresh for each use, so it leaves no tab behind. */
export const passingListing = '-bufed';

async function closeIfPassing(editor: Editor, listing: TextBuffer): Promise<void> {
  if (listing.name === passingListing && !editor.host.windows.all().includes(listing))
    await editor.throughHost(({ documents }) => documents.close(listing));
}

/** Each letter in both cases. */
export function eitherCase(...letters: string[]): string[] {
  return letters.flatMap((letter) => [letter, letter.toUpperCase()]);
}

export function listingTable({ name, table }: ListingMode): KeyTableDeclaration {
  const bindings = { n: 'down-line', N: 'down-line', p: 'up-line', P: 'up-line', q: 'quit-listing', Q: 'quit-listing' };
  return keyTable({ name: table, help: `The keys of ${name} mode.`, bindings: { ...bindings, '?': 'list-mode-keys' } });
}

/**
 * The four commands that show the current line's item.
 * @param prepare Finds the item, or throws, before any window is changed. It returns what shows the item.
 */
export function visitingCommands(
  name: string,
  { table }: ListingMode,
  item: string,
  prepare: (context: CommandContext) => () => Promise<unknown>,
): Command[] {
  return placements.map(([placement, keys, words]) =>
    command({
      name: placement === 'here' ? name : `${name}-${placement}`,
      keys,
      table,
      help: `Show ${item} ${words}.`,
      async run(context) {
        const show = prepare(context);
        const { editor } = context;
        if (placement === 'alone' && editor.host.windows.all().length > 1) await editor.call('one-window');
        if (placement === 'below') await editor.call('split-window');
        if (placement === 'beside') await editor.call('split-window-vertically');
        await show();
        await closeIfPassing(editor, context.buffer);
      },
    }),
  );
}

export function enterMode(editor: Editor, buffer: TextBuffer, { name, table, language }: ListingMode): void {
  Object.assign(buffer, { mode: name, language, modeKeys: editor.names.table(table) });
  // A mistyped key must not end up in a file's name.
  editor.names.table(table).printable = editor.names.intern('list-mode-keys').index;
}

/** Our own buffer of that name and mode, or a new one. A user's buffer that has the name is left alone. */
export function ownBuffer(editor: Editor, name: string, mode: string): TextBuffer {
  const isOurs = (buffer: TextBuffer) =>
    !buffer.document && !buffer.file && buffer.mode === mode && buffer.name.replace(/<\d+>$/, '') === name;
  return editor.buffers.all().find(isOurs) ?? Object.assign(editor.buffers.add(name), { mode });
}

export function lineText(buffer: TextBuffer, position = buffer.point): string {
  return buffer.slice(buffer.lineStart(position), buffer.lineEnd(position));
}

/** A name as one line of a listing shows it: control characters become their pictures. */
export function printable(name: string): string {
  return name.replace(/[^ -\uffff]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));
}

/** The local date and time, to the minute. */
export function listedTime(milliseconds: number): string {
  const local = milliseconds - new Date(milliseconds).getTimezoneOffset() * 60_000;
  return new Date(local).toISOString().slice(0, 16).replace('T', ' ');
}

export const listingCommands = [
  command({
    name: 'quit-listing',
    help: 'Leave a dired, bufed or grep listing for the buffer that was shown before it.',
    async run({ editor, buffer }) {
      const before = editor.buffers.recent().find((other) => other !== buffer);
      if (before) await editor.show(before);
      else if (buffer.document) throw new CommandError('There is no other buffer.');
      else return editor.throughHost(({ documents }) => documents.close(buffer));
      await closeIfPassing(editor, buffer);
    },
  }),
  command({
    name: 'list-mode-keys',
    help: "List the keys of this buffer's mode, and run the one that you choose. In a listing, every unused character does this.",
    async run({ editor, buffer, key }) {
      if (!buffer.modeKeys) throw new CommandError('This buffer has no keys of its own.');
      if (key !== characterKey('?') && isPrintable(key))
        throw new CommandError(`${describeKeys([key])} does nothing in ${buffer.mode} mode. ? lists the keys.`);
      const keysOf = new Map<Entry, Key[][]>();
      for (const { keys, entry } of allBindings(editor.names, [buffer.modeKeys]))
        if (entry.name !== 'list-mode-keys') keysOf.set(entry, [...(keysOf.get(entry) ?? []), keys]);
      const choices = Array.from(keysOf, ([{ name, definition }, [first]]) => ({
        label: `${describeKeys(first)}   ${name}`,
        description: definition?.kind === 'command' ? summaryOf(definition).replaceAll('`', '') : '',
        key: first.length === 1 && isPrintable(first[0]) ? characterOf(first[0]) : undefined,
      }));
      const chosen = await choose(editor, { title: `The keys of ${buffer.mode} mode`, choices });
      await editor.loop.execute([...keysOf.keys()][chosen]);
    },
  }),
];
