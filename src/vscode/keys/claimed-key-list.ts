import type { Editor } from '../../core/editor';
import { ALT, genericKey, type Key, special } from '../../core/keys/codes';
import { describeKey, formatKeys, parseKeys } from '../../core/keys/notation';
import { type PhysicalKey, physicalKeys } from './physical-keys';

/** What the machine is waiting for: the start of a command, or a key inside one. */
export type Wanted = 'commandKey' | 'boundKey' | 'anyKey';

export interface KeyPreferences {
  handedBack: ReadonlySet<Key>;
  /** What `auto` leaves to type depends on the system, so the keybindings decide that: see alt-keys.ts. */
  altKey: 'auto' | 'runsCommands' | 'altGrTypesCharacters' | 'typesCharacters';
}

/** The parts of the machine that say which keys are bound. */
export type KeySource = Pick<Editor, 'names' | 'rootKeys'> & { keyboard: { abortKey: Key } };

/** The ways in which `epsilon.keysForVsCode` may name a key: `ctrl+v`, `C-V` and `Ctrl-v`. */
export function spellingsOf({ name, key }: PhysicalKey): string[] {
  return [...new Set([name, formatKeys([key]), describeKey(key)])];
}

/** No table binds it, and a search may want it before VS Code has heard that a search has begun. */
const [earlierAnswersKey] = parseKeys('A-C-P');

/** Searches and prompts read these whether or not a table binds them. */
const promptKeys = new Set([special.Enter, special.Tab, special.Backspace, special.Esc, special.Up, special.Down]);

/** The value of the context key `epsilon.keys`: the codes of the keys that are ours, between commas. */
export function claimedKeyList(editor: KeySource, wanted: Wanted, { handedBack, altKey }: KeyPreferences): string {
  const tables = editor.names
    .allTables()
    .flatMap(({ definition }) => (definition?.kind === 'table' ? [definition.table] : []));
  const bound = new Set([
    editor.keyboard.abortKey,
    earlierAnswersKey,
    ...tables.flatMap((table) => table.entries().map(([key]) => key)),
  ]);
  const selectsWithShift = (key: Key) => {
    const definition = editor.names.at(editor.rootKeys.lookUp(key))?.definition;
    return definition?.kind === 'command' && definition.moves === true && !handedBack.has(key);
  };
  const isOurs = ({ key, typesWithAltGr, isCharacter, unshifted }: PhysicalKey) => {
    const types = altKey === 'typesCharacters' || (altKey === 'altGrTypesCharacters' && typesWithAltGr);
    if (isCharacter && key & ALT && types) return false;
    if (wanted === 'anyKey' || (wanted === 'boundKey' && promptKeys.has(key))) return true;
    if (handedBack.has(key)) return false;
    return bound.has(key) || bound.has(genericKey(key)) || (unshifted !== undefined && selectsWithShift(unshifted));
  };
  return `,${[...new Set(physicalKeys.filter(isOurs).map(({ key }) => key))].join(',')},`;
}
