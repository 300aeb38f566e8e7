// The other extensions' command ids are recalled, and stood in for here.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { installedExtensions } from '../../../src/core/host/workbench';
import { startInMemory } from '../../support/memory-editor';

async function start() {
  const installed = new Set<string>();
  const ran: string[] = [];
  const memory = await startInMemory('‸one', {
    prepare(editor, host) {
      editor.services.provide(installedExtensions, { has: async (id) => installed.has(id) });
      host.commands.set('workbench.extensions.installExtension', (id) => installed.add(id));
      for (const id of ['hexEditor.openFile', 'cSpell.enableCurrentFileType', 'cSpell.disableCurrentFileType'])
        host.commands.set(id, () => ran.push(id));
    },
  });
  return { ...memory, installed, ran };
}

describe('commands that another extension carries out', () => {
  it('install it only if the user agrees, and ask only once', async () => {
    const { press, installed, ran } = await start();
    await press('A-x hex-mode <Enter> n');
    assert.deepEqual([[...installed], ran], [[], []]);
    await press('A-x hex-mode <Enter> y A-x hex-mode <Enter>');
    assert.deepEqual([[...installed], ran], [['ms-vscode.hexeditor'], ['hexEditor.openFile', 'hexEditor.openFile']]);
  });

  it('do not show stale bytes for a changed buffer', async () => {
    const { press, editor } = await start();
    await press('x A-x hex-mode <Enter> y');
    assert.match(editor.echo.message, /Save the buffer first/);
  });

  it('toggle spelling, or set it by the argument', async () => {
    const { press, ran } = await start();
    await press('A-x spell-mode <Enter> y A-x spell-mode <Enter> C-U A-x spell-mode <Enter>');
    assert.deepEqual(
      ran,
      ['disable', 'enable', 'enable'].map((way) => `cSpell.${way}CurrentFileType`),
    );
  });
});
