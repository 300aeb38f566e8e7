import * as vscode from 'vscode';
import { BufferModes } from '../../../commands/syntax/buffer-modes';
import { hostIndentSize, languages, setHostIndentSize } from '../../../core/host/languages';
import { baseName } from '../../../core/paths';
import { editorShowing } from '../../host/document-link';
import type { Parts } from '../../host/parts';
import { linkOf } from '../../host/open-buffers';
import { roundTrip } from '../../host/waiting';
import { contributedLanguages, readRules, regExpOf } from './language-configuration';

/** In VS Code's order: the user's associations, the whole name, a pattern, the longest extension, the first line. */
function detectLanguage(document: vscode.TextDocument): string {
  const name = baseName(document.uri.path).toLowerCase();
  const matches = (glob: string) =>
    vscode.languages.match({ pattern: glob.includes('/') ? glob : `**/${glob}` }, document) > 0;
  const associations = vscode.workspace
    .getConfiguration('files', document)
    .get<Record<string, string>>('associations', {});
  const all = contributedLanguages().reverse();
  const byExtension = all
    .flatMap(({ id, extensions = [] }) => extensions.map((extension) => ({ id, extension })))
    .filter(({ extension }) => name.endsWith(extension.toLowerCase()))
    .sort((one, other) => other.extension.length - one.extension.length);
  const firstLine = document.lineAt(0).text.slice(0, 1000);
  const contributed =
    all.find(({ filenames }) => filenames?.some((one) => one.toLowerCase() === name)) ??
    all.find(({ filenamePatterns }) => filenamePatterns?.some(matches)) ??
    byExtension.at(0) ??
    all.find((language) => regExpOf(language.firstLine)?.test(firstLine));
  return Object.entries(associations).find(([glob]) => matches(glob))?.[1] ?? contributed?.id ?? 'plaintext';
}

export function startLanguages({ context, editor, buffers, display, log }: Parts): void {
  editor.services.provide(languages, {
    installed: async () => vscode.languages.getLanguages(),
    detect: async (buffer) => detectLanguage(await buffers.documentOf(buffer)),
    async assign(buffer, language) {
      await vscode.languages.setTextDocumentLanguage(await buffers.documentOf(buffer), language);
      await roundTrip();
    },
    rules: (language) => readRules(language, log),
  });
  editor.services.provide(hostIndentSize, (buffer) => {
    const { indentSize, tabSize } = editorShowing(linkOf(buffer)?.document)?.options ?? {};
    return typeof indentSize === 'number' && indentSize !== tabSize ? indentSize : undefined;
  });
  editor.services.provide(setHostIndentSize, (buffer, size) => {
    const shown = editorShowing(linkOf(buffer)?.document);
    if (shown) shown.options = { indentSize: size || 'tabSize' };
  });

  const modes = editor.state(BufferModes);
  const follow = (document: vscode.TextDocument | undefined) => {
    const buffer = document && buffers.find(document.uri);
    if (buffer && modes.follow(buffer)) editor.reader.wake();
    return buffer;
  };
  // Reading the rules ahead of need lets variables such as comment-begin have their language's value.
  const followShown = () => {
    const buffer = follow(vscode.window.activeTextEditor?.document);
    if (buffer) void modes.loadRules(buffer);
  };
  display.flushed.listen(followShown);
  context.subscriptions.push(
    // A change of language is reported as the document closing and opening.
    vscode.workspace.onDidOpenTextDocument(follow),
    vscode.window.onDidChangeActiveTextEditor(followShown),
    vscode.extensions.onDidChange(() => modes.forgetRules()),
  );
}
