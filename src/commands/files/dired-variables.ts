// What a dired listing shows, and in which order.
import { CommandError } from '../../core/errors';
import { numberVariable, stringVariable } from '../../core/names/declarations';

export interface DiredOrder {
  /** Undefined leaves the files as they were read. */
  by: 'name' | 'extension' | 'date' | 'size' | undefined;
  isReversed: boolean;
}

export const diredSortKeys = ['name', 'extension', 'date', 'size'] as const;

/** Epsilon keeps the letter as a number, so its files have 100 or 'd' for d. */
export function diredOrderOf(written: string): DiredOrder {
  const code = Number(written);
  const letter = code > 0 && code < 128 ? String.fromCharCode(code) : written.replace(/^'(.)'$/, '$1');
  const by = diredSortKeys.find(([first]) => first === letter.toLowerCase());
  if (!by && code !== 0 && letter.toLowerCase() !== 'u')
    throw new CommandError(`dired-sorts-files must be n, e, d, s, one of their capitals, or 0, not ${written}.`);
  return { by, isReversed: by !== undefined && letter !== letter.toLowerCase() };
}

export const diredSortsFiles = stringVariable({
  name: 'dired-sorts-files',
  help: `The order of \`dired\` listings: n by name, e by extension, d by date, s by size, or 0 for none.
    A capital turns the order round.`,
  initial: 'n',
  check: diredOrderOf,
});

export const diredGroupsDirs = numberVariable({
  name: 'dired-groups-dirs',
  help: 'If nonzero, `dired` lists directories before files.',
  initial: 1,
});

export const diredShowDotfiles = numberVariable({
  name: 'dired-show-dotfiles',
  help: 'If zero, `dired` leaves out the names that start with a dot, unless its pattern starts with one.',
  initial: 1,
});

export const dired24HourTime = numberVariable({
  name: 'dired-24-hour-time',
  help: 'If zero, `dired` shows times with am and pm.',
  initial: 2,
});
