import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { ALT, characterOf, genericKey, type Key, withCtrl } from '../../core/keys/codes';
import { type Command, command, type Topic } from '../../core/names/declarations';
import type { Entry } from '../../core/names/name-table';
import { runsStock } from '../../core/names/stock-binding';
import { readCommand, readNumber } from '../../core/prompt/readers';

const largestArgument = 999_999_999;

/** Reads the rest of the number that `key` starts, and runs the command after it. */
async function readArgument(editor: Editor, key: Key): Promise<void> {
  const { loop } = editor;
  let [digits, sign, multiplier] = ['', 1, 1];
  let digitsEnded = false;
  for (let isFirst = true; ; isFirst = false) {
    const isOurs = isFirst || editor.boundName(key) === 'argument';
    const character = characterOf(isOurs ? key & ~ALT : key) ?? '';
    if (/\d/.test(character) && !digitsEnded) digits += character;
    else if (character === '-' && digits === '') [sign, multiplier] = [-sign, 1];
    else if (!isOurs) break;
    // After digits, Ctrl-u ends the number, so that a digit can be the key that is repeated.
    else if (digits !== '') digitsEnded = true;
    else multiplier *= 4;

    loop.iter = sign * (digits === '' ? multiplier : Number(digits)) + 0;
    loop.hasArgument = true;
    if (Math.abs(loop.iter) > largestArgument) throw new CommandError(`An argument can be at most ${largestArgument}.`);
    key = await loop.readPending('');
    if (runsStock(editor, key, 'alt-prefix')) key = editor.keyboard.key = await readModified(editor, 'alt-prefix');
  }
  await loop.dispatch(key);
}

const modifiers = {
  'alt-prefix': { label: 'Alt', modify: (key: Key) => key | ALT },
  'ctrl-prefix': { label: 'Ctrl', modify: withCtrl },
};

/** Reads the key after a prefix. The two prefixes combine in either order. */
async function readModified(editor: Editor, prefix: keyof typeof modifiers): Promise<Key> {
  const { loop, keyboard } = editor;
  const key = await loop.readPending(`${modifiers[prefix].label}-`);
  if (key === keyboard.abortKey) throw new Canceled();
  const name = editor.boundName(key) ?? '';
  if (name === prefix || !Object.hasOwn(modifiers, name)) return modifiers[prefix].modify(key);
  return withCtrl(genericKey(await loop.readPending('Ctrl-Alt-'))) | ALT;
}

function modifierPrefix(name: keyof typeof modifiers, key: string): Command {
  return command({
    name,
    keys: [key],
    help: `Read a key, and act as if ${modifiers[name].label} had been held with it.`,
    inPrompts: true,
    async run({ editor, count }) {
      editor.loop.iter = count;
      editor.keyboard.key = await readModified(editor, name);
      await editor.loop.dispatch(editor.keyboard.key);
    },
  });
}

async function runWith(editor: Editor, entry: Entry, count: number, hasArgument: boolean): Promise<void> {
  Object.assign(editor.loop, { iter: count, hasArgument });
  await editor.loop.execute(entry);
}

const altDigits = Array.from('0123456789-', (character) => `A-${character}`);

export const numericArguments: Topic = {
  title: 'Numeric arguments and prefixes',
  declarations: [
    command({
      name: 'argument',
      keys: ['C-U', ...altDigits],
      help: `Give the next command a number. Alone it means 4, and each repeat multiplies by 4; digits and a minus sign
        after it spell the number. Most commands take it as a repeat count.`,
      inPrompts: true,
      run: ({ editor, key }) => readArgument(editor, key),
    }),
    command({
      name: 'run-with-argument',
      help: 'Ask for a number, and run the next command with it as the argument. The number may be in hex, or a sum.',
      async run({ editor }) {
        editor.loop.iter = await readNumber(editor, 'Numeric argument');
        editor.loop.hasArgument = true;
        await editor.loop.dispatch(await editor.loop.readPending(''));
      },
    }),
    command({
      name: 'named-command',
      keys: ['A-x', 'F-2'],
      help: "Run a command by its name. Space and Tab complete the name. VS Code's own commands are under vscode:.",
      async run({ editor, count, hasArgument }) {
        await runWith(
          editor,
          await readCommand(editor, hasArgument ? `Command (argument ${count})` : 'Command'),
          count,
          hasArgument,
        );
      },
    }),
    modifierPrefix('alt-prefix', '<Esc>'),
    modifierPrefix('ctrl-prefix', 'C-^'),
  ],
};
