import type { Editor } from '../core/editor';
import { Canceled, CommandError } from '../core/errors';
import { ALT, characterOf, genericKey, type Key, withCtrl } from '../core/keys/codes';
import { type Command, command, type Topic } from '../core/names/declarations';
import type { Entry } from '../core/names/name-table';
import { readCommand, readNumber } from '../core/prompt/readers';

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
  }
  await loop.dispatch(key);
}

function modifierPrefix(name: string, key: string, modifier: string, modify: (key: Key) => Key): Command {
  return command({
    name,
    keys: [key],
    help: `Read a key, and act as if ${modifier} had been held with it.`,
    inPrompts: true,
    async run({ editor, count }) {
      const { loop, keyboard } = editor;
      loop.iter = count;
      let next = await loop.readPending(`${modifier}-`);
      if (next === keyboard.abortKey) throw new Canceled();
      // The two prefixes combine in either order.
      const other = editor.boundName(next);
      if (other !== name && (other === 'alt-prefix' || other === 'ctrl-prefix')) {
        next = withCtrl(genericKey(await loop.readPending('Ctrl-Alt-'))) | ALT;
      }
      await loop.dispatch((keyboard.key = modify(next)));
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
    modifierPrefix('alt-prefix', '<Esc>', 'Alt', (key) => key | ALT),
    modifierPrefix('ctrl-prefix', 'C-^', 'Ctrl', withCtrl),
  ],
};
