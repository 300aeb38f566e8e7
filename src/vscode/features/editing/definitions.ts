import * as vscode from 'vscode';
import { definitionsInBuffer, type DefinitionSite } from '../../../core/host/languages';
import type { Parts } from '../../host/parts';

type Symbol = vscode.SymbolInformation & Partial<vscode.DocumentSymbol>;

function sitesOf(symbols: Symbol[]): DefinitionSite[] {
  return symbols.flatMap(({ name, kind, selectionRange, location, children = [] }) => {
    const isCode = [vscode.SymbolKind.Function, vscode.SymbolKind.Method, vscode.SymbolKind.Constructor].includes(kind);
    const site = {
      name,
      kind: vscode.SymbolKind[kind].toLowerCase(),
      line: (selectionRange ?? location.range).start.line,
    };
    return [site, ...(isCode ? [] : sitesOf(children as Symbol[]))];
  });
}

export function provideDefinitions({ editor, buffers }: Parts): void {
  editor.services.provide(definitionsInBuffer, async (buffer) => {
    const symbols = await vscode.commands.executeCommand<Symbol[] | undefined>(
      'vscode.executeDocumentSymbolProvider',
      buffers.uriOf(buffer),
    );
    return sitesOf(symbols ?? []).sort((one, other) => one.line - other.line);
  });
}
