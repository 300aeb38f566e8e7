// VS Code's typing commands go to whichever editor has the keyboard when they arrive, so each result is checked.
import * as vscode from 'vscode';
import type { Typing } from '../../core/host';
import type { Focus } from './focus';
import { activeEditorHasKeyboard, composeNothing } from './keyboard-probe';
import { linkOf } from './open-buffers';
import { deleteEach } from './repeated-deletion';
import type { Whereabouts } from './whereabouts';

/** Setting the selection by this command, even to itself, ends VS Code's undo step. No API does only that. */
function endUndoStep({ selections }: vscode.TextEditor): Thenable<unknown> | undefined {
  if (selections.length !== 1) return undefined;
  const [{ anchor, active }] = selections;
  const selection = {
    selectionStartLineNumber: anchor.line + 1,
    selectionStartColumn: anchor.character + 1,
    positionLineNumber: active.line + 1,
    positionColumn: active.character + 1,
  };
  return vscode.commands.executeCommand('setSelection', { selection });
}

export class VsCodeTyping implements Typing {
  constructor(
    private readonly focus: Focus,
    private readonly whereabouts: Whereabouts,
  ) {}

  isAvailable: Typing['isAvailable'] = (buffer) => {
    const document = linkOf(buffer)?.document;
    return document !== undefined && document === this.view?.document;
  };

  async type(text: string, { newUndoStep }: { newUndoStep: boolean }): Promise<boolean> {
    const outcome = await this.send('default:type', { text }, newUndoStep);
    // An input box that is itself an editor, such as the commit message, may have got it.
    if (outcome === 'unseen' && !text.includes('\n')) await composeNothing({ replacePrevCharCnt: text.length });
    return outcome === 'done';
  }

  async backspace(): Promise<boolean> {
    return (await this.send('deleteLeft', undefined, true)) === 'done';
  }

  deleteEach: Typing['deleteEach'] = async (...how) =>
    (await this.viewWithKeyboard()) !== undefined && deleteEach(...how);

  /** The editor that the keys being handled belong to, if it should still have the keyboard. */
  private get view(): vscode.TextEditor | undefined {
    return this.focus.mayBeElsewhere || this.whereabouts.held ? undefined : vscode.window.activeTextEditor;
  }

  private async viewWithKeyboard(): Promise<vscode.TextEditor | undefined> {
    const { focus } = this;
    if (this.view && focus.isInDoubt) {
      if (await activeEditorHasKeyboard()) focus.noteInEditor();
      else focus.mayBeElsewhere = true;
    }
    return this.view;
  }

  private async send(command: string, args: unknown, newUndoStep: boolean): Promise<'done' | 'notDone' | 'unseen'> {
    const view = await this.viewWithKeyboard();
    if (!view) return 'notDone';

    const { selections } = view;
    let hasLanded = false;
    let strayedInto: vscode.TextDocument | undefined;
    const listener = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (hasLanded || contentChanges.length === 0 || document !== vscode.window.activeTextEditor?.document) return;
      if (this.whereabouts.held) strayedInto = document;
      else hasLanded = true;
    });
    try {
      await Promise.all([newUndoStep && endUndoStep(view), vscode.commands.executeCommand(command, args)]);
    } finally {
      listener.dispose();
    }
    if (hasLanded || (!this.whereabouts.held && view.selections !== selections)) return 'done';
    if (!strayedInto) {
      this.focus.mayBeElsewhere = true;
      return 'unseen';
    }
    // The user moved while it was on its way.
    if (strayedInto === vscode.window.activeTextEditor?.document) await vscode.commands.executeCommand('undo');
    return 'notDone';
  }
}
