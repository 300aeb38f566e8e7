import * as vscode from 'vscode';
import { CommandError } from '../../core/errors';
import type { BufferDocument, Indentation, TextBuffer } from '../../core/text/buffer';
import { ChunkedText } from '../../core/text/chunked-text';
import { type Edit, withPlainLineEnds } from '../../core/text/edit';
import type { TextHistory } from '../../core/text/local-history';
import { PendingChanges } from '../../core/text/pending-changes';
import { belongsToNext, editsBetween } from '../../core/text/rewriting';
import { unlikeTyping } from '../../core/text/unlike-typing';
import { disturbsCursors, looksLikeFormatting, restoreCursors } from './formatter-edits';
import { offsetOf, rangeOf } from './positions';

/** VS Code joins this many edits into one anyway, and joining them here is far quicker. */
const mostSeparateEdits = 1000;
const mostAttempts = 20;

export function editorShowing(document: vscode.TextDocument | undefined): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find((editor) => editor && editor.document === document);
}

/** Keeps a buffer and its VS Code document the same. */
export class DocumentLink implements BufferDocument {
  /** Chosen by set-encoding, and not yet saved in. */
  wantedEncoding: string | undefined;
  document: vscode.TextDocument | undefined;
  readonly history: TextHistory = {
    seal() {},
    undo: () => this.wind('undo'),
    redo: () => this.wind('redo'),
    windMany: (command, steps) => this.wind(command, steps),
  };

  /** While we save it, any change is a formatter's. */
  private isSaving = false;
  /** How many times a formatter has displaced the editor's selections, and they are not yet put back. */
  private displacements = 0;
  private buffer!: TextBuffer;
  /** Edits of ours that VS Code has not been sent. */
  private pending: PendingChanges | undefined;
  /** Our edit that is on its way, and the changes that arrive meanwhile. Only its result tells whether one is our echo. */
  private sending: { sent: PendingChanges; events: vscode.TextDocumentChangeEvent[] } | undefined;

  /** @param focus Gives the document's editor the keyboard, which VS Code's Undo goes by. */
  constructor(
    public uri: vscode.Uri,
    private readonly focus: (document: vscode.TextDocument) => Promise<void>,
  ) {}

  attach(buffer: TextBuffer): void {
    this.buffer = buffer;
    buffer.changing.listen((edit, byCommand) => {
      if (byCommand) (this.pending ??= new PendingChanges(buffer.text)).add(edit);
    });
  }

  get language(): string {
    return this.document?.languageId ?? 'plaintext';
  }

  get modified(): boolean {
    const { document } = this;
    if (this.pending) return true;
    // A cell's own document is never dirty.
    if (this.uri.scheme === 'vscode-notebook-cell') return this.notebook?.isDirty ?? false;
    if (document)
      return document.isDirty && !(document.isUntitled && document.lineCount === 1 && document.lineAt(0).text === '');
    return tabsOf(this.uri).some((tab) => tab.isDirty);
  }

  get indentation(): Indentation | undefined {
    const options = editorShowing(this.document)?.options;
    return options && { tabSize: Number(options.tabSize), useTabs: !options.insertSpaces };
  }

  set indentation(value: Indentation | undefined) {
    const editor = editorShowing(this.document);
    if (editor && value) editor.options = { tabSize: value.tabSize, insertSpaces: !value.useTabs };
  }

  get isNew(): boolean {
    return this.uri.scheme === 'untitled';
  }

  /** The notebook that it is a cell of. */
  get notebook(): vscode.NotebookDocument | undefined {
    const holdsThis = (notebook: vscode.NotebookDocument) =>
      notebook.getCells().some((cell) => cell.document === this.document);
    return vscode.workspace.notebookDocuments.find(holdsThis);
  }

  async saveContainer(): Promise<boolean> {
    const { notebook } = this;
    if (notebook && !(await notebook.save())) throw new CommandError('The notebook was not saved.');
    return notebook !== undefined;
  }

  get hasPendingEdits(): boolean {
    return this.pending !== undefined;
  }

  /** The editor's selections are where a formatter left them, and the buffer's cursors are the truth. */
  get hasDisplacedCursors(): boolean {
    return this.displacements > 0;
  }

  async save(): Promise<boolean> {
    const document = await this.loaded();
    this.isSaving = true;
    try {
      return await document.save();
    } finally {
      this.isSaving = false;
    }
  }

  async load(): Promise<void> {
    if (!this.document || this.document.isClosed) this.follow(await vscode.workspace.openTextDocument(this.uri));
  }

  async loaded(): Promise<vscode.TextDocument> {
    await this.load();
    return this.document as vscode.TextDocument;
  }

  text(): string {
    if (!this.document) throw new CommandError(`${this.buffer.name} has not been read yet. Show it first.`);
    return withPlainLineEnds(this.document.getText());
  }

  /** Where a place in the document is in the buffer, which may have edits that the document lacks. */
  offsetInBuffer(position: vscode.Position): number {
    const sent = this.sending?.events.length === 0 ? this.sending.sent : undefined;
    const offset = sent ? sent.inCopy(offsetOf(sent.base, position)) : offsetOf(this.base, position);
    return this.pending?.inCopy(offset) ?? offset;
  }

  /** Makes `document` the truth from now on. */
  follow(document: vscode.TextDocument): void {
    if (document === this.document) return;
    this.document = document;
    this.uri = document.uri;
    if (this.buffer.hasCopy) this.copyAgain();
  }

  onChange(event: vscode.TextDocumentChangeEvent): void {
    if (event.contentChanges.length === 0 && !event.document.isDirty) this.buffer.undoLog.noteSaved();
    if (!this.buffer.hasCopy || event.contentChanges.length === 0) return;
    if (this.sending) this.sending.events.push(event);
    else this.takeIn(event);
  }

  /** Sends our edits as one. If the document has changed meanwhile, they are rebased and sent again. */
  async flush(): Promise<void> {
    for (let attempt = 1; this.pending; attempt++) {
      if (attempt > mostAttempts) this.refuse('keeps changing from elsewhere');
      await this.send(this.pending);
    }
  }

  private async send(sent: PendingChanges): Promise<void> {
    const document = await this.loaded();
    const expected = new ChunkedText(this.buffer.text);
    const edits = coalesced(sent.edits(), sent.base, expected).filter(
      ({ from, to, text }) => text.length !== to - from || text !== sent.base.slice(from, to),
    );
    this.pending = undefined;
    if (edits.length === 0) return this.buffer.undoLog.noteNothingChanged();

    const events: vscode.TextDocumentChangeEvent[] = [];
    this.sending = { sent, events };
    const applied = await applyEdits(
      document,
      unlikeTyping(edits, sent.base).map((edit) => vscode.TextEdit.replace(rangeOf(sent.base, edit), edit.text)),
    );
    this.sending = undefined;
    // VS Code reports success when a read-only editor ignores the edit, and failure when it is stale.
    if (events.length === 0 && (applied || document.isClosed || !editorShowing(document)))
      this.refuse('is read-only in VS Code');
    if (!applied) {
      if (this.pending) sent.append(this.pending);
      this.pending = sent;
      for (const event of events) this.takeIn(event);
      return;
    }
    const growth = (event: vscode.TextDocumentChangeEvent) =>
      event.contentChanges.reduce((sum, change) => sum + change.text.length - change.rangeLength, 0);
    const lineEndsGrowth =
      (expected.lineCount - sent.base.lineCount) * (document.eol === vscode.EndOfLine.CRLF ? 1 : 0);
    const isOnlyEcho = events.length === 1 && growth(events[0]) === expected.length - sent.base.length + lineEndsGrowth;
    // VS Code makes a carriage return a line end, and may trim indentation of its own along with our edit.
    if (!isOnlyEcho || edits.some(({ text }) => text.includes('\r'))) this.rewrite(0, expected.slice(), this.text());
  }

  private refuse(why: string): never {
    this.copyAgain();
    const editor = editorShowing(this.document);
    if (editor) this.buffer.undoLog.restAt(offsetOf(this.buffer.text, editor.selection.active));
    throw new CommandError(`${this.buffer.name} ${why}, so the change was not made.`);
  }

  private copyAgain(): void {
    this.pending = undefined;
    this.rewrite(0, this.buffer.text.slice(), this.text());
    this.buffer.undoLog.clear();
  }

  /** The document's text, as far as we have taken it in. */
  private get base(): ChunkedText {
    return this.pending?.base ?? this.buffer.text;
  }

  private takeIn({ contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const { buffer, base } = this;
    // VS Code lists them last first, so that none displaces the next.
    const edits = contentChanges.map(({ range, text }) => ({
      from: offsetOf(base, range.start),
      to: offsetOf(base, range.end),
      text: withPlainLineEnds(text),
    }));
    const isFormatting =
      reason === undefined && !buffer.undoLog.isTyping && (this.isSaving || looksLikeFormatting(edits, base, buffer));
    const { point } = buffer;
    // VS Code's cursor stays before a closing tag that a server adds, but extensions are told that it is after it.
    const closesTag = reason === undefined && edits.length === 1 && isAddedClosingTag(edits[0], buffer);
    const view = (isFormatting || closesTag) && !this.pending ? editorShowing(this.document) : undefined;
    const displaces = view && (this.hasDisplacedCursors || disturbsCursors(edits, view, buffer));

    if (reason === undefined) buffer.undoLog.noteHostChange();
    for (const edit of edits) {
      const { from, to, text } = edit;
      if (isFormatting || (from < to && text !== '')) this.rewrite(from, this.base.slice(from, to), text);
      else this.applyOutside(edit);
    }
    if (closesTag && displaces) buffer.point = point;
    if (reason !== undefined) buffer.undoLog.noteHostUndo();
    if (!displaces || !vscode.workspace.getConfiguration('epsilon').get('enabled')) return;
    this.displacements++;
    void restoreCursors(view, buffer, () => this.displacements--);
  }

  /** Takes in the replacement of `before`, at `offset`, so that each spot stays with its text. */
  private rewrite(offset: number, before: string, after: string): void {
    for (const edit of editsBetween(before, after)) {
      const [from, to] = [offset + edit.from, offset + edit.to];
      const advances = belongsToNext(this.base.slice(Math.max(0, from - 1), from), this.base.slice(to, to + 1));
      this.applyOutside({ from, to, text: edit.text, advances });
    }
  }

  private applyOutside(edit: Edit): void {
    for (const rebased of this.pending?.rebase(edit) ?? [edit]) this.buffer.applyOutsideEdit(rebased);
  }

  private async wind(command: 'undo' | 'redo', steps = 1): Promise<void> {
    const document = await this.loaded();
    await this.focus(document);
    await Promise.all(Array.from({ length: steps }, () => vscode.commands.executeCommand(command)));
    const editor = editorShowing(document);
    if (editor) this.buffer.point = offsetOf(this.buffer.text, editor.selection.active);
  }
}

export function tabsOf(uri: vscode.Uri): vscode.Tab[] {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri.toString());
}

function isAddedClosingTag({ from, to, text }: Edit, buffer: TextBuffer): boolean {
  const { point, undoLog } = buffer;
  const followsTag = from === point && to === point && buffer.characterBefore(point) === '>';
  return followsTag && undoLog.isAfterTyping && /^<\/[^\s<>]*>$/.test(text);
}

function coalesced(edits: Edit[], before: ChunkedText, after: ChunkedText): Edit[] {
  if (edits.length < mostSeparateEdits) return edits;
  const [{ from }, { to }] = [edits[0], edits[edits.length - 1]];
  return [{ from, to, text: after.slice(from, to + after.length - before.length) }];
}

async function applyEdits(document: vscode.TextDocument, edits: vscode.TextEdit[]): Promise<boolean> {
  try {
    const editor = editorShowing(document);
    if (editor)
      return await editor.edit((builder) => edits.forEach(({ range, newText }) => builder.replace(range, newText)));
    const edit = new vscode.WorkspaceEdit();
    edit.set(document.uri, edits);
    return await vscode.workspace.applyEdit(edit);
  } catch {
    // The editor closed while the edit was on its way.
    return false;
  }
}
