import { readKeyOrArrival } from '../commands/launcher/arriving-files';
import type { Editor } from '../core/editor';
import { ESCAPE, genericKey, type Key, SHIFT, special } from '../core/keys/codes';
import { describeKey, formatKeys } from '../core/keys/notation';
import { constant, primitive } from '../core/names/declarations';
import type { OutString } from '../core/names/signature';
import type { Playback } from '../core/keys/keyboard';
import { shiftSelects } from '../core/variables';
import { CommandTags } from './command-tags';
import { constants, editorProperty, group } from './declaring';

async function readKey(editor: Editor): Promise<Key> {
  return genericKey(await readKeyOrArrival(editor));
}

function commandTag(name: string, help: string, field: 'thisCommand' | 'previousCommand') {
  return editorProperty(
    name,
    help,
    (editor) => editor.state(CommandTags).numberOf(editor.loop[field]),
    (editor, number) => (editor.loop[field] = editor.state(CommandTags).tagOf(number)),
  );
}

/** The macros that `ignore-kbd-macro` has set aside. */
class SuspendedMacros {
  playbacks: Playback[] | undefined;
}

function suspendMacros(editor: Editor, isWanted: number): void {
  const [{ keyboard }, suspended] = [editor, editor.state(SuspendedMacros)];
  if (isWanted) suspended.playbacks = [...(suspended.playbacks ?? []), ...keyboard.playbacks.splice(0)];
  else {
    keyboard.playbacks.unshift(...(suspended.playbacks ?? []).filter(({ stopped }) => !stopped));
    suspended.playbacks = undefined;
  }
}

function doShiftSelects(editor: Editor): void {
  const { key } = editor.keyboard;
  const selects = (key & SHIFT) !== 0 && editor.get(shiftSelects) !== 0;
  for (const cursor of editor.buffer.cursors) cursor.beforeMoving(selects);
}

const dispatch = (editor: Editor) => editor.loop.dispatch(editor.keyboard.key);

// prettier-ignore
const cursorKeys = {
  HOME: special.Home, END: special.End, PGUP: special.PgUp, PGDN: special.PgDn, UP: special.Up, DOWN: special.Down,
  LEFT: special.Left, RIGHT: special.Right, INSERT: special.Ins, DELETE: special.Del,
};

const prefixed = (prefix: string) =>
  Object.fromEntries(Object.entries(cursorKeys).map(([name, key]) => [prefix + name, key]));

export const keyPrimitives = group('keys', [
  primitive({
    signature: 'int getkey()',
    calledByName: true,
    help: `Wait for a key, from the user or a macro, and return its generic code. The abort key is returned like any other,
      and sets \`user-abort\`; but three in a row abort.`,
    waits: true,
    run: readKey,
  }),
  primitive({
    signature: 'wait_for_key()',
    help: '`getkey`, with the result only in `key` and `full_key`.',
    waits: true,
    run: async (editor) => void (await readKey(editor)),
  }),
  primitive({
    signature: 'int char_avail()',
    help: 'Nonzero if `getkey` would not have to wait.',
    run: (editor) => editor.keyboard.hasKey,
  }),
  primitive({
    signature: 'int in_macro()',
    help: 'Nonzero while a keyboard macro is running.',
    run: (editor) => editor.keyboard.inMacro,
  }),
  editorProperty(
    'ignore-kbd-macro',
    'While it is nonzero, a running macro is set aside, and keys come from the user.',
    (editor) => Number(editor.state(SuspendedMacros).playbacks !== undefined),
    suspendMacros,
  ),
  editorProperty('key-from-macro', 'Nonzero if the latest key came from a macro.', ({ keyboard }) =>
    Number(keyboard.isKeyFromMacro),
  ),
  editorProperty(
    'cmd-len',
    'How many keys the current command has read, with those that started it.',
    ({ keyboard, loop }) => keyboard.keysTaken - loop.keysBefore,
  ),
  primitive({
    signature: 'do_shift_selects()',
    help: 'For a command that is about to move point: start a highlight if its key has Shift, and else end one that Shift made.',
    run: doShiftSelects,
  }),
  primitive({
    signature: 'int generic_key(int k)',
    help: 'The character that a key also stands for, such as Ctrl-m for Enter. Any other key is returned as it is.',
    run: (_editor, key: number) => genericKey(key),
  }),
  editorProperty(
    'ungot-key',
    'A key to be read before any other, or -1.',
    ({ keyboard }) => keyboard.unreadKey ?? -1,
    ({ keyboard }, key) =>
      (keyboard.unreadKey = key < 0 ? undefined : key === genericKey(keyboard.key) ? keyboard.key : key),
  ),
  primitive({
    signature: 'show_char(out char *str, int key, ?int style)',
    help: "Add a key's name to the end of a string: Ctrl-a, or with a nonzero style C-A as in command files.",
    run(editor, text: OutString, key: number, style: number = 0) {
      text.value += style ? formatKeys([key], editor.names) : describeKey(key, editor.names);
    },
  }),
  primitive({
    signature: 'do_topkey()',
    help: 'Run what `key` is bound to, `iter` times. If it is a prefix, more keys are read.',
    waits: true,
    run: dispatch,
  }),
  primitive({
    signature: 'do_again()',
    help: '`do_topkey`, but in the key tables where the latest key was looked up, so that a prefix before it still counts.',
    waits: true,
    run: ({ loop, keyboard }) => loop.dispatch(keyboard.key, loop.lastPrefixTables),
  }),
  primitive({
    signature: 'run_topkey()',
    help: '`do_topkey`, but only once.',
    waits: true,
    async run(editor) {
      const { iter } = editor.loop;
      editor.loop.iter = 1;
      await dispatch(editor);
      editor.loop.iter = iter;
    },
  }),
  editorProperty(
    'iter',
    'The numeric argument, counting down as the command is repeated. A command that uses the number sets it to 0 to run once.',
    ({ loop }) => loop.iter,
    ({ loop }, count) => (loop.iter = count),
  ),
  editorProperty(
    'has-arg',
    'Nonzero if the user gave a numeric argument.',
    ({ loop }) => Number(loop.hasArgument),
    ({ loop }, value) => (loop.hasArgument = value !== 0),
  ),
  commandTag(
    'this-cmd',
    'A number that a command leaves for the next to find in `prev-cmd`. It starts as 0.',
    'thisCommand',
  ),
  commandTag('prev-cmd', 'What the previous command left in `this-cmd`.', 'previousCommand'),
  primitive({
    signature: 'invisible_cmd()',
    help: 'Let the next command see the `prev-cmd` that this one saw.',
    run: ({ loop }) => void (loop.thisCommand = loop.previousCommand),
  }),
  constant('ESC', ESCAPE, 'The Escape character.'),
  ...constants(prefixed('KEY'), 'The code of a cursor or editing key.'),
  ...constants(
    prefixed('GREY'),
    'The code of a cursor or editing key. VS Code does not tell it from its twin on the keypad.',
  ),
  ...constants(
    { GREYENTER: special.Enter, GREYBACK: special.Backspace, GREYTAB: special.Tab, GREYESC: special.Esc },
    'The code of the key itself, as opposed to the control character that it stands for.',
  ),
  ...constants(
    {
      GREYPLUS: special.NumPlus,
      GREYMINUS: special.NumMinus,
      GREYSTAR: special.NumStar,
      GREYSLASH: special.NumSlash,
      NUMDOT: special.NumDot,
      NUMENTER: special.NumEnter,
    },
    'The code of a key on the keypad.',
  ),
]);
