// A command that waits for the host would fall behind a held key, so it does the work of the waiting repeats too.
import type { Editor } from '../../core/editor';
import { topicsFor } from '../../core/names/deferred';
import { SHIFT } from '../../core/keys/codes';
import type { Command, CommandContext } from '../../core/names/declarations';

/** A backlog of edits is joined when it has this many presses, and would take this long to send one by one. */
const longBacklog = { presses: 4, ms: 100 };

/** A way to make several presses' edits, each an undo step, with only one wait for the host. */
export interface Shortcut {
  /** How many of that many presses it could stand for. */
  reach(context: CommandContext, presses: number): number;
  /** Returns whether it did. */
  take(context: CommandContext, presses: number): Promise<boolean>;
}

/** Whether the key that started the command would, by itself, start the same stock command again. */
function isRepeatable({ keyboard, loop, names, topicList, prompt }: Editor, boundName: string | undefined): boolean {
  if (loop.hasArgument || loop.intercept || keyboard.inMacro || prompt) return false;
  const running = names.at(loop.runningIndex);
  const topics = topicsFor(topicList, running?.name ?? '');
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

/**
 * Makes an editing command keep up with a held key. Each edit is sent alone, to be an undo step, until they fall
 * well behind. The rest then go as one edit. The command must read no keys.
 */
export function keepingUp(run: Command['run'], shortcut?: Shortcut): Command['run'] {
  return (context) => {
    const { editor, buffer } = context;
    const repeats = buffer.cursors.length === 1 && !buffer.readOnly ? takeRepeats(editor) : 0;
    return repeats === 0 ? run(context) : editRepeatedly(context, repeats, run, shortcut);
  };
}

async function editRepeatedly(
  context: CommandContext,
  repeats: number,
  run: Command['run'],
  shortcut?: Shortcut,
): Promise<void> {
  const { editor, buffer } = context;
  let isJoining = false;
  let startedAt = performance.now();
  await run(context);
  for (let left = repeats; left > 0;) {
    if (!isJoining) {
      await editor.refresh();
      beginRepeat(editor);
      const pressMs = performance.now() - startedAt;
      left += takeRepeats(editor);
      // The user may have turned to another window during a wait.
      editor.buffer = buffer;
      const presses = shortcut?.reach(context, left) ?? 0;
      startedAt = performance.now();
      if (presses > 1 && (await shortcut?.take(context, presses))) {
        left -= presses;
        continue;
      }
      isJoining = presses !== 1 && left >= longBacklog.presses && left * pressMs > longBacklog.ms;
    }
    await run(context);
    left--;
  }
}
