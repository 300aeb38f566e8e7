import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startWithEel } from '../../../support/eel';

async function pressing(source: string, marked: string, keys = 'F-5') {
  const eel = await startWithEel('', marked);
  await eel.load(source, /^(.*(is not defined here|is unknown|takes \d arguments?).*\n?)*$/);
  await eel.press(keys);
  return eel;
}
const onKey = (body: string) => `command probe() on reg_tab[FKEY(5)] { ${body} }`;

describe('a command that stops at a fault', () => {
  const spoilers = {
    'a missing function': 'delete(0, 2); point = size(); stuff("x"); lacking();',
    'a null pointer': 'char *p = 0; replace(0, 120); refresh(); point = 0; stuff("xy"); *p = 1;',
    'a command that we lack': 'point = 0; stuff("x"); write_state();',
    'a bad argument, under narrowing': 'narrow_start = 2; delete(2, 4); _buf_readonly = 1; buf_size(9999);',
    'very many edits': 'int i; for (i = 0; i < 60000; i++) { point = 1; stuff("xy"); } point = 1 / (i - i);',
    'a position that is left out': 'stuff("x"); delete(2);',
  };
  for (const [cause, body] of Object.entries(spoilers)) {
    it(`leaves text and point as they were: ${cause}`, async () => {
      const eel = await pressing(onKey(body), 'abc‸def');
      assert.equal(eel.text(), 'abc‸def');
      assert.match(eel.editor.echo.message, /in probe: .* Text and point are as they were\.$/);
    });
  }

  it('restores every buffer that it changed, and a highlight', async () => {
    const source = `command make() on reg_tab[FKEY(6)] { buf_printf(create("o"), "kept"); mark = 0; highlight_on(); }
      ${onKey('stuff("x"); bufname = "o"; delete(0, 3); lacking();')}`;
    const eel = await pressing(source, 'ab‸c', 'F-6 F-5');
    assert.deepEqual([eel.text(), eel.editor.buffers.named('o')!.slice()], ['§ab‸c', 'kept']);
  });

  it('takes back all the runs that a numeric argument made, but no earlier command', async () => {
    const eel = await pressing(onKey('stuff("x"); if (size() > 4) lacking();'), '‸', 'C-U 2 F-5 C-U 5 F-5');
    assert.equal(eel.text(), 'xx‸');
  });

  it('keeps what the user typed in its recursive edit', async () => {
    const eel = await pressing(onKey('stuff("x"); recursive_edit(); lacking();'), '‸', 'F-5 mine C-X C-Z');
    assert.equal(eel.text(), 'xmine‸');
    assert.match(eel.editor.echo.message, /lacking is not defined\.$/);
  });

  it("keeps what was done before the program's own error", async () => {
    assert.equal((await pressing(onKey('stuff("x"); error("No more.");'), '‸')).text(), 'x‸');
  });
});

describe('a missing name in set-up', () => {
  it("skips one statement of a mode's command, and says so", async () => {
    const body =
      'lacking(); strcpy(lacking_text, "a"); if (lacking_flag) tab_size = 2; major_mode = "Mine"; stuff("set");';
    const eel = await pressing(`command my_mode() on reg_tab[FKEY(5)] { ${body} }`, '‸');
    assert.deepEqual([eel.text(), eel.editor.buffer.mode], ['set‸', 'Mine']);
    assert.match(eel.editor.echo.message, /lacking_flag is not defined\. That statement is skipped\.$/);
  });

  it('skips a loop as a whole, since it might never end', async () => {
    const eel = await pressing(onKey('major_mode = "Mine"; while (point < size()) lacking(); stuff("x");'), '‸a');
    assert.equal(eel.text(), 'x‸a');
  });

  it("skips a helper's settings, but ends the helper at anything else", async () => {
    const helper = 'helper() { indenter = lacking; stuff("a"); point = lacking(); stuff("no"); }';
    const eel = await pressing(`${helper} suffix_x() on reg_tab[FKEY(5)] { helper(); stuff("b"); }`, '‸');
    assert.equal(eel.text(), 'ab‸');
    await assert.rejects(eel.run('helper();'), /lacking is not defined\.$/);
  });

  it('goes on after a REPLACE_FUNC of a function that we lack', async () => {
    const eel = await startWithEel('');
    const source = 'my_lacking() {} REPLACE_FUNC("my", "lacking") when_loading() { stuff("x"); }';
    await assert.rejects(eel.load(source), /needs a function named lacking/);
    assert.equal(eel.text(), 'x‸');
  });
});

it('takes a missing argument as zero', async () => {
  const eel = await pressing(
    `f(a, b) { return a + b; } ${onKey('bprintf("%d", f(4) + count_lines_in_buf(bufnum));')}`,
    '\n‸',
  );
  assert.equal(eel.text(), '\n5‸');
});

it('refuses a function that is too long to run', async () => {
  const eel = await startWithEel('');
  await assert.rejects(eel.load(`int x; f() { ${'x++;'.repeat(70_000)} }`), /f has over 200000 tokens/);
});
