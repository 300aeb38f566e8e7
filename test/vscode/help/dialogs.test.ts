import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { boxShowing, viewerShowing, withApi } from '../../support/real-viewer';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

const row = ({ page }: Workbench, text: string) =>
  page.locator('.quick-input-list .monaco-list-row', { hasText: text });

describe('dialogs, by real keys', () => {
  it('button_dialog tells a key from a click, and aborting from closing', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    const answers: [answer: () => Promise<unknown>, expected: unknown[]][] = [
      [() => workbench.press('z d'), [2, 0, 68, 68]],
      [() => workbench.press('<Down> <Enter>'), [2, 0, 13, 1114122]],
      [() => row(workbench, 'Save & quit').click(), [1, 1, 89, 89]],
      [() => workbench.press('C-G'), [2, 0, 7, 7]],
      [() => workbench.page.mouse.click(700, 500), [3, 4, 7, 7]],
    ];
    for (const [answer, expected] of answers) {
      const asked = withApi(workbench, async (api) => [
        await api.button_dialog(
          '<b>$(zap)</b>',
          'Keep [it](command:noop)?',
          '&Save && quit',
          '$(trash) &Discard',
          '',
          1,
        ),
        api.key_is_button,
        api.key,
        api.full_key,
      ]);
      await boxShowing(workbench, /<b>\$\(zap\)<\/b>[^]*Save & quit[^]*\$\(trash\) Discard/);
      await answer();
      assert.deepEqual(await asked, expected);
      await workbench.settle();
    }
    assert.equal(await workbench.text(), '‸');
  });

  it('ask_yn and ask_3way take no Enter without a default', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    const asked = withApi(workbench, async (api) => [
      await api.ask_yn('First', 'Go on?', 'Yes', 'No', 0),
      await api.ask_3way('Second', 'Which?', 'Red, green or grey?', 'Red', 'Green', 'Gre&y', 0),
    ]);
    await boxShowing(workbench, /First/);
    await workbench.settle();
    assert.equal(await workbench.page.locator('.quick-input-list .monaco-list-row.focused').count(), 0);
    await workbench.press('x <Enter>');
    await workbench.press('n');
    await boxShowing(workbench, /Second/);
    await eventually(async () => assert.equal((await workbench.status()).echo, 'Red, green or grey?'));
    await workbench.press('<Enter> y');
    assert.deepEqual(await asked, [0, 3]);
    assert.equal(await workbench.text(), '‸');
  });

  it('get_key_response shows its help on ?, and then goes on asking', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    const asked = withApi(workbench, (api) => api.get_key_response('Which way?', 'UD', 68, 'yank-pop'));
    await boxShowing(workbench, /Which way/);
    await workbench.press('?');
    await viewerShowing(workbench, /^yank-pop/);
    await workbench.press('C-G');
    await boxShowing(workbench, /Which way/);
    await workbench.press('<Enter>');
    assert.equal(await asked, 68);
  });

  it('F1 at a prompt describes the command, and keeps what was typed', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open(`‸${'\n'.repeat(12)}`);
    await workbench.press('C-X g 1');
    await boxShowing(workbench, /line/i);
    await workbench.press('F-1');
    await viewerShowing(workbench, /^goto-line/);
    await workbench.press('2 <Enter>');
    await eventually(async () => assert.equal(await workbench.text(), `${'\n'.repeat(11)}‸\n`));
  });
});
