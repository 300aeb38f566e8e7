import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { viewerShowing } from '../support/real-viewer';
import { eventually, Workbench } from '../support/workbench';

const customizations = {
  'einit.ecm': '(load-eel-from-path "mine.e" 2)\n+-our-gui-scheme short variable: night\n~cx-tab "C-J": goto-lin\n',
  'mine.e': `#include "eel.h"
command spoil() on cx_tab[FKEY(5)]
{
    delete(0, 2);
    refresh();
    delete_character();
    point = size();
    stuff("!");
    only_in_lugarus_library();
}
`,
};

describe('the first start with an einit.ecm', () => {
  let workbench: Workbench;
  before(async () => void (workbench = await Workbench.start({ customizations })));
  after(() => workbench?.stop());

  test('offers the report, whose links lead to the lines', async () => {
    const offer = await workbench.notification('Your einit.ecm is loaded');
    await offer.getByRole('button', { name: 'Check Customizations' }).click();
    await viewerShowing(workbench, /einit\.ecm:3 .*goto-lin.*Did you mean goto-line[^]*Commands: spoil[^]*Ctrl-x F5/);
    await workbench.command('notifications.clearAll');
    await workbench.press('C-G');
    await workbench.open('‸');
    await workbench.press('A-x check-customizations <Enter>');
    await viewerShowing(workbench, /mine\.e:9 .*only_in_lugarus_library/);
    await workbench.press('A-> S-<Tab> <Enter>');
    await eventually(async () => assert.match(await workbench.text(), /\n‸ {4}only_in_lugarus_library/));
  });

  test('a command that stops at a missing name leaves text and point as they were', async () => {
    await workbench.open('abc‸def');
    await workbench.press('C-X F-5');
    await eventually(async () => assert.match((await workbench.status()).echo, /Text and point are as they were/));
    await workbench.press('x');
    assert.equal(await workbench.text(), 'abcx‸def');
  });
});
