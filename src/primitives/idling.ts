import type { Editor } from '../core/editor';
import { primitive } from '../core/names/declarations';
import { backgroundTimer } from '../core/background-timer';
import type { TextBuffer } from '../core/text/buffer';
import { BackgroundJob } from './background';
import { bufferNumbered, group } from './declaring';
import { ReplacedGetkey } from '../core/keys/replaced-getkey';

/** An EEL function pointer also tells its name table index, which is its identity. */
type IdleFunction = ((times: number) => unknown) & { index?: number };

interface IdleHook {
  run: IdleFunction;
  /** Undefined for `when_idle`, which runs in any buffer. */
  buffer?: TextBuffer;
  times: number;
  dueAt: number;
}

const firstWaitMs = 100;
const usualWaitMs = 1000;

class Idling {
  private hooks: IdleHook[];
  private commandNumber = -1;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly job: BackgroundJob;

  constructor(private readonly editor: Editor) {
    this.hooks = [{ run: (times) => editor.call('when-idle', times), times: 0, dueAt: 0 }];
    this.job = new BackgroundJob(editor, false, () => this.runDue());
    editor.reader.idle.listen(() => this.schedule());
    editor.buffers.removed.listen((buffer) => (this.hooks = this.hooks.filter((hook) => hook.buffer !== buffer)));
  }

  add(buffer: TextBuffer, run: IdleFunction): void {
    this.remove(buffer, run);
    this.hooks.push({ run, buffer, times: 0, dueAt: performance.now() + firstWaitMs });
  }

  remove(buffer: TextBuffer, run: IdleFunction): void {
    this.hooks = this.hooks.filter(
      (hook) => hook.buffer !== buffer || (hook.run.index ?? hook.run) !== (run.index ?? run),
    );
  }

  private get active(): IdleHook[] {
    const { names, host } = this.editor;
    return this.hooks.filter(({ buffer }) =>
      buffer ? buffer === host.windows.current() : names.isReplaced('when-idle'),
    );
  }

  private schedule(): void {
    clearTimeout(this.timer);
    const { commandNumber } = this.editor.loop;
    const now = performance.now();
    if (commandNumber !== this.commandNumber) {
      for (const hook of this.hooks) Object.assign(hook, { times: 0, dueAt: now + firstWaitMs });
    }
    this.commandNumber = commandNumber;
    const dueAt = Math.min(...this.active.map((hook) => hook.dueAt));
    if (dueAt === Infinity || !this.editor.reader.atTopLevel) return;
    this.timer = backgroundTimer(() => this.job.request(), dueAt - now);
  }

  private async runDue(): Promise<void> {
    if (this.editor.loop.commandNumber !== this.commandNumber) return;
    for (const hook of this.active.filter(({ dueAt }) => dueAt <= performance.now())) {
      // One that fails rests until the next command.
      hook.dueAt = Infinity;
      const hundredths = Number((await hook.run(hook.times++)) ?? 0);
      if (hundredths >= 0) hook.dueAt = performance.now() + (Math.min(hundredths * 10, 2 ** 30) || usualWaitMs);
    }
  }
}

export const idling = group(
  'idling',
  [
    primitive({
      signature: 'int when_idle(int times)',
      calledByName: true,
      help: `Runs while the editor waits for a command, as a function given to \`add_buffer_when_idle\` does, but in every buffer.
        The stock one has nothing to do, and returns 0, which asks for another call in a second.`,
      run: () => 0,
    }),
    primitive({
      signature: 'add_buffer_when_idle(int buf, int (*func)(int times))',
      help: `Have a function called while the editor waits for a key in that buffer. It is told how often it has been called
        since the last command, and returns the hundredths of a second until its next call, or -1 for none.`,
      run: (editor, number: number, run: IdleFunction) => editor.state(Idling).add(bufferNumbered(editor, number), run),
    }),
    primitive({
      signature: 'delete_buffer_when_idle(int buf, int (*func)(int times))',
      help: 'Undo `add_buffer_when_idle`.',
      run: (editor, number: number, run: IdleFunction) =>
        editor.state(Idling).remove(bufferNumbered(editor, number), run),
    }),
  ],
  (editor) =>
    editor.names.defined.listen(({ name }) => {
      if (name === 'when-idle') editor.state(Idling);
      if (name === 'getkey') editor.keyboard.getkey = editor.state(ReplacedGetkey);
    }),
);
