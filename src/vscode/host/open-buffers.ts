import * as vscode from 'vscode';
import type { Editor } from '../../core/editor';
import { baseName } from '../../core/paths';
import type { TextBuffer } from '../../core/text/buffer';
import { DocumentLink, tabsOf } from './document-link';
import { fileNameOf, uriOf } from './file-names';
import type { Focus } from './focus';
import { OwnBuffers, ownScheme } from './own-buffers';

export function linkOf(buffer: TextBuffer): DocumentLink | undefined {
  return buffer.document instanceof DocumentLink ? buffer.document : undefined;
}

function fileOf(uri: vscode.Uri): string | undefined {
  if (uri.scheme === 'untitled') {
    const onDisk = { path: uri.path, authority: uri.authority || undefined };
    return uri.path.startsWith('/') ? fileNameOf(uriOf('/').with(onDisk)) : undefined;
  }
  return vscode.workspace.fs.isWritableFileSystem(uri.scheme) === undefined || uri.query || uri.fragment
    ? undefined
    : fileNameOf(uri);
}

/** Keeps a buffer for each text tab, and for each other document that gets the keyboard. */
export class OpenBuffers {
  readonly own: OwnBuffers;
  private readonly byUri = new Map<string, TextBuffer>();

  constructor(
    private readonly editor: Editor,
    private readonly focus: Focus,
  ) {
    this.own = new OwnBuffers(editor.buffers);
    editor.buffers.removed.listen((buffer) => this.byUri.delete(linkOf(buffer)?.uri.toString() ?? ''));
  }

  start(): vscode.Disposable[] {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    this.onTabs({ opened: tabs, closed: [], changed: [] });
    const stale = tabs.filter(({ input }) => input instanceof vscode.TabInputText && input.uri.scheme === ownScheme);
    if (stale.length > 0) void vscode.window.tabGroups.close(stale, true);
    return [
      vscode.workspace.registerTextDocumentContentProvider(ownScheme, this.own),
      vscode.window.tabGroups.onDidChangeTabs((event) => this.onTabs(event)),
      vscode.workspace.onDidOpenTextDocument((document) => this.linkAt(document.uri)?.follow(document)),
      vscode.workspace.onDidChangeTextDocument((event) => this.linkAt(event.document.uri)?.onChange(event)),
      vscode.workspace.onDidCloseTextDocument((document) => document.isClosed && this.forgetUnlessInTab(document.uri)),
    ];
  }

  /** The buffer of a document, if it has one yet. */
  find(uri: vscode.Uri): TextBuffer | undefined {
    return this.own.bufferAt(uri) ?? this.byUri.get(uri.toString());
  }

  bufferOf(document: vscode.TextDocument): TextBuffer {
    const buffer = this.find(document.uri) ?? this.add(document.uri);
    linkOf(buffer)?.follow(document);
    return buffer;
  }

  documentOf(buffer: TextBuffer): Promise<vscode.TextDocument> {
    return linkOf(buffer)?.loaded() ?? this.own.documentOf(buffer);
  }

  /** Whether the buffer has changes that its document lacks, so that their positions do not match. */
  isAhead(buffer: TextBuffer): boolean {
    return linkOf(buffer)?.hasPendingEdits ?? this.own.isAhead(buffer);
  }

  uriOf(buffer: TextBuffer): vscode.Uri {
    return linkOf(buffer)?.uri ?? this.own.uriOf(buffer);
  }

  /** Hands a buffer over to the document at `uri`, before that is opened. */
  move(buffer: TextBuffer, uri: vscode.Uri): void {
    const link = linkOf(buffer) ?? new DocumentLink(uri, (document) => this.focus.ensureIn(document));
    if (!buffer.document) link.attach(buffer);
    this.byUri.delete(link.uri.toString());
    this.byUri.set(uri.toString(), buffer);
    link.uri = uri;
    Object.assign(buffer, { document: link, file: fileOf(uri) });
    this.editor.buffers.rename(buffer, this.editor.buffers.freeName(baseName(uri.path), buffer));
  }

  private linkAt(uri: vscode.Uri): DocumentLink | undefined {
    const buffer = this.byUri.get(uri.toString());
    return buffer && linkOf(buffer);
  }

  private add(uri: vscode.Uri): TextBuffer {
    const link = new DocumentLink(uri, (document) => this.focus.ensureIn(document));
    link.document = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
    const buffer = this.editor.buffers.add(baseName(uri.path) || uri.scheme, { file: fileOf(uri), document: link });
    link.attach(buffer);
    this.byUri.set(uri.toString(), buffer);
    const { file } = buffer;
    if (file && uri.scheme !== 'untitled') {
      // In turn with the keys, so that none edits the file before its protection is known.
      const checking = Promise.resolve()
        .then(() => this.editor.host.files.stat(file))
        .catch(() => undefined);
      const run = async () => {
        const info = await this.editor.reader.interruptibly(checking).catch(() => undefined);
        buffer.hasReadOnlyFile = info?.readOnly ?? false;
        buffer.readOnly ||= buffer.hasReadOnlyFile;
      };
      this.editor.keyboard.enqueue({ anyLevel: true, run });
    }
    return buffer;
  }

  private onTabs({ opened, closed }: vscode.TabChangeEvent): void {
    for (const { input } of opened) {
      if (input instanceof vscode.TabInputText && input.uri.scheme !== ownScheme && !this.find(input.uri))
        this.add(input.uri);
    }
    for (const { input } of closed) if (input instanceof vscode.TabInputText) this.forgetUnlessInTab(input.uri);
  }

  private forgetUnlessInTab(uri: vscode.Uri): void {
    const buffer = this.byUri.get(uri.toString());
    if (buffer && tabsOf(uri).length === 0) this.editor.buffers.remove(buffer);
  }
}
