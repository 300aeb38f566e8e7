import type { Editor } from '../../src/core/editor';
import { CommandError } from '../../src/core/errors';
import type { Host } from '../../src/core/host';
import type { Documents, FileFormat } from '../../src/core/host/files';
import type { Windows } from '../../src/core/host/windows';
import { baseName, extensionOf } from '../../src/core/paths';
import type { BufferDocument, TextBuffer } from '../../src/core/text/buffer';
import { editBetween, withPlainLineEnds } from '../../src/core/text/edit';
import { LocalHistory } from '../../src/core/text/local-history';
import { MemoryFiles } from './memory-files';

const languages: Record<string, string> = {
  '.c': 'c',
  '.h': 'c',
  '.js': 'javascript',
  '.py': 'python',
  '.md': 'markdown',
};
const windowHeight = 20;

class MemoryDocument implements BufferDocument {
  history!: LocalHistory;
  buffer!: TextBuffer;
  isNew = false;
  indentation = { tabSize: 8, useTabs: true };

  constructor(
    public saved: string,
    public language: string,
    public format: FileFormat,
  ) {}

  get modified() {
    return this.buffer.text.slice() !== this.saved;
  }

  async load() {}

  async saveContainer() {
    return false;
  }

  text() {
    return this.saved;
  }
}

const documentOf = (buffer: TextBuffer) => buffer.document as MemoryDocument | undefined;

/** A Host with one window of 20 lines, whose files and clipboard are in memory. */
export class MemoryHost implements Host {
  readonly files = new MemoryFiles();
  readonly env: Record<string, string> = {};
  /** VS Code commands that a test provides. */
  readonly commands = new Map<string, (...args: any[]) => unknown>();
  readonly errors: unknown[] = [];
  clipboardText = '';
  flushes = 0;
  exited = false;
  shown: TextBuffer | undefined;
  top = 0;

  constructor(private readonly editor: Editor) {}

  display = {
    flush: async () => {
      this.flushes++;
      const line = this.shown?.lineAt() ?? 0;
      if (line !== this.revealed) this.top = Math.min(line, Math.max(this.top, line - windowHeight + 1));
      this.revealed = line;
    },
    pull: () => false,
    prepareForInput: () => undefined,
    inFront: <T>(work: () => Promise<T>) => work(),
    showBusy() {},
  };

  private revealed = 0;

  typing = {
    isAvailable: () => false,
    type: () => Promise.reject(new Error('This host has no typing of its own')),
    deleteEach: async () => false,
    backspace: () => Promise.reject(new Error('This host has no typing of its own')),
  };

  windows: Windows = {
    current: () => this.shown,
    all: () => [this.shown],
    indexOf: () => 0,
    views: () => {
      const [buffer, spans] = [this.windows.current(), this.windows.visibleLines()];
      return buffer ? [{ buffer, lines: { first: spans.at(0)?.first ?? 0, last: spans.at(-1)?.last ?? 0 } }] : [];
    },
    select: async () => {},
    show: async (buffer) => void (this.shown = buffer),
    close: async () => {},
    visibleLines: () => [
      { first: this.top, last: Math.min(this.top + windowHeight, this.shown?.text.lineCount ?? 1) - 1 },
    ],
    viewAtRest: async () => ({ ...this.windows.visibleLines()[0], cutAbove: 0, cutBelow: 0 }),
    scroll: async (count, unit) =>
      this.scrollTo(this.top + count * { line: 1, bufferLine: 1, page: windowHeight - 2, column: 0 }[unit]),
    reveal: async (line, where) =>
      this.scrollTo(line - { top: 0, center: windowHeight / 2, bottom: windowHeight - 1 }[where]),
    resize: async () => false,
    layout: async () => undefined,
    setLayout: async () => {},
    hasOwnSession: () => false,
  };

  documents: Documents = {
    open: async (file, wanted) => {
      const [existing, encoding] = [this.editor.buffers.withFile(file), wanted ?? 'utf8'];
      if (existing && wanted && !existing.modified && this.files.contents.has(file)) {
        const saved = withPlainLineEnds(await this.files.decode(await this.files.read(file), { encoding }));
        Object.assign(existing.document!, { saved, format: { ...this.documents.format(existing), encoding } });
        existing.applyOutsideEdit(editBetween(existing.text.slice(), saved));
      }
      if (existing) return existing;
      const text = await this.files.decode(this.files.contents.get(file) ?? new Uint8Array(), { encoding });
      const buffer = this.add(baseName(file), text, file, encoding);
      documentOf(buffer)!.isNew = !this.files.contents.has(file);
      buffer.readOnly = this.files.readOnly.has(file);
      return buffer;
    },
    create: async (name = 'Untitled') => this.add(name, ''),
    save: async (buffer, file) => {
      const { encoding, lineEnd } = this.documents.format(buffer);
      await this.files.write(
        file,
        await this.files.encode(buffer.text.slice().replaceAll('\n', lineEnd), { encoding }),
      );
      if (buffer.document) Object.assign(buffer.document, { saved: buffer.text.slice(), isNew: false });
      buffer.file = file;
      this.editor.buffers.rename(buffer, this.editor.buffers.freeName(baseName(file), buffer));
    },
    revert: async (buffer) => {
      const saved = (documentOf(buffer)!.saved = withPlainLineEnds(this.files.textOf(buffer.file!)!));
      buffer.applyOutsideEdit(editBetween(buffer.text.slice(), saved));
    },
    close: async (buffer) => {
      this.editor.buffers.remove(buffer);
      if (this.shown === buffer) this.shown = this.editor.buffers.recent()[0];
    },
    discard: (buffer) => this.documents[this.files.contents.has(buffer.file ?? '') ? 'revert' : 'close'](buffer),
    format: (buffer) => documentOf(buffer)?.format ?? { encoding: 'utf8', lineEnd: '\n' },
    setFormat: async (buffer, format) => void Object.assign(documentOf(buffer)!.format, format),
  };

  clipboard = {
    read: async () => this.clipboardText,
    write: async (text: string) => void (this.clipboardText = text),
  };

  environment = {
    platform: 'unix' as const,
    startDirectory: '/project',
    homeDirectory: '/home/user',
    variable: (name: string) => this.env[name],
    variableNames: () => Object.keys(this.env),
  };

  workbench = {
    run: async (id: string, ...args: unknown[]) => {
      const command = this.commands.get(id);
      if (!command) throw new CommandError(`This VS Code has no command ${id}.`);
      return command(...args);
    },
    dismissPopups() {},
    logError: (error: unknown) => void this.errors.push(error),
    exit: async () => void (this.exited = true),
  };

  private scrollTo(line: number) {
    this.top = Math.max(0, Math.min(line, (this.shown?.text.lineCount ?? 1) - 1));
  }

  private add(name: string, text: string, file?: string, encoding = 'utf8') {
    const language = languages[extensionOf(name)] ?? 'plaintext';
    const document = new MemoryDocument(withPlainLineEnds(text), language, {
      encoding,
      lineEnd: text.includes('\r\n') ? '\r\n' : '\n',
    });
    const buffer = (document.buffer = this.editor.buffers.add(name, { file, document }));
    const history = (document.history = new LocalHistory(buffer));
    buffer.changing.listen((edit, byCommand) => byCommand && history.record(edit));
    return buffer;
  }
}
