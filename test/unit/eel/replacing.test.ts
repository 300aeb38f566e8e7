import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startWithEel } from '../../support/eel';

describe('replacing a stock subroutine', () => {
  const bypassed =
    /^\S+:1:\d+: warning: This replaces the stock find_it only for EEL code\. The stock commands do not call it\.$/;
  for (const source of [
    'find_it(char *name, int type) { return 7; }',
    'my_find_it(char *name, int type) { return 7; } REPLACE_FUNC("my", "find-it")',
    'mine(char *name, int type) { return 7; } when_loading() { replace_name("mine", "find_it"); }',
  ]) {
    it(`warns, at each load, that the stock commands pass it by: ${source}`, async () => {
      const eel = await startWithEel('');
      await eel.load(source, bypassed);
      await eel.load(source, bypassed);
      assert.equal(await eel.evaluate('find_it("x", 0)'), 7);
    });
  }

  it('says nothing of one that they call', async () => {
    const eel = await startWithEel('help_on_command(int index) { stuff(name_name(index)); }');
    await eel.press('F-1 c open-line <Enter>');
    assert.equal(eel.text(), 'open-line‸');
  });

  it("has describe-key use the user's help_on_command, also once the stock one is renamed", async () => {
    for (const before of ['', 'A-x change-name <Enter> help-on-command <Enter> old-help <Enter>']) {
      const eel = await startWithEel('');
      await eel.press(before);
      await eel.load('help_on_command(int index) { stuff(name_name(index)); }');
      await eel.press('F-1 k C-O');
      assert.equal(eel.text(), 'open-line‸');
    }
  });
});

describe("a user's do_save_file", () => {
  const trimming = `my_do_save_file(int backup, int checkdate, int getdate) {
    save_spot point = 0; string_replace(" +$", "", REGEX); return my_old_do_save_file(backup, checkdate, getdate); }
    REPLACE_FUNC("my", "do_save_file")`;

  it('runs for save-file', async () => {
    const eel = await startWithEel(trimming, '‸a  \n');
    await eel.press('x C-X C-S');
    assert.deepEqual([eel.host.files.textOf('/project/case.txt'), eel.text()], ['xa\n', 'x‸a\n']);
  });

  it('runs in each buffer that save-all-buffers saves', async () => {
    const eel = await startWithEel(trimming, '‸a  \n', { files: { 'b.txt': 'b \n' } });
    await eel.press('x C-X C-F b.txt <Enter> y A-x save-all-buffers <Enter> z');
    const saved = ['case.txt', 'b.txt'].map((name) => eel.host.files.textOf(`/project/${name}`));
    assert.deepEqual([saved, eel.text()], [['xa\n', 'yb\n'], 'yz‸b\n']);
  });

  it('runs when it has taken the name from the stock one', async () => {
    const eel = await startWithEel('', '‸a');
    await eel.press('A-x change-name <Enter> do-save-file <Enter> old-save <Enter>');
    await eel.load('do_save_file(int a, int b, int c) { stuff("!"); return old_save(a, b, c); }');
    await eel.press('x C-X C-S');
    assert.equal(eel.host.files.textOf('/project/case.txt'), 'x!a');
  });

  it('stays in the buffer that it saves, though it asks a question', async () => {
    const asking = `my_do_save_file(int a, int b, int c) { char note[80];
      get_string(note, "Note: "); stuff(note); return my_old_do_save_file(a, b, c); } REPLACE_FUNC("my", "do_save_file")`;
    const eel = await startWithEel(asking, '‸a', { files: { 'b.txt': 'b' } });
    await eel.press('x C-X C-F b.txt <Enter> y C-X s 1 <Enter> 2 <Enter>');
    const saved = ['case.txt', 'b.txt'].map((name) => eel.host.files.textOf(`/project/${name}`));
    assert.deepEqual(saved, ['x1a', 'y2b']);
  });

  it('succeeds if it returns nothing', async () => {
    const eel = await startWithEel(trimming.replace('return ', ''), '‸a');
    await eel.press('x C-X C-S');
    assert.deepEqual([eel.editor.echo.message, eel.editor.echo.isError], ['case.txt written.', false]);
  });

  it('is believed when it returns a failure, and its message is kept', async () => {
    const failing = 'do_save_file(int a, int b, int c) { modified = 0; say("Locked."); return 13; }';
    const eel = await startWithEel(failing, '‸a');
    await eel.press('x C-X k <Enter> s');
    assert.deepEqual([eel.text(), eel.editor.echo.message], ['x‸a', 'Locked. do_save_file left case.txt unsaved.']);
  });

  it('cannot make kill-buffer discard text that it did not save', async () => {
    const eel = await startWithEel('do_save_file(int backup, int checkdate, int getdate) { return 0; }', '‸a');
    await eel.press('x C-X k <Enter> s');
    assert.deepEqual([eel.text(), eel.editor.echo.message], ['x‸a', 'do_save_file left case.txt unsaved.']);
  });
});
