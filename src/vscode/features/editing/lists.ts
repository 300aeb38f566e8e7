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
    const { keyboard, reader } = editor;
    const act = async () => {
      const action = listActionOf(editor, key);
      if (action) await runAll(widgets.flatMap(({ commands }) => commands[action] ?? []));
    };
    // The queue may be waiting for the very command that opened the widget.
    if (!keyboard.hasKey && reader.wants === undefined) return void act();
    // A prefix or a search may have been on its way when VS Code judged this key.
    keyboard.enqueue({ anyLevel: true, run: async () => (reader.atTopLevel ? act() : keyboard.pressFirst([key])) });
  };

  editor.loop.willRun.listen(({ name }) => {
    if (editor.prompt || editor.keyboard.inMacro) return;
    // A list that outlived `Ctrl-x Ctrl-s` would take the next `Ctrl-n`.
    const cameByPrefix = editor.boundName(editor.keyboard.key) !== name;
    if (cameByPrefix) void runAll(['hideSuggestWidget']);
    if (name !== 'abort') return;
    const { cursor, cursors } = editor.buffer;
    if (!cursor.highlighted && cursors.length === 1) void runAll(closingLingeringWidgets);
  });
  context.subscriptions.push(
    vscode.commands.registerCommand('epsilon.keyInTree', pressIn([tree])),
    vscode.commands.registerCommand('epsilon.keyInPopup', pressIn(popups)),
  );
}
