import * as vscode from 'vscode';
import type { Editor } from '../core/editor';
import type { Display } from '../core/host';
import { Signal } from '../core/signal';
import type { TextBuffer } from '../core/text/buffer';
import type { ClaimedKeys } from './claimed-keys';
import { Cursors } from './cursors';
import { Decorations } from './decorations';
import type { Focus } from './focus';
import { linkOf, type OpenBuffers } from './open-buffers';
import { PromptBox } from './prompt-box';
import { StatusBar } from './status-bar';
import { Stepping } from './stepping';

export class VsCodeDisplay implements Display {
  /** For other parts that draw: the text and cursors have been sent. */
  readonly flushed = new Signal();
  private readonly cursors: Cursors;
  private readonly decorations: Decorations;
  private readonly promptBox: PromptBox;
  private readonly statusBar: StatusBar;
  /** The user has moved a cursor since the machine last asked. */
  private moved = false;

  constructor(
    private readonly editor: Editor,
    private readonly buffers: OpenBuffers,
    private readonly claimedKeys: ClaimedKeys,
    focus: Focus,
  ) {
    this.cursors = new Cursors(focus, new Stepping(editor.loop));
    this.decorations = new Decorations(editor);
    this.promptBox = new PromptBox(editor);
    this.statusBar = new StatusBar(editor);
  }

  start(): vscode.Disposable[] {
    const { reader } = this.editor;
    const onSelection = ({ textEditor }: vscode.TextEditorSelectionChangeEvent) => {
      const buffer = this.buffers.find(textEditor.document.uri);
      if (!reader.isIdle || textEditor !== vscode.window.activeTextEditor || !buffer?.hasCopy) return;
      const hadDrawnRegion = buffer.cursor.highlighted && buffer.cursor.regionType !== 'normal';
      this.moved = this.cursors.pull(textEditor, buffer) || this.moved;
      if (hadDrawnRegion) reader.wake();
    };
    return [
      this.decorations,
      this.promptBox,
      this.statusBar,
      vscode.window.onDidChangeTextEditorSelection(onSelection),
      vscode.window.onDidChangeActiveTextEditor((view) => {
        if (view) this.editor.buffers.noteShown(this.buffers.bufferOf(view.document));
        reader.wake();
      }),
    ];
  }

  pull(): boolean {
    const view = vscode.window.activeTextEditor;
    const buffer = view && this.buffers.bufferOf(view.document);
    const moved = (view && buffer && !this.buffers.isAhead(buffer) && this.cursors.pull(view, buffer)) || this.moved;
    this.moved = false;
    return moved;
  }

  showBusy(hint: string): void {
    this.statusBar.showBusy(hint);
  }

  async flush(afterCommands: boolean): Promise<void> {
    const { editor } = this;
    if (!editor.prompt) await this.promptBox.hide();
    const edited = await this.flushText();
    for (const view of vscode.window.visibleTextEditors) {
      const buffer = this.buffers.find(view.document.uri);
      if (!buffer?.hasCopy || this.buffers.isAhead(buffer)) continue;
      this.decorations.draw(view, buffer);
    }
    const view = vscode.window.activeTextEditor;
    const buffer = view && this.buffers.find(view.document.uri);
    this.statusBar.update(this.claimedKeys.isEnabled);
    if (view && buffer?.hasCopy && !this.buffers.isAhead(buffer) && (afterCommands || edited.includes(buffer))) {
      await this.cursors.push(view, buffer, edited.includes(buffer));
    }
    // With keys waiting, the prompt may be answered before it could be seen.
    const prompt = editor.keyboard.hasKey ? undefined : editor.prompt;
    await this.claimedKeys.update({ promptIsOpen: this.promptBox.isOpen || prompt !== undefined });
    if (prompt && !editor.keyboard.hasKey) await this.promptBox.show(prompt);
    this.flushed.emit();
  }

  /** Gives a newly shown editor the buffer's cursors, or takes the editor's if the buffer has not been used yet. */
  async adopt(view: vscode.TextEditor, buffer: TextBuffer, isUsed: boolean): Promise<void> {
    if (isUsed) await this.cursors.push(view, buffer, true);
    else this.cursors.pull(view, buffer);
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
