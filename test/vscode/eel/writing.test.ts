// Users' EEL in a real VS Code: the examples, a mode's colours, windows, and the support for writing it.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { projectRoot } from '../../../scripts/lib/programs';
import { checkOutcome, titleOf } from '../../support/cases';
import { offerCompletions } from '../../support/completions';
import { exampleCases } from '../../support/eel-examples';
import { eventually, extensionId, sharedWorkbench, type Workbench } from '../../support/workbench';

let workbench: Workbench;
const examples = readdirSync(`${projectRoot}/media/eel`);

async function load(source: string) {
  await workbench.inHost(
    (code, [id, source]) => code.extensions.getExtension(id)!.exports.inline_eel(source),
    [extensionId, `#include "eel.h"\n${source}`],
  );
}

const run = (statements: string) => load(`when_loading() { ${statements} }`);

/** The colour in which the first piece of the editor's text that holds `text` is drawn. */
function colorOf(text: string) {
  const piece = workbench.page.locator('.editor-instance .view-line span span', { hasText: text }).first();
  return piece.evaluate((element) => getComputedStyle(element).color);
}

describe('the EEL examples, by real keys', () => {
  before(async () => {
    workbench = await sharedWorkbench();
    for (const name of examples) {
      await workbench.reset();
      const opening = workbench.command('epsilon.openEelExample');
      await workbench.page.locator('.quick-input-list').getByText(name).click();
      await opening;
      await workbench.page.waitForFunction(() => document.activeElement?.closest('.editor-instance .monaco-editor'));
      await workbench.press('A-F-3');
      await eventually(async () => assert.equal((await workbench.status()).echo, `Loaded ${name}.`));
    }
  });

  after(() =>
    run(`cx_tab[ALT('d')] = cx_tab[ALT('i')] = cx_tab[ALT('z')] = cx_tab[ALT('s')] = 0; drop_name("suffix_gv");`),
  );

  for (const testCase of exampleCases.filter(([, , , options]) => options?.only !== 'memory')) {
    it(titleOf(testCase), async () => {
      await workbench.open(testCase[0], testCase[3]);
      await workbench.press(testCase[1]);
      const fileText = (name: string) => workbench.fileText(name);
      await eventually(async () =>
        checkOutcome(testCase, { text: await workbench.text(), ...(await workbench.status()), fileText }),
      );
    });
  }

  it("a mode's colours are those that the theme gives to other languages", async () => {
    await workbench.open('// remark\nchar *s = "quoted"; int n = 42;', { name: 'a.c' });
    const theme = await eventually(async () => {
      const colors = [await colorOf('remark'), await colorOf('quoted'), await colorOf('42')];
      assert.equal(new Set(colors).size, 3);
      return colors;
    });
    await workbench.open(
      `digraph { // remark\n  a [label = "quoted", weight = 42]\n‸plain\n}${'\n'.repeat(400)}// last`,
      { name: 'a.gv' },
    );
    await eventually(async () =>
      assert.deepEqual([await colorOf('remark'), await colorOf('quoted'), await colorOf('42')], theme),
    );
    assert.notEqual(await colorOf('plain'), theme[0]);
    await workbench.press('//');
    await eventually(async () => assert.equal(await colorOf('plain'), theme[0]));
    await workbench.command('editorScroll', { to: 'down', by: 'line', value: 390 });
    await eventually(async () => assert.equal(await colorOf('last'), theme[0]));
  });
});

describe('primitives that need VS Code', () => {
  before(async () => (workbench = await sharedWorkbench()));

  it("draws a user's own colours, and regions", async () => {
    await workbench.open('‸own marked');
    await load(`color_class own_color color_scheme "s" = MAKE_RGB(1, 2, 3) on MAKE_RGB(250, 251, 252);`);
    await run(
      `set_character_color(0, 3, color_class own_color); point = 4; mark = 10; add_region(point_spot, mark_spot, color_class own_color, REGNORM, 5);`,
    );
    await eventually(async () =>
      assert.deepEqual([await colorOf('own'), await colorOf('marked')], ['rgb(1, 2, 3)', 'rgb(1, 2, 3)']),
    );
    await run('remove_region(5);');
    await eventually(async () => assert.notEqual(await colorOf('marked'), 'rgb(1, 2, 3)'));
  });

  it('splits, switches and removes windows', async () => {
    await workbench.open('‸one', { files: { 'two.txt': 'two' } });
    await load(`command try_windows() {
      int i; char name[FNAMELEN];
      put_directory(name); strcat(name, "two.txt");
      window_split(VERTICAL); find_it(name, FILETYPE_AUTO);
      for (i = number_of_windows(); i--; ) { window_number = i; bprintf("%d", window_number); }
    }`);
    await workbench.press('A-x try-windows <Enter> x');
    assert.equal(await workbench.text(), '0x‸one');
    await run('window_number = 1;');
    await eventually(async () => assert.equal(await workbench.text(), '1‸two'));
    await run('window_number = 0; point = 1;');
    await eventually(async () => assert.equal(await workbench.text(), '0‸xone'));
    await run('locate_window("two.txt", ""); point = 2; window_number = 0; point = 4; window_number = 1;');
    await eventually(async () => assert.equal(await workbench.text(), '1t‸wo'));
    await workbench.press('C-X n');
    assert.equal(await workbench.text(), '0xon‸e');
    await run(
      'window_number = 1; point = 1; remove_window(0); bprintf("%d", number_of_windows()); drop_name("try_windows");',
    );
    await eventually(async () => assert.equal(await workbench.text(), '11‸two'));
  });

  it("lets on_modify forbid VS Code's own typing", async () => {
    await workbench.open('‸');
    await load(
      'forbid() { if (size() > 1) error("Full."); } when_loading() { call_on_modify = 1; buffer_on_modify = forbid; }',
    );
    for (const key of 'abc') await workbench.press(key);
    await eventually(async () => assert.equal((await workbench.status()).echo, 'Full.'));
    assert.equal(await workbench.text(), 'ab‸');
  });
});

describe('writing EEL', () => {
  const source = `#include "eel.h"
#include "mine.h"
// Says it twice.
twice(char *words) { say("%s %s", words, words); }
command greet()
{
  int count = LIMIT;
  twice("hi"); nl_forward(); unheard_of();
  ‸
}
`;
  const ask = (provider: string, line: number, character: number) =>
    workbench.inHost(
      async (code, [provider, line, character]) => {
        const result = await code.commands.executeCommand(
          `vscode.execute${provider}Provider`,
          code.window.activeTextEditor!.document.uri,
          new code.Position(line, character),
        );
        return JSON.stringify(result, (_, value) =>
          value?.contents ? value.contents.map((one: any) => one.value) : value,
        );
      },
      [provider, line, character] as const,
    );
  const problems = () =>
    workbench.inHost((code) =>
      code.languages
        .getDiagnostics(code.window.activeTextEditor!.document.uri)
        .map(
          ({ range, severity }) => `${code.DiagnosticSeverity[severity]} ${range.start.line}:${range.start.character}`,
        ),
    );

  before(async () => {
    workbench = await sharedWorkbench();
    await workbench.open(source, { name: 'GREET.E', files: { 'mine.h': '\n#define LIMIT 3\n' } });
  });

  it('has hover help, definitions and an outline', async () => {
    await eventually(async () => assert.match(await ask('Hover', 7, 17), /int nl_forward\(\).*next newline/));
    assert.match(await ask('Hover', 7, 3), /twice\(char \*words\).*Says.*twice/);
    assert.match(await ask('Definition', 7, 3), /GREET\.E.*"line":3,"character":0/);
    assert.match(await ask('Definition', 6, 15), /mine\.h.*"line":1,"character":8/);
    assert.match(await ask('SignatureHelp', 3, 34), /int say\(char \*format, \.\.\.\)/);
    const names = await workbench.inHost(async (code) => {
      const symbols: any[] = await code.commands.executeCommand(
        'vscode.executeDocumentSymbolProvider',
        code.window.activeTextEditor!.document.uri,
      );
      return symbols.map(({ name, range }) => `${name} ${range.start.line}-${range.end.line}`);
    });
    assert.deepEqual(names, ['twice 3-3', 'greet 4-9']);
  });

  it('shows problems as they are typed, and completes names in unfinished code', async () => {
    await eventually(async () => assert.deepEqual(await problems(), ['Warning 7:29']));
    await workbench.press('point <Space> = <Space> cou');
    await eventually(async () => assert.match((await problems()).join(), /Error [89]:/));
    await offerCompletions(workbench, workbench.page.locator('.suggest-widget .focused', { hasText: 'int count' }));
    await workbench.press('<Enter>');
    await eventually(async () => assert.match(await workbench.text(), /point = count‸/));
    await workbench.press(';');
    await eventually(async () => assert.deepEqual(await problems(), ['Warning 7:29']));
  });
});
