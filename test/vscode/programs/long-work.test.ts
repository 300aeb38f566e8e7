import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

const typed = (line: string) => `${line.replaceAll(' ', ' <Space> ')} <Enter>`;
const sees = (workbench: Workbench, text: RegExp) => eventually(async () => assert.match(await workbench.text(), text));
const shows = (workbench: Workbench, part: 'echo' | 'modes', text: RegExp) =>
  eventually(async () => assert.match((await workbench.status())[part], text));

describe('a build', () => {
  const files = {
    'b.sh': 'echo a.c:2: first; while [ ! -e go ]; do sleep 0.05; done; echo a.c:3: second; exit 1',
    'a.c': 'one\ntwo\nthree\n',
  };

  async function startBuild(marked = '‸') {
    const workbench = await sharedWorkbench();
    await workbench.open(marked, { files });
    await workbench.press(`C-U C-X m ${typed('sh b.sh')}`);
    await shows(workbench, 'echo', /first \(Ctrl-c Ctrl-c stops it\)/);
    return workbench;
  }

  it('lets the user edit and visit the errors so far, and leaves the cursor at its end', async () => {
    const workbench = await startBuild();
    await workbench.press('ab');
    await sees(workbench, /^ab‸$/);
    await shows(workbench, 'modes', /Building/);
    await workbench.press('C-X C-N C-O');
    await sees(workbench, /^one\n‸\ntwo/);
    workbench.write('go', '');
    await shows(workbench, 'modes', /Errors/);
    await workbench.press('x');
    await sees(workbench, /^one\nx‸\ntwo/);
    await workbench.press('C-X C-N');
    await sees(workbench, /\n‸three/);
  });

  it('shows its output as it comes, and can be stopped', async () => {
    const workbench = await startBuild();
    await workbench.press('C-X b output <Enter>');
    await sees(workbench, /first\n‸$/);
    await workbench.press('C-C C-C');
    await sees(workbench, /first\n\[Ended with exit code 130\]\n‸$/);
    await workbench.press('C-X C-K');
  });

  for (const marked of ['te‸xt', 'text\n‸']) {
    it(`takes someone who waited in ${JSON.stringify(marked)} to the first error, ready to type`, async () => {
      const workbench = await startBuild(marked);
      workbench.write('go', '');
      await sees(workbench, /^one\n‸two/);
      await workbench.press('x C-F');
      await sees(workbench, /^one\nxt‸wo/);
      await workbench.press('C-X b case.txt <Enter>');
      assert.equal(await workbench.text(), marked);
    });

    it(`does not take the keyboard from a terminal below ${JSON.stringify(marked)}`, async () => {
      const workbench = await startBuild(marked);
      await workbench.command('workbench.action.terminal.new');
      await workbench.page.waitForFunction(() => document.activeElement?.closest('.xterm'));
      workbench.write('go', '');
      await shows(workbench, 'echo', /ended with errors/);
      await workbench.burst(typed(`echo kept >${path.basename(workbench.directory)}/out`));
      await eventually(() => assert.equal(workbench.fileText('out'), 'kept\n'));
      assert.equal(await workbench.text(), marked);
      await workbench.command('workbench.action.terminal.killAll');
      await workbench.command('workbench.action.closePanel');
    });
  }
});

describe('a full process buffer', () => {
  it('follows edits anywhere in it, and never counts as unsaved', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.press('C-X C-M');
    await sees(workbench, /\S ‸$/);
    await workbench.press(typed('seq 30000'));
    await sees(workbench, /\n30000\n.+ ‸$/s);
    const before = (await workbench.text()).replace('‸', '');
    await workbench.press('abc <Backspace> A-< x C-O C-S 29998 <Enter> C-D C-D');
    await eventually(async () =>
      assert.ok((await workbench.text()) === `x\n${before.replace('29998\n2', '29998‸')}ab`),
    );
    assert.equal(await workbench.inHost(({ window }) => window.tabGroups.activeTabGroup.activeTab?.isDirty), false);
    await workbench.press('C-X C-K y');
  });
});

describe('long work', () => {
  const prompt = (workbench: Workbench) => workbench.page.locator('.quick-input-widget');

  it('runs with its answered prompt closed, and Ctrl-g stops it', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(`‸${Array.from({ length: 100_000 }, (_, line) => (line * 7919) % 100_003).join('\n')}`);
    await workbench.press('A-x execute-eel <Enter> for(;;)buffer_sort("-sorted");');
    await prompt(workbench).waitFor();
    await workbench.burst('<Enter>');
    await prompt(workbench).waitFor({ state: 'hidden' });
    await shows(workbench, 'modes', /Working/);
    await workbench.press('C-G');
    await shows(workbench, 'echo', /Canceled/);
  });

  it('stops the compiling of EEL', async () => {
    const workbench = await sharedWorkbench();
    const functions = Array.from({ length: 70_000 }, (_, n) => `int f${n}(int a) { return a * ${n} + size(); }\n`);
    await workbench.open('‸', { files: { 'big.e': functions.join('') } });
    await workbench.press('A-x load-bytes <Enter> big.e');
    await workbench.burst('<Enter>');
    await shows(workbench, 'modes', /Working/);
    await workbench.press('C-G');
    await shows(workbench, 'echo', /Canceled/);
  });

  for (const [name, before, key] of [
    ['typing over a huge rectangle', 'C-X # A-> C-B', 'x'],
    ['crossing a huge group', '', 'A-C-F'],
  ]) {
    it(`stops ${name}`, async () => {
      const workbench = await sharedWorkbench();
      await workbench.open(`‸{\n${'\tcall(one[2], "three");\n'.repeat(150_000)}    }`, { name: 'big.c' });
      await workbench.press(before);
      await workbench.press(`${key} C-G`);
      await shows(workbench, 'echo', /Canceled/);
      const end = await workbench.inHost(({ window }) => {
        const { document, selection } = window.activeTextEditor!;
        const last = document.lineAt(document.lineCount - 1);
        return [last.text, selection.active.isEqual(last.range.end)];
      });
      assert.deepEqual(end, ['    }', false]);
    });
  }
});
