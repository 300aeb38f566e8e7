import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench, Workbench } from '../../support/workbench';

const source = `#include "eel.h"

int spinning;

/* Never ends. */
command spin() on cx_tab[FKEY(5)]
{
    save_var spinning = 1;
    on_exit stuff("unwound");
    note("Spinning"), refresh();
    for (;;)
        ;
}

command greet() on cx_tab[FKEY(6)]
{
    char name[8];

    get_string(name, "Name: ");
    bprintf("%s %d", name, spinning);
}

command unfinished()
{
    only_in_lugarus_library();
}

forget_all()
{
    set_range(cx_tab, FKEY(5), 0, 2);
    drop_name("spin"), drop_name("greet"), drop_name("unfinished"), drop_name("forget_all");
}
`;

const shows = (workbench: Workbench, wanted: RegExp) =>
  eventually(async () => assert.match(await workbench.text(), wanted));
const says = (workbench: Workbench, wanted: RegExp) =>
  eventually(async () => assert.match((await workbench.status()).echo, wanted));

describe('EEL in VS Code', () => {
  it('loads a buffer, and runs its commands from their keys', async (context) => {
    const workbench = await sharedWorkbench();
    context.after(() => workbench.press('A-x execute-eel <Enter> forget_all() <Enter>'));
    await workbench.open(`‸${source}`, { name: 'mine.e' });
    await workbench.press('A-x compile-buffer <Enter>');
    await says(workbench, /^Loaded mine\.e, with 1 warning/);

    await workbench.open('‸');
    await workbench.burst('C-X F-5');
    await says(workbench, /^Spinning$/);
    await eventually(async () => assert.equal((await workbench.status()).modes, 'Working. Ctrl-g stops it'));
    await workbench.burst('C-G');
    await shows(workbench, /^unwound‸$/);
    await eventually(async () => assert.equal((await workbench.status()).modes, '[Fundamental]'));
    await says(workbench, /^Canceled\.$/);
    await workbench.press('<Enter> C-X F-6 Ann <Enter>');
    await shows(workbench, /^unwound\nAnn 0‸$/);
    await workbench.press('C-X F-6 Bartholomew <Enter>');
    await says(workbench, /^mine\.e:19: in greet: A string of 11 characters/);
    await workbench.press('A-x unfinished <Enter>');
    await says(workbench, /^mine\.e:25: in unfinished: only_in_lugarus_library is not defined\.$/);

    await workbench.press('A-x list-undefined <Enter>');
    await shows(workbench, /only_in_lugarus_library, called by unfinished/);
    await workbench.open('‸');
    await workbench.press('A-x profile <Enter> C-X F-6 a <Enter> C-X F-6 b <Enter> C-X C-Z');
    await shows(workbench, /calls {2}function\n +[\d.]+ +2 {2}greet {2}mine\.e:15\n/);
  });

  it("loads the user's own files at start-up, but none from a workspace that is not trusted", async (context) => {
    const customizations = {
      'einit.ecm': '(load-eel-from-path "own.e" 2)\n',
      'own.e': 'char state[9] = "loaded"; start_up() { strcpy(state, "started"); }\ncommand own() { stuff(state); }',
    };
    const workbench = await Workbench.start({
      customizations,
      askForTrust: true,
      settings: { 'security.workspace.trust.startupPrompt': 'never' },
    });
    context.after(() => workbench.stop());
    assert.equal(await workbench.inHost((code) => code.workspace.isTrusted), false);
    await workbench.open('‸when_loading() { stuff("ran"); }', { name: 'theirs.e' });
    await workbench.press('A-x compile-buffer <Enter>');
    await says(workbench, /^theirs\.e is not loaded, because this workspace is not trusted\.$/);
    await workbench.press('A-x own <Enter>');
    await shows(workbench, /^started‸when_loading/);
  });
});
