import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { checkFiles } from '../../../src/cli/eel-check';
import { codeTrust } from '../../../src/core/host/workbench';
import { runStartUpHooks } from '../../../src/eel/pointer-primitives/control';
import { startWithEel } from '../../support/eel';

const own = '/home/user/.epsilon';
const says = (text: string) => `when_loading() { stuff("${text}"); }`;
const start = (files: Record<string, string>) => startWithEel('', '‸', { files });

describe('loading EEL', () => {
  it('finds source along EPSPATH, and in the current directory only with flag 4', async () => {
    const eel = await start({ [`${own}/a.e`]: says('own'), 'a.e': says('here'), [`${own}/LOUD.E`]: says('!') });
    await eel.run(
      'load_eel_from_path("a.e", 2); load_eel_from_path("a", 6); load_from_path("LOUD.b"); load_commands("a"); autoload_commands("a");',
    );
    assert.equal(eel.text(), 'ownhere!hereown‸');
    assert.equal(await eel.evaluate('get_str_var(find_index("_loaded_eel_file_a"))'), `${own}/a.e`);
  });

  it('returns a code, and complains as the flags say', async () => {
    const eel = await start({ [`${own}/bad.e`]: '\nint 5;' });
    const outcome = async (name: string, flags: number) => {
      eel.editor.echo.note('');
      return [await eel.evaluate(`load_eel_from_path("${name}", ${flags})`), eel.editor.echo.message];
    };
    assert.deepEqual(await outcome('none', 1), [1, '']);
    assert.deepEqual(await outcome('none', 2), [1, 'none.e was not found along EPSPATH.']);
    assert.deepEqual(await outcome('bad', 0), [2, '']);
    assert.deepEqual(await outcome('bad', 1), [2, 'bad.e:2:5: error: Expected a name, but found "5".']);
    await assert.rejects(eel.run('load_commands("old.b");'), /old\.e was not found\. Bytecode cannot be loaded/);
  });

  it('leaves earlier definitions as they were after a syntax error', async () => {
    const eel = await start({ 'new.e': 'f() { return 2; } g() { return }' });
    await eel.load('f() { return 1; }');
    await assert.rejects(eel.run('load_commands("new");'), /new\.e:1:32: error/);
    assert.equal(await eel.evaluate('f()'), 1);
    assert.match(eel.editor.buffers.named('#eel-errors#')!.slice(), /^\/project\/new\.e:1:32: error/m);
  });

  it('goes on past a setting or a key that uses a name we lack, and then names it', async () => {
    const eel = await start({
      'a.e': `#include "eel.h"
        when_loading() { lacking = 1; lacking.default = 2; reg_tab['q'] = reg_tab['r'] = (short) no_command;
          reg_tab['x'] = (short) open_line; }`,
    });
    await assert.rejects(eel.run('load_commands("a");'), {
      message: 'a.e:2: in when_loading: lacking is not defined. That statement is skipped. (1 more like it)',
    });
    await eel.press('q x');
    assert.equal(eel.text(), 'q‸\n');
  });

  it('skips only the statement of when_loading that needs a value that is missing', async () => {
    const eel = await start({ 'a.e': `when_loading() { int n; n = lacking; stuff("on "); } ${says('yes')}` });
    await assert.rejects(eel.run('load_commands("a");'), {
      message: 'a.e:1: in when_loading: lacking is not defined. That statement is skipped.',
    });
    await assert.rejects(eel.run('lacking = 1; stuff("no");'), /lacking is not defined\.$/);
    assert.equal(eel.text(), 'on yes‸');
  });

  it('refuses to displace a key table, and defines nothing', async () => {
    const eel = await start({ 'a.e': 'f() { }\nint reg_tab;' });
    await assert.rejects(eel.run('load_commands("a");'), /a\.e:2: reg_tab is already a key table/);
    assert.equal(eel.editor.names.find('f'), undefined);
  });

  it('runs each when_loading in order, and keeps none', async () => {
    const eel = await start({
      'a.e': `${says('1')} when_loading() { } when_loading() { later(); } later() { stuff("2"); }`,
    });
    await eel.run('load_commands("a");');
    assert.deepEqual([eel.text(), eel.editor.names.find('when_loading')], ['12‸', undefined]);
  });

  it('stops a file that loads itself', async () => {
    const eel = await start({ 'a.e': 'when_loading() { load_commands("a"); }' });
    await assert.rejects(eel.run('load_commands("a");'), /nested over 30 deep/);
  });

  it("includes files from beside the source and along EPSPATH, but never Epsilon's own headers", async () => {
    const eel = await start({
      'src/a.e': '#include "eel.h"\r\n#include "sub\\b.h"\r\nwhen_loading() { bprintf("%d", MAX(B, C)); }\x1a',
      'src/eel.h': '#error not ours',
      'src/sub/b.h': '#define B 1\n#include <common.h>',
      [`${own}/include/common.h`]: '#define C 2',
    });
    await eel.run('load_commands("src/a");');
    assert.equal(eel.text(), '2‸');
  });

  it('eel_compile takes a file or buffer and flags, and can just check', async () => {
    const eel = await start({ 'a.e': '#ifdef ON\nwhen_loading() { stuff(TEXT); }\n#else\n#error off\n#endif' });
    await eel.run(`bprintf("%d", eel_compile("a.e", 1, "-dON -dTEXT=bufname", "errors", 1)); eel_compile("a.e", 1, "-dON -b -dTEXT=bufname", NULL, 0);
      buffer_printf("code", "int 5;"); bprintf("%d", eel_compile("code", 0, "", bufname, 0));`);
    assert.equal(eel.text(), '0case.txtcode:1:5: error: Expected a name, but found "5".\n1‸');
    await assert.rejects(eel.run('eel_compile("a.e", 1, "-z", NULL, 1);'), /-z is not a flag/);
  });

  it('loads nothing from an untrusted workspace, by any way in', async () => {
    const files = { 'a.e': says('ran'), [`${own}/b.e`]: '#include "/project/a.e"', [`${own}/c.e`]: says('own') };
    const eel = await startWithEel('', `‸${says('ran')}`, { name: 'open.e', files });
    eel.editor.services.provide(codeTrust, (file) => file?.startsWith(own) ?? false);
    const ways = [
      'load_commands("a")',
      'load_from_path("b")',
      'eel_compile("a.e", 1, "", NULL, 0)',
      'eel_compile(bufname, 0, "", NULL, 0)',
      'compile_eel_buffer()',
    ];
    for (const way of ways)
      await assert.rejects(eel.run(`${way};`), /is not loaded, because this workspace is not trusted/);
    assert.equal(await eel.evaluate('load_eel_from_path("a", 4)'), 2);
    await eel.run('load_from_path("c");');
    assert.equal(eel.text(), `own‸${says('ran')}`);
  });

  it('loads and runs a mode written in the styles of older files', async () => {
    const eel = await startWithEel('', '‸if x', { name: 'a.zed' });
    await eel.load(readFileSync(path.join(__dirname, '../../fixtures/old-style-mode.e'), 'utf8'));
    await eel.press('F-3');
    await eel.run(
      'color_zed_range(0, size()); bprintf("%s %s %d ", major_mode, zed_words, get_character_color(0) == color_class zed_keyword);',
    );
    assert.equal(eel.editor.buffer.slice(), 'Zed a.zed 1 if x');
  });

  it("lists in buffers of its own, whatever the user's files are named", async () => {
    for (const name of ['undefined', '#eel-errors#']) {
      const eel = await startWithEel('', '‸mine', { name });
      const file = eel.editor.buffer;
      await eel.load('f() { odd(); }', /odd/);
      await eel.press('A-x list-undefined <Enter>');
      assert.deepEqual([file.slice(), eel.text()], ['mine', '‸odd, called by f (test.e:1)\n']);
    }
  });

  it('inline_eel takes statements or definitions', async () => {
    const eel = await start({});
    await eel.run(`inline_eel("int n = 3; f() { return n; }"); inline_eel("bprintf(\\"%d\\", f())");`);
    assert.equal(eel.text(), '3‸');
  });

  it('runs the start-up hooks in order', async () => {
    const eel = await startWithEel(
      'start_up() { stuff("3"); } do_when_restoring_x() { stuff("2"); } when_restoring() { stuff("1"); }',
    );
    await runStartUpHooks(eel.editor);
    assert.equal(eel.text(), '123‸');
  });
});

describe('the eel command', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'eel-'));
  after(() => rmSync(folder, { recursive: true }));
  async function run(files: Record<string, string | Buffer>, ...args: string[]): Promise<[number, string]> {
    for (const [name, content] of Object.entries(files)) writeFileSync(path.join(folder, name), content);
    const lines: string[] = [];
    const code = await checkFiles(
      args.map((arg) => (arg.startsWith('-') ? arg : path.join(folder, arg))),
      (line) => lines.push(line),
    );
    return [code, lines.join('\n').replaceAll(folder + path.sep, '')];
  }

  it('is silent about a good file, in any encoding', async () => {
    const text =
      '#include "eel.h"\r\n#include "b.h"\r\ncommand f() on reg_tab[FKEY(B)] { char s[FNAMELEN]; mode_keys[point] = *strstr(s, "é"); }';
    const files = {
      'b.h': '#define B 1',
      'a.e': text,
      'wide.e': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'old.e': Buffer.from(text, 'latin1'),
    };
    assert.deepEqual(await run(files, 'a', 'wide.e', 'old.e'), [0, '']);
  });

  it('exits with 1 for an error, but not for a warning', async () => {
    const files = { 'warns.e': 'f() { strlen(); }', 'bad.e': '#if !X\nint 5;\n#endif' };
    const warning = 'warns.e:1:7: warning: strlen takes 1 argument, not 0.';
    assert.deepEqual(await run(files, '-dX', 'bad.e', 'warns.e'), [0, warning]);
    assert.deepEqual(await run(files, 'bad.e', 'warns.e'), [
      1,
      `bad.e:2:5: error: Expected a name, but found "5".\n${warning}`,
    ]);
  });

  it('names what it cannot read or understand', async () => {
    assert.deepEqual(await run({}, 'none.e'), [1, 'none.e:1:1: error: Cannot read this file: no such file.']);
    assert.deepEqual(await run({}, '-z', 'a.e'), [2, 'eel: -z is not a flag of the EEL compiler.']);
    assert.match((await run({})).join(), /^2,Usage/);
  });
});
