import * as vscode from 'vscode';
import { tabsOf } from '../../host/document-link';
import type { Parts } from '../../host/parts';

/** The modes of listings that are cheap to make again. Grep's and a program's output are still needed by next-position. */
const modesClosedWithTab = ['Dired', 'Bufed', 'Files'];

function forgetClosedListings({ editor, buffers }: Parts, { closed }: vscode.TabChangeEvent): void {
  for (const { input } of closed) {
    if (!(input instanceof vscode.TabInputText) || tabsOf(input.uri).length > 0) continue;
    const buffer = buffers.own.bufferAt(input.uri);
    if (buffer && modesClosedWithTab.includes(buffer.mode ?? '')) editor.buffers.remove(buffer);
  }
}

export function startListings(parts: Parts): void {
  parts.context.subscriptions.push(
    vscode.window.tabGroups.onDidChangeTabs((event) => forgetClosedListings(parts, event)),
  );
}
