// The situations in which editor emulations are known to break, by real keys.
import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { describe, it } from 'node:test';
import { offerCompletions } from '../../support/completions';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

async function opened(marked: string, name?: string): Promise<Workbench> {
  const workbench = await sharedWorkbench();
  await workbench.open(marked, { name });
  return workbench;
}

const hasText = (workbench: Workbench, text: string) =>
  eventually(async () => assert.equal(await workbench.text(), text));
const says = (workbench: Workbench, pattern: RegExp) =>
  eventually(async () => assert.match((await workbench.status()).echo, pattern));
const isDirty = (workbench: Workbench) => workbench.inHost((code) => code.window.activeTextEditor!.document.isDirty);
const line = (workbench: Workbench, text: string) =>
  workbench.page.locator('.editor-instance .view-line', { hasText: text });
const box = (workbench: Workbench) => workbench.page.locator('.quick-input-box input');

async function withSettings(workbench: Workbench, settings: Record<string, unknown>, run: () => Promise<void>) {
  await workbench.configure(settings);
  try {
    await run();
  } finally {
    await workbench.configure(Object.fromEntries(Object.keys(settings).map((name) => [name, undefined])));
  }
}

describe('bursts of keys', () => {
  it('answers a prompt 50 times in 50', async () => {
    const workbench = await opened(`‸${'a '.repeat(50)}`);
    await workbench.press('A-x forward-word <Enter> X '.repeat(50));
    await hasText(workbench, `${'aX '.repeat(49)}aX‸ `);
  });

  it('plays a macro that searches and prompts 50 times in 50', async () => {
    const workbench = await opened(`‸${'a b '.repeat(51)}`);
    await workbench.press(`C-X ( C-S a <Enter> A-x forward-word <Enter> X C-X ) ${'C-X e '.repeat(50)}`);
    await hasText(workbench, `${'a bX '.repeat(50)}a bX‸ `);
  });

  it('lets no late selection event move point back', async () => {
    const workbench = await opened(`‸${'a\n'.repeat(400)}`);
    await workbench.press(`${'C-N '.repeat(300)} X`);
    await hasText(workbench, `${'a\n'.repeat(300)}X‸${'a\n'.repeat(100)}`);
  });

  it('stops a macro over 100,000 lines on Ctrl-g, and keeps what it did', async () => {
    const workbench = await opened(`‸${'a\n'.repeat(100_000)}`);
    await workbench.press('C-X ( - C-A C-N C-X ) C-U 999999999 C-X e C-G');
    await says(workbench, /Canceled/);
    assert.match(await workbench.text(), /^-a\n-a\n/);
  });
});

describe('prompts', () => {
  it("edits with Epsilon's keys, and moves through the list", async () => {
    const workbench = await opened('‸one two');
    for (const keys of ['A-x', 'b', 'c', 'C-A', 'a']) await workbench.press(keys);
    await eventually(async () => assert.equal(await box(workbench).inputValue(), 'abc'));
    await workbench.press('C-A C-K forward-');
    await workbench.press('C-N C-N');
    await eventually(async () => {
      const labels = await workbench.page.locator('.quick-input-list .label-name').allInnerTexts();
      assert.match(labels[1], /^forward-/);
      assert.equal(await workbench.page.locator('.quick-input-list .focused .label-name').innerText(), labels[1]);
    });
    await workbench.page.locator('.quick-input-list .label-name', { hasText: 'forward-word' }).click();
    await hasText(workbench, 'one‸ two');
  });

  it('is canceled by a click in the text', async () => {
    const workbench = await opened(`‸${'\n'.repeat(20)}target`);
    await workbench.press('C-X g');
    await line(workbench, 'target').click();
    await says(workbench, /Canceled/);
    await workbench.press('!');
    await hasText(workbench, `${'\n'.repeat(20)}target!‸`);
  });

  it('opens from the Explorer, and with no editor', async () => {
    const workbench = await opened('‸');
    const file = workbench.write('other.txt', 'other');
    for (const leave of ['workbench.files.action.focusFilesExplorer', 'workbench.action.closeAllEditors']) {
      await workbench.command(leave);
      await workbench.page.waitForFunction(() => !document.activeElement?.closest('.monaco-editor'));
      await workbench.press(`C-X C-F ${file} <Enter>`);
      await hasText(workbench, '‸other');
    }
  });

  it('runs a command from the palette', async () => {
    const workbench = await opened('‸one two');
    await workbench.burst('C-S-P');
    await box(workbench).fill('>Epsilon: forward-word');
    await workbench.page.locator('.quick-input-list .focused', { hasText: 'Epsilon: forward-word' }).waitFor();
    await workbench.burst('<Enter>');
    await hasText(workbench, 'one‸ two');
  });

  it("uses the system's file dialog when asked", async () => {
    const workbench = await opened('‸');
    workbench.write('other.txt', 'other');
    await workbench.burst('A-x force-common-file-dialog <Enter> C-X C-F');
    await workbench.page.locator('.quick-input-widget .monaco-button', { hasText: 'OK' }).waitFor();
    await workbench.page.locator('.quick-input-list .label-name', { hasText: 'other.txt' }).click();
    await hasText(workbench, '‸other');
  });

  it('lists definitions', async () => {
    const workbench = await opened('‸{\n"one": 1,\n"two": 2\n}', 'case.json');
    await eventually(async () => {
      await workbench.press("C-G A-'");
      assert.ok(await box(workbench).isVisible());
    }, 60_000);
    await workbench.press('tw <Enter>');
    await hasText(workbench, '{\n"one": 1,\n‸"two": 2\n}');
  });
});

describe('living with VS Code', () => {
  it('sends Ctrl-x and Ctrl-c to the terminal', async () => {
    const workbench = await opened('‸');
    await workbench.inHost((code) => {
      const seen = ((globalThis as any).terminalInput = [] as string[]);
      const pty = {
        onDidWrite: new code.EventEmitter<string>().event,
        open: () => void seen.push(''),
        close() {},
        handleInput: (data: string) => void seen.push(data),
      };
      code.window.createTerminal({ name: 'listener', pty }).show();
    });
    const seen = () => workbench.inHost(() => (globalThis as any).terminalInput as string[]);
    await eventually(async () => assert.deepEqual(await seen(), ['']));
    await workbench.page.waitForFunction(() => document.activeElement?.closest('.xterm'));
    await workbench.burst('C-X C-C');
    await eventually(async () => assert.equal((await seen()).join(''), '\x18\x03'));
    await workbench.command('workbench.action.terminal.kill');
    await workbench.command('workbench.action.closePanel');
  });

  it('leaves Tab, Enter, Esc and the arrows to a completion list and a snippet', async () => {
    // The list also has the words of documents that earlier tests opened, so these are like none of those.
    const workbench = await opened('zebu1 zebu2\n‸');
    const list = workbench.page.locator('.suggest-widget.visible .monaco-list-row').nth(1);
    for (const keys of ['<Down> <Enter>', '<Tab>', '<Esc>']) {
      await workbench.press('<Space> zeb');
      await offerCompletions(workbench, list);
      await workbench.press(keys);
      await list.waitFor({ state: 'hidden' });
    }
    assert.match(await workbench.text(), /\n zebu2 zebu\d zeb‸$/);
    await workbench.command('editor.action.insertSnippet', { snippet: '(${1:a}, ${2:b})' });
    await workbench.press('xxxx <Tab> y');
    await workbench.press('<Esc> C-E');
    assert.match(await workbench.text(), /zeb\(xxxx, y\)‸$/);
  });

  it('closes brackets as you type, and deletes the pair', async () => {
    const workbench = await opened('‸', 'case.json');
    await workbench.press('[{ <Backspace> 1');
    await hasText(workbench, '[1‸]');
  });

  it('replays a macro the same with bracket closing and completion on', async () => {
    const workbench = await opened('// fun xylophone\n‸', 'case.js');
    await withSettings(workbench, { 'editor.quickSuggestions': { other: 'on' } }, async () => {
      await workbench.press('C-X ( f(x) <Enter> C-X ) C-X e');
      await hasText(workbench, '// fun xylophone\nf(x)\nf(x)\n‸');
    });
  });

  it("kills a region that VS Code's Go to Line extended", async () => {
    const workbench = await opened('‸a\nb\nc');
    await workbench.press('C-@');
    await workbench.command('workbench.action.gotoLine');
    await box(workbench).fill(':3');
    await workbench.page.locator('.quick-input-list', { hasText: /line 3/ }).waitFor();
    await workbench.burst('<Enter>');
    await hasText(workbench, 'a\nb\n‸c');
    await workbench.press('C-W');
    await hasText(workbench, '‸c');
  });

  it('makes two kills around a click', async () => {
    const workbench = await opened('‸one\ntwo\nthree');
    await workbench.press('C-K');
    await line(workbench, 'two').click();
    await workbench.press('C-K C-Y');
    await hasText(workbench, '\ntwo\n‸three');
  });

  it('yanks what another program copied, and then the kill, whatever format-on-paste says', async () => {
    const workbench = await opened('‸in');
    await withSettings(workbench, { 'editor.formatOnPaste': true }, async () => {
      await workbench.press('C-K');
      await eventually(async () =>
        assert.equal(await workbench.page.evaluate(() => navigator.clipboard.readText()), 'in'),
      );
      await workbench.page.evaluate(() => navigator.clipboard.writeText('out'));
      await workbench.press('C-Y');
      await hasText(workbench, 'out‸');
      await workbench.press('A-y');
      await hasText(workbench, 'in‸');
    });
  });

  it('leaves a clean tab after undo, by F9 or by the menu, and after formatting', async () => {
    const workbench = await opened('‸{"a":1}\n', 'case.json');
    const format = () =>
      eventually(async () => {
        await workbench.command('editor.action.formatDocument');
        assert.ok(await isDirty(workbench));
      }, 60_000);
    for (const change of [() => workbench.press('C-A C-K'), format]) {
      for (const undo of [() => workbench.press('F-9'), () => workbench.command('undo')]) {
        await change();
        await undo();
        assert.equal((await workbench.text()).replace('‸', ''), '{"a":1}\n');
        await eventually(async () => assert.equal(await isDirty(workbench), false));
      }
    }
  });

  it('hands keys back, and turns off and on', async () => {
    const workbench = await opened('‸ab');
    await withSettings(workbench, { 'epsilon.keysForVsCode': ['Ctrl-a'] }, async () => {
      await workbench.press('C-A');
      await hasText(workbench, '§ab‸');
    });
    await workbench.command('epsilon.toggle');
    await workbench.press('<Left> x C-A');
    await hasText(workbench, '§xab‸');
    await workbench.command('epsilon.toggle');
    await workbench.press('C-A');
    await hasText(workbench, '‸xab');
  });

  it('steps over a fold, and goes down a wrapped line by rows', async () => {
    const long = 'word '.repeat(60);
    const workbench = await opened(`‸a\n\tb\n\tc\n${long}\nd`);
    await eventually(async () => {
      await workbench.command('editor.fold');
      assert.equal(await workbench.inHost((code) => code.window.activeTextEditor!.visibleRanges.length), 2);
    });
    await withSettings(workbench, { 'editor.wordWrap': 'on' }, async () => {
      await workbench.press('C-N');
      await hasText(workbench, `a\n\tb\n\tc\n‸${long}\nd`);
      await eventually(async () => assert.equal(await line(workbench, 'b').count(), 0));
      await workbench.press('C-N');
      await eventually(async () => assert.match(await workbench.text(), /\n(word )+‸(word )+\nd$/));
    });
  });

  it('keeps both sets of changes when another extension edits during a macro', async () => {
    const workbench = await opened(`‸${'a\n'.repeat(30_000)}`);
    await workbench.press('C-X ( - C-A C-N C-X )');
    await workbench.inHost(async (code) => {
      const playing = code.commands.executeCommand('epsilon.keys', 'C-U29999C-Xe');
      for (let made = 0; made < 5;) {
        if (await code.window.activeTextEditor!.edit((builder) => builder.insert(new code.Position(0, 0), 'x'))) made++;
      }
      await playing;
    });
    await hasText(workbench, `xxxxx${'-a\n'.repeat(30_000)}‸`);
  });

  it('says why a protected file or a read-only editor cannot change', async () => {
    const workbench = await opened('‸');
    chmodSync(workbench.write('locked.txt', 'ab'), 0o444);
    await workbench.press('C-X C-F locked.txt <Enter> C-D');
    await says(workbench, /locked.txt is read-only/);
    await workbench.open('‸ab');
    await workbench.command('workbench.action.files.setActiveEditorReadonlyInSession');
    await workbench.press('x C-D');
    await says(workbench, /is read-only in VS Code/);
    await workbench.press('C-F');
    await hasText(workbench, 'a‸b');
  });

  it('types where the focus is: a diff, a notebook cell and the commit box', async () => {
    const workbench = await opened('‸new');
    const files = [workbench.write('old.txt', 'old'), `${workbench.directory}/case.txt`];
    await workbench.inHost(
      async (code, files) =>
        void (await code.commands.executeCommand('vscode.diff', ...files.map((file) => code.Uri.file(file)))),
      files,
    );
    await workbench.page.waitForFunction(() => document.activeElement?.closest('.editor.modified'));
    await workbench.press('C-E x');
    await hasText(workbench, 'newx‸');

    await workbench.open('‸');
    await workbench.inHost(async (code) => {
      const cells = [new code.NotebookCellData(code.NotebookCellKind.Code, 'cell', 'plaintext')];
      await code.window.showNotebookDocument(
        await code.workspace.openNotebookDocument('jupyter-notebook', new code.NotebookData(cells)),
      );
    });
    await workbench.page.locator('.notebook-editor .view-line', { hasText: 'cell' }).click();
    await workbench.press('C-A x');
    await hasText(workbench, 'x‸cell');

    await workbench.open('‸');
    await workbench.inHost((code) => void ((globalThis as any).control = code.scm.createSourceControl('test', 'Test')));
    await workbench.command('workbench.view.scm');
    await workbench.page.locator('.scm-editor .view-lines').click();
    await workbench.press('ab <Backspace> c');
    await eventually(async () =>
      assert.equal(await workbench.inHost(() => (globalThis as any).control.inputBox.value), 'ac'),
    );
    await workbench.inHost(() => (globalThis as any).control.dispose());
    await workbench.command('workbench.view.explorer');
    assert.equal(await workbench.text(), '‸');
  });

  it('leaves F9 to the debugger, and typing to its console', async () => {
    const workbench = await opened('‸a', 'case.c');
    await workbench.press('x');
    await workbench.inHost(async (code) => {
      const replies = new code.EventEmitter<any>();
      const handleMessage = ({ seq, command }: any) =>
        replies.fire({ type: 'response', request_seq: seq, command, success: true, body: {} });
      const adapter = new code.DebugAdapterInlineImplementation({
        onDidSendMessage: replies.event,
        handleMessage,
        dispose() {},
      });
      code.debug.registerDebugAdapterDescriptorFactory('idle', { createDebugAdapterDescriptor: () => adapter });
      await code.debug.startDebugging(
        undefined,
        { type: 'idle', name: 'Idle', request: 'launch' },
        { suppressDebugView: true },
      );
      void code.debug.breakpoints;
      await code.commands.executeCommand('workbench.action.focusActiveEditorGroup');
    });
    try {
      await workbench.press('F-9');
      await eventually(async () => assert.equal(await workbench.inHost((code) => code.debug.breakpoints.length), 1));
      await workbench.command('workbench.panel.repl.view.focus');
      await workbench.page.locator('.repl-input-wrapper .view-lines').click();
      await workbench.press('watch');
      await workbench.page.locator('.repl-input-wrapper', { hasText: 'watch' }).waitFor();
      assert.equal(await workbench.text(), 'x‸a');
    } finally {
      await workbench.inHost(async (code) => {
        code.debug.removeBreakpoints(code.debug.breakpoints);
        await code.debug.stopDebugging();
        await code.commands.executeCommand('workbench.action.closePanel');
      });
    }
  });

  it("leaves a 60 MB file to VS Code's own editing, with one notice", async () => {
    const workbench = await opened('‸');
    await workbench.configure({ 'workbench.editorLargeFileConfirmation': 100 });
    const file = workbench.write('huge.txt', `${'x'.repeat(5999)}\n`.repeat(10_000));
    await workbench.inHost(
      async (code, file) => void (await code.commands.executeCommand('vscode.open', code.Uri.file(file))),
      file,
    );
    await line(workbench, 'xxx').first().waitFor({ timeout: 90_000 });
    const notice = workbench.page.locator('.notification-toast', { hasText: 'keeps files over 50 MB' });
    await notice.waitFor();
    await workbench.press('ab <Backspace> c');
    await line(workbench, 'acxxx').waitFor();
    assert.equal(await notice.count(), 1);
    await workbench.command('notifications.clearAll');
    await workbench.open('‸ab');
    await workbench.press('C-E');
    await hasText(workbench, 'ab‸');
  });
});

describe('input methods', () => {
  async function compose(workbench: Workbench, stages: string[], committed = stages.at(-1)!) {
    const devTools = await workbench.page.context().newCDPSession(workbench.page);
    for (const text of stages) {
      await devTools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      await workbench.settle();
    }
    await devTools.send('Input.insertText', { text: committed });
    await workbench.settle();
  }
  const kana = ['あ', 'あい'];

  it('composes in text and with a dead key, and offers the safer setting', async () => {
    const workbench = await opened('‸');
    await workbench.press('x:');
    await compose(workbench, kana);
    await compose(workbench, ['´'], 'é');
    await hasText(workbench, 'x:あいé‸');
    await workbench.page.locator('.notification-toast', { hasText: 'editor.editContext' }).waitFor();
    await workbench.command('notifications.clearAll');
  });

  it('composes in a search', async () => {
    const workbench = await opened('‸a x:あい b');
    await workbench.press('C-S x:');
    await compose(workbench, kana);
    await workbench.press('<Enter> !');
    await hasText(workbench, 'a x:あい!‸ b');
  });

  it('composes in a macro', async () => {
    const workbench = await opened('‸');
    await workbench.press('C-X ( x:');
    await compose(workbench, kana);
    await workbench.press('C-X ) C-X e');
    await hasText(workbench, 'x:あいx:あい‸');
  });

  it('composes in a prompt', async () => {
    const workbench = await opened('‸');
    await workbench.press('A-x x:');
    await compose(workbench, ['a', ...kana]);
    await workbench.press('<Enter>');
    await says(workbench, /No command is named x:あい\./);
  });
});
