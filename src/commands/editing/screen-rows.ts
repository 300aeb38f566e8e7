// Moving by the rows of the window. Only the host knows where it has wrapped a line, so it makes the move.
import type { Editor } from '../../core/editor';
import { screenRows } from '../../core/host/windows';
import { type Command, numberVariable } from '../../core/names/declarations';
import { beginRepeat, takeRepeats } from '../text/held-keys';

export const moveByScreenRows = numberVariable({
  name: 'move-by-screen-rows',
  help: `If nonzero, \`down-line\` and \`up-line\` go by rows of the window where lines wrap. Macros and EEL always go by
    whole lines.`,
  initial: 1,
});

/** A macro or a program must do the same in a window of any width, and a rectangle is made of whole lines. */
export function goesByRows(editor: Editor, name: Command['name']): boolean {
  const { buffer, keyboard, loop, names } = editor;
  if (keyboard.inMacro || keyboard.recording || editor.prompt || !editor.get(moveByScreenRows)) return false;
  const isUsers = names.at(loop.runningIndex)?.name === name && loop.submittedNumber !== loop.commandNumber;
  if (!isUsers || names.isReplaced(name) || buffer !== editor.host.windows.current()) return false;
  if (buffer.cursor.highlighted && buffer.cursor.regionType !== 'normal') return false;
  return editor.services.find(screenRows)?.wraps(buffer) ?? false;
}

/** Returns how many presses of the key are still to be acted on, because the host made no move. */
export async function moveByRows(editor: Editor, rows: number): Promise<number> {
  const { buffer } = editor;
  const presses = 1 + takeRepeats(editor);
  const before = buffer.cursors.map(({ highlighted, transient }) => ({ highlighted, transient }));
  const move = () => editor.services.get(screenRows).move(buffer, { rows, presses, selects: before[0].highlighted });
  const landings = await editor.throughHost(move, 'actsInIt');
  if (landings.length === 0) return presses;
  // The host's selection comes back as one that Shift made.
  if (buffer.cursors.length === before.length)
    buffer.cursors.forEach((cursor, index) => cursor.hasMark && Object.assign(cursor, before[index]));
  const { point } = buffer;
  for (const landing of landings.slice(0, -1)) {
    buffer.point = landing;
    beginRepeat(editor);
  }
  buffer.point = point;
  return 0;
}
