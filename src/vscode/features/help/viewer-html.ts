import * as vscode from 'vscode';

/** The page is the same for all that is viewed: text reaches it only in messages, and it may load nothing. */
export async function viewerHtml(extensionUri: vscode.Uri): Promise<string> {
  const read = async (name: string) =>
    new TextDecoder().decode(
      await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'media/viewer', name)),
    );
  const [style, script] = await Promise.all([read('viewer.css'), read('viewer.js')]);
  const nonce = crypto.randomUUID();
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<style nonce="${nonce}">${style}</style>
</head>
<body>
<div id="stage"><div id="frame"><main id="text" tabindex="-1"></main></div></div>
<nav id="controls" aria-label="Viewer" hidden>
<button id="back" title="Alt-Left">Back</button>
<button id="forward" title="Alt-Right">Forward</button>
<button id="close">Close</button>
<span class="quiet"><kbd>Space</kbd> pages, <kbd>Tab</kbd> picks a link, <kbd id="close-key"></kbd> closes</span>
</nav>
<script nonce="${nonce}">${script}</script>
</body>
</html>`;
}
