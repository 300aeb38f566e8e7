/**
 * A key is a number: a code point or a special key, plus modifier bits.
 * Ctrl with a letter is the ASCII control character, as in Epsilon.
 */
export type Key = number;

export const SHIFT = 1 << 21;
export const CTRL = 1 << 22;
export const ALT = 1 << 23;
export const MODIFIERS = SHIFT | CTRL | ALT;
const COMMAND = 1 << 24;

const firstSpecial = 0x110000;
const firstFunctionKey = firstSpecial + 0x100;
const firstKeypadDigit = firstSpecial + 0x200;
export const functionKeyCount = 24;

// EEL sees these numbers, so new names go at the end.
// prettier-ignore
const specialNames = [
  'Home', 'End', 'PgUp', 'PgDn', 'Up', 'Down', 'Left', 'Right', 'Ins', 'Del', 'Enter', 'Backspace', 'Tab', 'Esc',
  'NumPlus', 'NumMinus', 'NumStar', 'NumSlash', 'NumDot', 'NumEnter', 'DragDrop',
] as const;

export const special = Object.fromEntries(specialNames.map((name, index) => [name, firstSpecial + index])) as Record<
  (typeof specialNames)[number],
  Key
>;

export const BACKSPACE = 8;
export const TAB = 9;
export const NEWLINE = 10;
export const ENTER = 13;
export const ESCAPE = 27;
export const SPACE = 32;

export function functionKey(number: number): Key {
  return firstFunctionKey + number;
}

export function keypadDigit(digit: number): Key {
  return firstKeypadDigit + digit;
}

export function characterKey(character: string): Key {
  return character.codePointAt(0) ?? 0;
}

/** The keys that type `text`. */
export function keysOfText(text: string): Key[] {
  return Array.from(text, characterKey);
}

/** Stands for a command itself, whatever its binding: `<!name>` in a macro, or a choice in the palette. */
export function commandKey(index: number): Key {
  return COMMAND + index;
}

export function commandIndexOf(key: Key): number | undefined {
  return key >= COMMAND ? key - COMMAND : undefined;
}

export function withCtrl(key: Key): Key {
  const modifiers = key & MODIFIERS;
  const base = key - modifiers;
  const character = base < 128 ? String.fromCharCode(base) : '';
  if (/[@-_a-z ]/.test(character)) return modifiers | (base & 0x1f);
  if (character === '?') return modifiers | 127;
  return base < SPACE ? key : key | CTRL;
}

const genericKeys = new Map<Key, Key>([
  [special.Enter, ENTER],
  [special.NumEnter, ENTER],
  [special.Backspace, BACKSPACE],
  [special.Tab, TAB],
  [special.Esc, ESCAPE],
  [special.NumPlus, characterKey('+')],
  [special.NumMinus, characterKey('-')],
  [special.NumStar, characterKey('*')],
  [special.NumSlash, characterKey('/')],
  [special.NumDot, characterKey('.')],
  ...Array.from({ length: 10 }, (_, digit): [Key, Key] => [keypadDigit(digit), characterKey(String(digit))]),
]);

/** The character that a specific key also stands for, such as Ctrl-m for Enter. Other keys are unchanged. */
export function genericKey(key: Key): Key {
  const generic = genericKeys.get(key & ~MODIFIERS);
  return generic === undefined ? key : generic | (key & MODIFIERS);
}

export function isPrintable(key: Key): boolean {
  return key >= SPACE && key !== 127 && key < firstSpecial;
}

/** The character of an unmodified key, control characters included. */
export function characterOf(key: Key): string | undefined {
  const generic = genericKey(key);
  return generic < firstSpecial ? String.fromCodePoint(generic) : undefined;
}

export function lowerCaseKey(key: Key): Key {
  const base = key & ~MODIFIERS;
  return base >= 65 && base <= 90 ? key + 32 : key;
}
