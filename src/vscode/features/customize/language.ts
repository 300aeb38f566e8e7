import * as vscode from 'vscode';
import type { Editor } from '../../../core/editor';
import { commandFileLanguage } from '../../../customize/syntax';
import { completionsAt, helpAt, nameAround, type NameHelp } from '../../../customize/suggestions';

function rangeOfName(document: vscode.TextDocument, { line, character }: vscode.Position): vscode.Range {
  const { from, to } = nameAround(document.lineAt(line).text, character);
  return new vscode.Range(line, from, line, to);
}

/** Help may be the user's own text, so only its `names` are markup. */
function markdownOf(help: string, start = new vscode.MarkdownString()): vscode.MarkdownString {
  const parts = help.split(/(`[\w:<>!-]+`)/);
  return parts.reduce(
    (markdown, part, index) => markdown.appendMarkdown(index % 2 ? part : part.replace(/[!-/:-@[-`{-~]/g, '\\$&')),
    start,
  );
}

function itemOf({ name, kind, detail, help }: NameHelp, range: vscode.Range): vscode.CompletionItem {
  const { Function, Variable, Struct } = vscode.CompletionItemKind;
  const item = new vscode.CompletionItem(name, { function: Function, variable: Variable, table: Struct }[kind]);
  return Object.assign(item, { detail, documentation: markdownOf(help), range });
}

export function supportCommandFiles(editor: Editor): vscode.Disposable[] {
  const completion: vscode.CompletionItemProvider = {
    async provideCompletionItems(document, position) {
      const range = rangeOfName(document, position).with({ end: position });
      const found = await completionsAt(editor, document.lineAt(position).text, position.character);
      return found.map((name) => itemOf(name, range));
    },
  };
  const hover: vscode.HoverProvider = {
    provideHover(document, position) {
      const found = helpAt(editor, document.lineAt(position).text, position.character);
      const heading = found && new vscode.MarkdownString().appendCodeblock(found.detail, 'plaintext');
      return found && new vscode.Hover(markdownOf(found.help, heading), rangeOfName(document, position));
    },
  };
  return [
    vscode.languages.registerCompletionItemProvider(commandFileLanguage, completion, '(', '"', '!', '+', '~', ':'),
    vscode.languages.registerHoverProvider(commandFileLanguage, hover),
  ];
}
