// What single commands need from VS Code, beyond the Host.
import * as vscode from 'vscode';
import { type DefinitionSite, definitionsInBuffer } from '../../commands/editing/locating';
import { keyboardProbe } from '../../commands/programs/builds';
import { fileDialog } from '../../core/prompt/file-prompt';
import { hostCommandIds } from '../../core/prompt/readers';
import { fileNameOf, uriOf } from '../host/file-names';
import type { Parts } from '../host/parts';
import { activeEditorHasKeyboard } from '../host/keyboard-probe';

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

export function provideServices({ editor: { services }, buffers }: Parts): void {
  services.provide(keyboardProbe, activeEditorHasKeyboard);
  services.provide(hostCommandIds, async () =>
    (await vscode.commands.getCommands(true)).filter((id) => !id.startsWith('epsilon.')),
  );
  services.provide(definitionsInBuffer, async (buffer) => {
    const symbols = await vscode.commands.executeCommand<Symbol[] | undefined>(
      'vscode.executeDocumentSymbolProvider',
      buffers.uriOf(buffer),
    );
    return sitesOf(symbols ?? []).sort((one, other) => one.line - other.line);
  });
  services.provide(fileDialog, async (title, directory, purpose) => {
    const options = {
      title,
      defaultUri: uriOf(directory),
      canSelectFolders: purpose === 'directory',
      canSelectFiles: purpose !== 'directory',
    };
    const chosen =
      purpose === 'save'
        ? await vscode.window.showSaveDialog(options)
        : (await vscode.window.showOpenDialog(options))?.[0];
    return chosen && fileNameOf(chosen);
  });
}
