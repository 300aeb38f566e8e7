import * as vscode from 'vscode';
import type { BufferList } from '../../core/buffer-list';
import type { TextBuffer } from '../../core/text/buffer';
import { editorShowing } from './document-link';
import { OwnDocument, shownText } from './own-document';

export const ownScheme = 'epsilon';

/**
 * Shows buffers that have no file, such as listings, as documents. To VS Code they are read-only,
 * so they never ask to be saved; Epsilon's commands edit the buffer, and the document follows.
 */
export class OwnBuffers implements vscode.TextDocumentContentProvider {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly shown = new Map<TextBuffer, OwnDocument>();
  /** Tells this run's URIs from those of tabs that VS Code restores. */
  private readonly run = Date.now().toString(36);

  constructor(private readonly buffers: BufferList) {
    buffers.removed.listen((buffer) => {
      this.shown.get(buffer)?.dispose();
      this.shown.delete(buffer);
    });
  }

  uriOf(buffer: TextBuffer): vscode.Uri {
    const path = `/${buffer.name.replace(/\/+$/, '').replaceAll('/', '∕') || '∕'}`;
    return (
      this.shown.get(buffer)?.document.uri ??
      vscode.Uri.from({ scheme: ownScheme, path, query: `${this.run}-${buffer.number}` })
    );
  }

  bufferAt({ scheme, query }: vscode.Uri): TextBuffer | undefined {
    const [run, number] = query.split('-');
    return scheme === ownScheme && run === this.run ? this.buffers.numbered(Number(number)) : undefined;
  }

  provideTextDocumentContent(uri: vscode.Uri): string {
    return shownText(this.bufferAt(uri)?.text.slice() ?? '');
  }

  async documentOf(buffer: TextBuffer): Promise<vscode.TextDocument> {
    const document = await vscode.workspace.openTextDocument(this.uriOf(buffer));
    if (this.shown.get(buffer)?.document !== document) {
      this.shown.get(buffer)?.dispose();
      this.shown.set(buffer, new OwnDocument(buffer, document, () => this.changed.fire(document.uri)));
    }
    await this.flush(buffer);
    return document;
  }

  /** Whether the buffer has changes that its document lacks. */
  isAhead(buffer: TextBuffer): boolean {
    return (this.shown.get(buffer)?.version ?? buffer.version) !== buffer.version;
  }

  /** Brings up to date those that are in view, or `aboutToShow`. Returns the buffers whose text was sent. */
  async flush(aboutToShow?: TextBuffer): Promise<TextBuffer[]> {
    const sent: TextBuffer[] = [];
    for (const [buffer, view] of this.shown) {
      const { document } = view;
      if (document.isClosed || (buffer !== aboutToShow && !editorShowing(document))) continue;
      const language = buffer.language ?? 'plaintext';
      if (document.languageId !== language) await vscode.languages.setTextDocumentLanguage(document, language);
      if (await view.update()) sent.push(buffer);
    }
    return sent;
  }
}
