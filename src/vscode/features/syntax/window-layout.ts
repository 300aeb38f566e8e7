import * as vscode from 'vscode';
import type { WindowLayout } from '../../../primitives/window-layout';
import type { Parts } from '../../host/parts';

const currentIndex = () => vscode.window.tabGroups.activeTabGroup.viewColumn - vscode.ViewColumn.One;

export function createWindowLayout({ editor, buffers }: Parts): WindowLayout {
  return {
    currentIndex,
    async focus(index) {
      // Not by showing its document: that would give the window the point of another on the same buffer.
      for (let tries = vscode.window.tabGroups.all.length; tries > 0 && currentIndex() !== index; tries--) {
        await editor.host.workbench.run(`workbench.action.focus${index > currentIndex() ? 'Next' : 'Previous'}Group`);
      }
    },
    views: () =>
      vscode.window.visibleTextEditors.flatMap(({ document, visibleRanges }) => {
        const buffer = buffers.find(document.uri);
        const lines = { first: visibleRanges.at(0)?.start.line ?? 0, last: visibleRanges.at(-1)?.end.line ?? 0 };
        return buffer ? [{ buffer, lines }] : [];
      }),
  };
}
