// A user's function in place of a stock one is really called, and the stock one can be wrapped.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ColorClasses } from '../../../src/commands/syntax/color-classes';
import { Coloring } from '../../../src/commands/syntax/coloring';
import { settings } from '../../../src/core/host/settings';
import { type EelEditor, startWithEel } from '../../support/eel';
import { memorySettings } from '../../support/memory-settings';
import { eventually } from '../../support/workbench';

describe("a user's getkey", () => {
  it('sees each key once: typed, after a prefix, in a prompt and in its own calls', async () => {
    const eel = await startWithEel(`int calls; int getkey() { calls++; wait_for_key(); return key; }
      command ask() on reg_tab[FKEY(5)] { insert(getkey()); }`);
    await eel.press('a b C-X C-X F-5 c C-R b <Enter>');
    assert.deepEqual([await eel.evaluate('calls'), eel.editor.buffer.slice().length], [9, 3]);
  });

  it('translates keys, also in a macro and when a search hands a key back', async () => {
    const eel = await startWithEel(`REPLACE_FUNC("my", "getkey")
      my_getkey() { int k = my_old_getkey(); if (k == 'a') key = 'b'; else if (k == 'b') return 'a'; else if (k == FKEY(5)) return CTRL('A'); return key; }`);
    await eel.press('C-X ( a b c C-X ) C-X e C-R c F-5');
    assert.equal(eel.text(), '‸bacbac');
  });

  it('can swallow a key', async () => {
    const eel = await startWithEel("int getkey() { do wait_for_key(); while (key == 'x'); return key; }");
    await eel.press('a x x b');
    assert.equal(eel.text(), 'ab‸');
  });

  for (const body of ['error("oops");', 'wait_for_key(); error("oops");', 'return 0;'])
    it(`loses no key if it is faulty: ${body}`, async () => {
      const eel = await startWithEel(`int getkey() { ${body} }`);
      await eel.press('a b C-B');
      assert.equal(eel.text(), 'a‸b');
    });
});

describe("C mode's colouring", () => {
  async function classesOf({ editor }: EelEditor): Promise<string[]> {
    await editor.reader.settled();
    await editor.reader.settled();
    const runs = editor.state(Coloring).runsOf(editor.buffer).within(0, Infinity);
    return runs
      .map(({ color }) => editor.state(ColorClasses).nameOf(color)!)
      .filter((name) => name !== 'c-punctuation');
  }
  const inC = (source: string) => startWithEel(source, '‸int mine;', { name: 'a.c' });

  it('is left to VS Code until it is replaced', async () => {
    assert.deepEqual(await classesOf(await inC('int a;')), []);
  });

  it("is the user's color_c_range", async () => {
    const eel = await inC(
      'color_c_range(int from, int to) { set_character_color(from, to, color_class c_comment); return to; }',
    );
    assert.deepEqual(await classesOf(eel), ['c-comment']);
  });

  it('can be wrapped', async () => {
    const eel = await inC(`REPLACE_FUNC("my", "color-c-range")
      my_color_c_range(int from, int to) { to = my_old_color_c_range(from, to); set_character_color(4, 8, color_class c_special); return to; }`);
    assert.deepEqual(await classesOf(eel), ['c-keyword', 'c-special']);
  });

  it("asks the user's is_c_keyword", async () => {
    const eel = await inC('is_c_keyword(char *word) { return strstr("|mine|", word) != 0; }');
    assert.deepEqual(await classesOf(eel), ['c-identifier', 'c-keyword']);
  });

  it('follows an edit inside a comment that spans lines', async () => {
    const eel = await startWithEel('', '/* a\nb\n‸c */ if');
    await eel.run('recolor_range = color_c_range; recolor_from_here = color_c_from_here;');
    await eel.press('x');
    assert.deepEqual(await classesOf(eel), ['c-comment', 'c-keyword']);
  });
});

it('when_idle can be wrapped, and is called', async () => {
  const eel = await startWithEel(
    'REPLACE_FUNC("my", "when-idle") my_when_idle(int times) { if (!times) stuff("!"); return my_old_when_idle(times); }',
  );
  await eventually(() => assert.equal(eel.text(), '!‸'));
});

it('when_aborting can be wrapped, and is called', async () => {
  const eel = await startWithEel(
    'REPLACE_FUNC("my", "when-aborting") my_when_aborting() { my_old_when_aborting(); stuff("!"); }',
  );
  await eel.press('C-W');
  assert.equal(eel.text(), '!‸');
});

describe('mode_move_level', () => {
  const words = `int across(int dir, int stop) { save_var point; return search(dir, dir > 0 ? "end" : "begin") ? point : -1; }`;

  it('moves and kills for the level commands', async () => {
    const eel = await startWithEel(words, '‸begin a end begin (b) end');
    await eel.run('mode_move_level = across;');
    await eel.press('C-U 2 A-C-F A-C-B A-C-K');
    assert.equal(eel.text(), 'begin a end ‸');
    await eel.press('A-C-F');
    assert.deepEqual([eel.text(), eel.editor.echo.message], ['begin a end ‸', 'Unmatched delimiter.']);
  });

  it("is a user's c_move_level in C mode", async () => {
    const eel = await startWithEel('c_move_level(int dir, int stop) { return point + dir; }', '‸(a)', { name: 'a.c' });
    await eel.press('A-C-F');
    assert.equal(eel.text(), '(‸a)');
  });
});

describe('tagging', () => {
  const files = {
    'a.c': 'int f() {}\n// TAG one\n',
    'b.h': '// TAG two\n',
    'c.xy': '\nTAG three\n',
    plain: 'TAG four',
  };
  const finder =
    'find() { char name[99]; while (search(1, "TAG ")) { int at = point; parse_string(1, "[a-z]+", name); add_tag(name, at); } }';

  async function tagsWith(source: string, pattern: string): Promise<string[]> {
    const eel = await startWithEel(`${finder} ${source}`, '‸', { files });
    await eel.press(`C-X A-. ${[...pattern].join(' ')} <Enter>`);
    assert.equal(eel.editor.buffers.all().filter(({ name }) => name.startsWith('-tagging')).length, 0);
    return eel.host.files
      .textOf('/project/default.tag')!
      .split('\n')
      .filter((row) => /^\w/.test(row));
  }

  it('calls the function for the extension', async () => {
    assert.deepEqual(await tagsWith('tag_suffix_xy() { find(); }', '*.xy'), ['three\tc.xy\t2']);
    assert.deepEqual(await tagsWith('tag_suffix_none() { find(); }', 'plai?'), ['four\tplain\t1']);
  });

  it('can wrap tag_suffix_c, which also serves headers', async () => {
    const source = 'REPLACE_FUNC("my", "tag-suffix-c") my_tag_suffix_c() { my_old_tag_suffix_c(); find(); }';
    assert.deepEqual(await tagsWith(source, '*.[ch]'), ['f\ta.c\t1', 'one\ta.c\t2', 'two\tb.h\t1']);
  });

  it('falls back on the function for the mode, and then on the default', async () => {
    assert.deepEqual(await tagsWith('suffix_xy() { major_mode = "Zed"; } tag_mode_zed() { find(); }', '*.xy'), [
      'three\tc.xy\t2',
    ]);
    assert.deepEqual(await tagsWith('tag_suffix_default() { find(); }', '*.{xy,c}'), ['f\ta.c\t1', 'three\tc.xy\t2']);
  });

  it('lends a stock tagger to another extension', async () => {
    assert.deepEqual(await tagsWith('tag_suffix_xy() { stuff("sub g {}"); tag_mode_perl(); }', '*.xy'), ['g\tc.xy\t1']);
  });
});

it('warns of a hook that is never called here', async () => {
  const eel = await startWithEel('');
  await eel.load('term_init() { say("hello"); }', /replaces the stock term_init only for EEL code/);
});

it('says why a name is absent, be it a function or a variable', async () => {
  const eel = await startWithEel('');
  await assert.rejects(eel.run('call_dll("a", "b", "C", "");'), /not available\. Machine code cannot be called/);
  await assert.rejects(eel.run('say("%d", argc);'), /argc is not available/);
});

describe("a variable that stands for one of VS Code's settings", () => {
  async function start() {
    const values = new Map<string, unknown>([['editor.rulers', [100]]]);
    const eel = await startWithEel('', '‸', {
      prepare: (editor) => editor.services.provide(settings, memorySettings(values)),
    });
    return { ...eel, values };
  }

  it('changes it', async () => {
    const { run, values } = await start();
    await run(`show_spaces.default = 9; when_setting_show_spaces(); strcpy(draw_column_markers, "72 80"); draw_focus_rectangle = 1;
      normal_gui_cursor = GUI_CURSOR_SHAPE(100, 100, 0); cursor_blink_period = -1; do_set_show_graphic(0);`);
    assert.deepEqual(Object.fromEntries(values), {
      'editor.rulers': [72, 80],
      'editor.renderWhitespace': 'all',
      'editor.renderLineHighlight': 'all',
      'editor.cursorStyle': 'block',
      'editor.cursorBlinking': 'solid',
      'editor.renderControlCharacters': false,
    });
    await run('cursor_shape = CURSOR_SHAPE(90, 99);');
    assert.equal(values.get('editor.cursorStyle'), 'underline');
    await run('gui_cursor_shape = GUI_CURSOR_SHAPE(100, 5, 0);');
    assert.equal(values.get('editor.cursorStyle'), 'line');
  });

  it('leaves it alone while it has its default', async () => {
    const { run, values } = await start();
    await run('show_spaces = 0; draw_column_markers = "";');
    assert.deepEqual([...values], [['editor.rulers', [100]]]);
  });
});
