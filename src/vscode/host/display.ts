import * as vscode from 'vscode';
import type { Editor } from '../../core/editor';
import type { Display } from '../../core/host';
import { Signal } from '../../core/signal';
import type { TextBuffer } from '../../core/text/buffer';
import type { ClaimedKeys } from './claimed-keys';
import { Cursors } from './cursors';
import { Decorations } from './decorations';
import type { Focus } from './focus';
import { linkOf, type OpenBuffers } from './open-buffers';
import { PromptBox } from './prompt-box';
import type { Stalls } from './stalls';
import { StatusBar } from './status-bar';
import { Stepping } from './stepping';
import { Whereabouts } from './whereabouts';

export class VsCodeDisplay implements Display {
  /** For other parts that draw: the text and cursors have been sent. */
  readonly flushed = new Signal();
  readonly whereabouts: Whereabouts;
  private readonly cursors: Cursors;
  private readonly decorations: Decorations;
  private readonly promptBox: PromptBox;
  private readonly statusBar: StatusBar;

  constructor(
    private readonly editor: Editor,
    private readonly buffers: OpenBuffers,
    private readonly claimedKeys: ClaimedKeys,
    focus: Focus,
    private readonly stalls: Stalls,
  ) {
    this.cursors = new Cursors(focus, new Stepping(editor.loop));
    this.whereabouts = new Whereabouts(editor, buffers, this.cursors, focus, stalls);
    this.decorations = new Decorations(editor);
    this.promptBox = new PromptBox(editor);
    this.statusBar = new StatusBar(editor);
  }

  start(): vscode.Disposable[] {
    const { reader } = this.editor;
    return [
      this.decorations,
      this.promptBox,
      this.statusBar,
      ...this.whereabouts.start(),
      vscode.window.onDidChangeActiveTextEditor((view) => {
        if (view) this.editor.buffers.noteShown(this.buffers.bufferOf(view.document));
        reader.wake();
      }),
    ];
  }

  pull(): boolean {
    const { whereabouts } = this;
    const view = whereabouts.held ? undefined : vscode.window.activeTextEditor;
    const buffer = view && this.buffers.bufferOf(view.document);
    const moved =
      (view && buffer && !this.buffers.isAhead(buffer) && this.cursors.pull(view, buffer)) || whereabouts.moved;
    whereabouts.moved = false;
    return moved;
  }

  prepareForInput(): Promise<void> | undefined {
    return this.whereabouts.prepareForInput();
  }

  inFront<T>(work: () => Promise<T>, options: { keepsWindow: boolean }): Promise<T> {
    return this.whereabouts.inFront(work, options);
  }

  showBusy(hint: string): void {
    this.statusBar.showBusy(hint);
  }

  async flush(afterCommands: boolean): Promise<void> {
    const { editor } = this;
    if (!editor.prompt) await this.promptBox.hide();
    const edited = await this.flushText();
    await this.stalls.catchUp();
    for (const view of vscode.window.visibleTextEditors) {
      const buffer = this.buffers.find(view.document.uri);
      if (!buffer?.hasCopy || this.buffers.isAhead(buffer)) continue;
      this.decorations.draw(view, buffer);
    }
    this.statusBar.update(this.claimedKeys.isEnabled);
    await this.flushCursors(afterCommands, edited);
    this.statusBar.updateInline();
    // With keys waiting, the prompt may be answered before it could be seen.
    const prompt = editor.keyboard.hasKey ? undefined : editor.prompt;
    await this.claimedKeys.update({ promptIsOpen: this.promptBox.isOpen || prompt !== undefined });
    if (prompt && !editor.keyboard.hasKey) await this.promptBox.show(prompt);
    this.flushed.emit();
    // What follows may go to whichever editor has the keyboard.
    await this.stalls.catchUp();
  }

  /** Gives a newly shown editor the buffer's cursors, or takes the editor's if the buffer has not been used yet. */
  async adopt(view: vscode.TextEditor, buffer: TextBuffer, isUsed: boolean): Promise<void> {
    if (isUsed) await this.cursors.push(view, buffer, true);
    else this.cursors.pull(view, buffer);
  }

  private async flushCursors(afterCommands: boolean, edited: TextBuffer[]): Promise<void> {
    const view = this.whereabouts.held ? undefined : vscode.window.activeTextEditor;
    const buffer = view && this.buffers.find(view.document.uri);
    if (!view || !buffer?.hasCopy || this.buffers.isAhead(buffer)) return;
    const force = edited.includes(buffer) || (this.cursors.areOwed(buffer) && this.cursors.isAsLeft(view));
    if (afterCommands || force) await this.cursors.push(view, buffer, force);
  }

  private async flushText(): Promise<TextBuffer[]> {
    const edited = this.editor.buffers.all().filter((buffer) => linkOf(buffer)?.hasPendingEdits);
    for (const buffer of edited) {
      try {
        await linkOf(buffer)?.flush();
      } catch (error) {
        this.editor.loop.report(error);
      }
    }
    return [...edited, ...(await this.buffers.own.flush())];
  }
}
