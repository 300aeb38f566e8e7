import * as vscode from 'vscode';
import { canTypeThroughHost } from '../../commands/text/typing';
import type { Editor } from '../../core/editor';
import { keysOfText } from '../../core/keys/codes';
import { Signal } from '../../core/signal';

export interface CompositionChange {
  text: string;
  replacePrevCharCnt?: number;
  replaceCharCnt?: number;
}

/**
 * An input method's text, from its first key until it is committed. In plain typing VS Code shows it as it grows.
 * Anywhere else (a search, a macro being recorded) it becomes keys once it is whole.
 */
export class Composition {
  /** As of the latest event to arrive, which may be ahead of the one being handled. */
  isActive = false;
  readonly started = new Signal();
  private goesToVsCode = false;
  private text = '';

  constructor(private readonly editor: Editor) {}

  start(): void {
    this.isActive = true;
    this.started.emit();
    this.inTurn(async () => {
      const { editor } = this;
      if (editor.reader.atTopLevel) editor.followWindow();
      const isPlainTyping = canTypeThroughHost(editor) && !editor.names.isReplaced('normal-character');
      this.goesToVsCode = editor.reader.atTopLevel && (isPlainTyping || !editor.host.windows.current());
      this.text = '';
      if (!this.goesToVsCode) return;
      await editor.refresh();
      await vscode.commands.executeCommand('default:compositionStart');
    });
  }

  change(command: string, change: CompositionChange): void {
    const wasActive = this.isActive;
    this.inTurn(async () => {
      // Outside a composition, this is macOS replacing a held letter by its accented form.
      if (this.goesToVsCode || !wasActive) return this.forward(command, change);
      const replaced = change.replacePrevCharCnt ?? change.replaceCharCnt ?? 0;
      this.text = this.text.slice(0, Math.max(0, this.text.length - replaced)) + change.text;
      this.editor.echo.pending = this.text;
    });
  }

  end(): void {
    this.isActive = false;
    this.inTurn(async () => {
      if (this.goesToVsCode) return this.forward('compositionEnd');
      this.editor.echo.pending = '';
      this.editor.keyboard.pressFirst(keysOfText(this.text));
    });
  }

  private async forward(command: string, change?: CompositionChange): Promise<void> {
    await vscode.commands.executeCommand(`default:${command}`, change);
    this.editor.followWindow();
    this.editor.loop.previousCommand = 0;
  }

  private inTurn(run: () => Promise<void>): void {
    this.editor.keyboard.enqueue({ anyLevel: true, run });
  }
}
