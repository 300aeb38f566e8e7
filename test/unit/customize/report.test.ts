import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadInitFile } from '../../../src/customize/init-file';
import { startWithViewer } from '../../support/memory-viewer';

const home = '/home/user/.epsilon';

async function reportOn(files: Record<string, string>) {
  const started = await startWithViewer('‸', {
    files: Object.fromEntries(Object.entries(files).map(([name, text]) => [`${home}/${name}`, text])),
  });
  await started.editor.loop.submit(() => loadInitFile(started.editor));
  await started.press('A-x check-customizations <Enter>');
  return {
    ...started,
    partOn: (name: string) =>
      started.screen.text!.split(/^(?=\w+\.(?:e|ecm)$)/m).find((part) => part.startsWith(name))!,
  };
}

const files = {
  'einit.ecm':
    '(load-eel-from-path "a.e" 2)\n(load-file "more")\n(load-eel-from-path "bad.e" 2)\n(load-eel-from-path "gone.e" 2)\n(bind-to-key "undoo" "F-11")\n&s color class for text: [0x0 on 0x1]',
  'more.ecm': '(define-macro "hi" "hi")\n(bind-to-key "hi" "C-XC-J")\n(load-eel-from-path "b.e" 2)\n(unbind-key "C-T")',
  'a.e': `#include "eel.h"
    keytable my_tab;
    command my_mode() { mode_keys = my_tab; }
    suffix_my() { my_mode(); }
    command stamp() on my_tab[ALT('j')] { from_b(); }
    command end_of_line() {}
    when_loading() { reg_tab[FKEY(12)] = (short) stamp;
      lacking = 1; }`,
  'b.e': 'from_b() {}',
  'bad.e': 'f() { int x = ; }',
};

describe('check-customizations', () => {
  it('says where it looked when there is nothing', async () => {
    const { screen } = await reportOn({});
    assert.match(
      screen.text!,
      /No customizations are loaded\.[^]*No einit\.ecm was found[^]*\n\/home\/user\/\.epsilon\n/,
    );
  });

  it('credits each file with what it gave', async () => {
    const { screen, partOn } = await reportOn(files);
    assert.match(screen.text!, /5 files found\. 6 lines to look at\. 1 line without effect here\./);
    assert.match(screen.text!, /\.epsilon\/a\.e {2}Loaded\.[^]*\.epsilon\/bad\.e {2}Not loaded/);
    assert.match(
      partOn('a.e'),
      /Commands: stamp, end-of-line\nModes: my-mode\nFile types: \.my\nReplaces: end-of-line\n/,
    );
    assert.match(partOn('a.e'), /F12 {2}stamp\nAlt-j in my-tab {2}stamp/);
    assert.match(partOn('more.ecm'), /Macros: hi\n[^]*Ctrl-t {2}unbound/);
    assert.match(partOn('more.ecm'), /Ctrl-x Ctrl-j {2}hi/);
    assert.match(partOn('einit.ecm'), /It gave no commands/);
  });

  it('lists the lines that do not work, with what to do', async () => {
    const { partOn } = await reportOn(files);
    assert.match(partOn('einit.ecm'), /Files that were not found\nCopy the file.*\neinit\.ecm:4 {2}gone\.e/);
    assert.match(partOn('einit.ecm'), /einit\.ecm:5 {2}No command is named undoo\. Did you mean undo\?/);
    assert.match(partOn('bad.e'), /Lines that fail\nCorrect the line.*\nbad\.e:1 /);
    assert.deepEqual(partOn('a.e').match(/^a\.e:\d+ {2}\w+/gm), ['a.e:8  lacking']);
  });

  it('follows a link to its line', async () => {
    const { screen, press, text } = await reportOn(files);
    await press(`${'<Tab> '.repeat(screen.links.indexOf('a.e:8') + 1)}<Enter>`);
    assert.equal(screen.text, undefined);
    assert.match(text(), /\n‸ +lacking = 1/);
  });
});
