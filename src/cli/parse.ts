// Epsilon's rules for a command line.
import type { FileRequest } from '../core/host/request';
import { CommandLine } from './command-line';
import { type Flag, flags, flagUsage } from './flags';
import { nearestWord } from '../core/nearest-word';
import { splitWords } from '../core/quoted-words';

/** The command line is wrong. */
export class UsageError extends Error {}

export interface Invocation {
  words: string[];
  directory: string;
  /** The EPSILON variable. */
  defaults?: string;
  /** Leave out the defaults that are meant for a new window. */
  forRunningWindow?: boolean;
}

const longNames = flags.flatMap(({ names }) => names).filter(({ length }) => length > 3);

/** The flag with the longest name that fits, and the rest of the word. */
function identify(word: string): { flag: Flag; name: string; rest: string } {
  const fitting = flags.flatMap((flag) =>
    flag.names.flatMap((name) => {
      const rest = word.slice(1 + name.length);
      const fits = word.startsWith(name, 1) && (flag.parameter ? (flag.follows?.test(rest) ?? true) : rest === '');
      return fits ? [{ flag, name, rest: flag.parameter?.shown.startsWith(':') ? rest.slice(1) : rest }] : [];
    }),
  );
  // -s takes any state file, and ignores it, so it must not swallow a slip.
  const isIgnored = fitting.every(({ flag, rest }) => !flag.apply && rest !== '');
  const meant = isIgnored && nearestWord(word.slice(1), longNames);
  if (meant) throw new UsageError(`${word} is not a flag. Did you mean -${meant}?`);
  if (fitting.length === 0)
    throw new UsageError(`${word} is not a flag. Put -- before a file name that starts with -.`);
  return fitting.reduce((best, other) => (other.name.length > best.name.length ? other : best));
}

function parsePlace(word: string): Omit<FileRequest, 'name'> {
  const [, line, column] = /^\+(\d{1,15})(?::(\d{1,15}))?:?$/.exec(word) ?? [];
  if (line === undefined) throw new UsageError(`${word} is not of the form +LINE or +LINE:COLUMN.`);
  return column === undefined ? { line: Number(line) } : { line: Number(line), column: Number(column) };
}

export function parseCommandLine({ words, directory, defaults = '', forRunningWindow }: Invocation): CommandLine {
  const line = new CommandLine(directory);
  const rest = [...splitWords(defaults), ...words].reverse();
  let place: { word: string; at: Omit<FileRequest, 'name'> } | undefined;
  let flagsEnded = false;

  function takeFlag(word: string): void {
    const isDefault = rest.length >= words.length;
    const { flag, name, rest: attached } = identify(word);
    const { parameter } = flag;
    const isRequired = parameter !== undefined && !parameter.optional;
    const value = (isRequired && attached === '' ? rest.pop() : attached) ?? '';
    if (isRequired && value === '') throw new UsageError(`-${name} needs a parameter: ${flagUsage(flag)}`);
    if (parameter?.pattern?.test(value) === false)
      throw new UsageError(`-${name} cannot take "${value}". Write ${flagUsage(flag)}`);
    if (!flag.apply) line.notices.push(`-${name} is ignored. ${flag.help}`);
    else if (!(isDefault && forRunningWindow && flag.shapesWindow)) flag.apply(line, value);
  }

  for (let word; (word = rest.pop()) !== undefined;) {
    if (word === '') throw new UsageError('A file name is empty.');
    if (flagsEnded || !/^(-|\+\d)/.test(word)) {
      line.request.files.push({ name: line.absolute(word), ...place?.at });
      place = undefined;
    } else if (word === '--') flagsEnded = true;
    else if (['--help', '-help', '-h', '-?'].includes(word)) line.wantsHelp = true;
    else if (word.startsWith('+')) place = { word, at: parsePlace(word) };
    else takeFlag(word);
  }
  if (place) throw new UsageError(`${place.word} needs a file name after it.`);
  if (line.directoryBits !== undefined) line.set('directory-flags', String(line.directoryBits));
  return line;
}
