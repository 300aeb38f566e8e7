import type { Editor } from '../core/editor';
import { AwaitsConsent, CommandError } from '../core/errors';
import { numberVariable, primitive } from '../core/names/declarations';
import type { TextBuffer } from '../core/text/buffer';
import { bufferNumbered, bufferProperty, callIndex, functionVariable, group } from './declaring';
import { allReadOnly } from '../commands/files/opening';

const callOnModify = numberVariable({
  name: 'call-on-modify',
  help: 'If nonzero, `on_modify` runs before a command changes this buffer.',
  initial: 0,
  perBuffer: true,
  system: true,
  write: (editor) => editor.state(ModifyHook),
});

const bufferOnModify = functionVariable(
  'buffer-on-modify',
  'The function that `on_modify` calls for this buffer, if any. By returning, it allows a change even to a read-only buffer.',
);

/** While `on_modify` runs, EEL does not pause for keys as soon as it would: a pause refuses the change. */
export class RunningModifyHook {
  isRunning = false;
}

/** Made when `call-on-modify` is first assigned, so that edits cost nothing until then. */
class ModifyHook {
  private readonly running: RunningModifyHook;
  /** The hook has already allowed the coming change of this read-only buffer. */
  private allowed: { buffer: TextBuffer; version: number; command: number } | undefined;

  constructor(private readonly editor: Editor) {
    this.running = editor.state(RunningModifyHook);
    const watch = (buffer: TextBuffer) => {
      buffer.willEdit.listen(() => this.check(buffer));
      buffer.mayOverrideReadOnly = () => this.check(buffer);
    };
    editor.buffers.all().forEach(watch);
    editor.buffers.added.listen(watch);
  }

  /** Returns whether the hook has been asked, and has allowed the change. */
  check(buffer: TextBuffer): boolean {
    const { editor, allowed } = this;
    const [current, { version, readOnly }, command] = [editor.buffer, buffer, editor.loop.commandNumber];
    if (this.running.isRunning || !editor.get(callOnModify, buffer)) return false;
    if (allowed?.buffer === buffer && allowed.version === version && allowed.command === command) return true;
    this.running.isRunning = true;
    editor.buffer = buffer;
    try {
      const result = editor.call('on-modify');
      if (result instanceof Promise) {
        const refusal = 'on_modify cannot wait for anything here, so the change was not made.';
        // Only a command that has changed nothing yet can start again.
        if (buffer === current && editor.buffers.edited.size === 0) {
          const consent = result.then(() => (this.allowed = { buffer, version, command }));
          consent.catch(() => undefined);
          throw new AwaitsConsent(refusal, consent);
        }
        result.catch((error: unknown) => editor.loop.report(error));
        throw new CommandError(refusal);
      }
      // The edit's positions were worked out for the text as it was.
      if (buffer.version !== version) throw new CommandError('on_modify changed the text, so the change was not made.');
      this.allowed = readOnly ? { buffer, version, command } : undefined;
      return true;
    } finally {
      this.running.isRunning = false;
      editor.buffer = current;
    }
  }
}

const reasons = { byUser: 1, byFile: 2, bySetting: 4 };

/** What programs have assigned to `_buf_readonly`. */
class ReadOnlyReasons {
  readonly byBuffer = new WeakMap<TextBuffer, number>();
}

function readOnlyReason(buffer: TextBuffer, editor: Editor): number {
  if (!buffer.readOnly) return 0;
  const usual = buffer.file && editor.get(allReadOnly) ? 'bySetting' : 'byUser';
  return editor.state(ReadOnlyReasons).byBuffer.get(buffer) || reasons[buffer.hasReadOnlyFile ? 'byFile' : usual];
}

export function setReadOnly(buffer: TextBuffer, reason: number, editor: Editor): void {
  buffer.readOnly = reason !== 0;
  editor.state(ReadOnlyReasons).byBuffer.set(buffer, reason);
}

export const modifying = group('catching changes', [
  callOnModify,
  bufferOnModify,
  primitive({
    signature: 'on_modify()',
    calledByName: true,
    help: `Runs before each change to a buffer whose \`call-on-modify\` is set, and may forbid it with an error. It calls
      \`buffer-on-modify\`, or else \`normal_on_modify\`.`,
    run(editor) {
      const index = editor.get(bufferOnModify);
      return index ? callIndex(editor, index) : editor.call('normal-on-modify');
    },
  }),
  primitive({
    signature: 'normal_on_modify()',
    calledByName: true,
    help: 'Abort if the buffer is read-only.',
    run: (editor) => editor.buffer.checkWritable(),
  }),
  primitive({
    signature: 'check_modify(int buf)',
    help: 'Make the checks that come before a change to the buffer with that number, without changing it.',
    run(editor, number: number) {
      const buffer = bufferNumbered(editor, number);
      buffer.checkWritable();
      editor.state(ModifyHook).check(buffer);
    },
  }),
  bufferProperty(
    '_buf_readonly',
    "Why the buffer is read-only: 1 by the user's choice, 2 because its file is, or 4 by `all-read-only`. It is 0 if it is writable, and keeps any other value.",
    readOnlyReason,
    setReadOnly,
  ),
]);
