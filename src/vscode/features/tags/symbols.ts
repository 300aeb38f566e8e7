import * as vscode from 'vscode';
import { symbols, type Tag } from '../../../core/host/languages';
import { fileNameOf, uriOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';
import { positionOf } from '../../host/positions';

type Symbol = vscode.SymbolInformation & Partial<vscode.DocumentSymbol>;

/** A provider that fails is logged and counts as knowing nothing, since the tag file may know more. */
async function ask<T>(log: vscode.LogOutputChannel, provider: string, ...args: unknown[]): Promise<T[]> {
  try {
    return (await vscode.commands.executeCommand<T[] | undefined>(`vscode.execute${provider}Provider`, ...args)) ?? [];
  } catch (error) {
    log.warn(`${provider} provider: ${String(error)}`);
    return [];
  }
}

/** Some servers add a function's parameters to its name. */
function tagOf(name: string, uri: vscode.Uri, { start }: vscode.Range): Tag {
  return {
    name: name.replace(/\(.*/s, '').replace(/\s+/g, ' ').trim(),
    file: fileNameOf(uri),
    line: start.line,
    isCurrent: true,
  };
}

function tagsOf(found: Symbol[], uri: vscode.Uri): Tag[] {
  return found.flatMap(({ name, kind, selectionRange, location, children = [] }) => {
    const hasLocals = [vscode.SymbolKind.Function, vscode.SymbolKind.Method, vscode.SymbolKind.Constructor].includes(
      kind,
    );
    return [
      tagOf(name, uri, selectionRange ?? location.range),
      ...(hasLocals ? [] : tagsOf(children as Symbol[], uri)),
    ];
  });
}

export function provideSymbols({ editor, buffers, log }: Parts): void {
  editor.services.provide(symbols, {
    async definitionsAt(buffer, position, name) {
      const where = [buffers.uriOf(buffer), positionOf(buffer.text, position)];
      const found = await ask<vscode.Location | vscode.LocationLink>(log, 'Definition', ...where);
      return found.map((one) =>
        'uri' in one
          ? tagOf(name, one.uri, one.range)
          : tagOf(name, one.targetUri, one.targetSelectionRange ?? one.targetRange),
      );
    },
    async search(query) {
      const found = await ask<vscode.SymbolInformation>(log, 'WorkspaceSymbol', query);
      return found.map(({ name, location }) =>
        tagOf(name, location.uri, location.range ?? new vscode.Range(0, 0, 0, 0)),
      );
    },
    inFile: async (file) =>
      tagsOf(await ask<Symbol>(log, 'DocumentSymbol', uriOf(file)), uriOf(file)).filter(({ name }) => name),
    async showUses(buffer, position) {
      const where = [buffers.uriOf(buffer), positionOf(buffer.text, position)];
      const uses = await ask<vscode.Location>(log, 'Reference', ...where);
      if (uses.length > 0) await vscode.commands.executeCommand('editor.action.peekLocations', ...where, uses, 'peek');
      return uses.length > 0;
    },
  });
}
