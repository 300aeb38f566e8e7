// Lets the user's keys for lines, pages and abort work in VS Code's own widgets.
import * as vscode from 'vscode';
import type { Key } from '../../../core/keys/codes';
import type { Parts } from '../../host/parts';
import { listActionOf } from '../../keys/list-keys';
import { closingPeekViews, popups, tree, type Widget } from '../../keys/widgets';

/** What stays open beside the text while the keyboard is in the text. */
const closingLingeringWidgets = ['closeFindWidget', 'closeMarkersNavigation', 'closeQuickDiff', ...closingPeekViews];

export function workLists({ context, editor, log }: Parts): void {
  // Not every release of VS Code has each of the commands.
  const runAll = async (ids: string[]) => {
    for (const outcome of await Promise.allSettled(ids.map((id) => vscode.commands.executeCommand(id))))
      if (outcome.status === 'rejected') log.debug(String(outcome.reason));
  };

  const pressIn = (widgets: Widget[]) => (key: Key) => {
    const run = async () => {
      // A prefix or a search was still on its way when VS Code judged this key.
      if (!editor.reader.atTopLevel) return editor.keyboard.pressFirst([key]);
      const action = listActionOf(editor, key);
      if (action) await runAll(widgets.flatMap(({ commands }) => commands[action] ?? []));
    };
    editor.keyboard.enqueue({ anyLevel: true, run });
  };

  editor.loop.willRun.listen(({ name }) => {
    if (name !== 'abort' || editor.prompt || editor.keyboard.inMacro) return;
    const { cursor, cursors } = editor.buffer;
    if (!cursor.highlighted && cursors.length === 1) void runAll(closingLingeringWidgets);
  });
  context.subscriptions.push(
    vscode.commands.registerCommand('epsilon.keyInTree', pressIn([tree])),
    vscode.commands.registerCommand('epsilon.keyInPopup', pressIn(popups)),
  );
}
