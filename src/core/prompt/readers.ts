// Prompts for numbers and for the names of commands and buffers.
import type { Editor } from '../editor';
import { Canceled, CommandError } from '../errors';
import { hostCommandIds } from '../host/workbench';
import { allBindings, type BoundSequence } from '../names/bindings';
import { describeKeys } from '../keys/notation';
import { type CommandContext, summaryOf } from '../names/declarations';
import { canonicalName, type Entry, hostCommandPrefix, isCommand } from '../names/name-table';
import { shownName } from '../paths';
import type { TextBuffer } from '../text/buffer';
import { type Candidate, readLine } from './line-prompt';
import { parseNumber } from './numbers';

/** Those that start with `typed`, then those that merely contain it. */
export function matching(candidates: Candidate[], typed: string): Candidate[] {
  const wanted = typed.toLowerCase();
  const place = ({ label }: Candidate) => label.toLowerCase().indexOf(wanted);
  return [...candidates.filter((one) => place(one) === 0), ...candidates.filter((one) => place(one) > 0)];
}

export function byLabel(one: Candidate, other: Candidate): number {
  return one.label < other.label ? -1 : Number(one.label > other.label);
}

export async function readNumber(editor: Editor, title: string, fallback?: number): Promise<number> {
  return parseNumber(await readLine(editor, { title, fallback: fallback?.toString() }));
}

/** The numeric argument if there is one, else the answer to a prompt. */
export async function argumentOrNumber(context: CommandContext, title: string, fallback?: number): Promise<number> {
  return context.hasArgument ? context.count : readNumber(context.editor, title, fallback);
}

/** The table of the key after `help`. That is a command, not a prefix, since it shows a menu. */
export const helpTableName = 'help-tab';

/** Every sequence that runs something in the current buffer, those through the help menu included. */
export function currentBindings({ names, keyTables }: Editor): BoundSequence[] {
  const bound = allBindings(names, keyTables);
  const menu = names.find(helpTableName)?.definition;
  const helpKeys = bound.find(({ entry }) => entry.name === 'help')?.keys;
  if (!helpKeys || menu?.kind !== 'table') return bound;
  return [
    ...bound,
    ...allBindings(names, [menu.table]).map(({ keys, entry }) => ({ keys: [...helpKeys, ...keys], entry })),
  ];
}

/** The current keys of each bound entry, spelled for people, shortest first. */
export function describeBindings(editor: Editor): Map<Entry, string[]> {
  const described = new Map<Entry, string[]>();
  const bound = currentBindings(editor).sort((one, other) => one.keys.length - other.keys.length);
  for (const { keys, entry } of bound) described.set(entry, [...(described.get(entry) ?? []), describeKeys(keys)]);
  return described;
}

export interface NameOptions {
  title: string;
  /** What such a thing is called, for the message when there is none. */
  noun: string;
  offers(entry: Entry): boolean;
  /** Also take `vscode:<id>`. */
  hostCommands?: boolean;
  fallback?: string;
}

/** Reads a name from the name table, with completion. A defined name that starts no offered one is accepted too. */
export async function readName(editor: Editor, options: NameOptions): Promise<Entry> {
  const { title, noun, fallback } = options;
  let offered: Candidate[] | undefined;
  const describe = () => {
    const keys = describeBindings(editor);
    const candidates = editor.names.all().filter(options.offers);
    return candidates.map((entry) => {
      const summary = entry.definition && 'help' in entry.definition ? summaryOf(entry.definition) : undefined;
      const description = [keys.get(entry)?.join(', '), summary?.replaceAll('`', '')].filter(Boolean).join('  ·  ');
      return { label: entry.name, description };
    });
  };
  const candidates = async (typed: string) => {
    const listIds = options.hostCommands ? editor.services.find(hostCommandIds) : undefined;
    if (listIds && typed.startsWith(hostCommandPrefix)) {
      const ids = matching(
        (await listIds()).map((label) => ({ label })).sort(byLabel),
        typed.slice(hostCommandPrefix.length),
      );
      return ids.map(({ label }) => ({ label: hostCommandPrefix + label }));
    }
    const gateway = listIds ? [{ label: hostCommandPrefix, description: "VS Code's own commands", partial: true }] : [];
    offered ??= [...describe(), ...gateway].sort(byLabel);
    const found = matching(offered, canonicalName(typed));
    // An offered name is taken as it is, however it is spelled. Any other gives way to those that it starts.
    const named = editor.names.find(typed);
    const isTaken = named && (options.offers(named) || !found.some(({ label }) => label.startsWith(named.name)));
    return isTaken && !found.some(({ label }) => label === typed) ? [{ label: typed }, ...found] : found;
  };
  const name = (await readLine(editor, { title, fallback, history: noun, candidates, completeOnEnter: true })).trim();
  if (name === '') throw new Canceled();
  const entry =
    options.hostCommands && name.startsWith(hostCommandPrefix) ? editor.names.intern(name) : editor.names.find(name);
  if (!entry) throw new CommandError(`No ${noun} is named ${name}.`);
  return entry;
}

export function readCommand(editor: Editor, title: string): Promise<Entry> {
  return readName(editor, { title, noun: 'command', offers: isCommand, hostCommands: true });
}

/** The name need not be that of an existing buffer. */
export async function readBufferName(editor: Editor, title: string, fallback?: string): Promise<string> {
  const listed = editor.buffers.recent().map(({ name, file, modified }) => ({
    label: name,
    description: (modified ? '* ' : '') + (file ? shownName(file, editor.directory) : ''),
  }));
  const name = await readLine(editor, {
    title,
    fallback,
    history: 'buffer',
    candidates: (typed) => matching(listed, typed),
  });
  if (name === '') throw new Canceled();
  return name;
}

export async function readBuffer(editor: Editor, title: string, fallback?: string): Promise<TextBuffer> {
  const name = await readBufferName(editor, title, fallback);
  const buffer = editor.buffers.named(name);
  if (!buffer) throw new CommandError(`No buffer is named ${name}.`);
  return buffer;
}
