// A mode's own way of crossing bracketed groups.
import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { numberVariable } from '../../core/names/declarations';
import { modeOf } from './buffer-modes';
import { callPointer } from './mode-variables';

const levelResults = { unmatched: -1, interrupted: -2 };

export const modeMoveLevel = numberVariable({
  name: 'mode-move-level',
  help: `The function that crosses a bracketed group in this buffer, for \`forward-level\` and its kin. It is given a direction,
    1 or -1, and a flag that may be ignored. It returns the position reached, or -1 for an unmatched delimiter.`,
  initial: 0,
  perBuffer: true,
  system: true,
  read: (editor, buffer) => (modeOf(editor, buffer).dialect ? editor.names.intern('c-move-level').index : undefined),
});

/** C mode's stock function is only for programs: the commands do the same work by themselves, and faster. */
export function hasModeLevel(editor: Editor): boolean {
  const entry = editor.names.at(editor.get(modeMoveLevel));
  if (entry?.name === 'c-move-level' && modeOf(editor).dialect) return editor.names.isReplaced(entry.name);
  return entry !== undefined;
}

async function crossByMode(editor: Editor, count: number, position: number): Promise<number> {
  const { buffer } = editor;
  const { point } = buffer;
  try {
    for (let left = Math.abs(count); left > 0; left--) {
      buffer.point = position;
      const result = Number(await callPointer(editor, modeMoveLevel, Math.sign(count), 0));
      // Some move point and return 1, as move_level does.
      const reached = result === 1 && buffer.point !== position ? buffer.point : result;
      if (reached === levelResults.interrupted) throw new Canceled();
      if (!(reached >= (count > 0 ? position : 0))) throw new CommandError('Unmatched delimiter.');
      if (reached === position) break;
      position = buffer.clamp(reached);
    }
    return position;
  } finally {
    buffer.point = point;
  }
}

/** The position `count` groups away, if the mode has a function for that. */
export function levelByMode(
  editor: Editor,
  count: number,
  position = editor.buffer.point,
): Promise<number> | undefined {
  return hasModeLevel(editor) ? crossByMode(editor, count, position) : undefined;
}
