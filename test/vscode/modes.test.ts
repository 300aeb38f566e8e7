import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { offerCompletions } from '../support/completions';
import { eventually, sharedWorkbench, type Workbench } from '../support/workbench';

const run = (name: string) => `A-x ${name} <Enter>`;
const languageOf = (workbench: Workbench) =>
  workbench.inHost((code) => code.window.activeTextEditor!.document.languageId);

describe('modes in VS Code', () => {
  it('set the language, where VS Code has it', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    // prettier-ignore
    const expected = {
      conf: 'properties', batch: 'bat', css: 'css', html: 'html', xml: 'xml', ini: 'ini', makefile: 'makefile', perl: 'perl',
      php: 'php', python: 'python', shell: 'shellscript', tex: 'tex', latex: 'latex', vbasic: 'vb', fundamental: 'plaintext',
      asm: 'plaintext', gams: 'plaintext', postscript: 'plaintext', tcl: 'plaintext', vhdl: 'plaintext',
    };
    for (const [mode, language] of Object.entries(expected)) {
      await workbench.press(run(`${mode}-mode`));
      assert.equal(await languageOf(workbench), language);
      await eventually(async () => assert.equal((await workbench.status()).modes.toLowerCase(), `[${mode}]`));
    }
    await workbench.press('A-;');
    assert.equal(await workbench.text(), '-- ‸');
  });

  it('follow a language chosen in VS Code', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('if (a)\n‸b');
    await workbench.inHost(
      async (code) =>
        void (await code.languages.setTextDocumentLanguage(code.window.activeTextEditor!.document, 'java')),
    );
    await eventually(async () => assert.equal((await workbench.status()).modes, '[Java]'));
    await workbench.press('<Tab>');
    assert.equal(await workbench.text(), 'if (a)\n\t‸b');
  });

  it("reindent a region by VS Code's rules", async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('§a {\nb: c;\n\nd: e;\n}‸', { name: 'case.css' });
    // VS Code loads a language's rules a moment after its first file opens.
    await eventually(async () => {
      await workbench.press('A-C-\\');
      assert.equal(await workbench.text(), 'a {\n\tb: c;\n\n\td: e;\n}‸');
    });
  });

  it('show the partner of a bracket bound to show-matching-delimiter', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('x\nf(a‸');
    try {
      await workbench.press('F-4 show-matching-delimiter <Enter> ) )');
      await eventually(async () => assert.equal((await workbench.status()).echo, 'Opens on line 2: f(a)'));
    } finally {
      await workbench.press('F-4 normal-character <Enter> )');
    }
  });

  it("leave Tab to a snippet, and keep a completion list through C mode's keys", async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('int longname;\n‸', { name: 'case.c' });
    await workbench.command('editor.action.insertSnippet', { snippet: 'f(${1:a}, ${2:b});$0' });
    // Tab goes straight to VS Code here, so it would overtake typing that is still on its way.
    for (const keys of ['s{x}', '<Tab>', 'lon']) await workbench.press(keys);
    assert.equal(await workbench.text(), 'int longname;\nf(s{x}, lon‸);');
    const offer = workbench.page.locator('.suggest-widget .monaco-list-row.focused', { hasText: 'longname' });
    await offerCompletions(workbench, offer);
    await workbench.press('<Enter>');
    await eventually(async () => assert.equal(await workbench.text(), 'int longname;\nf(s{x}, longname‸);'));
  });
});
