// Keys as text: Epsilon's command-file notation (C-X), and the spelling for people (Ctrl-x).
import { codeOfCharacter } from '../../regex/character-names';
import { CommandError } from '../errors';
import {
  ALT,
  characterKey,
  commandIndexOf,
  commandKey,
  CTRL,
  functionKey,
  functionKeyCount,
  genericKey,
  isPrintable,
  type Key,
  keypadDigit,
  MODIFIERS,
  SHIFT,
  SPACE,
  special,
  withCtrl,
} from './codes';

/** Lets notation hold commands, as `<!name>`. */
export interface CommandNames {
  intern(name: string): { index: number };
  at(index: number): { name: string } | undefined;
}

// prettier-ignore
const synonyms = {
  Insert: special.Ins, Delete: special.Del, PageUp: special.PgUp, PageDn: special.PgDn, PgDown: special.PgDn,
  PageDown: special.PgDn, Return: special.Enter, Escape: special.Esc, Space: SPACE, Langle: characterKey('<'),
  Minus: characterKey('-'), Spacebar: SPACE, EnterKey: special.Enter, BackspaceKey: special.Backspace,
  TabKey: special.Tab, EscapeKey: special.Esc, GreyPlus: special.NumPlus, GreyMinus: special.NumMinus,
  GreyStar: special.NumStar, GreySlash: special.NumSlash, GreyEnter: special.NumEnter,
};
const keysByName = new Map(Object.entries({ ...special, ...synonyms }).map(([name, key]) => [name.toLowerCase(), key]));
const namesByKey = new Map(Object.entries(special).map(([name, key]) => [key, name]));
const keypadSigns: Record<string, Key> = {
  '+': special.NumPlus,
  '-': special.NumMinus,
  '*': special.NumStar,
  '/': special.NumSlash,
  '.': special.NumDot,
};

/** The notation has mouse and window events too, but VS Code gives them to no extension. */
export class MouseKeyError extends CommandError {}

const keyPattern = new RegExp(
  [
    String.raw`\\(?<quoted>[^])`,
    String.raw`<!(?<command>[^>]{1,200})>`,
    String.raw`(?<modifiers>(?:[ACS]-){0,3})(?:F-(?<fn>2[0-4]|1\d|[1-9])|N-(?<keypad>[\d+*/.-])` +
      String.raw`|(?:(?<device>[MN])-)?<(?<name>[\w#][\w -]{0,90}\w)>|\\(?<escaped>["<\\])|(?<character>[^]))`,
  ].join('|'),
  'uy',
);

function keyNamed(name: string, device: string | undefined): Key {
  const key = keysByName.get(name.toLowerCase());
  if (device === 'M' && key !== special.DragDrop)
    throw new MouseKeyError(`M-<${name}> is a mouse or window event, and VS Code keeps those to itself.`);
  if (device === 'N' && key === special.Enter) return special.NumEnter;
  const found = key ?? codeOfCharacter(name);
  if (found === undefined) throw new CommandError(`No key is named <${name}>. For a plain <, write \\<.`);
  return found;
}

function baseKeyOf({ fn, keypad, device, name, escaped, character }: Record<string, string | undefined>): Key {
  if (fn) return functionKey(Number(fn));
  if (keypad) return keypadSigns[keypad] ?? keypadDigit(Number(keypad));
  return name ? keyNamed(name, device) : characterKey(escaped ?? character ?? '');
}

function keyOf(groups: Record<string, string>, names: CommandNames | undefined): Key {
  if (groups.quoted) return characterKey(groups.quoted);
  if (groups.command) {
    if (!names) throw new CommandError(`<!${groups.command}> is a command, not a key.`);
    return commandKey(names.intern(groups.command).index);
  }
  const has = (modifier: string) => groups.modifiers.includes(modifier);
  const base = baseKeyOf(groups);
  return (has('C') ? withCtrl(base) : base) | (has('A') ? ALT : 0) | (has('S') ? SHIFT : 0);
}

/** Reads keys that are run together, as in a command file: `C-XC-Ffile.c<Enter>`. */
export function parseKeys(text: string, names?: CommandNames): Key[] {
  const keys: Key[] = [];
  // matchAll would copy the pattern at each call, and start-up makes hundreds.
  for (let at = 0; at < text.length;) {
    keyPattern.lastIndex = at;
    const { 0: spelling, groups = {} } = keyPattern.exec(text) as RegExpExecArray;
    at += spelling.length;
    keys.push(keyOf(groups, names));
  }
  return keys;
}

/** Reads keys with spaces between them, as in the manual: `C-X C-F`. */
export function parseSpacedKeys(text: string, names?: CommandNames): Key[] {
  return text.split(' ').flatMap((word) => parseKeys(word, names));
}

interface KeyParts {
  alt: boolean;
  ctrl: boolean;
  shift: boolean;
  /** The key without modifiers; for a control character, its capital. */
  base: Key;
}

function partsOf(key: Key): KeyParts {
  const base = key & ~MODIFIERS;
  const isControl = base < SPACE || base === 127;
  return {
    alt: (key & ALT) !== 0,
    ctrl: isControl || (key & CTRL) !== 0,
    shift: (key & SHIFT) !== 0,
    base: isControl ? base ^ 0x40 : base,
  };
}

function specialName(base: Key, functionKeyPrefix: string): string | undefined {
  if (base > functionKey(0) && base <= functionKey(functionKeyCount))
    return functionKeyPrefix + (base - functionKey(0));
  if (base >= keypadDigit(0) && base <= keypadDigit(9)) return `N-${base - keypadDigit(0)}`;
  const name = namesByKey.get(base);
  return name ? `<${name}>` : base >= special.Home ? `<#${base}>` : undefined;
}

function commandName(key: Key, names?: CommandNames): string | undefined {
  const index = commandIndexOf(key);
  return index === undefined ? undefined : `<!${names?.at(index)?.name ?? index}>`;
}

function formatKey(key: Key): string {
  const { alt, ctrl, shift, base } = partsOf(key);
  const modifiers = (alt ? 'A-' : '') + (ctrl ? 'C-' : '') + (shift ? 'S-' : '');
  const name = specialName(base, 'F-') ?? String.fromCodePoint(base);
  if (name === '\\' || (name === '<' && modifiers === '')) return `${modifiers}\\${name}`;
  if (modifiers === '') return name;
  return modifiers + (name === '<' ? '<Langle>' : name === ' ' ? '<Space>' : name);
}

/** Writes keys run together, so that `parseKeys` reads them back. */
export function formatKeys(keys: readonly Key[], names?: CommandNames): string {
  let previous = '';
  const words = keys.map((key) => {
    const word = commandName(key, names) ?? formatKey(key);
    const wouldJoin = word === '-' ? /[ACSFNM]$/.test(previous) : /^\d$/.test(word) && /F-[12]$/.test(previous);
    previous = word;
    return wouldJoin ? `\\${word}` : word;
  });
  return words.join('');
}

export function describeKey(key: Key, names?: CommandNames): string {
  const command = commandName(key, names);
  if (command) return command;
  const { alt, ctrl, shift, base } = partsOf(key);
  const character = isPrintable(base) ? String.fromCodePoint(base) : '';
  const modified = alt || ctrl || shift;
  const shifted = shift || (alt && !ctrl && /[A-Z]/.test(character));
  const named = character === ' ' ? '<Space>' : character === '-' && modified ? '<Minus>' : specialName(base, 'F');
  const modifiers = (ctrl ? 'Ctrl-' : '') + (alt ? 'Alt-' : '') + (shifted ? 'Shift-' : '');
  return modifiers + (named ?? (modified ? character.toLowerCase() : character));
}

const keysWithControlTwins = [special.Enter, special.Tab, special.Backspace, special.Esc];

/** Spells a sequence for people: `Ctrl-x Ctrl-z`. */
export function describeKeys(keys: readonly Key[], names?: CommandNames): string {
  // Alone, Ctrl-m is better known as Enter; after a prefix the manual calls it Ctrl-m.
  const twin = keys.length === 1 ? keysWithControlTwins.find((key) => genericKey(key) === keys[0]) : undefined;
  return (twin ? [twin] : keys).map((key) => describeKey(key, names)).join(' ');
}
