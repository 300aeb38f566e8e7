// The constants of eel.h, codes.h and c.h that no primitive of ours needs. As macros they cost nothing until EEL is compiled.
import { noSaveBits } from '../../commands/files/not-saveable';
import { ALT, CTRL, MODIFIERS, SHIFT, SPACE, special } from '../../core/keys/codes';
import { buttonKey } from '../../primitives/help/windowed-dialogs';

export interface ConstantGroup {
  help: string;
  /** No primitive heeds these, or gives them. */
  isInert?: boolean;
  /** A macro's name, with any parameters, and its text. */
  macros: Record<string, string | number>;
}

const numbered = (names: string, value: (index: number) => number) =>
  Object.fromEntries(names.split(/\s+/).map((name, index) => [name, value(index)]));
const bits = (names: string, first = 0) => numbered(names, (index) => 2 ** (first + index));

/** Codes that a key table has room for, and that no key has. */
const [firstEvent, firstMouseKey, firstRareKey] = [0x110300, 0x110400, 0x110500];
const base = `((k) & ~${MODIFIERS})`;
const within = (first: number, count: number) => `(${base} >= ${first} && ${base} < ${first + count})`;
const mouseKeys = ['LEFT', 'CENTER', 'RIGHT'].map(
  (button) => `MOUSE_${button}_DN MOUSE_${button}_UP MOUSE_DBL_${button}`,
);
const conditional = (words: string) => `"^[ \\t]*#[ \\t]*(${words})"`;

// prettier-ignore
export const headerConstants: ConstantGroup[] = [
  { help: 'The type of a key code.', macros: { key_t: 'int' } },
  { help: 'One more than the highest key code.', macros: { NUMKEYS: 2 ** 24, MAXKEYS: 2 ** 24 } },
  { help: 'The bit of a key code for that modifier.', macros: { KEY_SHIFT: SHIFT, KEY_CTRL: CTRL, KEY_ALT: ALT, KEY_PLAIN: 0 } },
  { help: 'The code of that key.', macros: { SPACEBAR: SPACE, DEL: 127, NUMPLUS: special.NumPlus, NUMMINUS: special.NumMinus } },
  { help: 'The key c with Ctrl.', macros: { 'MAKE_CTRL(c)': 'CTRL(c)' } },
  { help: 'The help key.', macros: { HELPKEY: 'FKEY(1)' } },
  { help: 'Whether the key k has Shift.', macros: { 'IS_SHIFT_KEY(k)': `(((k) & ${SHIFT}) != 0)` } },
  {
    help: 'Whether the key k is an event of the window system.',
    macros: { 'IS_WIN_KEY(k)': `(${within(firstEvent, 0x100)} || ${base} == ${special.DragDrop})` },
  },
  { help: 'The key that a button of display_dialog_box gives.', macros: { WIN_BUTTON: buttonKey } },
  {
    help: 'The code of an event or a key that VS Code keeps to itself. It can be bound, but never arrives.',
    isInert: true,
    macros: {
      ...numbered(
        'WIN_MENU_SELECT WIN_EXIT WIN_HELP_REQUEST WIN_RESIZE WIN_VERT_SCROLL WIN_HORIZ_SCROLL WIN_WHEEL_KEY',
        (index) => firstEvent + index,
      ),
      ...numbered('GETFOCUS LOSEFOCUS', (index) => buttonKey + 1 + index),
      ...numbered(`${mouseKeys.join(' ')} MOUSE_MOVE`, (index) => firstMouseKey + index),
      ...numbered('GREYEQUAL GREYHELP', (index) => firstRareKey + index),
    },
  },
  {
    help: 'Whether the key k is that action of the mouse.',
    macros: {
      'IS_MOUSE_KEY(k)': within(firstMouseKey, 10), 'IS_TRUE_MOUSE_KEY(k)': within(firstMouseKey, 10),
      'IS_MOUSE_LEFT(k)': within(firstMouseKey, 3), 'IS_MOUSE_CENTER(k)': within(firstMouseKey + 3, 3),
      'IS_MOUSE_RIGHT(k)': within(firstMouseKey + 6, 3),
      ...Object.fromEntries(['SINGLE', 'UP', 'DOUBLE'].map((action, index) =>
        [`IS_MOUSE_${action}(k)`, `(${within(firstMouseKey, 9)} && (${base} - ${firstMouseKey}) % 3 == ${index})`])),
      'IS_MOUSE_DOWN(k)': '(IS_MOUSE_SINGLE(k) || IS_MOUSE_DOUBLE(k))',
    },
  },
  {
    help: 'A bit of `mouse-mask`.',
    isInert: true,
    macros: {
      ...bits('MASK_MOVE MASK_LEFT_DN MASK_LEFT_UP MASK_RIGHT_DN MASK_RIGHT_UP MASK_CENTER_DN MASK_CENTER_UP'),
      MASK_ALL: 0x7f, MASK_BUTTONS: 0x7e, MASK_DN: 0x2a, MASK_UP: 0x54,
    },
  },
  { help: 'A bit of `buffer-not-saveable`.', macros: noSaveBits },
  {
    help: 'A flag for `comp_read` or a finder.',
    isInert: true,
    macros: { LISTMATCH: 4, FM_FOLD: 0x200, POP_UP_PROMPT: 0x1000, COMP_FILE: 0x2100, PASSWORD_PROMPT: 0x4000, SPACE_VALID: 0x8000 },
  },
  { help: 'A value that `this-cmd` never has here.', isInert: true, macros: { CMD_INDENT_REG: 0x6fff } },
  { help: 'A code that `errno` never has here.', isInert: true, macros: { EREADABORT: -1000, EWRITEABORT: -1001 } },
  { help: 'What `when-activity` is never called for here.', isInert: true, macros: bits('NET_SEND NET_LOG_WRITE NET_LOG_DONE', 4) },
  { help: 'A result that `check_file` never gives here.', isInert: true, macros: { CHECK_PIPE: 20, CHECK_URL: 21 } },
  {
    help: 'A bit that attr in a struct file_info never has here.',
    isInert: true,
    macros: { ATTR_HIDDEN: 2, ATTR_SYSTEM: 4, ATTR_VOLUME_LABEL: 8, ATTR_ARCHIVE: 32, ATTR_SYMLINK: 0x400 },
  },
  { help: 'A bit that `filename_rules` never gives here.', isInert: true, macros: bits('FSYS_SHORT_NAMES FSYS_CDROM FSYS_REMOVABLE FSYS_CASE_UNKNOWN', 5) },
  { help: 'An operation of ftp_op.', isInert: true, macros: bits('FTP_RECV FTP_SEND FTP_LIST FTP_MISC FTP_ASCII FTP_USE_CWD FTP_WAIT') },
  { help: 'A part of a window, for `get_wattrib`.', isInert: true, macros: numbered('PBORDERS PHORIZBORDCOLOR PVERTBORDCOLOR PTEXTCOLOR PTITLECOLOR', (index) => 4 + index) },
  { help: 'The style of one side of a border.', macros: { 'GET_BORD(side, bord)': '(((bord) >> (side) * 2) & 3)' } },
  { help: 'A border of that style at the left and right.', macros: { 'LR_BORD(style)': '(BORD(BLEFT, style) | BORD(BRIGHT, style))' } },
  { help: 'A border of that style at the top and bottom.', macros: { 'TB_BORD(style)': '(BORD(BTOP, style) | BORD(BBOTTOM, style))' } },
  {
    help: "A flag for starting a program, whose window and directory are the system's affair here.",
    isInert: true,
    macros: bits('SHELL_HIDE SHELL_MINIMIZED SHELL_MAXIMIZED SHELL_SYNCH SHELL_NO_CD_MAGIC', 8),
  },
  { help: 'A flag for the clipboard, which always takes plain text here.', isInert: true, macros: bits('CLIP_CONVERT_NEWLINES CLIP_ADD_FORMAT CLIP_XSEL_PRIMARY') },
  { help: 'A way to show a character, in a display class.', isInert: true, macros: numbered('BNORMAL BC BM BMC BTAB BNEWLINE BHEX BINVISIBLE', (index) => index) },
  { help: 'A bit of `c-extra-keywords`.', isInert: true, macros: bits('CPP_KEYWORDS EEL_KEYWORDS JAVA_KEYWORDS IDL_KEYWORDS CSHARP_KEYWORDS JAVASCRIPT_KEYWORDS OBJC_KEYWORDS') },
  { help: 'A value of `is-gui`, `is-win32` or `is-unix` that holds here on that system.', macros: { IS_NT: 1, IS_WIN32_GUI: 1, IS_UNIX_XWIN: 1 } },
  { help: 'A value that `is-gui`, `is-win32` and `is-unix` never have here.', isInert: true, macros: { IS_WIN32S: 2, IS_WIN95: 3, IS_WIN31: 4, IS_WIN32_CONSOLE: 2, IS_UNIX_TERM: 2 } },
  { help: 'A value for `cursor-shape`, from the top and bottom of the cursor in hundredths of a line.', macros: { 'CURSOR_SHAPE(top, bottom)': '((top) * 1000 + (bottom))' } },
  {
    help: 'A value for `normal-gui-cursor`, from sizes in hundredths of a character.',
    macros: { 'GUI_CURSOR_SHAPE(height, width, offset)': '(((offset) * 1000 + (height)) * 1000 + (width))' },
  },
  { help: 'That part of a colour.', macros: { 'GETRED(c)': '((c) & 255)', 'GETGREEN(c)': '((c) >> 8 & 255)', 'GETBLUE(c)': '((c) >> 16 & 255)' } },
  { help: 'A limit of that type.', macros: { MAXINT: '0x7fffffffffffffff', MAX_INT: '0x7fffffffffffffff', MAX_CHAR: 65535 } },
  { help: 'Room enough for a search pattern.', macros: { PATTERNLEN: 1024, MAX_SEARCH_LEN: 1024 } },
  {
    help: 'A regular expression for the start of that kind of preprocessor line.',
    macros: {
      PREPROC_LINE: conditional('if|else|elif|endif'), PREPROC_IF: conditional('if'), PREPROC_ELSE: conditional('else|elif'),
      PREPROC_ENDIF: conditional('endif'),
    },
  },
];
