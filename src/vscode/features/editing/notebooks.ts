// Each cell of a notebook is a buffer. Moving by lines or pages goes on into the next one.
import * as vscode from 'vscode';
import { linkOf } from '../../host/open-buffers';
import type { Parts } from '../../host/parts';
import { until } from '../../host/waiting';

const directions: Partial<Record<string, 1 | -1>> = {
  'down-line': 1,
  'next-page': 1,
  'up-line': -1,
  'previous-page': -1,
};

export function crossCells({ editor }: Parts): void {
  async function enter(cell: vscode.NotebookCell, direction: number): Promise<void> {
    const id = direction > 0 ? 'notebook.focusNextEditor' : 'notebook.focusPreviousEditor';
    await editor.throughHost(async ({ workbench }) => {
      await workbench.run(id);
      // A Markdown cell may be rendered, and then it has no editor.
      if (cell.kind !== vscode.NotebookCellKind.Code) return;
      const isThere = () => vscode.window.activeTextEditor?.document === cell.document;
      await until(isThere, [vscode.window.onDidChangeActiveTextEditor]);
    });
  }

  editor.loop.willRun.listen(({ name }) => {
    const direction = directions[name];
    const { buffer, keyboard, loop } = editor;
    const link = direction && linkOf(buffer);
    if (!link || link.uri.scheme !== 'vscode-notebook-cell' || editor.prompt) return;
    // A macro must end with its buffer, and a region cannot span two.
    if (keyboard.inMacro || keyboard.recording || loop.hasArgument) return;
    const edge = direction > 0 ? buffer.size : 0;
    if (buffer.lineAt() !== buffer.lineAt(edge)) return;
    editor.deferred.push(async () => {
      const cells = link.notebook?.getCells() ?? [];
      const next = cells[cells.findIndex(({ document }) => document === link.document) + direction];
      const mayCross = vscode.workspace.getConfiguration('notebook').get('navigation.allowNavigateToSurroundingCells');
      if (next && mayCross && buffer.point === edge && !buffer.cursor.highlighted) await enter(next, direction);
    });
  });
}
