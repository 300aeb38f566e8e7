import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { characterKey, ESCAPE, genericKey, isPrintable, type Key } from '../../core/keys/codes';
import { describeKeys } from '../../core/keys/notation';
import { numberVariable, primitive, type Topic } from '../../core/names/declarations';
import { type Answer, ask, type Question } from '../../core/prompt/choice';
import { showHelp } from '../../help/pages';
import { buttonChoices } from './buttons';

type Text = string | null;

const closeBox = 4;
const titleWidth = 75;

export const keyIsButton = numberVariable({
  name: 'key_is_button',
  help: 'How the latest dialog ended. It is 1, 2 or 3 for a click on that button, 4 if it was closed, and 0 for a key.',
  initial: 0,
  system: true,
});

/** Some letters, such as ß, have no capital of one character. */
function capitalOf(key: Key): Key {
  const capital = isPrintable(key) ? [...String.fromCodePoint(key).toUpperCase()] : [];
  return capital.length === 1 ? characterKey(capital[0]) : key;
}

function headings(title: Text, question: Text): Pick<Question, 'title' | 'detail'> {
  const oneLine = (question ?? '').replace(/\s*\n\s*/g, ' ');
  const both = [title, oneLine].filter(Boolean).join(': ');
  // The second line is faint, so the question goes there only if the first has no room for it.
  return both.length > titleWidth && title && oneLine ? { title, detail: oneLine } : { title: both };
}

/** The box cuts a long question short, so it also goes to the echo area, whose tooltip has all of it. */
function overflowOf({ title, detail }: Question): string {
  return detail ?? (title.length > titleWidth ? title : '');
}

/** Sets key, full_key and key_is_button from the answer. */
async function askWithButtons(editor: Editor, question: Question, prompt = overflowOf(question)): Promise<Answer> {
  const { echo, keyboard } = editor;
  echo.note(prompt);
  const answer = await ask(editor, question).finally(() => echo.note(''));
  const { index, key, byMouse } = answer;
  editor.set(keyIsButton, !byMouse ? 0 : index === undefined ? closeBox : index + 1);
  keyboard.key = index === undefined ? key : byMouse ? characterKey('YNC'[index]) : capitalOf(key);
  return answer;
}

/** The index for a default that counts from 1, if it names one of `count` choices. */
function defaultIndex(number: number, count: number): number | undefined {
  return number >= 1 && number <= count ? number - 1 : undefined;
}

async function buttonDialog(editor: Editor, heading: Pick<Question, 'title'>, labels: Text[], preferred: number) {
  const buttons = labels.flatMap((label, index) => (label ? [{ label, number: index + 1 }] : []));
  if (buttons.length === 0) throw new CommandError('button_dialog needs a label for at least one button.');
  const { index, byMouse } = await askWithButtons(editor, {
    ...heading,
    onHelp: () => editor.tryCalling('help'),
    onOtherKey(key) {
      if (genericKey(key) === ESCAPE) editor.keyboard.unread(editor.keyboard.abortKey);
    },
    choices: buttonChoices(buttons.map(({ label }) => label)),
    preferred: Math.max(
      0,
      buttons.findIndex(({ number }) => number === preferred),
    ),
  });
  if (index === undefined) return byMouse ? 3 : buttons[buttons.length - 1].number;
  const { number } = buttons[index];
  // An empty label in the middle leaves the third button its number.
  if (byMouse) editor.set(keyIsButton, number);
  if (byMouse) editor.keyboard.key = characterKey('YNC'[number - 1]);
  return number;
}

async function getKeyResponse(editor: Editor, prompt: Text, valid: Text, fallback: Key, topic: Text): Promise<Key> {
  const spelled = Array.from(valid ?? '', characterKey);
  const keys = spelled.filter(
    (key, index, all) => all.findIndex((other) => capitalOf(other) === capitalOf(key)) === index,
  );
  if (keys.length === 0) throw new CommandError('get_key_response needs at least one valid key.');
  const isDefault = (key: Key) => fallback > 0 && capitalOf(key) === capitalOf(fallback);
  const offered = fallback > 0 && !keys.some(isDefault) ? [...keys, fallback] : keys;
  const { index, key, byMouse } = await ask(editor, {
    title: prompt ?? '',
    detail: topic ? 'Press a key to answer, or ? for help' : undefined,
    choices: offered.map((key) => ({
      label: describeKeys([key]),
      description: isDefault(key) ? 'default' : '',
      key: keys.includes(key) ? String.fromCodePoint(key) : undefined,
    })),
    preferred: offered.some(isDefault) ? offered.findIndex(isDefault) : undefined,
    onHelp: topic ? () => showHelp(editor, topic) : undefined,
  });
  if (index === undefined) throw new Canceled();
  if (!byMouse && spelled.includes(key)) return key;
  return !byMouse && isDefault(offered[index]) && spelled.includes(fallback) ? fallback : offered[index];
}

export const dialogs: Topic = {
  title: 'Button dialogs',
  declarations: [
    primitive({
      signature: 'short button_dialog(char *title, char *question, char *yes, char *no, char *cancel, int def_button)',
      help: `Show one to three buttons, and return the number of the one chosen. An empty label leaves its button out.
        In a label, & marks the key that chooses it, and && is an ampersand. Enter takes def_button, or the first button
        if there is no such button. Esc or the abort key gives the last button, and closing the dialog gives 3.
        It sets \`key_is_button\`. It sets \`key\` and \`full_key\` to the capital of the key pressed,
        to Y, N or C for a click, and to the abort key if the dialog was closed.`,
      waits: true,
      run: (editor, title: Text, question: Text, yes: Text, no: Text, cancel: Text, preferred: number) =>
        buttonDialog(editor, headings(title, question), [yes, no, cancel], preferred),
    }),
    primitive({
      signature: 'int ask_yn(char *title, char *question, char *yes_button, char *no_button, int def_button)',
      help: `Ask a question with two answers, and return 1 for the first or 0 for the second. Labels are as for
        \`button_dialog\`, and y and n work whatever they say. Enter takes def_button, 1 or 2; with 0 it does not answer.
        The abort key aborts the command.`,
      waits: true,
      async run(editor, title: Text, question: Text, yes: Text, no: Text, preferred: number) {
        const choices = buttonChoices([yes || 'Yes', no || 'No']).map((one, at) => ({ ...one, alias: 'yn'[at] }));
        const asked = { ...headings(title, question), choices, preferred: defaultIndex(preferred, 2) };
        const { index } = await askWithButtons(editor, asked);
        if (index === undefined) throw new Canceled();
        return index === 0;
      },
    }),
    primitive({
      signature: 'int ask_3way(char *title, char *question, char *prompt, char *a1, char *a2, char *a3, int def)',
      help: `Ask a question with three answers, and return 1, 2 or 3, or 0 if the user aborts. The prompt shows in the echo
        area. An answer's key is its first letter, or the one after &. Enter takes answer def; with 0 it does not answer.`,
      waits: true,
      async run(editor, title: Text, question: Text, prompt: Text, a1: Text, a2: Text, a3: Text, preferred: number) {
        const choices = buttonChoices([a1 ?? '', a2 ?? '', a3 ?? '']);
        const asked = { ...headings(title, question || prompt), choices, preferred: defaultIndex(preferred, 3) };
        return ((await askWithButtons(editor, asked, prompt ?? '')).index ?? -1) + 1;
      },
    }),
    primitive({
      signature: 'int get_key_response(char *pr, char *valid, int def, char *helpcmd)',
      help: `Wait for one of the characters in valid, in either case, and return it as valid spells it. Enter gives def,
        if that is above zero. Unless helpcmd is null, ? and the help key show the help of that name.
        The abort key aborts the command.`,
      waits: true,
      run: getKeyResponse,
    }),
    keyIsButton,
    numberVariable({
      name: 'key',
      help: 'The latest key read, in its generic form: Enter is 13, and a keypad digit is that digit. See `full_key`.',
      initial: 0,
      system: true,
      read: ({ keyboard }) => genericKey(keyboard.key),
      write: ({ keyboard }, _buffer, key) => void (keyboard.key = key),
    }),
    numberVariable({
      name: 'full_key',
      help: 'The latest key read, exactly: unlike `key`, it tells Enter from Ctrl-m, and the keypad from the main keys.',
      initial: 0,
      system: true,
      read: ({ keyboard }) => keyboard.key,
      write: ({ keyboard }, _buffer, key) => void (keyboard.key = key),
    }),
  ],
};
