import * as vscode from 'vscode';
import { CommandError } from '../../../core/errors';
import { comparisonView, type ComparisonView } from '../../../core/host/windows';
import type { Parts } from '../../host/parts';
import { offsetOf, positionOf } from '../../host/positions';
import { until } from '../../host/waiting';

function nextTextEditor(): vscode.TextEditor {
  const { all, activeTabGroup } = vscode.window.tabGroups;
  if (all.length < 2) throw new CommandError('There is only one window. Show the other buffer in a second one.');
  const nextColumn = (activeTabGroup.viewColumn % all.length) + 1;
  const view = vscode.window.visibleTextEditors.find(({ viewColumn }) => Number(viewColumn) === nextColumn);
  if (!view) throw new CommandError('The next window shows no text.');
  return view;
}

function createComparisonView({ buffers }: Parts): ComparisonView {
  return {
    nextWindow() {
      const view = nextTextEditor();
      const buffer = buffers.bufferOf(view.document);
      return {
        buffer,
        point: buffer.clamp(offsetOf(buffer.text, view.selection.active)),
        moveTo(offset) {
          const position = positionOf(buffer.text, offset);
          view.selection = new vscode.Selection(position, position);
          view.revealRange(view.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
        },
      };
    },
    async showDifferences(before, after, title) {
      const [left, right] = [await buffers.documentOf(before), await buffers.documentOf(after)];
      await vscode.commands.executeCommand('vscode.diff', left.uri, right.uri, title, { preview: false });
      await until(
        () => vscode.window.activeTextEditor?.document === right,
        [vscode.window.onDidChangeActiveTextEditor],
      );
    },
    isShowingDifferences: () =>
      vscode.window.tabGroups.activeTabGroup.activeTab?.input instanceof vscode.TabInputTextDiff,
  };
}

export function provideComparisonView(parts: Parts): void {
  parts.editor.services.provide(comparisonView, createComparisonView(parts));
}
