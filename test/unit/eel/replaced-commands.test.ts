import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startWithEel } from '../../support/eel';

const counting = (name: string) =>
  `int calls; command my_${name}() { calls++; my_old_${name}(); } REPLACE_FUNC("my", "${name}")`;

describe("a user's replacement of a command", () => {
  it('sees each key of a burst of typing, which otherwise goes to the host as one', async () => {
    for (const [source, expected] of [
      ['', ['abc']],
      [counting('normal_character'), ['a', 'b', 'c']],
      [`command two() on reg_tab[FKEY(5)] { getkey(); normal_character(); }`, ['a', 'bc']],
    ] as const) {
      const eel = await startWithEel(source);
      const typed: string[] = [];
      Object.assign(eel.host.typing, { isAvailable: () => true, type: async (text: string) => void typed.push(text) });
      await eel.press(source.includes('FKEY') ? 'F-5 abc' : 'abc');
      assert.deepEqual(typed, expected);
    }
  });

  it("sees the keys that C mode's commands type", async () => {
    const eel = await startWithEel(counting('normal_character'));
    await eel.press('C-X C-F a.c <Enter>');
    const before = await eel.evaluate('calls');
    await eel.press('a{}');
    assert.deepEqual([eel.text(), await eel.evaluate('calls')], ['a{}‸', Number(before) + 3]);
  });

  it('sees each repeat of pull-word, which still goes on to earlier words', async () => {
    const eel = await startWithEel(counting('pull_word'), 'ab ac ad a‸');
    await eel.press('F-3 F-3 F-3 C-E');
    assert.deepEqual([eel.text(), await eel.evaluate('calls')], ['ab ac ad ab‸', 3]);
  });

  it('sees alt-prefix after a numeric argument', async () => {
    const eel = await startWithEel(counting('alt_prefix'), '‸a b c');
    await eel.press('C-U 2 <Esc> f');
    assert.deepEqual([eel.text(), await eel.evaluate('calls')], ['a b‸ c', 1]);
  });
});
