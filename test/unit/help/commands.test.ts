import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { programs } from '../../../src/core/host/programs';
import { browser, productVersions } from '../../../src/core/host/workbench';
import { parseKeys } from '../../../src/core/keys/notation';
import { tutorialText } from '../../../src/help/tutorial';
import { startWithViewer } from '../../support/memory-viewer';

describe('help commands', () => {
  it('show the keys as they are now', async () => {
    const { api, editor, press, screen, text } = await startWithViewer();
    api.show_binding('Type %s to continue', 'exit-level');
    assert.equal(editor.echo.message, 'Type Ctrl-x Ctrl-z to continue');
    editor.rootKeys.set(parseKeys('C-O')[0], 0);
    api.show_binding('%s', 'open_line');
    assert.equal(editor.echo.message, 'Alt-x open-line');
    editor.rootKeys.set(parseKeys('C-F')[0], api.find_index('open-line'));
    await press('F-1 c open-line <Enter>');
    assert.match(screen.text!, /^Keys: Ctrl-f$/m);
    await press('F-1 a break <Space> stay <Enter>');
    assert.match(screen.text!, /^open-line Ctrl-f\nBreak the line/m);
    await press('F-1 w');
    assert.match(text(), /^Ctrl-f +open-line +Break the line/m);
    assert.match(text(), /^F1 a +apropos/m);
    await press('F-1 t');
    assert.match(text(), /a character +Ctrl-b and <Right>/);
  });

  it('show_binding refuses a bad format or name', async () => {
    const { api } = await startWithViewer();
    for (const format of ['none', '%s %s', '%d', '%s 100%%', '%5s', '', null])
      assert.throws(() => api.show_binding(format, 'yank'), /one %s and no other %/);
    assert.throws(() => api.show_binding('%s', 'nonesuch'), /No command is named nonesuch/);
  });

  it("complete a command's name in preference to taking a function's", async () => {
    const { editor, press, screen } = await startWithViewer();
    await press('A-x replace <Enter>');
    assert.match(editor.prompt!.buffer!.slice(), /^replace-/);
    await press('C-G F-1 c Yank <Enter>');
    assert.match(screen.text!, /^yank {2}command/);
    await press('F-1 c ask_yn <Enter>');
    assert.match(screen.text!, /^ask_yn {2}function/);
  });

  it('describe a variable with its present value', async () => {
    const { api, press, screen } = await startWithViewer();
    api.tab_size = 3;
    await press('F-1 r tab-size <Enter>');
    assert.match(screen.text!, /buffer-specific number variable\nValue in this buffer: 3\nDefault for buffers: 8/);
  });

  it('search summaries as well as names, with commands first', async () => {
    const { editor, press, screen } = await startWithViewer();
    await press('F-1 s stay <Space> before <Space> break');
    assert.equal(editor.prompt!.items[0].label, 'open-line');
    assert.match(editor.prompt!.items[0].description!, /^Ctrl-o {2}· {2}Break the line/);
    await press('<Enter>');
    assert.match(screen.text!, /^open-line/);
    await press('F-1 a qqqq <Enter>');
    assert.equal(editor.echo.message, 'Nothing in the help mentions "qqqq".');
  });

  it('lead from the contents to a topic, and on to a command', async () => {
    const { press, screen } = await startWithViewer();
    await press('F-1 m');
    await press(`${'<Tab> '.repeat(screen.links.indexOf('Moving') + 1)} <Enter> <Tab> <Enter>`);
    assert.match(screen.text!, /^forward-character[^]*Topic: Moving$/);
  });

  it('list the latest keys', async () => {
    const { press, screen } = await startWithViewer();
    await press('a C-B <Enter> F-1 l');
    assert.match(screen.text!, /\na Ctrl-b <Enter> F1 l$/);
  });

  it('describe the running command at a question, which then goes on', async () => {
    const { editor, host, press, screen } = await startWithViewer();
    await press('x C-X C-C A-?');
    assert.match(screen.text!, /^exit {2}command/);
    await press('C-G');
    assert.match(editor.prompt!.title, /unsaved/);
    await press('? e');
    assert.deepEqual([host.exited, screen.text], [true, undefined]);
  });

  it('describe the running command in a search, which then goes on', async () => {
    const { press, screen, text } = await startWithViewer('‸ac ab');
    await press('C-S a F-1');
    assert.match(screen.text!, /^incremental-search/);
    await press('b <Enter>');
    assert.deepEqual([screen.text, text()], [undefined, 'ac ab‸']);
  });

  it('context-help looks up our own names, and leaves other languages to the hover', async () => {
    const { editor, host, press, screen } = await startWithViewer('(bind-to-key "open‸-line")');
    let hovers = 0;
    host.commands.set('editor.action.showHover', () => hovers++);
    await press('S-F-1');
    assert.deepEqual([hovers, screen.text], [1, undefined]);
    editor.buffer.language = 'epsilon-command-file';
    await press('S-F-1');
    assert.match(screen.text!, /^open-line/);
  });

  it('about-epsilon and wall-chart run by name', async () => {
    const { editor, press, screen, text } = await startWithViewer();
    editor.services.provide(productVersions, { extension: '1.2.3', host: 'Code 4' });
    await press('A-x about-epsilon <Enter>');
    assert.match(screen.text!, /version 1\.2\.3\n.* in Code 4\./);
    await press('A-x wall-chart <Enter> note A-x wall-chart <Enter>');
    assert.match(text(), /^‸Single keys[^]*^In dired-tab$/m);
    assert.match(editor.buffers.named('wall-chart')!.slice(), /^noteSingle keys/);
  });

  it('help_on_current follows last_index', async () => {
    const { api, press, screen } = await startWithViewer();
    await assert.rejects(api.help_on_current(), /No command has run/);
    await press('C-O');
    assert.equal(api.last_index, api.find_index('open-line'));
    api.last_index = api.find_index('yank');
    await api.help_on_current();
    assert.match(screen.text!, /^yank /);
  });

  it('keep the work done in the tutorial, and name only real commands in it', async () => {
    const { editor, press, text } = await startWithViewer('‸mine', { name: 'tutorial' });
    const named = Array.from(tutorialText.matchAll(/\{(.*?)\}/g), ([, name]) => name);
    assert.deepEqual(
      named.filter((name) => editor.names.find(name)?.definition?.kind !== 'command'),
      [],
    );
    await press('F-1 t zz F-1 t');
    assert.match(text(), /^zz‸A HANDS-ON/);
    await press('C-U F-1 t');
    assert.match(text(), /^‸A HANDS-ON/);
    assert.equal(editor.buffers.named('tutorial')!.slice(), 'mine');
  });

  it('list what follows a prefix only once the user pauses', async () => {
    const { api, press, screen, text } = await startWithViewer('‸ab');
    api.prefix_hint_delay = 1;
    await press('C-X');
    while (screen.text === undefined) await pause(1);
    assert.match(screen.text, /^Ctrl-o delete-blank-lines$/m);
    await press('g 1 <Enter> x');
    assert.deepEqual([screen.text, text()], [undefined, 'x‸ab']);
  });

  it('show manual pages without overstrikes, and link them', async () => {
    const { editor, press, screen } = await startWithViewer('pri‸ntf');
    const commands: unknown[] = [];
    editor.services.provide(programs, {
      check() {},
      async start({ command, onOutput, onErrorOutput }) {
        commands.push(command);
        const isMissing = command!.includes('puts');
        if (isMissing) onErrorOutput!('No manual entry for puts\n');
        else onOutput('N\bNA\bA \x1b[1mputs\x1b[0m(3)');
        return { exited: Promise.resolve(Number(isMissing)), write() {}, endInput() {}, interrupt() {}, kill() {} };
      },
    });
    await press('A-x man <Enter> <Enter>');
    assert.deepEqual([screen.text, screen.links], ['NA puts(3)', ['puts(3)']]);
    await press('<Tab> <Enter>');
    assert.equal(editor.echo.message, 'No manual entry for puts');
    await press(
      'A-x search-man-pages <Enter> a;b <Enter> A-x perldoc <Enter> -f <Space> x <Enter> A-x man <Enter> ls(1) <Enter>',
    );
    assert.deepEqual(commands, [
      ['man', 'printf'],
      ['man', '3', 'puts'],
      ['man', '-k', 'a;b'],
      ['perldoc', '-T', '-t', '-f', 'x'],
      ['man', '1', 'ls'],
    ]);
  });

  it('open only web addresses in the browser', async () => {
    const { editor, press } = await startWithViewer('(http://exam‸ple.test/a).');
    const opened: string[] = [];
    editor.services.provide(browser, async (url) => void opened.push(url));
    await press('A-x view-web-site <Enter> <Enter> A-x view-web-site <Enter> example.test:81 <Enter>');
    await press(
      'A-x view-lugaru-web-site <Enter> A-x epsilon-manual-html <Enter> A-x view-web-site <Enter> command:noop <Enter>',
    );
    assert.deepEqual(opened, [
      'http://example.test/a',
      'https://example.test:81',
      'https://www.lugaru.com/',
      'https://www.lugaru.com/man/',
    ]);
    assert.equal(editor.echo.message, 'command:noop is not a web address.');
  });
});
