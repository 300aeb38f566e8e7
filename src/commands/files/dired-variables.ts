// What a dired listing shows, and in which order.
import { CommandError } from '../../core/errors';
import { numberVariable } from '../../core/names/declarations';

export interface DiredOrder {
  /** Undefined leaves the files as they were read. */
  by: 'name' | 'extension' | 'date' | 'size' | undefined;
  isReversed: boolean;
}

export const diredSortKeys = ['name', 'extension', 'date', 'size'] as const;

export function diredOrderOf(code: number): DiredOrder {
  const letter = code > 0 && code < 128 ? String.fromCharCode(code) : '';
  const by = diredSortKeys.find(([first]) => first === letter.toLowerCase());
  if (!by && code !== 0 && letter.toLowerCase() !== 'u')
    throw new CommandError(`dired-sorts-files must be 'n', 'e', 'd', 's', one of their capitals, or 0, not ${code}.`);
  return { by, isReversed: by !== undefined && letter !== letter.toLowerCase() };
}

export const diredSortsFiles = numberVariable({
  name: 'dired-sorts-files',
  help: `The order of \`dired\` listings, as a character: 'n' by name, 'e' by extension, 'd' by date, 's' by size, or 0 for none.
    A capital turns the order round.`,
  initial: 'n'.charCodeAt(0),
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
