import type { Editor } from '../core/editor';
import { CommandError, messageOf } from '../core/errors';

/** Work that a user's hook does between keys. It is no command: it leaves no trace in macros or in `prev_cmd`. */
export class BackgroundJob {
  private isQueued = false;

  /** @param anyLevel It may also run while a command waits for a key. */
  constructor(
    private readonly editor: Editor,
    private readonly anyLevel: boolean,
    private readonly work: () => Promise<void>,
  ) {}

  request(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    this.editor.keyboard.enqueue({ anyLevel: this.anyLevel, run: () => this.run() });
  }

  private async run(): Promise<void> {
    const { editor } = this;
    const { loop } = editor;
    this.isQueued = false;
    if (!this.anyLevel && editor.followWindow()) loop.previousCommand = 0;
    const { buffer } = editor;
    const { iter, hasArgument, thisCommand } = loop;
    Object.assign(loop, { iter: 1, hasArgument: false });
    editor.reader.atTopLevel = false;
    editor.reader.beginWork();
    try {
      await this.work();
    } catch (error) {
      if (!(error instanceof CommandError)) editor.host.workbench.logError(error);
      editor.echo.complain(messageOf(error));
    } finally {
      editor.buffer = buffer;
      Object.assign(loop, { iter, hasArgument, thisCommand });
    }
  }
}
