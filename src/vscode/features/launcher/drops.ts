import * as vscode from 'vscode';
import { announceFiles, offerFiles } from '../../../commands/launcher/arriving-files';
import { fileNameOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';

const uriList = 'text/uri-list';
/** In these, VS Code makes a link of a dropped file. */
const linkingLanguages = ['markdown', 'css'];

function takesDrops({ languageId }: vscode.TextDocument): boolean {
  const settings = vscode.workspace.getConfiguration('epsilon');
  return ['enabled', 'takeDroppedFiles'].every((name) => settings.get(name)) && !linkingLanguages.includes(languageId);
}

/** Extensions see a drop only when Shift is held. Without it, VS Code opens the files by itself. */
export function takeDrops({ context, editor }: Parts): void {
  const provider: vscode.DocumentDropEditProvider = {
    async provideDocumentDropEdits(document, { line, character }, dropped) {
      if (!takesDrops(document)) return undefined;
      const listed = (await dropped.get(uriList)?.asString())?.split(/\r?\n/) ?? [];
      const files = listed
        .filter((text) => /^[a-z][\w+.-]*:\//i.test(text))
        .map((text) => vscode.Uri.parse(text))
        .filter(({ scheme }) => vscode.workspace.fs.isWritableFileSystem(scheme) !== undefined)
        .map((uri) => ({ name: fileNameOf(uri) }));
      if (files.length === 0) return undefined;
      const view = vscode.window.visibleTextEditors.find((one) => one.document === document);
      const spot = { x: character, y: line - (view?.visibleRanges[0]?.start.line ?? 0) };
      offerFiles(editor, files, spot);
      // VS Code does not tell which provider's edit it chose, so the files go now. The loop shows any failure.
      editor.loop.submit(() => announceFiles(editor, files, spot)).catch(() => undefined);
      return Object.assign(new vscode.DocumentDropEdit(''), { title: 'Open with Epsilon' });
    },
  };
  // A pattern outranks the '*' of VS Code's own provider, so that our empty edit keeps the path out of the text.
  context.subscriptions.push(
    vscode.languages.registerDocumentDropEditProvider({ pattern: '**' }, provider, { dropMimeTypes: [uriList] }),
  );
}
