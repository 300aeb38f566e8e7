import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { sharedWorkbench } from '../support/workbench';

const run = (name: string) => `A-x ${name} <Enter>`;

describe('tags from a language server', () => {
  it('are found at point, by name and for the tag file, and their uses are listed', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸thing', { name: 'use.diff', files: { 'home.diff': 'one\nthe thing' } });
    await workbench.inHost((code, directory) => {
      const home = new code.Location(code.Uri.file(`${directory}/home.diff`), new code.Position(1, 0));
      const symbols = () => [new code.SymbolInformation('thing()', code.SymbolKind.Function, '', home)];
      (globalThis as any).tagProviders = code.Disposable.from(
        code.languages.registerDefinitionProvider('diff', { provideDefinition: () => home }),
        code.languages.registerReferenceProvider('diff', { provideReferences: () => [home] }),
        code.languages.registerDocumentSymbolProvider('diff', { provideDocumentSymbols: symbols }),
        code.languages.registerWorkspaceSymbolProvider({ provideWorkspaceSymbols: symbols }),
      );
    }, workbench.directory);
    const peek = workbench.page.locator('.peekview-widget');
    try {
      await workbench.press('C-X ,');
      assert.equal(await workbench.text(), 'one\nthe ‸thing');
      await workbench.press('A-< C-U 0 C-X . thing <Enter> 5');
      assert.equal(await workbench.text(), 'one\nthe ‸thing');
      assert.equal(await workbench.inHost((code) => code.window.tabGroups.all.length), 2);
      await workbench.press('C-X A-. home.diff <Enter>');
      assert.match(workbench.fileText('default.tag')!, /^thing\thome.diff\t2$/m);
      for (const keys of ['C-<NumSlash>', `A-< ${run('browse-symbol')} thing <Enter>`]) {
        await workbench.press(keys);
        await peek.getByText('the thing').first().waitFor();
        await workbench.command('closeReferenceSearch');
        await peek.waitFor({ state: 'detached' });
      }
    } finally {
      await workbench.inHost(() => void (globalThis as any).tagProviders.dispose());
    }
  });
});
