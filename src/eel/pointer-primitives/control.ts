import type { Editor } from '../../core/editor';
import { CommandError, messageOf } from '../../core/errors';
import { type Declaration, primitive } from '../../core/names/declarations';
import { editorProperty } from '../../primitives/declaring';
import { format } from '../../primitives/format';
import { Fault } from '../runtime/fault';
import { longJump } from '../runtime/jumps';
import type { Cell } from '../runtime/memory';
import { Runtime } from '../runtime/runtime';
import { pointerTo } from '../types';
import { native, nativeVariable } from './declaring';

/** Unlike other silent endings, it calls `when_aborting`. */
class QuickAbort extends CommandError {}

/** Several add-ons can each have a function for one event, by starting its name alike. */
async function callAll(editor: Editor, prefix: string): Promise<void> {
  const entries = editor.names.all(prefix).filter(({ definition }) => definition?.kind !== 'variable');
  for (const entry of entries) await editor.loop.invoke(entry, []);
}

/** For when the user's customizations have been loaded. */
export async function runStartUpHooks(editor: Editor): Promise<void> {
  const runtime = editor.state(Runtime);
  runtime.isStartingUp = true;
  try {
    await editor.tryCalling('when-restoring');
    await callAll(editor, 'do-when-restoring-');
    await editor.tryCalling('start-up');
  } finally {
    runtime.isStartingUp = false;
  }
}

export function callWhenAborting(editor: Editor): void {
  editor.loop.failed.listen((error) => {
    if (!(error instanceof CommandError) || (error.message === '' && !(error instanceof QuickAbort))) return;
    // Its own failure must not be reported as a command's, or it would be called again.
    editor.tryCalling('when-aborting').catch((failure: unknown) => editor.echo.complain(messageOf(failure)));
  });
}

/** The compiler writes the code for these, since they act on the function that calls them. */
function inCaller(signature: string, help: string): Declaration {
  const refuse = () => {
    throw new Fault(`${/\w+(?=\()/.exec(signature)?.[0]} can only be called directly, from EEL.`);
  };
  return native({ signature, help, native: refuse });
}

export const control: Declaration[] = [
  primitive({
    signature: 'error(char *format, ...)',
    help: 'End the command and any macro, with a message that is formatted as by `say`.',
    run(editor, template: string, ...args: unknown[]) {
      throw new CommandError(format(editor, template, args));
    },
  }),
  primitive({
    signature: 'quick_abort()',
    help: '`error` without a message.',
    run() {
      throw new QuickAbort('');
    },
  }),
  editorProperty(
    'user-abort',
    'Nonzero once the abort key is pressed, in a loop that keeps reading this. Any other loop is simply stopped.',
    (editor) => Number(editor.state(Runtime).aborting.flag),
    (editor, value) => (editor.state(Runtime).aborting.flag = value !== 0),
  ),
  primitive({
    signature: 'check_abort()',
    help: 'Cancel the command if `user-abort` is set.',
    run: (editor) => editor.state(Runtime).aborting.check(),
  }),
  inCaller(
    'restore_vars()',
    "Carry out this function's pending save_var, save_spot and on_exit actions now, newest first.",
  ),
  inCaller(
    'int setjmp(jmp_buf *location)',
    'Record this place and return 0. After a `longjmp` to it, return again, with the value given there.',
  ),
  native({
    signature: 'longjmp(jmp_buf *location, int value)',
    help: 'Go back to where `setjmp` was called. The functions that this leaves restore what they saved.',
    native: (_editor, buffer: Cell, value: number) => longJump(buffer, value),
  }),
  nativeVariable({
    name: 'top-level',
    help: 'Where an error or the abort key jumps to. To catch them, point it to a jmp_buf of your own, and call `setjmp`.',
    type: pointerTo({ kind: 'unknown', cause: 'jmp_buf' }),
    get: (editor) => editor.state(Runtime).topLevel,
    set: (editor, buffer) => (editor.state(Runtime).topLevel = buffer),
  }),
  editorProperty('recursion-level', 'How many recursive edits are in progress.', (editor) => editor.loop.depth),
  primitive({
    signature: 'leave_recursion(int val)',
    help: 'End the innermost `recursive-edit` when this command is done.',
    run(editor, result: number) {
      if (editor.loop.depth === 0) throw new CommandError('No recursive edit is in progress.');
      editor.loop.leave(result);
    },
  }),
  primitive({
    signature: 'leave(?int exitcode)',
    help: 'Close this VS Code window, as `exit` does with an argument. The code goes to an epsilon -wait that started the window.',
    waits: true,
    run(editor, exitCode: number = 0) {
      Object.assign(editor.loop, { iter: exitCode, hasArgument: true });
      return editor.call('exit');
    },
  }),
  primitive({
    signature: 'when_exiting()',
    calledByName: true,
    help: 'Runs just before `exit`. It calls every function whose name starts with do_when_exiting_.',
    waits: true,
    run: (editor) => callAll(editor, 'do-when-exiting-'),
  }),
];
