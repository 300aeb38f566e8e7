// A build that runs while the user edits, and what happens when it ends.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { keyboardProbe } from '../../core/host/windows';
import { allBindings } from '../../core/names/bindings';
import { numberVariable } from '../../core/names/declarations';
import { describeKeys } from '../../core/keys/notation';
import { confirm } from '../../core/prompt/choice';
import { CapturedRun } from './captured-run';
import type { CompilerMessage } from './compiler-messages';
import { ErrorList } from './error-walk';
import { LineMoves } from '../files/line-moves';
import { UserCommand } from './user-command';

export const compileInSeparateBuffer = numberVariable({
  name: 'compile-in-separate-buffer',
  help: 'If zero, `make` and `compile-buffer` add their output to a process buffer, not to the buffer named output.',
  initial: 1,
});

const progressIntervalMs = 250;
const successShownMs = 10_000;

/** Showing a file takes the keyboard, so what the user is typing in a terminal or a panel would go into that file. */
async function isKeyboardInBuffer({ services, buffer }: Editor): Promise<boolean> {
  const probe = services.find(keyboardProbe);
  return !probe || (buffer.document !== undefined && !buffer.readOnly && (await probe()));
}

function keysOf(editor: Editor, name: string): string {
  const bound = allBindings(editor.names, editor.keyTables).find(({ entry }) => entry.name === name);
  return bound ? describeKeys(bound.keys) : name;
}

/** Gives a test of whether the user has since run no command, and has not clicked, scrolled or begun to type. */
function watchForActivity(editor: Editor): () => boolean {
  const { host, keyboard } = editor;
  const stateNow = () => {
    const buffer = host.windows.current();
    // Output moves the point of the buffer that it goes to, and scrolls it.
    const place = buffer?.document && [buffer.version, buffer.point, host.windows.visibleLines()[0]?.first];
    return JSON.stringify([editor.state(UserCommand).count, buffer?.number, place]);
  };
  const before = stateNow();
  return () => !keyboard.hasKey && stateNow() === before;
}

export class Builds {
  /** The build that runs beside the user's editing. */
  running: CapturedRun | undefined;
  /** How the last one ended, if the user was busy then: the next key clears a message. */
  private outcome: { word: string; isStale(): boolean } | undefined;
  private shownProgress = '';

  constructor(private readonly editor: Editor) {}

  /** For the status bar. */
  get indicator(): string | undefined {
    if (this.outcome?.isStale()) this.outcome = undefined;
    return this.running ? 'Building' : this.outcome?.word;
  }

  /** Two builds at once would spoil each other's files. The user may end the earlier one; others wait for it. */
  async makeWay(isByUser: boolean): Promise<void> {
    const { running } = this;
    if (!running?.process.program) return;
    if (isByUser) {
      await confirm(this.editor, `${running.line} is still running. Stop it and build again?`);
      this.running = undefined;
      running.program.kill();
    }
    await running.wait();
  }

  async start(line: string, directory: string, isConcurrent: boolean): Promise<void> {
    const { editor } = this;
    const run = await CapturedRun.start(
      editor,
      line,
      directory,
      editor.get(compileInSeparateBuffer) ? 'output' : 'process',
    );
    this.outcome = this.running = undefined;
    if (!isConcurrent) {
      const exitCode = await run.wait();
      const errors = new ErrorList(editor, run.process);
      return this.showResult(run, exitCode, errors, await errors.step(1));
    }
    run.process.errorLines.moves = new LineMoves(editor.buffers);
    this.running = run;
    this.follow(run).catch((error: unknown) => {
      if (this.running === run) this.running = undefined;
      if (error instanceof CommandError) editor.echo.complain(error.message);
      else editor.host.workbench.logError(error);
      editor.reader.wake();
    });
  }

  private async follow(run: CapturedRun): Promise<void> {
    const { editor } = this;
    const { reader, echo, loop } = editor;
    const isUndisturbed = watchForActivity(editor);
    const hint = `(${keysOf(editor, 'stop-process')} stops it)`;
    const showProgress = () => echo.note((this.shownProgress = `${run.progress} ${hint}`));
    showProgress();
    const timer = setInterval(() => {
      const isFree =
        echo.message === '' || (echo.message === this.shownProgress && echo.message !== `${run.progress} ${hint}`);
      if (!isFree || !reader.atTopLevel) return;
      showProgress();
      reader.wake();
    }, progressIntervalMs);

    const exitCode = await run.program.exited;
    clearInterval(timer);
    const errors = new ErrorList(editor, run.process);
    const first = await errors.first();
    if (this.running !== run) return;
    const end = () => {
      if (this.running !== run) return;
      this.running = undefined;
      if (echo.message === this.shownProgress) echo.note('');
      if (editor.buffers.has(run.process.buffer)) this.announce(run, exitCode, first);
      reader.wake();
    };
    if ((!first && exitCode === 0) || !reader.atTopLevel || !isUndisturbed()) return end();
    const showing = loop.submit(async () => {
      const mayShow = () => this.running === run && isUndisturbed();
      if (!mayShow() || !(await isKeyboardInBuffer(editor)) || !mayShow()) return end();
      this.running = undefined;
      await this.showResult(run, exitCode, errors, first);
    });
    // The loop has shown any failure.
    await showing.catch(() => {});
  }

  private async showResult(
    run: CapturedRun,
    exitCode: number,
    errors: ErrorList,
    first: CompilerMessage | undefined,
  ): Promise<void> {
    const { editor } = this;
    run.process.insertWaiting();
    if (first) await errors.visit(first);
    else if (exitCode === 0) editor.echo.say(`${run.line}: no errors.`);
    else {
      await editor.show(run.process.buffer);
      throw new CommandError(run.describeFailure(exitCode));
    }
  }

  /** Says how the build went, and moves nothing. */
  private announce(run: CapturedRun, exitCode: number, first: CompilerMessage | undefined): void {
    const { editor } = this;
    const { echo, host } = editor;
    const { process, line } = run;
    if (first || exitCode !== 0) {
      const visited = process.currentError;
      const advice = `${line} has ended with errors. ${keysOf(editor, 'next-position')} goes to the ${visited ? 'next' : 'first'}.`;
      echo.complain(first ? advice : run.describeFailure(exitCode));
      const isSeen = () => process.currentError !== visited || host.windows.current() === process.buffer;
      this.outcome = {
        word: first ? 'Errors' : 'Failed',
        isStale: () => isSeen() || !editor.buffers.has(process.buffer),
      };
    } else {
      echo.say(`${line}: no errors.`);
      const until = performance.now() + successShownMs;
      this.outcome = { word: 'Built', isStale: () => performance.now() > until };
    }
  }
}
