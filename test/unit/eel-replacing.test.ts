import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startWithEel } from '../support/eel';

describe('replacing a stock subroutine', () => {
  const bypassed =
    /^\S+:1:\d+: warning: This replaces the stock find_it only for EEL code\. The stock commands do not call it\.$/;
  for (const source of [
    'find_it(char *name, int type) { return 7; }',
    'my_find_it(char *name, int type) { return 7; } REPLACE_FUNC("my", "find-it")',
    'mine(char *name, int type) { return 7; } when_loading() { replace_name("mine", "find_it"); }',
  ]) {
    it(`warns, at each load, that the stock commands pass it by: ${source}`, async () => {
      const eel = await startWithEel('');
      await eel.load(source, bypassed);
      await eel.load(source, bypassed);
      assert.equal(await eel.evaluate('find_it("x", 0)'), 7);
    });
  }

  it('says nothing of one that they call', async () => {
    const eel = await startWithEel('help_on_command(int index) { stuff(name_name(index)); }');
    await eel.press('F-1 c open-line <Enter>');
    assert.equal(eel.text(), 'open-line‸');
  });
});
