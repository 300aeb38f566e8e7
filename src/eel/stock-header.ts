// What including eel.h adds. Functions, variables and constants need no text: the compiler asks the name table.
import { ALT, CTRL, functionKey, keypadDigit, MODIFIERS, SHIFT, SPACE } from '../core/keys/codes';
import { baseName } from '../core/paths';
import { CommandTags } from '../primitives/command-tags';
import { plainFileKind, stockStructs } from './structs';
import { headerConstants } from './library/header-constants';

export interface StockMacro {
  name: string;
  /** Undefined for a macro that stands alone. */
  parameters: string[] | undefined;
  body: string;
  help: string;
  /** No primitive heeds it, or gives it. */
  isInert?: boolean;
}

function macro(head: string, body: string, help: string): StockMacro {
  const [name, ...parameters] = head.match(/\w+/g) ?? [];
  return { name: name ?? head, parameters: head.includes('(') ? parameters : undefined, body, help };
}

const commandTag = (word: string) => String(new CommandTags().numberOf(word));
const base = `((c) & ~${MODIFIERS})`;
const hasControlCode = `(${base} == ' ' || ${base} >= '@' && ${base} <= '_' || ${base} >= 'a' && ${base} <= 'z')`;
/** As `withCtrl` does it, but as a constant expression. */
const withCtrl = `(${hasControlCode} ? (c) & ${MODIFIERS | 0x1f} : ${base} == '?' ? (c) | 127 : ${base} < ${SPACE} ? (c) : (c) | ${CTRL})`;

// prettier-ignore
const colors = {
  black: 0x000000, dark_red: 0x000080, dark_green: 0x008000, brown: 0x008080, dark_blue: 0x800000,
  dark_magenta: 0x800080, dark_cyan: 0x808000, grey: 0xc0c0c0, dark_grey: 0x808080, red: 0x0000ff, green: 0x00ff00,
  yellow: 0x00ffff, blue: 0xff0000, magenta: 0xff00ff, cyan: 0xffff00, white: 0xffffff,
};

/** They have this meaning only where a colour class is given its colours, so that a variable may be named `red`. */
export const colorNames: ReadonlyMap<string, number> = new Map(Object.entries(colors));

export const stockMacros: StockMacro[] = [
  macro('CTRL(c)', withCtrl, 'The key c with Ctrl.'),
  macro('ALT(c)', `((c) | ${ALT})`, 'The key c with Alt.'),
  macro('FKEY(n)', `(${functionKey(0)} + (n))`, 'Function key n.'),
  macro('FSHIFT(n)', 'NUMSHIFT(FKEY(n))', 'Function key n with Shift.'),
  macro('FCTRL(n)', 'NUMCTRL(FKEY(n))', 'Function key n with Ctrl.'),
  macro('FALT(n)', 'NUMALT(FKEY(n))', 'Function key n with Alt.'),
  macro('NUMSHIFT(k)', `((k) | ${SHIFT})`, 'The special key k with Shift.'),
  macro('NUMCTRL(k)', `((k) | ${CTRL})`, 'The special key k with Ctrl.'),
  macro('NUMALT(k)', `((k) | ${ALT})`, 'The special key k with Alt.'),
  macro('NUMDIGIT(n)', `(${keypadDigit(0)} + (n))`, 'Digit n on the keypad.'),
  macro('IS_ALT_KEY(k)', `(((k) & ${ALT}) != 0)`, 'Whether the key k has Alt.'),
  macro('IS_CTRL_KEY(k)', `(((k) & ${CTRL}) != 0 || ((k) & ~${MODIFIERS}) < ${SPACE})`, 'Whether the key k has Ctrl.'),
  // The name table is blind to case, and has other uses for some of these names.
  macro('CHECK_FILE', String(plainFileKind), 'A result of check_file: an ordinary file.'),
  macro('HORIZONTAL', '0', 'For window_split: one window above the other.'),
  macro('UNDO_FLAG', '128', 'A bit from undo_op: it reached a value of undo_flag.'),
  macro('UNDO_MAINLOOP', '32', 'A bit from undo_op: it reached the start of a command.'),
  macro('C_INDENT', commandTag('reindent'), 'What Tab leaves in this_cmd in a language mode.'),
  macro('KILL_CMD', commandTag('kill'), 'What a kill leaves in this_cmd, so that the next is added to it.'),
  macro('YANK_CMD', commandTag('yank'), 'What a yank leaves in this_cmd.'),
  macro('move_level(d, f, o, s, k)', 'move_over_level(d, f, o, s, k)', 'Moves over the next pair of delimiters.'),
  macro('BORD(side, style)', '(((style) & 3) << (side) * 2)', 'A border of that style on one side.'),
  macro('ALL_BORD(style)', '(((style) & 3) * 0x55)', 'A border of that style on all four sides.'),
  macro('TITLELEFT(offset)', '(1 + (offset))', 'For window_title: that many columns from the left.'),
  macro('TITLERIGHT(offset)', '(-1 - (offset))', 'For window_title: that many columns from the right.'),
  macro('MIN(a, b)', '((a) < (b) ? (a) : (b))', 'The smaller of two values.'),
  macro('MAX(a, b)', '((a) > (b) ? (a) : (b))', 'The larger of two values.'),
  macro('ABS(a)', '((a) < 0 ? -(a) : (a))', 'A value without its sign.'),
  macro('MAKE_RGB(r, g, b)', '((r) | (g) << 8 | (b) << 16)', 'The colour with these parts, each from 0 to 255.'),
  macro(
    'REPLACE_FUNC(ext, func)',
    'replace_func(ext, func);',
    'Given two strings, makes ext_func the new func, and keeps the old one as ext_old_func.',
  ),
  ...headerConstants.flatMap(({ macros, help, isInert }) =>
    Object.entries(macros).map(([head, body]) => ({ ...macro(head, String(body), help), isInert })),
  ),
];

/** Whether we answer for this header. A copy from an installed Epsilon is never read: its numbers are not ours. */
export function isStockHeader(name: string): boolean {
  return /^(eel|codes|colcode|lowlevel|c|proc|perl|kill|tags)\.h$/i.test(baseName(name.replaceAll('\\', '/')));
}

export function stockHeaderText(): string {
  const defines = stockMacros.map(
    ({ name, parameters, body }) => `#define ${name}${parameters ? `(${parameters.join(', ')})` : ''} ${body}`,
  );
  const structs = Object.entries(stockStructs).map(([tag, members]) => `struct ${tag} { ${members} };`);
  return [...defines, ...structs, 'typedef struct jump_place jmp_buf;', 'typedef struct timer TIMER;', ''].join('\n');
}
