// A few everyday things, in one VS Code that installed the VSIX as a user's does.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { eventually, Workbench } from '../support/workbench';

const einit = `(define-macro "sign" "Regards")
(bind-to-key "sign" "C-Cs")
`;
const eel = `#include "eel.h"
command stamp() { bprintf("%d characters", size()); }
`;

describe('the installed VSIX', () => {
  let workbench: Workbench;
  const shows = (text: string) => eventually(async () => assert.equal(await workbench.text(), text));
  before(async () => {
    workbench = await Workbench.start({ useInstaller: true, customizations: { 'einit.ecm': einit } });
  });
  after(() => workbench?.stop());

  it('types, kills, yanks and saves', async () => {
    await workbench.open('‸one\ntwo\n');
    await workbench.press('C-K C-K C-N C-Y three C-X C-S');
    await shows('two\none\nthree‸');
    await eventually(() => assert.equal(workbench.fileText('case.txt'), 'two\none\nthree'));
  });

  it('searches, and undoes', async () => {
    await workbench.open('‸one two three');
    await workbench.press('C-S two <Enter> A-d');
    await shows('one two‸');
    await workbench.press('F-9');
    await eventually(async () => assert.equal((await workbench.text()).replace('‸', ''), 'one two three'));
  });

  it('records and plays a macro', async () => {
    await workbench.open('‸a\nb\nc\n');
    await workbench.press('C-X ( - C-A C-N C-X ) C-U 2 C-X e');
    await shows('-a\n-b\n-c\n‸');
  });

  it('opens a file in a second window, and goes back', async () => {
    await workbench.open('‸first', { files: { 'other.txt': 'second' } });
    await workbench.press('C-X 2 C-X C-F other.txt <Enter> x');
    await shows('x‸second');
    await workbench.press('C-X n y');
    await shows('y‸first');
  });

  it('has the macro and the key of einit.ecm', async () => {
    await workbench.open('‸');
    await workbench.press('C-C s');
    await shows('Regards‸');
  });

  it('loads EEL, and runs its command by name', async () => {
    await workbench.open(`${eel}‸`, { name: 'stamp.e' });
    await workbench.press('A-x compile-buffer <Enter>');
    await workbench.press('A-x stamp <Enter>');
    await shows(`${eel}${eel.length} characters‸`);
  });
});
