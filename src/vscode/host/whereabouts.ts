import * as vscode from 'vscode';
import { keepStrandedKeys } from '../../commands/text/stranded-keys';
import type { Editor } from '../../core/editor';
import type { Cursors } from './cursors';
import type { Focus } from './focus';
import { withoutLinks } from './labels';
import type { OpenBuffers } from './open-buffers';
import { NotedSelections, type EditorPlace } from './place';
import type { Stalls } from './stalls';
import { until } from './waiting';

/** A click or a change of tab, which waits in the queue behind the keys that were pressed before it. */
interface Move {
  /** Noted as late as possible, so that a drag or a run of tab changes is one move. */
  to?: EditorPlace & { selections: NotedSelections | undefined };
  /** We were running late, so a prompt that the keys before it open was never seen. */
  wasUnseen: boolean;
  hasClick: boolean;
}

/**
 * Keeps the machine where its keys were pressed. When the user moves on before those are handled, the machine stays
 * behind and edits that document unseen. It follows when the move's turn comes.
 */
export class Whereabouts {
  /** Where the machine is, while the user is somewhere else. */
  held: EditorPlace | undefined;
  /** A cursor has moved by no command, since the machine last asked. */
  moved = false;
  /** The active editor before the event being handled. */
  private front = vscode.window.activeTextEditor;
  private readonly ahead: Move[] = [];
  /** We have changed the window or its cursors since the user moved, so the move must be made again. */
  private isDisplaced = false;
  /** How much work of ours is under way that may change the active editor. */
  private changingWindow = 0;
  private isCatchingUp = false;

  constructor(
    private readonly editor: Editor,
    private readonly buffers: OpenBuffers,
    private readonly cursors: Cursors,
    private readonly focus: Focus,
    private readonly stalls: Stalls,
  ) {
    focus.inFront = (work) => this.inFront(work);
  }

  start(): vscode.Disposable[] {
    this.editor.keyboard.willPress.listen(() => this.onKey());
    return [
      vscode.window.onDidChangeActiveTextEditor((view) => this.onActiveEditor(view)),
      vscode.window.onDidChangeTextEditorSelection((event) => this.onSelection(event)),
    ];
  }

  /** Makes sure that the next input meets the window as it is. Undefined if nothing need be awaited. */
  prepareForInput(): Promise<void> | undefined {
    const catchingUp = this.stalls.catchUp();
    if (!catchingUp) return void this.takeStock();
    this.isCatchingUp = true;
    return catchingUp.then(() => {
      this.isCatchingUp = false;
      this.takeStock();
    });
  }

  /** For work that VS Code does only in its active editor. Unless `keepsWindow`, a change of editor is its doing. */
  async inFront<T>(work: () => Promise<T>, { keepsWindow = false } = {}): Promise<T> {
    const { held } = this;
    if (held) await this.asOurChange(() => this.bringToFront(held));
    return keepsWindow ? work() : this.asOurChange(work);
  }

  async asOurChange<T>(work: () => Promise<T>): Promise<T> {
    this.noteDestination();
    this.isDisplaced ||= this.ahead.length > 0;
    this.changingWindow++;
    try {
      return await work();
    } finally {
      this.changingWindow--;
    }
  }

  private get hasNothingToDo(): boolean {
    return this.editor.reader.isIdle && !this.editor.keyboard.hasKey;
  }

  /** No request of ours is on its way, so whatever happens in the window is not its echo. */
  private get isQuiet(): boolean {
    return this.editor.reader.isIdle || this.isCatchingUp;
  }

  /** Only now is the active editor certain to be the one in which the key was pressed. */
  private onKey(): void {
    const view = vscode.window.activeTextEditor;
    if (this.ahead.length > 0) return this.noteDestination();
    if (!view || this.changingWindow > 0) return;
    if (this.hasNothingToDo || !this.cursors.areIn(view)) this.pull(view);
  }

  private pull(view: vscode.TextEditor): void {
    const buffer = this.buffers.bufferOf(view.document);
    if (!this.buffers.isAhead(buffer) && this.cursors.pull(view, buffer)) this.moved = true;
  }

  private onActiveEditor(view: vscode.TextEditor | undefined): void {
    if (this.changingWindow === 0) this.onMove();
    this.front = view;
  }

  private onSelection({ textEditor, kind }: vscode.TextEditorSelectionChangeEvent): void {
    if (textEditor !== vscode.window.activeTextEditor) return;
    const isClick = kind === vscode.TextEditorSelectionChangeKind.Mouse;
    if (isClick) this.cursors.noteClick(textEditor);
    const buffer = this.buffers.find(textEditor.document.uri);
    if (!buffer?.hasCopy) return;
    if (!this.hasNothingToDo) {
      if (isClick || (kind !== undefined && this.isQuiet)) this.onMove(isClick);
    } else if (this.ahead.length > 0) this.onMove(isClick);
    else if (this.cursors.areOwed(buffer)) this.editor.reader.wake();
    else {
      const hadDrawnRegion = buffer.cursor.highlighted && buffer.cursor.regionType !== 'normal';
      this.moved = this.cursors.pull(textEditor, buffer) || this.moved;
      if (hadDrawnRegion) this.editor.reader.wake();
    }
  }

  private onMove(isClick = false): void {
    if (this.hasNothingToDo && this.ahead.length === 0) return;
    if (!this.held) {
      const { front } = this;
      const buffer = front && (this.buffers.find(front.document.uri) ?? this.cursors.bufferIn(front));
      this.held = { view: front, buffer };
    }
    this.cursors.noteLeft(this.front);
    const latest = this.ahead.at(-1);
    if (latest && !latest.to) return void (latest.hasClick ||= isClick);
    const move: Move = { wasUnseen: this.stalls.isBehind, hasClick: isClick };
    this.ahead.push(move);
    this.editor.keyboard.enqueue({ anyLevel: true, run: () => this.follow(move) });
  }

  private noteDestination(): void {
    const latest = this.ahead.at(-1);
    if (!latest || latest.to) return;
    const view = vscode.window.activeTextEditor;
    const buffer = view && this.buffers.bufferOf(view.document);
    // Back in a tab as it was left, the cursor is where the keys pressed there will have put it.
    const isAsLeft = view && this.cursors.isAsLeft(view);
    latest.to = {
      view,
      buffer,
      selections: view && buffer && !isAsLeft ? new NotedSelections(view, buffer) : undefined,
    };
  }

  private async follow(move: Move): Promise<void> {
    const { editor } = this;
    try {
      await editor.refresh();
      await this.leave(move);
      const { to } = move;
      this.moved = true;
      this.held = to;
      if (to?.view && to.buffer && editor.buffers.has(to.buffer))
        this.cursors.resume(to.view, to.buffer, to.selections?.current);
      if (move.wasUnseen) editor.prompt?.dismiss();
      if (to && this.isDisplaced && this.ahead.length === 1) await this.asOurChange(() => this.bringToFront(to));
    } finally {
      move.to?.selections?.dispose();
      this.ahead.shift();
      if (this.ahead.length === 0) [this.held, this.isDisplaced] = [undefined, false];
    }
  }

  /** The window that the machine leaves gets the cursors as its keys have left them, now or when it is next shown. */
  private async leave(move: Move): Promise<void> {
    const { view, buffer } = this.held ?? {};
    if (!view || !buffer || !this.editor.buffers.has(buffer) || !this.cursors.areIn(view)) return;
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    const isStaying = view === (move.to ? move.to.view : activeTextEditor);
    if (isStaying && (move.to ? move.to.selections : !this.cursors.isAsLeft(view))) this.cursors.forget();
    else if (!isStaying && view !== activeTextEditor && visibleTextEditors.includes(view))
      await this.cursors.push(view, buffer, true);
    else this.cursors.owe(buffer);
  }

  private async bringToFront({ view, buffer }: EditorPlace): Promise<void> {
    this.held = undefined;
    if (!view || !buffer || !this.editor.buffers.has(buffer)) return;
    const isActive = () => vscode.window.activeTextEditor?.document === view.document;
    if (!isActive() || vscode.window.activeTextEditor?.viewColumn !== view.viewColumn) {
      await vscode.window.showTextDocument(view.document, { viewColumn: view.viewColumn, preview: false });
      await until(isActive, [vscode.window.onDidChangeActiveTextEditor]);
      this.focus.noteInEditor();
    }
    const shown = vscode.window.activeTextEditor;
    if (shown && isActive() && buffer.hasCopy) await this.cursors.push(shown, buffer, true);
  }

  private takeStock(): void {
    const view = vscode.window.activeTextEditor;
    const latest = this.ahead.at(-1);
    // Our edits would shift its selections: from the clicked text, or so that it no longer looks as it was left.
    if (view && latest && (latest.hasClick || this.cursors.isAsLeft(view))) this.noteDestination();
    this.rescueKeys();
  }

  private rescueKeys(): void {
    const buffer = this.held?.buffer;
    if (!buffer || this.editor.buffers.has(buffer)) return;
    const message = keepStrandedKeys(this.editor, buffer);
    // Keys pressed since would wipe the echo area.
    if (message) void vscode.window.showWarningMessage(withoutLinks(message));
  }
}
