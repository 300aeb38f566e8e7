import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expandFileName } from '../../../src/core/file-names';
import { findOnPath } from '../../../src/core/search-path';
import { startInMemory } from '../../support/memory-editor';

const variables: Record<string, string> = { APPDATA: 'C:\\Users\\bob\\AppData', HOME: 'C:\\Users\\bob' };
const own = { platform: 'windows', homeDirectory: 'file:///C:/Users/bob', variable: (name: string) => variables[name] };
const custom = 'file:///C:/Users/bob/AppData/Lugaru/Epsilon';

async function start(environment = {}) {
  const session = await startInMemory('‸', {
    prepare: (_, host) => Object.assign(host.environment, { own }, environment),
  });
  session.host.env.HOME = '/home/user';
  return session;
}

describe('from Windows, with the workspace on Linux', () => {
  it("~ and variables are the workspace's, and the customization directory is the user's own", async () => {
    const { editor } = await start();
    assert.deepEqual(
      ['~/.bashrc', '$HOME/a', '/etc/hosts', '${@ecustom}/einit.ecm'].map((name) => expandFileName(editor, name)),
      ['/home/user/.bashrc', '/home/user/a', '/etc/hosts', `${custom}/einit.ecm`],
    );
  });

  it("Epsilon's own files are sought on the user's machine first", async () => {
    const { editor, host } = await start();
    const files = [`${custom}/eel/a.e`, 'file:///C:/Users/bob/b.ecm', 'file:///C:/c.ecm', '/home/user/d.ecm'];
    const stat = async (file: string) => (files.includes(file) ? { isDirectory: false } : undefined);
    Object.assign(host.files, { stat });
    const found = await Promise.all(
      ['eel\\a.e', '~/b.ecm', 'c:\\c.ecm', '~/d.ecm'].map((name) => findOnPath(editor, name)),
    );
    assert.deepEqual(found, files);
  });

  it('~ is refused with the reason while the home directory there is not known', async () => {
    const { editor, press } = await start({ homeDirectory: undefined, whyUnknown: 'Install it.' });
    await press('C-X C-F ~/a <Enter>');
    assert.deepEqual([editor.echo.message, editor.buffer.file], ['Install it.', '/project/case.txt']);
    assert.equal(await findOnPath(editor, '~/b.ecm'), undefined);
  });
});
