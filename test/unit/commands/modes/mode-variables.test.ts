import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { BufferModes } from '../../../../src/commands/syntax/buffer-modes';
import { namedModes } from '../../../../src/commands/syntax/languages';
import type { Editor } from '../../../../src/core/editor';
import { settings } from '../../../../src/core/host/settings';
import { type Declaration, primitive, type Value } from '../../../../src/core/names/declarations';
import { modeLine } from '../../../../src/commands/display/mode-line';
import { runEel } from '../../../support/eel';
import { type MemoryOptions, startInMemory } from '../../../support/memory-editor';
import { memorySettings } from '../../../support/memory-settings';

/** A value that starts with & stands for that name's index. */
async function startWith(variables: Record<string, Value>, marked: string, options?: MemoryOptions) {
  const started = await startInMemory(marked, options);
  const { editor } = started;
  for (const [name, value] of Object.entries(variables))
    editor.set(
      editor.variables.named(name)!,
      String(value)[0] === '&' ? editor.names.intern(String(value).slice(1)).index : value,
    );
  return started;
}

const declarations: Declaration[] = [
  primitive({ signature: 'mark_line()', help: 'Test.', run: ({ buffer }: Editor) => buffer.insert('>') }),
  primitive({
    signature: 'int bar_for_space(int type)',
    help: 'Test.',
    run: ({ buffer }: Editor, type: number) => (buffer.insert(`|${type}`), 0),
  }),
];

describe('the variables of modes', () => {
  it('give an indenter a new line that has no indentation yet', async () => {
    const { press, text } = await runEel('indenter = indent_previous; auto_indent = 1;', '  one‸');
    await press('<Enter> x');
    assert.equal(text(), '  one\n  x‸');
  });

  const words = (count: number) => 'abc '.repeat(count).trim();
  // prettier-ignore
  const rows: [variables: Record<string, Value>, name: string, before: string, keys: string, after: string][] = [
    [{ 'soft-tab-size': 3 }, 'a.txt', '‸', '<Tab> <Tab> <Tab>', '\t ‸'],
    [{ 'indent-with-tabs': 0 }, 'a.txt', 'a‸', '<Tab>', 'a       ‸'],
    [{ 'auto-indent': 1 }, 'a.txt', '  a ‸', '<Enter>', '  a\n  ‸'],
    [{ 'auto-indent': 0 }, 'a.c', '{‸', '<Enter>', '{\n‸'],
    [{}, 'a.txt', `‸${words(18)}`, 'A-q', `‸${words(17)}\nabc`],
    [{}, 'a.c', `‸//  ${words(18)}`, 'A-q', `‸//  ${words(17)}\n//  abc`],
    [{ 'c-fill-column': 6 }, 'a.c', '‸// abc d', 'A-q', '‸// abc\n// d'],
    [{ 'sentence-end-double-space': 1 }, 'a.txt', '‸Dr. A.\nB', 'A-q', '‸Dr. A.  B'],
    [{ 'indents-separate-paragraphs': 1 }, 'a.txt', '‸ a\nb\n c', 'A-q', '‸ a b\n c'],
    [{ 'c-tab-always-indents': 1 }, 'a.c', '{\nab‸c', '<Tab>', '{\n\tab‸c'],
    [{ 'c-case-offset': -8 }, 'a.c', 'switch (a) {‸', '<Enter> case <Space> 1:', 'switch (a) {\ncase 1:‸'],
    [{}, 'a.c', 'a = b +\n    c +‸', 'C-O C-N <Tab>', 'a = b +\n    c +\n    ‸'],
    [{ 'c-reindent-previous-line': 0 }, 'a.c', '{\na;‸', '<Enter>', '{\na;\n‸'],
    [{ 'reindent-after-c-yank': 0 }, 'a.c', '‸ a;\n', 'C-U 1 C-K C-Y', ' a;\n‸'],
    [{ indenter: '&mark-line', 'auto-indent': 1 }, 'a.txt', 'a‸', '<Enter>', 'a\n‸>'],
    [{ indenter: '&mark-line', 'auto-indent': 1, 'default-reindent-previous-line': 1 }, 'a.txt', 'a‸', '<Enter>', '>a\n‸>'],
    [{ indenter: '&mark-line' }, 'a.txt', '§a\n\nb‸', 'A-C-\\', '>a\n\n>b‸'],
    [{ indenter: '&c-indenter', 'auto-indent': 1 }, 'a.txt', '{‸', '<Enter>', '{\n\t‸'],
    [{ 'buffer-maybe-break-line': '&bar-for-space' }, 'a.txt', '‸', 'a <Space> <Enter> A-x auto-fill-mode <Enter>', 'a|3|3|2|1‸'],
    [{ 'buffer-maybe-break-line': '&generic-maybe-break-line', 'comment-begin': '! ', 'margin-right': 3 }, 'a.txt', '! a b‸', '<Enter> c <Space> d <Space> e <Space>', '! a\n! b\nc d e ‸'],
    [{ 'comment-begin': '{ ', 'comment-end': ' }', 'comment-column': 2 }, 'a.txt', '‸a', 'A-; x C-A A-;', 'a { ‸x }'],
    [{ 'comment-begin': '-- ' }, 'a.c', '§a\n‸', 'C-C C-R', '-- a\n‸'],
    [{ 'comment-start': 'NB%. *' }, 'a.txt', '‸a\nb NB. c', 'A-n', 'a\nb NB. ‸c'],
    [{ 'comment-start': '%(%*', 'comment-pattern': '%(%*[^)]*%)' }, 'a.txt', '‸a(* b\n*)c', 'A-x kill-comment <Enter>', 'a‸c'],
  ];
  for (const [variables, name, before, keys, after] of rows) {
    it(`${JSON.stringify(variables)} governs ${keys} in ${name}`, async () => {
      const { editor, press, text } = await startWith(variables, before, { name, declarations });
      await press(keys);
      assert.equal(text(), after, editor.echo.message);
    });
  }

  it("gives comment patterns that find the language's comments", async () => {
    const { editor, press, text } = await startInMemory('‸a /* b\n*/ c /* d */', { name: 'a.c' });
    for (const name of ['comment-start', 'comment-pattern']) {
      const variable = editor.variables.named(name)!;
      editor.set(variable, editor.get(variable));
    }
    await press('A-x kill-comment <Enter>');
    assert.equal(text(), 'a ‸c /* d */');
  });

  it('flashes the partner of a closing bracket where the mode asks for that', async () => {
    const flashAfter = async (variables: Record<string, Value>, name: string) => {
      const { editor, press } = await startWith(variables, 'f(g(a)‸', { name });
      await press(')');
      return editor.buffer.highlights.get('flash');
    };
    assert.deepEqual(await flashAfter({}, 'a.c'), [{ from: 1, to: 2 }]);
    assert.deepEqual(await flashAfter({ 'auto-show-matching-characters': ')' }, 'a.txt'), [{ from: 1, to: 2 }]);
    assert.equal(await flashAfter({ matchdelim: 0 }, 'a.c'), undefined);
    assert.equal(await flashAfter({}, 'a.txt'), undefined);
  });

  it('flashes no bracket that is in a string', async () => {
    const { editor, press } = await startWith({}, 'f("("‸', { name: 'a.c' });
    await press(')');
    assert.deepEqual(editor.buffer.highlights.get('flash'), [{ from: 1, to: 2 }]);
  });

  it('puts a definition show-tag-line lines below the top', async () => {
    const { host, press } = await startWith({ 'show-tag-line': 5 }, `‸f${'\n'.repeat(50)};f() {}${'\n'.repeat(50)}`, {
      name: 'a.c',
    });
    await press('C-X ,');
    assert.equal(host.top, 45);
  });
});

describe('modes', () => {
  it('each have their name and their comments', async () => {
    for (const [prefix, { name, comments }] of Object.entries(namedModes)) {
      const { editor, press } = await startInMemory();
      await press(`A-x ${prefix}-mode <Enter> A-;`);
      assert.equal(modeLine(editor), `[${name}]`);
      assert.equal(editor.buffer.slice().split(' ')[0], comments?.line ?? comments?.block?.[0] ?? '');
    }
  });

  it("follow the document's language, unless a user's mode is in force", async () => {
    const { editor } = await startInMemory();
    const { buffer } = editor;
    const becomes = (language: string) => {
      Object.assign(buffer.document!, { language });
      editor.state(BufferModes).follow(buffer);
      return [buffer.mode, buffer.modeKeys === editor.names.table('c-tab')];
    };
    assert.deepEqual(becomes('cpp'), ['C++', true]);
    assert.deepEqual(becomes('rust'), ['Rust', false]);
    buffer.mode = 'Mine';
    assert.deepEqual(becomes('c'), ['Mine', false]);
  });
});

describe('filling', () => {
  it('keeps every word, fills each line as far as it can, and is then at rest', async () => {
    const paragraph = fc.array(fc.tuple(fc.stringMatching(/^[a-z]{1,12}$/), fc.constantFrom(' ', '  ', '\n', '\t')), {
      minLength: 1,
    });
    const property = fc.asyncProperty(paragraph, fc.integer({ min: 6, max: 30 }), async (parts, margin) => {
      const { editor, press } = await startInMemory(`‸${parts.flat().join('').trim()}`);
      await press(`C-U ${margin} A-q`);
      const lines = editor.buffer.slice().split('\n');
      assert.deepEqual(
        lines.join(' ').split(' '),
        parts.map(([word]) => word),
      );
      lines.forEach((line, index) => {
        assert.ok(line.length <= margin || !line.includes(' '));
        if (index > 0) assert.ok(`${lines[index - 1]} ${line.split(' ')[0]}`.length > margin);
      });
      const { version } = editor.buffer;
      await press(`C-U ${margin} A-q`);
      assert.equal(editor.buffer.version, version);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('the display', () => {
  it('fills in mode-format', async () => {
    const format = { 'mode-format': ' %b%E%M %l,%c %d%p %s%f' };
    const { editor, press } = await startWith(format, 'f() {\n\t‸\n}', { name: 'a.c' });
    await press('x');
    assert.equal(modeLine(editor), 'a.c [C] 2,9 80% * f');
    const full = await startWith({ 'mode-format': '%b %C %% %z', 'full-path-on-mode-line': 1 }, '‸');
    assert.equal(modeLine(full.editor), '/project/case.txt 1 % %z');
  });

  it('shows show-when-idle, but never over a message', async () => {
    const { editor, press } = await startWith({ 'show-when-idle': 'at %c' }, '‸abc');
    await press('C-F');
    assert.equal(editor.echo.message, 'at 1');
    await press('C-X =');
    assert.match(editor.echo.message, /^Column 1/);
  });

  it('brings point back into view with redisplay', async () => {
    const { host, press } = await startInMemory(`‸${'\n'.repeat(99)}`);
    host.top = 50;
    await press('A-x redisplay <Enter>');
    assert.equal(host.top, 0);
  });

  it("switches a setting back to the user's own choice", async () => {
    const values = new Map<string, unknown>([['window.menuBarVisibility', 'compact']]);
    const prepare = (editor: Editor) => editor.services.provide(settings, memorySettings(values));
    const { press } = await startInMemory('‸', { prepare });
    await press('A-x toggle-menu-bar <Enter> C-U 0 A-x toggle-menu-bar <Enter>');
    assert.equal(values.get('window.menuBarVisibility'), 'hidden');
    await press('A-x toggle-menu-bar <Enter>');
    assert.equal(values.get('window.menuBarVisibility'), 'compact');
  });

  it('imports colours that were exported in version 1', async () => {
    const colors =
      '{"epsilonColors": 1, "workbench.colorTheme": "Abyss", "workbench.colorCustomizations": {"editor.background": "#102030"}}';
    const values = new Map<string, unknown>();
    const prepare = (editor: Editor) => editor.services.provide(settings, memorySettings(values));
    const { press } = await startInMemory('‸', { files: { colors }, prepare });
    await press('A-x import-colors <Enter> colors <Enter>');
    assert.equal(values.get('workbench.colorTheme'), 'Abyss');
    assert.deepEqual(values.get('workbench.colorCustomizations'), { 'editor.background': '#102030' });
  });

  it('refuses a colour file that it cannot use, before changing anything', async () => {
    for (const [content, message] of [
      ['not json', /not written by export-colors/],
      ['{"epsilonColors": 2}', /later version/],
      ['{"epsilonColors": 1, "workbench.colorTheme": "A", "workbench.colorCustomizations": 3}', /must be an object/],
    ] as const) {
      const { editor, press } = await startInMemory('‸', { files: { colors: content } });
      await press('A-x import-colors <Enter> colors <Enter>');
      assert.match(editor.echo.message, message);
    }
  });
});
