import { ALT, characterKey, functionKey, type Key, keypadDigit, SHIFT, special, withCtrl } from '../../core/keys/codes';

/** A key press as VS Code's keybindings name it, and the Epsilon key that it is. */
export interface PhysicalKey {
  name: string;
  key: Key;
  isCharacter: boolean;
  /** Windows reports AltGr as Ctrl with Alt. */
  typesWithAltGr: boolean;
  /** For Shift with a cursor key: the key without Shift, whose movement it may turn into a selection. */
  unshifted?: Key;
}

// Keybindings name keys, not characters, so shifted punctuation is where a US keyboard has it.
const plain = "abcdefghijklmnopqrstuvwxyz0123456789`-=[]\\;',./ ";
const shifted = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ)!@#$%^&*(~_+{}|:"<>? ';
/** As in Epsilon, these need no Shift to make their control characters. */
const controlTwins: Record<string, string> = { '2': '@', '6': '^', '-': '_' };

// prettier-ignore
const namedKeys: Record<string, Key> = {
  home: special.Home, end: special.End, pageup: special.PgUp, pagedown: special.PgDn, up: special.Up,
  down: special.Down, left: special.Left, right: special.Right, insert: special.Ins, delete: special.Del,
  enter: special.Enter, backspace: special.Backspace, tab: special.Tab, escape: special.Esc,
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`f${index + 1}`, functionKey(index + 1)])),
};

// prettier-ignore
const keypadKeys: Record<string, Key> = {
  numpad_add: special.NumPlus, numpad_subtract: special.NumMinus, numpad_multiply: special.NumStar,
  numpad_divide: special.NumSlash, numpad_decimal: special.NumDot,
  ...Object.fromEntries(Array.from({ length: 10 }, (_, digit) => [`numpad${digit}`, keypadDigit(digit)])),
};

function keysWith(ctrl: boolean, shift: boolean, alt: boolean): PhysicalKey[] {
  const prefix = (ctrl ? 'ctrl+' : '') + (shift ? 'shift+' : '') + (alt ? 'alt+' : '');
  const modified = (key: Key) => (ctrl ? withCtrl(key) : key) | (alt ? ALT : 0);
  const characters = Array.from(plain, (character, index) => {
    const typed = shift ? shifted[index] : ((ctrl ? controlTwins[character] : undefined) ?? character);
    const keepsShift = shift && (typed === ' ' || (ctrl && /[A-Z]/.test(typed)));
    const key = modified(characterKey(typed)) | (keepsShift ? SHIFT : 0);
    return {
      name: prefix + (character === ' ' ? 'space' : character),
      key,
      isCharacter: true,
      typesWithAltGr: ctrl && alt,
    };
  });
  const others = Object.entries({ ...namedKeys, ...((ctrl || alt) && !shift ? keypadKeys : {}) }).map(
    ([name, base]) => ({
      name: prefix + name,
      key: modified(base) | (shift ? SHIFT : 0),
      isCharacter: false,
      typesWithAltGr: false,
      // Shift-Alt with an arrow is VS Code's own: it copies lines, or expands the selection.
      unshifted: shift && !alt ? modified(base) : undefined,
    }),
  );
  return ctrl || alt ? [...characters, ...others] : others;
}

/** Every key that does not simply type a character. */
export const physicalKeys: PhysicalKey[] = [false, true].flatMap((alt) =>
  [false, true].flatMap((ctrl) => [false, true].flatMap((shift) => keysWith(ctrl, shift, alt))),
);

/** The keys that type, for where there is no text editor to type into. */
export function typingKeys(): Pick<PhysicalKey, 'name' | 'key'>[] {
  return Array.from(plain).flatMap((character, index) => {
    const name = character === ' ' ? 'space' : character;
    return [
      { name, key: characterKey(character) },
      { name: `shift+${name}`, key: characterKey(shifted[index]) },
    ];
  });
}
