import * as vscode from 'vscode';
import type { Typing } from '../../core/host';

/**
 * Edits through the API cannot be sent ahead, since each names the version that it follows. These commands can, and
 * they act at the cursor, so a change from elsewhere does not misplace them. Selecting first ends the undo step.
 */
export const deleteEach: Typing['deleteEach'] = async (direction, times, afterEach) => {
  const document = vscode.window.activeTextEditor?.document;
  // The cursor would then cross indentation by tab stops.
  if (vscode.workspace.getConfiguration('editor', document).get('stickyTabStops')) return false;
  const pair = direction > 0 ? ['cursorRightSelect', 'deleteRight'] : ['cursorLeftSelect', 'deleteLeft'];
  const listener = vscode.workspace.onDidChangeTextDocument((event) => {
    if (event.document === document && event.contentChanges.length > 0) afterEach();
  });
  try {
    await vscode.commands.executeCommand('runCommands', { commands: Array.from({ length: times }, () => pair).flat() });
  } finally {
    listener.dispose();
  }
  return true;
};
