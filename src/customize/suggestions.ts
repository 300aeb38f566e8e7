// Completion and hover help for the names in a command file.
import type { Editor } from '../core/editor';
import { hostCommandIds } from '../core/host/workbench';
import { canonicalName, type Entry, hostCommandPrefix, isCommand } from '../core/names/name-table';
import { specialCommands, usageOf } from './statements';

export interface NameHelp {
  name: string;
  kind: 'function' | 'variable' | 'table';
  /** How it is written, or what it holds. */
  detail: string;
  help: string;
}

const isVariable = ({ definition }: Entry) => definition?.kind === 'variable';
const isTable = ({ name, definition }: Entry) => definition?.kind === 'table' && !name.startsWith('-table-');
const isCallable = (entry: Entry) => isCommand(entry) || entry.definition?.kind === 'subroutine';

/** What stands before a name tells which names fit. */
const places: [before: RegExp, fits: (entry: Entry) => boolean][] = [
  [/\(\s*set[-_](?:any[-_])?variable\s+"?$|^\s*\+$/i, isVariable],
  [/\(\s*bind[-_]to[-_]key\s+"?$|<!$|^\s*~.*":\s*$/i, isCommand],
  [/^\s*~$/, isTable],
  [/(?:^|\))\s*\(\s*$/, isCallable],
];

function describe(editor: Editor, { name, definition }: Entry): NameHelp {
  const help = definition && 'help' in definition ? definition.help.replace(/\s+/g, ' ') : '';
  if (definition?.kind === 'variable') {
    const value = JSON.stringify(editor.variables.getDefault(definition));
    return {
      name,
      kind: 'variable',
      detail: `${definition.perBuffer ? 'per-buffer ' : ''}variable, now ${value}`,
      help,
    };
  }
  const detail = definition?.kind === 'subroutine' ? definition.signature : (definition?.kind ?? '');
  return { name, kind: definition?.kind === 'table' ? 'table' : 'function', detail, help };
}

function describeSpecial(name: string): NameHelp {
  return { name, kind: 'function', detail: usageOf(name), help: specialCommands.get(name)?.help ?? '' };
}

/** Where the name that holds `column` starts and ends. */
export function nameAround(line: string, column: number): { from: number; to: number } {
  const before = line.slice(Math.max(0, column - 200), column);
  const start = /vscode:[\w.-]*$/.exec(before) ?? /[\w-]*$/.exec(before);
  const end = /^(?:[\w.-]|:(?=\w))*/.exec(line.slice(column, column + 200));
  return { from: column - (start?.[0].length ?? 0), to: column + (end?.[0].length ?? 0) };
}

function placeAt(line: string, from: number): ((entry: Entry) => boolean) | undefined {
  const before = line.slice(Math.max(0, from - 200), from);
  return /^\s*[;#]/.test(line) ? undefined : places.find(([pattern]) => pattern.test(before))?.[1];
}

export async function completionsAt(editor: Editor, line: string, column: number): Promise<NameHelp[]> {
  const { from } = nameAround(line, column);
  const fits = placeAt(line, from);
  if (!fits) return [];
  if (fits !== isVariable && line.startsWith(hostCommandPrefix, from)) {
    const ids = (await editor.services.find(hostCommandIds)?.()) ?? [];
    return ids.map((id) => ({ name: hostCommandPrefix + id, kind: 'function', detail: "VS Code's command", help: '' }));
  }
  const special = fits === isCallable ? [...specialCommands.keys()] : [];
  const entries = editor.names.all().filter((entry) => fits(entry) && !special.includes(entry.name));
  return [...special.map(describeSpecial), ...entries.map((entry) => describe(editor, entry))];
}

export function helpAt(editor: Editor, line: string, column: number): NameHelp | undefined {
  const { from, to } = nameAround(line, column);
  const name = canonicalName(line.slice(from, to));
  const fits = placeAt(line, from);
  if (fits === isCallable && specialCommands.has(name)) return describeSpecial(name);
  const entry = fits && editor.names.find(name);
  return entry && describe(editor, entry);
}
