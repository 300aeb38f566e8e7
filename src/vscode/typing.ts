import * as vscode from 'vscode';
import type { Typing } from '../core/host';
import type { Focus } from './focus';
import { linkOf } from './open-buffers';
import { deleteEach } from './repeated-deletion';

/** Setting the selection by this command, even to itself, ends VS Code's undo step. No API does only that. */
function endUndoStep(): Thenable<unknown> | undefined {
  const selections = vscode.window.activeTextEditor?.selections;
  if (selections?.length !== 1) return undefined;
  const [{ anchor, active }] = selections;
  const selection = {
    selectionStartLineNumber: anchor.line + 1,
    selectionStartColumn: anchor.character + 1,
    positionLineNumber: active.line + 1,
    positionColumn: active.character + 1,
  };
  return vscode.commands.executeCommand('setSelection', { selection });
}

export function createTyping(focus: Focus): Typing {
  return {
    isAvailable(buffer) {
      const document = linkOf(buffer)?.document;
      return !focus.mayBeElsewhere && document !== undefined && document === vscode.window.activeTextEditor?.document;
    },
    async type(text, { newUndoStep }) {
      await Promise.all([newUndoStep && endUndoStep(), vscode.commands.executeCommand('default:type', { text })]);
    },
    deleteEach,
    async backspace() {
      await Promise.all([endUndoStep(), vscode.commands.executeCommand('deleteLeft')]);
    },
  };
}
