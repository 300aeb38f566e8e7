// A command that waits for the host would fall behind a held key, so it does the work of the waiting repeats too.
import type { Editor } from '../core/editor';
import { SHIFT } from '../core/keys/codes';

/** Whether the key that started the command would, by itself, start the same stock command again. */
function isRepeatable({ keyboard, loop, names, topics, prompt }: Editor, boundName: string | undefined): boolean {
  if (loop.hasArgument || loop.intercept || keyboard.inMacro || prompt) return false;
  const running = names.at(loop.runningIndex);
  // A user's command that calls ours must see each key.
  const isStock = topics.some(({ declarations }) => declarations.some((one) => one === running?.definition));
  return isStock && boundName === running?.name;
}

/** Takes the presses of the current key that are next in the queue, and returns how many there were. */
export function takeRepeats(editor: Editor): number {
  const { keyboard } = editor;
  const { key } = keyboard;
  const isRepeat = (next: number) => next === key;
  const boundName = editor.boundName(key) ?? editor.boundName(key & ~SHIFT);
  let repeats = 0;
  if (!keyboard.hasKey || !isRepeatable(editor, boundName)) return repeats;
  while (keyboard.takePressedIf(isRepeat) !== undefined) repeats++;
  return repeats;
}

/** Call between the effects of two presses, so that undo takes them back one at a time. */
export function beginRepeat(editor: Editor): void {
  const { loop } = editor;
  editor.checkpoint();
  loop.commandNumber++;
  loop.previousCommand = loop.thisCommand;
}
