// Each of Epsilon's modes has a key table that users bind keys in.
import type { Editor } from '../../core/editor';
import type { KeyTable } from '../../core/keys/key-table';
import { keyTable } from '../../core/names/declarations';
import { fundamental, type Mode, namedModes } from './languages';

const sharedTable = 'language-tab';

const ownTables = new Map(
  Object.entries(namedModes)
    .filter(([, mode]) => mode !== fundamental && !mode.dialect)
    .map(([prefix, mode]) => [mode, `${prefix === 'latex' ? 'tex' : prefix}-tab`]),
);

export const modeTables = [
  keyTable({ name: sharedTable, help: 'The keys of every language mode but C mode and Fundamental.' }),
  ...[...new Set(ownTables.values())].map((name) =>
    keyTable({ name, help: `The keys of that mode alone. They come before those of \`${sharedTable}\`.` }),
  ),
];

export function keysOfMode({ names }: Editor, mode: Mode): KeyTable | undefined {
  if (mode === fundamental) return undefined;
  if (mode.dialect) return names.table('c-tab');
  const [own, shared] = [ownTables.get(mode), names.table(sharedTable)];
  return own ? Object.assign(names.table(own), { base: shared }) : shared;
}
