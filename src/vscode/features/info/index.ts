import * as vscode from 'vscode';
import { describeNodeName } from '../../../help/info/links';
import { infoMode, InfoReader } from '../../../help/info/reader';
import type { Parts } from '../../host/parts';
import { rangeOf } from '../../host/positions';

const followLink = 'epsilon.followInfoLink';

export function provideInfoLinks({ context, editor, buffers }: Parts): void {
  const provideDocumentLinks = (document: vscode.TextDocument) => {
    const buffer = buffers.find(document.uri);
    if (!buffer) return [];
    return editor
      .state(InfoReader)
      .linksOf(buffer)
      .map(({ from, to, target, line }) => {
        const query = encodeURIComponent(JSON.stringify([{ target, line }]));
        const range = rangeOf(buffer.text, { from, to });
        const link = new vscode.DocumentLink(range, vscode.Uri.parse(`command:${followLink}?${query}`));
        link.tooltip = `Go to ${describeNodeName(target)}`;
        return link;
      });
  };
  // A failure is shown in the echo area.
  const follow = (link: Parameters<InfoReader['follow']>[0]) =>
    editor.loop.submit(() => editor.state(InfoReader).follow(link)).catch(() => undefined);
  context.subscriptions.push(
    vscode.languages.registerDocumentLinkProvider(infoMode.language, { provideDocumentLinks }),
    vscode.commands.registerCommand(followLink, follow),
  );
}
