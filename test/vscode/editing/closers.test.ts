// An Epsilon user types every bracket, so a program that is typed key by key must come out as it was typed.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { clickTab, duringStall } from '../../support/stalls';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

const programs: Record<string, string[]> = {
  'a.c': ['/* one */', 'int f(int a[])', '{', 'if (a[0]) {', 'puts("{\\"");', `g('(', "1) x",`, '2);', '}', '}'],
  'a.js': ['f({', 'a: [', '`${b}`,', '],', '}, () => {', "g('\\\\');", '});'],
  'a.py': ['x = {', '"a": (1,', '2),', '}', '"""Why."""', "print(f'{x}')"],
  'a.json': ['{', '"a": [', '{}', ']', '}'],
};

const withoutIndentation = (text: string) => text.replace(/^[ \t]+/gm, '');

async function assertText(workbench: Workbench, expected: string) {
  await eventually(async () => assert.equal(withoutIndentation(await workbench.text()), expected));
}

describe('a typed closer', () => {
  for (const [name, lines] of Object.entries(programs)) {
    it(`takes the place of VS Code's, in ${name}`, async () => {
      const workbench = await sharedWorkbench();
      await workbench.open('‸', { name });
      // The language's brackets are loaded after the file is shown.
      await eventually(async () => {
        await workbench.press('A-< C-U C-K (');
        assert.equal(await workbench.text(), '(‸)');
      });
      await workbench.press('<Backspace>');
      await workbench.page.keyboard.type(lines.join('\n'));
      await workbench.settle();
      await assertText(workbench, `${lines.join('\n')}‸`);
    });
  }

  it('is indented, and undone, as if there had been no other', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('void f()\n‸\nint z;', { name: 'a.c' });
    await workbench.press('{ <Enter> y(); <Enter>');
    const before = await workbench.text();
    await workbench.press('}');
    assert.match(await workbench.text(), /^void f\(\)\n\{\n\s+y\(\);\n\s*\}‸\nint z;$/);
    await workbench.press('F-9');
    assert.equal(await workbench.text(), before);
  });

  it('does so when it comes late, as a plain edit', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸', { name: 'a.c', files: { 'other.txt': '' } });
    await workbench.press('C-X C-F other.txt <Enter>');
    await clickTab(workbench, 'a.c');
    await workbench.press('{ <Enter> f(');
    await duringStall(workbench, async () => {
      await workbench.burst('g(1)); <Enter> }');
      await clickTab(workbench, 'other.txt');
    });
    await clickTab(workbench, 'a.c');
    await assertText(workbench, '{\nf(g(1));\n}‸');
  });
});

describe('in HTML', () => {
  it('point stays before the closing tag that the server adds', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸', { name: 'a.html' });
    // The server takes a while to start.
    await eventually(async () => {
      await workbench.press('A-< C-U C-K < p >');
      await eventually(async () => assert.equal(await workbench.text(), '<p>‸</p>'), 3000);
    }, 30_000);
  });

  it('a yank, an undo and a macro are not taken for typing', async () => {
    const workbench = await sharedWorkbench();
    const cases = [
      ['‸<div>', 'C-K C-Y', '<div>‸'],
      ['a\n‸<div>\nb', 'C-K C-Y', 'a\n<div>‸\nb'],
      ['‸<div>', 'C-K F-9 C-E', '<div>‸'],
      ['‸', 'C-X ( < b > C-X ) C-X e', '<b><b>‸'],
    ];
    for (const [before, keys, after] of cases) {
      await workbench.open(before, { name: 'a.html' });
      // What the HTML and TypeScript extensions watch for. They act later, so its absence cannot be awaited.
      await workbench.inHost((code) => {
        const seen: string[] = [];
        const listener = code.workspace.onDidChangeTextDocument(({ contentChanges, reason }) => {
          const last = contentChanges.at(-1);
          if (!reason && last?.rangeLength === 0 && /[>/=]$/.test(last.text)) seen.push(last.text);
        });
        Object.assign(globalThis, { stopWatching: () => (listener.dispose(), seen) });
      });
      for (const key of keys.split(/(?<!C-X) /)) await workbench.press(key);
      assert.deepEqual(await workbench.inHost(() => (globalThis as any).stopWatching()), [], keys);
      assert.equal(await workbench.text(), after);
    }
  });
});
