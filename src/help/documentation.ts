import { decodeOwnFile } from '../core/decode';
import { customizationDirectory, expandOwnFileName } from '../core/file-names';
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import type { FileInfo } from '../core/host/files';
import { settings } from '../core/host/settings';
import { stringVariable } from '../core/names/declarations';
import { canonicalName } from '../core/names/name-table';
import { resolvePath, shownName } from '../core/paths';
import { findOnPath } from '../core/search-path';
import { Signal } from '../core/signal';
import type { TextBuffer } from '../core/text/buffer';
import { entryFor, Stock } from './built-in';
import { type EdocEntry, entryAt, formatEntry, indexEdoc } from './edoc-format';

export const documentationFile = stringVariable({
  name: 'documentation-file',
  help: `An edoc file whose entries replace the built-in ones of the same names. If this is empty, the setting
    epsilon.documentationFile names it. The file edoc, along EPSPATH or in the customization directory, is read in any case. See \`get_doc\`.`,
  initial: '',
});

const bufferName = '-edoc';
const largestFile = 100 * 1024 * 1024;
const mostReported = 20;

export interface EdocSource {
  file: string;
  isRequired: boolean;
  info: FileInfo | undefined;
}

/** The buffer -edoc: the built-in entries, then those of the user's files. */
export class Documentation {
  /** With the files that would be read, whether or not they exist. */
  readonly loaded = new Signal<[files: string[]]>();
  private buffer: TextBuffer | undefined;
  /** Tells whether the files are still those that were read. */
  private stamp = '';
  private index = { version: -1, text: '', offsets: new Map<string, number>() };
  /** What set_name_help has assigned, by name table index. */
  private readonly assigned = new Map<number, number>();

  constructor(private readonly editor: Editor) {}

  /** Reads the files only if they have changed, or `force` says that they have. */
  async load({ force = false } = {}): Promise<void> {
    const { buffers, reader } = this.editor;
    const sources = await reader.interruptibly(this.sources());
    const stamp = JSON.stringify(sources);
    if (this.isLoaded && stamp === this.stamp && !force) return;

    const problems: string[] = [];
    const parts = [];
    for (const source of sources) {
      const text = await reader.interruptibly(this.read(source, problems));
      const index = indexEdoc(text);
      for (const { line, message } of index.problems) problems.push(`${shownName(source.file)}:${line}: ${message}`);
      // What precedes the first entry would otherwise join the last entry of the part before.
      const start = text[0] === '~' ? 0 : text.indexOf('\n~') + 1 || text.length;
      parts.push({ text: text.slice(start), start, offsets: index.offsets });
    }
    const builtIn = this.builtInText(parts.map(({ offsets }) => offsets));
    const { offsets } = indexEdoc(builtIn);
    let text = builtIn;
    for (const part of parts.filter((part) => part.text !== '')) {
      for (const [name, offset] of part.offsets) offsets.set(name, text.length + offset - part.start);
      text += part.text.endsWith('\n') ? part.text : `${part.text}\n`;
    }

    if (this.buffer) this.assigned.clear();
    const existing = this.isLoaded ? this.buffer : buffers.named(bufferName);
    const buffer = (this.buffer = existing && !existing.document ? existing : buffers.add(bufferName));
    buffer.language = 'edoc';
    buffer.reset(text);
    this.index = { version: buffer.version, text, offsets };
    this.stamp = stamp;
    this.report(problems);
    this.loaded.emit(sources.map(({ file }) => file));
  }

  /** -1 until the buffer is loaded, and for a name without an entry. */
  offsetOf(index: number): number {
    const name = this.editor.names.at(index)?.name ?? '';
    return this.assigned.get(index) ?? this.current()?.offsets.get(name) ?? -1;
  }

  assign(index: number, offset: number): void {
    this.assigned.set(index, offset);
  }

  /** Before the buffer is loaded, this knows the built-in entries only. */
  entry(name: string): EdocEntry | undefined {
    const current = this.current();
    if (!current) {
      const stock = this.editor.state(Stock).byName.get(canonicalName(name));
      return stock && entryFor(stock.declaration);
    }
    const assigned = this.assigned.get(this.editor.names.find(name)?.index ?? 0) ?? -1;
    const offset =
      assigned >= 0 && assigned < current.text.length ? assigned : current.offsets.get(canonicalName(name));
    return offset === undefined ? undefined : entryAt(current.text, offset);
  }

  /** The canonical names of the loaded entries. */
  names(): string[] {
    return [...(this.current()?.offsets.keys() ?? [])];
  }

  private get isLoaded(): boolean {
    return this.buffer !== undefined && this.editor.buffers.has(this.buffer);
  }

  /** A program may have edited the buffer, say to add entries. */
  private current(): typeof this.index | undefined {
    const { buffer } = this;
    if (!buffer || !this.isLoaded) return undefined;
    if (buffer.version !== this.index.version) {
      const text = buffer.text.slice();
      this.index = { version: buffer.version, text, offsets: indexEdoc(text).offsets };
    }
    return this.index;
  }

  private builtInText(replacements: Map<string, number>[]): string {
    const kept = [...this.editor.state(Stock).byName].filter(([name]) => !replacements.some((one) => one.has(name)));
    return kept.map(([, { declaration }]) => formatEntry(entryFor(declaration))).join('');
  }

  /** The user's files, whether or not they exist. */
  async sources(): Promise<EdocSource[]> {
    const { editor } = this;
    const directory = customizationDirectory(editor);
    const setting = editor.services.find(settings)?.get('epsilon.documentationFile') as string | undefined;
    const chosen = editor.get(documentationFile) || setting;
    const named = chosen && ((await findOnPath(editor, chosen)) ?? expandOwnFileName(editor, chosen, directory));
    const usual = directory && resolvePath(directory, 'edoc');
    // Only along a path that the user has set: an installed Epsilon's edoc would hide how commands work here.
    const onPath = editor.host.environment.variable('EPSPATH') && (await findOnPath(editor, 'edoc'));
    const files = [...new Set([onPath, usual, named])].filter((file): file is string => Boolean(file));
    return Promise.all(
      files.map(async (file) => ({
        file,
        isRequired: file === named,
        info: await editor.host.files.stat(file).catch(() => undefined),
      })),
    );
  }

  /** A file that cannot be read must not cost the user the rest of the help. */
  private async read({ file, isRequired, info }: EdocSource, problems: string[]): Promise<string> {
    if (!info && !isRequired) return '';
    try {
      if (info && info.size > largestFile)
        throw new CommandError(`${shownName(file)}: an edoc file can be at most 100 MB.`);
      const { files } = this.editor.host;
      const { text } = await decodeOwnFile(files, await files.read(file), file);
      if (/\S/.test(text) && !/^~/m.test(text))
        problems.push(`${shownName(file)}:1: No line starts with ~, so it has no entries.`);
      return text;
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      problems.push(error.message);
      return '';
    }
  }

  private report(problems: string[]): void {
    const { echo } = this.editor;
    if (problems.length > 1) for (const problem of problems.slice(0, mostReported)) echo.say(problem);
    const others = problems.length > 1 ? ` (${problems.length - 1} more; see the buffer #messages#)` : '';
    if (problems.length > 0) echo.complain(problems[0] + others);
  }
}
