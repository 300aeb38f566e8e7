import * as vscode from 'vscode';
import { announceFiles } from '../../commands/session/arriving-files';
import type { Editor } from '../../core/editor';
import { fileNameOf } from '../file-names';

const uriList = 'text/uri-list';
const kind = vscode.DocumentDropOrPasteEditKind.Empty.append('epsilon', 'open');

/** It changes no text. VS Code resolves an edit only when it is the one chosen, and that is when the files go. */
class FileDrop extends vscode.DocumentDropEdit {
  override title = 'Open with Epsilon';
  override kind = kind;
  /** Where a language makes a link of a dropped file, that stays the first choice. */
  override yieldTo = ['markdown', 'css'].map((name) => vscode.DocumentDropOrPasteEditKind.Empty.append(name));

  constructor(
    readonly files: string[],
    readonly spot: { x: number; y: number },
  ) {
    super('');
  }
}

/** Extensions see a drop only when Shift is held. Without it, VS Code opens the files by itself. */
export function takeDrops(editor: Editor): vscode.Disposable {
  const provider: vscode.DocumentDropEditProvider<FileDrop> = {
    async provideDocumentDropEdits(document, { line, character }, dropped) {
      if (!vscode.workspace.getConfiguration('epsilon').get('enabled')) return undefined;
      const listed = (await dropped.get(uriList)?.asString())?.split(/\r?\n/) ?? [];
      const uris = listed.filter((text) => /^[a-z][\w+.-]*:\//i.test(text)).map((text) => vscode.Uri.parse(text));
      const files = uris.filter(({ scheme }) => vscode.workspace.fs.isWritableFileSystem(scheme));
      if (files.length === 0) return undefined;
      const view = vscode.window.visibleTextEditors.find((one) => one.document === document);
      const top = view?.visibleRanges[0]?.start.line ?? 0;
      return new FileDrop(files.map(fileNameOf), { x: character, y: line - top });
    },
    resolveDocumentDropEdit(drop) {
      const files = drop.files.map((name) => ({ name }));
      // The loop has shown any failure.
      editor.loop.submit(() => announceFiles(editor, files, drop.spot)).catch(() => undefined);
      return drop;
    },
  };
  // A pattern outranks the '*' of VS Code's own provider, which inserts the path.
  return vscode.languages.registerDocumentDropEditProvider({ pattern: '**' }, provider, {
    dropMimeTypes: [uriList],
    providedDropEditKinds: [kind],
  });
}
