import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { isPrintable } from '../../core/keys/codes';
import { describeKey } from '../../core/keys/notation';
import { type Command, command, numberVariable, type Topic } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import type { UndoStep } from '../../core/text/undo-log';
import { takeRepeats } from '../text/held-keys';

type Way = 'undo' | 'redo';

const abortKey = numberVariable({
  name: 'abort-key',
  help: 'The code of the key that interrupts a command, or -1 for none. See `set-abort-key`.',
  initial: 7,
  read: (editor) => editor.keyboard.abortKey,
  write: (editor, _buffer, key) => void (editor.keyboard.abortKey = key),
});

const undoKeepsNarrowing = numberVariable({
  name: 'undo-keeps-narrowing',
  help: 'If zero, undoing or redoing a change in text that narrowing hides widens the buffer.',
  initial: 1,
});

/** Has a change of hidden text widen the buffer, until the result is called. */
function widenAtHiddenChange(buffer: TextBuffer): () => void {
  const { hiddenBefore, hiddenAfter } = buffer;
  return buffer.changing.listen(({ from, to }) => {
    const hasShifted = buffer.hiddenBefore !== hiddenBefore || buffer.hiddenAfter !== hiddenAfter;
    if (hasShifted || from < buffer.start || to > buffer.end) buffer.hiddenBefore = buffer.hiddenAfter = 0;
  });
}

/** Takes one step, and then any further ones that belong with it. */
async function retrace(editor: Editor, way: Way, belongs: (step: UndoStep, first: UndoStep) => boolean): Promise<void> {
  const { buffer } = editor;
  const { undoLog } = buffer;
  const next = () => (way === 'undo' ? undoLog.nextUndo : undoLog.nextRedo);
  await editor.refresh();
  const first = next();
  if (first?.kind !== 'move') buffer.checkWritable();
  buffer.cursor.highlighted = false;
  if (!(await undoLog[way]())) throw new CommandError(`Nothing to ${way}.`);
  for (let step = next(); first && step && belongs(step, first); step = next()) await undoLog[way]();
  const repeats = belongs === alone && !buffer.readOnly ? takeRepeats(editor) : 0;
  const retraced = repeats > 0 ? await undoLog.retraceMany(way, repeats) : 0;
  // VS Code's undo restores selections of its own, which must not outlast ours.
  const { point } = buffer;
  if (!editor.prompt && editor.host.display.pull()) {
    buffer.cursor.highlighted = false;
    undoLog.restAt(point);
  }
  if (retraced < repeats) throw new CommandError(`Nothing to ${way}.`);
}

function retracing(
  way: Way,
  suffix: string,
  keys: string[],
  help: string,
  belongs: (step: UndoStep, first: UndoStep) => boolean,
): Command {
  return command({
    name: way + suffix,
    keys,
    help,
    repeats: true,
    inPrompts: true,
    run({ editor, buffer }) {
      const stopWidening = editor.get(undoKeepsNarrowing) ? undefined : widenAtHiddenChange(buffer);
      return retrace(editor, way, belongs).finally(stopWidening);
    },
  });
}

const alone = () => false;
const sameKind = (step: UndoStep, first: UndoStep) => step.kind === first.kind;
const sameCommand = (step: UndoStep, first: UndoStep) => step.command === first.command;

/** Where edits were made in each buffer, oldest first, and which of those places was last visited. */
class EditPlaces {
  private readonly byBuffer = new WeakMap<TextBuffer, { places: number[]; visited: number }>();

  track(buffer: TextBuffer): void {
    const trail = { places: [] as number[], visited: 0 };
    this.byBuffer.set(buffer, trail);
    buffer.changing.listen(({ from, to, text }) => {
      const { places } = trail;
      const last = places.at(-1);
      if (last !== undefined && last >= from - 1 && last <= to + 1) places.pop();
      places.forEach(
        (place, index) => (places[index] = place >= to ? place + text.length - (to - from) : Math.min(place, from)),
      );
      if (places.push(from + text.length) > 20) places.shift();
      trail.visited = places.length;
    });
  }

  visit(buffer: TextBuffer, direction: 1 | -1): void {
    const trail = this.byBuffer.get(buffer) ?? { places: [], visited: 0 };
    let index = trail.visited + direction;
    while (trail.places[index] === buffer.point) index += direction;
    if (index < 0 || index >= trail.places.length)
      throw new CommandError(`No ${direction < 0 ? 'earlier' : 'later'} edit to go to.`);
    buffer.point = trail.places[(trail.visited = index)];
  }
}

export const undoing: Topic = {
  title: 'Undo',
  setUp: (editor) => editor.buffers.added.listen((buffer) => editor.state(EditPlaces).track(buffer)),
  declarations: [
    retracing(
      'undo',
      '',
      ['F-9', 'C-X u'],
      'Take back the last edit or movement. Typing goes a word at a time, and a macro all at once. See `redo` and `undo-changes`.',
      alone,
    ),
    retracing('redo', '', ['F-10', 'C-X r'], 'Do again what `undo` took back.', alone),
    retracing(
      'undo',
      '-changes',
      ['C-F-9', 'C-X C-U'],
      'Take back a whole run of edits, or a whole run of movements.',
      sameKind,
    ),
    retracing('redo', '-changes', ['C-F-10', 'C-X C-R'], 'Do again what `undo-changes` took back.', sameKind),
    retracing(
      'undo',
      '-by-commands',
      [],
      'Take back the whole of the last command, even one made of many steps.',
      sameCommand,
    ),
    retracing('redo', '-by-commands', [], 'Do again what `undo-by-commands` took back.', sameCommand),
    command({
      name: 'undo-movements',
      help: 'Move to the place of an earlier edit, without changing the text.',
      repeats: true,
      run: ({ editor, buffer }) => editor.state(EditPlaces).visit(buffer, -1),
    }),
    command({
      name: 'redo-movements',
      help: 'Move to the place of a later edit, after `undo-movements`.',
      repeats: true,
      run: ({ editor, buffer }) => editor.state(EditPlaces).visit(buffer, 1),
    }),
    command({
      name: 'abort',
      keys: ['C-G'],
      help: 'Cancel the command, prompt or macro in progress. It also ends the highlight, and drops all cursors but one.',
      inPrompts: true,
      run({ editor, buffer }) {
        const { cursor, cursors } = buffer;
        const endsSomething = cursor.highlighted || cursors.length > 1;
        cursor.highlighted = false;
        buffer.setCursors([cursor]);
        // Ending a highlight is a step that a macro can hold.
        if (endsSomething && !editor.prompt) return;
        editor.host.workbench.dismissPopups();
        throw new Canceled();
      },
    }),
    command({
      name: 'set-abort-key',
      help: 'Choose the key that interrupts commands. It is also bound to `abort`.',
      async run({ editor }) {
        const key = await editor.loop.readPending('Press the new abort key:');
        if (isPrintable(key)) throw new CommandError('A printing character cannot be the abort key.');
        editor.set(abortKey, key);
        editor.rootKeys.set(key, editor.names.intern('abort').index);
        editor.echo.say(`The abort key is ${describeKey(key)}.`);
      },
    }),
    abortKey,
    undoKeepsNarrowing,
  ],
};
