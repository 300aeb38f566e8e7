// Editing an edoc file: its links, its outline and its faults.
import * as vscode from 'vscode';
import type { Editor } from '../../../core/editor';
import { canonicalName } from '../../../core/names/name-table';
import { articleOn } from '../../../help/article';
import { type EdocIndex, entryAt, indexEdoc, linkPattern } from '../../../help/edoc-format';

const language = 'edoc';
/** As many as VS Code shows for a file. */
const mostProblems = 1000;
const mostLinks = 20_000;
const typingPauseMs = 300;

const indexes = new WeakMap<vscode.TextDocument, EdocIndex & { version: number; text: string }>();

function indexOf(document: vscode.TextDocument): EdocIndex & { text: string } {
  const known = indexes.get(document);
  if (known?.version === document.version) return known;
  const text = document.getText();
  const index = { ...indexEdoc(text), text, version: document.version };
  indexes.set(document, index);
  return index;
}

/** A link leads to the file's own entry if it has one, and else to our help. */
function linksIn(editor: Editor, document: vscode.TextDocument): vscode.DocumentLink[] {
  const { text, offsets } = indexOf(document);
  const links: vscode.DocumentLink[] = [];
  for (const { 1: name, index } of text.matchAll(linkPattern())) {
    if (links.length === mostLinks) break;
    const offset = name === undefined ? undefined : offsets.get(canonicalName(name));
    if (name === undefined || (offset === undefined && !articleOn(editor, name))) continue;
    const target =
      offset === undefined
        ? vscode.Uri.from({ scheme: 'command', path: 'epsilon.showHelp', query: JSON.stringify([name]) })
        : document.uri.with({ fragment: `L${document.positionAt(offset).line + 1}` });
    const range = new vscode.Range(document.positionAt(index + 1), document.positionAt(index + 1 + name.length));
    links.push({ range, target, tooltip: offset === undefined ? 'Show the help' : 'Go to the entry' });
  }
  return links;
}

function definitionAt(
  document: vscode.TextDocument,
  { line, character }: vscode.Position,
): vscode.Location | undefined {
  const name = [...document.lineAt(line).text.matchAll(linkPattern())].find(
    (match) => match.index <= character && character < match.index + match[0].length,
  )?.[1];
  const offset = name === undefined ? undefined : indexOf(document).offsets.get(canonicalName(name));
  return offset === undefined ? undefined : new vscode.Location(document.uri, document.positionAt(offset));
}

function symbolsOf(document: vscode.TextDocument): vscode.DocumentSymbol[] {
  const { text, offsets } = indexOf(document);
  return Array.from(offsets.values(), (offset) => {
    const { name, summary } = entryAt(text, offset);
    const { range } = document.lineAt(document.positionAt(offset));
    return new vscode.DocumentSymbol(name, summary, vscode.SymbolKind.Key, range, range);
  });
}

function reportProblems(): vscode.Disposable[] {
  const diagnostics = vscode.languages.createDiagnosticCollection(language);
  const timers = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();
  const check = (document: vscode.TextDocument) => {
    timers.delete(document);
    if (document.isClosed || document.languageId !== language) return;
    const problems = indexOf(document).problems.slice(0, mostProblems);
    const { Warning } = vscode.DiagnosticSeverity;
    diagnostics.set(
      document.uri,
      problems.map(({ line, message }) => new vscode.Diagnostic(document.lineAt(line - 1).range, message, Warning)),
    );
  };
  const checkSoon = (document: vscode.TextDocument) => {
    if (document.languageId !== language) return;
    clearTimeout(timers.get(document));
    timers.set(document, setTimeout(check, typingPauseMs, document));
  };
  vscode.workspace.textDocuments.forEach(checkSoon);
  return [
    diagnostics,
    vscode.workspace.onDidOpenTextDocument(checkSoon),
    vscode.workspace.onDidChangeTextDocument(({ document }) => checkSoon(document)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => diagnostics.has(uri) && diagnostics.delete(uri)),
  ];
}

export function provideEdocLanguage(editor: Editor): vscode.Disposable[] {
  const { languages } = vscode;
  return [
    languages.registerDocumentLinkProvider(language, { provideDocumentLinks: (document) => linksIn(editor, document) }),
    languages.registerDefinitionProvider(language, { provideDefinition: definitionAt }),
    languages.registerDocumentSymbolProvider(language, { provideDocumentSymbols: symbolsOf }),
    ...reportProblems(),
  ];
}
