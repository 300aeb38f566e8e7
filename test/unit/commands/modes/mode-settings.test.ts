// The meanings and defaults of these variables are recalled from Epsilon's manual.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setHostIndentSize } from '../../../../src/core/host/languages';
import { stockTopics } from '../../../../src/stock';
import { startWith } from '../../../support/customizing';
import { runEel } from '../../../support/eel';

async function startIn(language: string, einit: string, marked = '‸') {
  const sent: number[] = [];
  const started = await startWith(einit, marked, {
    prepare: ({ services }) => services.provide(setHostIndentSize, (_buffer, size) => void sent.push(size)),
  });
  const document = started.editor.buffer.document!;
  // The file is plain text until the next command, as if VS Code had only now shown it.
  const becomes = async (language: string) => {
    Object.assign(document, { language });
    await started.press('C-X =');
  };
  await becomes(language);
  return { ...started, sent, document, becomes };
}

describe('the settings for one mode', () => {
  // prettier-ignore
  const steps = { css: 'css', html: 'html', xml: 'xml', perl: 'perl', php: 'php', python: 'python', tcl: 'tcl', vbasic: 'vb', vhdl: 'vhdl' };
  for (const [mode, language] of Object.entries(steps))
    it(`${mode}-indent is the step of Tab and of VS Code, in that mode alone`, async () => {
      const { press, text, sent, becomes, value } = await startIn(language, `(set-variable ${mode}-indent 5)`);
      await press('<Tab>');
      assert.deepEqual([text(), sent], ['     ‸', [5]]);
      await becomes('rust');
      assert.deepEqual([value('soft-tab-size'), sent], [0, [5, 0]]);
    });

  // prettier-ignore
  const tabs = [['c', 'c'], ['c', 'java'], ['eel', 'eel'], ['perl', 'perl'], ['php', 'php'], ['python', 'python'], ['shell', 'shellscript']];
  for (const [mode, language] of tabs)
    it(`${mode}-tab-override comes before the default tab size in ${language}`, async () => {
      const einit = `(set-variable ${mode}-tab-override 3)\n(set-variable tab-size 6)`;
      const { document, becomes } = await startIn(language, einit);
      assert.equal(document.indentation!.tabSize, 3);
      await becomes('rust');
      assert.equal(document.indentation!.tabSize, 6);
    });

  it("act when they are set, and yield to a buffer's own value", async () => {
    const { editor, press, document } = await startIn('python', '');
    await press('F-8 python-tab-override <Enter> 3 <Enter>');
    assert.equal(document.indentation!.tabSize, 3);
    editor.set(editor.variables.named('tab-size')!, 5);
    await press('F-8 python-tab-override <Enter> 2 <Enter>');
    assert.equal(document.indentation!.tabSize, 5);
  });

  const words = 'abc '.repeat(18).trim();
  const broken = `${words.slice(0, -4)}\nabc ‸`;
  // prettier-ignore
  const rows = [
    ['python-indent-with-tabs 0', 'python', '‸', '<Tab>', '        ‸'],
    ['vbasic-indent-with-tabs 0', 'vb', '‸', '<Tab>', '        ‸'],
    ['python-tab-override 0', 'python', '‸', '<Tab>', '\t‸'],
    ['html-auto-indent 0', 'html', ' a‸', '<Enter>', ' a\n‸'],
    ['html-auto-indent 6', 'html', ' a‸', '<Enter>', ' a\n ‸'],
    ['xml-auto-indent 0', 'xml', ' a‸', '<Enter>', ' a\n‸'],
    ['html-auto-fill-mode 1', 'html', `${words}‸`, '<Space>', broken],
    ['xml-auto-fill-mode 1', 'xml', `${words}‸`, '<Space>', broken],
    ['tex-auto-fill-mode 1', 'latex', `${words}‸`, '<Space>', broken],
    ['tex-auto-fill-mode 1', 'tex', `${words}‸`, 'A-x auto-fill-mode <Enter> <Space>', `${words} ‸`],
    ['tex-auto-fill-mode 1', 'html', `${words}‸`, '<Space>', `${words} ‸`],
  ];
  for (const [setting, language, before, keys, after] of rows)
    it(`${setting} governs ${keys} in ${language}`, async () => {
      const { press, text } = await startIn(language, `(set-variable ${setting})`, before);
      await press(keys);
      assert.equal(text(), after);
    });

  it('do nothing while unset, or only listed at their defaults', async () => {
    const variables = stockTopics
      .flatMap((topic) => topic.declarations)
      .flatMap((one) => (one.kind === 'variable' && one.actsOnceSet ? one : []));
    const list = variables.map(({ name, initial }) => `+${name} short variable: ${initial}`).join('\n');
    for (const einit of ['', list])
      for (const language of ['c', 'eel', 'html', 'latex', 'php', 'python']) {
        const { editor, document, sent, value } = await startIn(language, einit);
        assert.deepEqual(
          [document.indentation, sent, value('fill-mode'), variables.filter((one) => editor.variables.isAssigned(one))],
          [{ tabSize: 8, useTabs: true }, [], 0, []],
        );
      }
    assert.deepEqual((await startIn('python', '+python-indent short variable: 2')).sent, [2]);
  });
});

it("reindent-after-yank has a mode's indenter go over yanked lines, up to a size", async () => {
  for (const [most, after] of [
    [0, '  a\nb\nc\n‸'],
    [3, '  a\nb\nc\n‸'],
    [4, '  a\n  b\n  c\n‸'],
    [-1, '  a\n  b\n  c\n‸'],
  ]) {
    const { press, text } = await runEel(`indenter = prev_indenter; reindent_after_yank = ${most};`, '  a\n‸b\nc\n');
    await press('C-U 2 C-K C-Y');
    assert.equal(text(), after);
  }
});

it("a C buffer's own reindent-after-yank comes before reindent-after-c-yank", async () => {
  const { press, text } = await runEel('reindent_after_yank = 0;', '{\n‸a;\nb;\n', { name: 'a.c' });
  await press('C-U 2 C-K C-Y');
  assert.equal(text(), '{\na;\nb;\n‸');
});

it('loading what list-all wrote leaves auto-fill as it was', async () => {
  const { press, host } = await startWith('');
  await press('A-x list-all <Enter> all.ecm <Enter>');
  assert.equal((await startWith(host.files.textOf('/project/all.ecm'))).value('auto-fill-indents'), 0);
});

it('list-all keeps a variable that was set to its default apart from one that was not', async () => {
  const { press, host } = await startWith('(set-variable python-indent 4)');
  await press('A-x list-all <Enter> all.ecm <Enter>');
  const list = host.files.textOf('/project/all.ecm')!;
  assert.deepEqual([(await startIn('python', list)).sent, (await startIn('css', list)).sent], [[4], []]);
});
