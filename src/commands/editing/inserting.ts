import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { ALT, characterOf, SPACE, type Key } from '../../core/keys/codes';
import { describeKey } from '../../core/keys/notation';
import { command, numberVariable, stringVariable, type Topic } from '../../core/names/declarations';
import { readLine } from '../../core/prompt/line-prompt';
import { parseNumber } from '../../core/prompt/numbers';
import { isHighSurrogate, isLowSurrogate } from '../../core/text/edit';
import { codeOfName } from '../../regex';
import { keepingUp } from '../text/held-keys';
import { enterKey } from '../formatting/new-line';
import { turnPage } from './scrolling';
import { toggleVariable } from '../../core/toggle';
import { typeCharacter } from './type-character';
import { overMode, repeated, typeAtEachCursor, typingDeletesHighlight, typingHidesHighlight } from '../text/typing';

export const readonlyPages = numberVariable({
  name: 'readonly-pages',
  help: 'If nonzero, Space and Backspace page through a read-only buffer.',
  initial: 1,
});

const dateFormat = stringVariable({
  name: 'date-format',
  help: 'What `insert-date` inserts. %Y, %m, %d, %H, %M and %S stand for the year, month, day, hour, minute and second.',
  initial: '%Y-%m-%d %H:%M:%S',
});

export function formatDate(editor: Editor, date: Date): string {
  const fields: Record<string, number> = {
    Y: date.getFullYear(),
    m: date.getMonth() + 1,
    d: date.getDate(),
    H: date.getHours(),
    M: date.getMinutes(),
    S: date.getSeconds(),
  };
  return editor.get(dateFormat).replace(/%([YmdHMS])/g, (_, field: string) => String(fields[field]).padStart(2, '0'));
}

async function readCharacterCode(editor: Editor): Promise<number> {
  const typed = await readLine(editor, { title: 'Character code or name' });
  return (/^[a-z]{2}/i.test(typed) ? codeOfName(typed.trim()) : undefined) ?? parseNumber(typed);
}

function quotedCharacter(key: Key): string | undefined {
  const plain = characterOf(key & ~ALT);
  return plain && key & ALT && plain < '\x80' ? String.fromCharCode(plain.charCodeAt(0) + 128) : plain;
}

export const inserting: Topic = {
  title: 'Inserting and deleting',
  setUp: (editor) => editor.indicators.push((buffer) => (editor.get(overMode, buffer) ? 'Over' : undefined)),
  declarations: [
    command({
      name: 'normal-character',
      help: 'Insert the character that was typed. Every printing key runs this.',
      inPrompts: true,
      run({ editor, buffer, count, key }) {
        const character = characterOf(key);
        if (character === undefined) throw new CommandError(`${describeKey(key, editor.names)} is not a character.`);
        if (key === SPACE && buffer.readOnly && editor.get(readonlyPages)) return turnPage(editor, 1);
        return typeCharacter(editor, character, count);
      },
    }),
    command({
      name: 'enter-key',
      keys: ['<Enter>', 'C-J'],
      help: 'Break the line at point. See `auto-indent`.',
      repeats: true,
      run: ({ editor }) => enterKey(editor),
    }),
    command({
      name: 'open-line',
      keys: ['C-O'],
      help: 'Break the line at point, and stay before the break.',
      eachCursor: true,
      run: keepingUp(({ buffer, count }) => buffer.insertAfterPoint(repeated('\n', count))),
    }),
    command({
      name: 'overwrite-mode',
      keys: ['<Ins>'],
      help: 'Switch between inserting and overwriting in this buffer. An argument of zero means inserting; any other, overwriting.',
      run: (context) => toggleVariable(context, overMode, 'Overwriting'),
    }),
    command({
      name: 'quoted-insert',
      keys: ['C-Q'],
      help: "Insert the next key's character, even if it is a control character. Alt adds 128 to its code. Keys such as Home are ignored.",
      inPrompts: true,
      async run({ editor, count }) {
        let character;
        do character = quotedCharacter(await editor.loop.readPending('Quote'));
        while (character === undefined);
        await typeAtEachCursor(editor, repeated(character, count));
      },
    }),
    command({
      name: 'insert-ascii',
      keys: ['A-#'],
      help: 'Insert a character by its code or its Unicode name. The code is the argument; without one it asks.',
      async run({ editor, count, hasArgument }) {
        const code = hasArgument ? count : await readCharacterCode(editor);
        if (code < 0 || code > 0x10ffff || isHighSurrogate(code) || isLowSurrogate(code)) {
          throw new CommandError(`${code} is not the code of a character.`);
        }
        await typeAtEachCursor(editor, String.fromCodePoint(code));
      },
    }),
    command({
      name: 'insert-date',
      help: 'Insert the date and time. See `date-format`.',
      eachCursor: true,
      inPrompts: true,
      run: ({ editor, buffer }) => buffer.insert(formatDate(editor, new Date())),
    }),
    overMode,
    typingDeletesHighlight,
    typingHidesHighlight,
    readonlyPages,
    dateFormat,
  ],
};
