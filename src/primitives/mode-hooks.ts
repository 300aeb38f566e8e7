// VS Code chooses a file's mode. This runs what the user has defined for the file, as Epsilon's find-file would.
import { modeOf } from '../commands/syntax/buffer-modes';
import { namedModes } from '../commands/syntax/languages';
import type { Editor } from '../core/editor';
import { primitive } from '../core/names/declarations';
import { extensionOf } from '../core/paths';
import type { TextBuffer } from '../core/text/buffer';
import { BackgroundJob } from './background';

// prettier-ignore
const modeBySuffix = {
  c: 'c', h: 'c', cpp: 'c', e: 'c', java: 'c', asm: 'asm', bat: 'batch', css: 'css', html: 'html', ini: 'ini', php: 'php',
  pl: 'perl', py: 'python', sh: 'shell', xml: 'xml', cxx: 'c', cc: 'c', hpp: 'c', hxx: 'c', cs: 'c', js: 'c', idl: 'c', y: 'c',
  htm: 'html', pm: 'perl', cmd: 'batch', inc: 'asm', mak: 'makefile', mk: 'makefile', conf: 'conf', tex: 'tex', ltx: 'latex',
  tcl: 'tcl', bas: 'vbasic', vbs: 'vbasic', vhd: 'vhdl', ps: 'postscript',
};

/** For users' own hooks to call. They do not run by themselves. */
export const stockSuffixHooks = Object.entries(modeBySuffix).map(([suffix, mode]) =>
  primitive({
    signature: `suffix_${suffix}()`,
    calledByName: true,
    help: `Put this buffer in the mode for .${suffix} files, by \`${mode}-mode\`.`,
    waits: true,
    run: (editor) => editor.call(`${mode}-mode`),
  }),
);

/** FILETYPE_AUTO */
const detectLineEnds = 5;

function modeCommandOf(editor: Editor, buffer: TextBuffer): string {
  const mode = modeOf(editor, buffer);
  const named = Object.keys(namedModes).find((name) => namedModes[name] === mode);
  return `${mode.dialect ? 'c' : (named ?? mode.languages[0])}-mode`;
}

/** A file's hook runs when it is first shown, by a command or by VS Code, or as soon as the hook is loaded. */
export class ModeHooks {
  private readonly done = new WeakSet<TextBuffer>();
  /** A later mode was entered by its command, which runs its own hook. */
  private readonly firstMode = new WeakMap<TextBuffer, string>();
  private readonly stock: Set<unknown>;
  private readonly announced = new WeakSet<TextBuffer>();
  /** The buffer for which the user's `read_file` is running, though VS Code has read its file already. */
  opening: TextBuffer | undefined;

  constructor(private readonly editor: Editor) {
    this.stock = new Set(editor.topics.flatMap((topic) => topic.declarations));
    const isDue = (buffer: TextBuffer | undefined) =>
      buffer && !this.done.has(buffer) && (this.hookFor(buffer) || this.awaitsReader(buffer));
    const runIfDue = () => (isDue(editor.buffer) ? this.open() : Promise.resolve());
    const job = new BackgroundJob(editor, false, runIfDue);
    // First, so that a mode which the file itself names wins.
    editor.afterShow.unshift(runIfDue);
    editor.reader.idle.listen(() => isDue(editor.host.windows.current()) && job.request());
  }

  /** A reader of the user's own might replace the text, so it never sees a buffer with unsaved changes. */
  private awaitsReader(buffer: TextBuffer): boolean {
    return (
      !!buffer.file && !buffer.modified && !this.announced.has(buffer) && this.editor.names.isReplaced('read-file')
    );
  }

  private async open(): Promise<void> {
    const { buffer } = this.editor;
    if (!this.awaitsReader(buffer)) return this.run();
    this.announced.add((this.opening = buffer));
    try {
      await this.editor.call('read-file', buffer.file, detectLineEnds);
    } finally {
      this.opening = undefined;
    }
  }

  /** Runs the hook for the current buffer's file, if there is one. */
  async run(): Promise<void> {
    const { buffer, loop } = this.editor;
    const hook = this.hookFor(buffer);
    if (!hook) return;
    this.done.add(buffer);
    const { iter, hasArgument } = loop;
    Object.assign(loop, { iter: 1, hasArgument: false });
    try {
      await this.editor.call(hook);
    } finally {
      Object.assign(loop, { iter, hasArgument });
    }
  }

  private hookFor(buffer: TextBuffer): string | undefined {
    if (!buffer.file) return undefined;
    const mode = modeCommandOf(this.editor, buffer);
    if (!this.firstMode.has(buffer)) this.firstMode.set(buffer, mode);
    const isStockMode = Object.hasOwn(namedModes, mode.replace(/-mode$/, ''));
    const candidates = [
      `suffix-${extensionOf(buffer.file).slice(1) || 'none'}`,
      ...(mode === 'fundamental-mode' ? ['suffix-default'] : []),
      ...(mode === this.firstMode.get(buffer) ? [...(isStockMode ? [mode] : []), `${mode}-hook`] : []),
    ];
    return candidates.find((name) => {
      const definition = this.editor.names.find(name)?.definition;
      return definition && ['command', 'subroutine', 'macro'].includes(definition.kind) && !this.stock.has(definition);
    });
  }
}

/** Nothing is watched until the user defines a hook. */
export function awaitModeHooks(editor: Editor): void {
  editor.names.defined.listen(
    ({ name }) => /^suffix-|-mode(-hook)?$|^read-file$/.test(name) && editor.state(ModeHooks),
  );
}
