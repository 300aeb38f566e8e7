// Epsilon's safety copies of modified files. VS Code keeps its own, so these are off until asked for.
import { backgroundTimer } from '../../core/background-timer';
import type { Editor } from '../../core/editor';
import { messageOf } from '../../core/errors';
import { numberVariable, stringVariable, type Topic } from '../../core/names/declarations';
import { shownName } from '../../core/paths';
import type { TextBuffer } from '../../core/text/buffer';
import { nameFromTemplate } from './name-templates';
import { isUnsaved } from './saving';
import { unlessFileError } from '../file-patterns/file-patterns';
import { isLeftOutOf } from './not-saveable';

const wantAutoSave = numberVariable({
  name: 'want-auto-save',
  help: `If nonzero, a copy of each modified file is written under \`auto-save-name\` every \`auto-save-count\` commands,
    and removed once the file is saved or closed. It starts as 0, since VS Code keeps unsaved text safe by itself.`,
  initial: 0,
});

const autoSaveName = stringVariable({
  name: 'auto-save-name',
  help: 'The name of a safety copy, as a template like `backup-name`. See `want-auto-save`.',
  initial: '%p#%b%e.asv#',
});

const autoSaveCount = numberVariable({
  name: 'auto-save-count',
  help: 'How many commands run between safety copies. See `want-auto-save`.',
  initial: 500,
  range: [1, 1_000_000],
});

const autoSaveIdleSeconds = numberVariable({
  name: 'auto-save-idle-seconds',
  help: 'Safety copies are also made after this many seconds without a key; 0 for never. See `want-auto-save`.',
  initial: 30,
});

const autoSaveBiggestFile = numberVariable({
  name: 'auto-save-biggest-file',
  help: 'A buffer of more characters than this gets no safety copy; 0 for no limit. See `want-auto-save`.',
  initial: 0,
});

export class SafetyCopies {
  /** Resolves when the writing and removing begun so far is done. */
  work: Promise<unknown> = Promise.resolve();
  private readonly copies = new Map<TextBuffer, { name: string; version: number }>();
  private savedAtCommand = 0;
  private timedAtCommand = -1;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly editor: Editor) {}

  update(): void {
    const { editor, copies } = this;
    for (const buffer of copies.keys()) if (!editor.buffers.has(buffer) || !isUnsaved(buffer)) this.remove(buffer);
    const { commandNumber } = editor.loop;
    if (!editor.get(wantAutoSave)) return;
    if (commandNumber - this.savedAtCommand >= editor.get(autoSaveCount)) this.writeAll();
    else if (commandNumber !== this.timedAtCommand) this.awaitIdleness();
  }

  private awaitIdleness(): void {
    const { editor } = this;
    const seconds = editor.get(autoSaveIdleSeconds);
    this.timedAtCommand = editor.loop.commandNumber;
    clearTimeout(this.idleTimer);
    if (seconds > 0)
      this.idleTimer = backgroundTimer(() => editor.get(wantAutoSave) && this.writeAll(), seconds * 1000);
  }

  private writeAll(): void {
    const { editor, copies } = this;
    const biggest = editor.get(autoSaveBiggestFile);
    clearTimeout(this.idleTimer);
    this.savedAtCommand = editor.loop.commandNumber;
    for (const buffer of editor.buffers.all().filter((one) => !isLeftOutOf(editor, one, 'NOSAVE_AUTOSAVE'))) {
      const isDue = isUnsaved(buffer) && copies.get(buffer)?.version !== buffer.version;
      if (buffer.file && isDue && (biggest <= 0 || buffer.size <= biggest)) this.write(buffer, buffer.file);
    }
  }

  private write(buffer: TextBuffer, file: string): void {
    const { editor } = this;
    let name: string;
    try {
      name = nameFromTemplate(editor, editor.get(autoSaveName), file);
    } catch (error) {
      return editor.echo.complain(`No safety copy was made: ${messageOf(error)}`);
    }
    if (editor.buffers.withFile(name))
      return editor.echo.complain(`auto-save-name gives ${shownName(name)}, which is an open file.`);
    if (this.copies.get(buffer)?.name !== name) this.remove(buffer);
    this.copies.set(buffer, { name, version: buffer.version });
    // UTF-8 holds any text, which the file's own encoding may not.
    const bytes = new TextEncoder().encode(
      buffer.text.slice().replaceAll('\n', editor.host.documents.format(buffer).lineEnd),
    );
    this.inTurn(() => editor.host.files.write(name, bytes));
  }

  private remove(buffer: TextBuffer): void {
    const copy = this.copies.get(buffer);
    this.copies.delete(buffer);
    if (copy) this.inTurn(() => unlessFileError(this.editor.host.files.delete(copy.name)));
  }

  private inTurn(step: () => Promise<unknown>): void {
    const { echo, reader } = this.editor;
    this.work = this.work.then(step).catch((error) => {
      echo.complain(`No safety copy was made: ${messageOf(error)}`);
      reader.wake();
    });
  }
}

export const autoSave: Topic = {
  title: 'Files',
  setUp: (editor) => editor.reader.idle.listen(() => editor.state(SafetyCopies).update()),
  declarations: [wantAutoSave, autoSaveName, autoSaveCount, autoSaveIdleSeconds, autoSaveBiggestFile],
};
