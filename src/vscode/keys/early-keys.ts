// Keybindings for the time before we run, and for when the extension host restarts. They send each key through `type`,
// which VS Code holds until we are active, so that keys and typed characters arrive in the order of their pressing.
import { characterKey, type Key, withCtrl } from '../../core/keys/codes';
import { resolveKey } from '../../core/names/bindings';
import { installTopics, rootTableName } from '../../core/names/install';
import { NameTable } from '../../core/names/name-table';
import { stockTopics } from '../../stock';
import { costsNoCharacter, isOursToTake } from './alt-keys';
import { claimedKeyList, type KeySource, spellingsOf } from './claimed-key-list';
import { inEditor, isAlive, keysForAnywhere, whereNothingIsTyped } from './conditions';
import { inSequence, type Keybinding, settingContext, type Step } from './keybinding';
import { type PhysicalKey, physicalKeys } from './physical-keys';

/** What `type` gets in place of text. Anything else that handles `type` sees nothing to insert. */
export interface EarlyKey {
  text: '';
  key?: Key;
  /** A key that is VS Code's, but must not overtake the typing that is held. */
  command?: string;
}

/** Without an extension host these are VS Code's, so that the text can still be edited. */
// prettier-ignore
const basicCommands: Record<string, string> = {
  left: 'cursorLeft', right: 'cursorRight', up: 'cursorUp', down: 'cursorDown', home: 'cursorHome', end: 'cursorEnd',
  backspace: 'deleteLeft', delete: 'deleteRight', tab: 'tab',
};
const isBasic = (name: string) =>
  /^(ctrl\+)?(shift\+)?(left|right|up|down|home|end|page\w+|backspace|delete|tab|escape)$/.test(name);

/** If `type` came back with no word from us, we failed to start, and the keys are VS Code's after all. */
const notStarted = '!epsilon.started && (epsilon.present || !epsilon.waited)';

function viaType(early: Omit<EarlyKey, 'text'>): Step[] {
  return [{ command: 'type', args: { text: '', ...early } }, settingContext('epsilon.waited', true)];
}

/** A `when` clause sees a list in the settings as its JSON. */
function isHandedBack(physical: PhysicalKey): string {
  const escaped = (name: string) =>
    JSON.stringify(name)
      .slice(1, -1)
      .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return `config.epsilon.keysForVsCode =~ /"(${spellingsOf(physical).map(escaped).join('|')})"/i`;
}

function altRunsCommands({ name, isCharacter, typesWithAltGr }: PhysicalKey): string[] {
  if (!isCharacter || !name.includes('alt+')) return [];
  const typing = ['typesCharacters', ...(typesWithAltGr ? ['altGrTypesCharacters'] : [])];
  return typing.map((value) => `config.epsilon.altKey != '${value}'`);
}

function stockKeySource(): KeySource {
  const names = new NameTable();
  installTopics(names, stockTopics);
  return { names, rootKeys: names.table(rootTableName), keyboard: { abortKey: withCtrl(characterKey('g')) } };
}

export function earlyKeybindings(): Keybinding[] {
  const stock = stockKeySource();
  const defaults = claimedKeyList(stock, 'commandKey', { handedBack: new Set(), altKey: 'runsCommands' });
  const stockKeys = physicalKeys.filter(({ key, name }) => defaults.includes(`,${key},`) && name !== 'enter');
  const isWanted = (physical: PhysicalKey) =>
    [
      notStarted,
      'config.epsilon.enabled',
      ...altRunsCommands(physical),
      ...costsNoCharacter(physical),
      `(epsilon.afterPrefix || !(${isHandedBack(physical)}))`,
    ].join(' && ');

  const inTextEditor = (physical: PhysicalKey): Keybinding => {
    const { name, key } = physical;
    const isPrefix = 'tables' in (resolveKey(stock.names, [stock.rootKeys], key) ?? {});
    const restarting = isBasic(name) ? '' : ` || epsilon.started && !${isAlive} && ${isOursToTake(physical)}`;
    return {
      key: name,
      ...inSequence(settingContext('epsilon.afterPrefix', isPrefix), ...viaType({ key })),
      when: `${inEditor(name)} && (${isWanted(physical)}${restarting})`,
    };
  };
  // No text is typed there, so the keys that follow can all come by their ordinary keybindings.
  const elsewhere = (physical: PhysicalKey): Keybinding => ({
    key: physical.name,
    ...inSequence(settingContext('epsilon.keys', defaults), settingContext('epsilon.reading', true), {
      command: 'epsilon.keyPressedElsewhere',
      args: physical.key,
    }),
    when: `${whereNothingIsTyped} && ${isWanted(physical)}`,
  });
  const inTurnWithTyping = ([name, command]: [string, string]): Keybinding => ({
    key: name,
    ...inSequence(...viaType({ command })),
    when: `${inEditor(name)} && !editorReadonly && ${notStarted}`,
  });
  // Of two keybindings that apply, the later wins.
  return [
    ...Object.entries(basicCommands).map(inTurnWithTyping),
    ...stockKeys.map(inTextEditor),
    ...stockKeys.filter(({ name }) => keysForAnywhere.includes(name)).map(elsewhere),
  ];
}
