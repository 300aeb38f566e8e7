import * as vscode from 'vscode';
import { inSlices } from '../../../core/long-work';
import type { Editor } from '../../../core/editor';
import { baseName } from '../../../core/paths';
import { compile, type Diagnostic, type Place } from '../../../eel/compiler';
import { libraryOf } from '../../../eel/compiler/library';
import { includeReader } from '../../../eel/sources';
import { fileNameOf, uriOf } from '../../host/file-names';
import type { EelOutline } from './lookup';

const typingPauseMs = 200;

export function rangeOfPlace({ line, column, length }: Place): vscode.Range {
  return new vscode.Range(line - 1, column - 1, line - 1, column - 1 + length);
}

export const eelDocuments = (): vscode.TextDocument[] =>
  vscode.workspace.textDocuments.filter(({ languageId }) => languageId === 'eel');

/** A fault in an included file is shown on the line that includes it, or else on the first. */
function diagnosticFor(
  document: vscode.TextDocument,
  file: string,
  { severity, message, place }: Diagnostic,
): vscode.Diagnostic {
  const level = severity === 'error' ? vscode.DiagnosticSeverity.Error : vscode.DiagnosticSeverity.Warning;
  const diagnostic = Object.assign(new vscode.Diagnostic(rangeOfPlace(place), message, level), { source: 'EEL' });
  if (place.file === file) return diagnostic;
  const name = baseName(place.file);
  const line = document
    .getText()
    .split('\n')
    .findIndex((text) => /^\s*#/.test(text) && text.includes(name));
  const location = new vscode.Location(uriOf(place.file), diagnostic.range);
  return Object.assign(diagnostic, {
    range: document.lineAt(Math.max(0, line)).range,
    message: `In ${name}: ${message}`,
    relatedInformation: [new vscode.DiagnosticRelatedInformation(location, message)],
  });
}

/** Compiles open EEL documents, without running anything, and shows what is wrong in them. */
export class Checker implements vscode.Disposable {
  private readonly diagnostics = vscode.languages.createDiagnosticCollection('eel');
  private readonly checked = new WeakMap<vscode.TextDocument, { version: number; outline: Promise<EelOutline> }>();
  private readonly subscriptions: vscode.Disposable[];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly editor: Editor) {
    const onEel = (action: () => void) => (document: vscode.TextDocument) => document.languageId === 'eel' && action();
    const checkSoon = onEel(() => this.checkSoon());
    this.subscriptions = [
      this.diagnostics,
      vscode.workspace.onDidOpenTextDocument(checkSoon),
      vscode.workspace.onDidChangeTextDocument(({ document }) => checkSoon(document)),
      // What was saved may be a header, and what was loaded may define a name that was unknown.
      vscode.workspace.onDidSaveTextDocument(
        ({ languageId, uri }) => (languageId === 'eel' || /\.h$/i.test(uri.path)) && this.checkAgain(),
      ),
      new vscode.Disposable(editor.names.defined.listen(() => this.checkAgain())),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.checked.delete(document);
        this.diagnostics.delete(document.uri);
      }),
    ];
    this.checkSoon();
  }

  outlineOf(document: vscode.TextDocument): Promise<EelOutline> {
    const known = this.checked.get(document);
    if (known?.version === document.version) return known.outline;
    const outline = this.check(document, known?.outline);
    this.checked.set(document, { version: document.version, outline });
    return outline;
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private checkAgain(): void {
    for (const document of eelDocuments()) {
      const known = this.checked.get(document);
      if (known) known.version = -1;
    }
    this.checkSoon();
  }

  private checkSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      // Not the old version in a comparison, or anything else that has no tab of its own.
      for (const document of eelDocuments().filter(({ uri }) => !uri.query)) {
        this.outlineOf(document).catch((error: unknown) => this.editor.host.workbench.logError(error));
      }
    }, typingPauseMs);
  }

  private async check(document: vscode.TextDocument, earlier: Promise<EelOutline> | undefined): Promise<EelOutline> {
    const { editor } = this;
    const { version, uri } = document;
    const file = fileNameOf(uri);
    const source = { file, text: document.getText().replaceAll('\r\n', '\n') };
    const { diagnostics, definitions, program } = await compile(
      source,
      libraryOf(editor.topics, editor.names),
      includeReader(editor),
      '',
      inSlices,
    );
    if (document.version === version && !document.isClosed && document.languageId === 'eel' && !uri.query) {
      this.diagnostics.set(
        uri,
        diagnostics.map((diagnostic) => diagnosticFor(document, file, diagnostic)),
      );
    }
    if (program) return { file, definitions };
    // Half-typed code hides definitions from the compiler, just when completion needs them.
    const found = new Set(definitions.map(({ name }) => name));
    const before = (await earlier?.catch(() => undefined))?.definitions ?? [];
    return { file, definitions: [...definitions, ...before.filter(({ name }) => !found.has(name))] };
  }
}
