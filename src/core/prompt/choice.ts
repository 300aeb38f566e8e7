import type { Editor } from '../editor';
import { Canceled, CommandError } from '../errors';
import { characterKey, characterOf, ENTER, genericKey, type Key } from '../keys/codes';
import { endPrompt, errorIfPrompting, listStepOf } from './common';
import type { PromptItem, PromptView } from './view';

export interface Choice extends PromptItem {
  /** The character that chooses it, in either case. */
  key?: string;
  /** Another character that chooses it, unless that is some choice's `key`. */
  alias?: string;
}

export interface Question {
  title: string;
  /** A second line of explanation. */
  detail?: string;
  choices: Choice[];
  /** The index of the choice that Enter takes. Without one, Enter does nothing until an arrow key picks a choice. */
  preferred?: number;
  /** Runs for `?` and the help key. Without it they go to `onOtherKey`, or else describe the running command. */
  onHelp?(): unknown;
  /** Sees each key that is neither an answer nor a request for help. */
  onOtherKey?(key: Key): void | Promise<void>;
}

export interface Answer {
  /** The index of the choice; undefined if the user aborted or closed the question. */
  index: number | undefined;
  key: Key;
  byMouse: boolean;
}

function choiceOf(choices: Choice[], key: Key): number {
  const typed = characterOf(key)?.toLowerCase();
  if (typed === undefined) return -1;
  const byKey = choices.findIndex((choice) => choice.key?.toLowerCase() === typed);
  return byKey !== -1 ? byKey : choices.findIndex((choice) => choice.alias === typed);
}

function asksForHelp(editor: Editor, { onHelp, onOtherKey }: Question, key: Key): boolean {
  if (onOtherKey && !onHelp) return false;
  return characterOf(key) === '?' || editor.boundName(key) === 'help';
}

/** Help that cannot be given is no reason to drop the question. */
async function giveHelp(editor: Editor, { onHelp }: Question): Promise<void> {
  try {
    await (onHelp ? onHelp() : editor.tryCalling('help'));
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    editor.echo.complain(error.message);
  }
}

/** Asks a question that one key answers. */
export async function ask(editor: Editor, question: Question): Promise<Answer> {
  errorIfPrompting(editor);
  const { keyboard } = editor;
  const { choices } = question;
  let byMouse = false;
  // A click counts only if the question is still open at its turn: a second one must not type into the buffer.
  const click = (key: Key, index: number, isWanted = () => true) => {
    const run = async () => {
      if (editor.prompt !== view || !isWanted()) return;
      byMouse = true;
      view.active = index;
      keyboard.pressFirst([key]);
    };
    keyboard.enqueue({ anyLevel: true, run });
  };
  const view: PromptView = {
    title: question.title,
    placeholder: question.detail ?? 'Press a key to answer',
    items: choices.map(({ label, key, description }) => ({
      label,
      description: description ?? (key && `(${key === ' ' ? 'Space' : key.toLowerCase()})`),
    })),
    active: question.preferred ?? -1,
    // As its key where it has one, so that a macro replays the same answer.
    pick: (index) => click(choices[index].key ? characterKey(choices[index].key) : ENTER, index),
    dismiss: (isWanted) => click(keyboard.abortKey, -1, isWanted),
  };
  editor.prompt = view;
  try {
    for (;;) {
      const key = await editor.readKey();
      const chosen = choiceOf(choices, key);
      const step = listStepOf(editor, key);
      if (key === keyboard.abortKey) return { index: undefined, key, byMouse };
      if (chosen !== -1 && !byMouse) return { index: chosen, key, byMouse };
      if ((byMouse || genericKey(key) === ENTER) && view.active !== -1) return { index: view.active, key, byMouse };
      if (step) view.active = Math.max(0, Math.min(view.active + step, choices.length - 1));
      else if (!asksForHelp(editor, question, key)) await question.onOtherKey?.(key);
      else await giveHelp(editor, question);
    }
  } finally {
    endPrompt(editor);
  }
}

/** The index of the answer. Aborting throws. */
export async function choose(editor: Editor, question: Question): Promise<number> {
  const { index } = await ask(editor, question);
  if (index === undefined) throw new Canceled();
  return index;
}

/** Goes on only if the user answers `y`. Enter alone is no answer, since this guards what cannot be undone. */
export async function confirm(editor: Editor, title: string): Promise<void> {
  const choices = [
    { label: 'Yes', key: 'y' },
    { label: 'No', key: 'n' },
  ];
  if ((await choose(editor, { title, choices })) !== 0) throw new Canceled();
}
