import type { Editor } from '../core/editor';
import { primitive } from '../core/names/declarations';
import { hasBeenShown } from './buffers';
import { bufferProperty, constants, group } from './declaring';

const bits = {
  UNDO_INSERT: 1,
  UNDO_DELETE: 2,
  UNDO_REPLACE: 4,
  UNDO_MOVE: 8,
  UNDO_REDISP: 16,
  UNDO_END: 64,
};

/** UNDO_MAINLOOP and UNDO_FLAG are only macros of EEL: names ignore case, and `undo_mainloop` and `undo_flag` have them. */
const [wholeCommand, reachedFlag] = [32, 128];

class LatestFlags {
  readonly byBuffer = new WeakMap<Editor['buffer'], number>();
}

/** The buffers of programs in which `undo_mainloop` has run. */
class Remembering {
  readonly buffers = new WeakSet<Editor['buffer']>();
}

async function retrace(editor: Editor, isUndo: number): Promise<number> {
  const { buffer } = editor;
  if (!hasBeenShown(editor, buffer) && !editor.state(Remembering).buffers.has(buffer)) return 0;
  const { undoLog } = buffer;
  const next = () => (isUndo ? undoLog.nextUndo : undoLog.nextRedo);
  await editor.refresh();
  const flag = undoLog.passFlag(isUndo ? 'undo' : 'redo');
  if (flag !== undefined) {
    editor.state(LatestFlags).byBuffer.set(buffer, flag);
    return reachedFlag;
  }
  const [step, size] = [next(), buffer.size];
  if (step?.kind !== 'move') buffer.checkWritable();
  if (!(await (isUndo ? undoLog.undo() : undoLog.redo()))) return bits.UNDO_END;
  const growth = Math.sign(buffer.size - size) * (isUndo ? -1 : 1);
  const change =
    step?.kind === 'move' ? bits.UNDO_MOVE : [bits.UNDO_DELETE, bits.UNDO_REPLACE, bits.UNDO_INSERT][growth + 1];
  return change | (step && next()?.command === step.command ? bits.UNDO_REDISP : wholeCommand);
}

export const undo = group('undo', [
  primitive({
    signature: 'int undo_op(int is_undo)',
    help: `Undo one step, or redo one if is_undo is 0. The bits of the result tell what the step had done, and whether it
      was a whole command. It is \`UNDO_END\` if there was no step, and 0 in a new buffer until it is shown or \`undo_mainloop\` runs in it.`,
    waits: true,
    run: retrace,
  }),
  primitive({
    signature: 'undo_redisplay()',
    help: 'End an undo step, so that `undo` stops here.',
    waits: true,
    run: (editor) => editor.refresh(),
  }),
  primitive({
    signature: 'undo_mainloop()',
    help: 'End an undo step as the end of a command does, so that `undo-by-commands` stops here too.',
    waits: true,
    async run(editor) {
      editor.state(Remembering).buffers.add(editor.buffer);
      await editor.refresh();
      editor.loop.commandNumber++;
    },
  }),
  bufferProperty(
    'undo-flag',
    `Assigning leaves that number in the undo history. When \`undo_op\` comes to it, it puts it back here and returns UNDO_FLAG.
      Between two edits of one command, call \`undo_redisplay\` first.`,
    (buffer, editor) => editor.state(LatestFlags).byBuffer.get(buffer) ?? 0,
    (buffer, value, editor) => {
      editor.state(LatestFlags).byBuffer.set(buffer, value);
      buffer.undoLog.addFlag(value);
    },
  ),
  ...constants(bits, 'A bit in the result of `undo_op`.'),
]);
