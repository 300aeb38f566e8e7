import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { command } from '../../../../src/core/names/declarations';
import { startInMemory } from '../../../support/memory-editor';

const numbered = `‸${Array.from({ length: 200 }, (_, line) => `line ${line}`).join('\n')}`;

describe('repeats of a key that wait in the queue', () => {
  for (const keys of [
    'C-V C-V C-V C-V F-9 F-9',
    `${'C-V '.repeat(14)}A-v A-v A-v`,
    'C-V C-V C-V A-v A-v A-v A-v A-v',
    'C-F C-Z C-Z C-Z C-Z F-9 A-z A-z A-z A-z A-z',
    'C-U 2 C-V C-V C-V F-9 F-9',
    'C-X ( C-V C-V C-V C-X ) C-X e',
    'C-K C-K C-K C-K F-9 F-9 C-Y',
    'C-D C-D C-D C-F F-9 F-9 F-9 F-9 F-9 F-10 F-10',
  ]) {
    it(`end where slow presses do: ${keys}`, async () => {
      const [slow, quick] = [await startInMemory(numbered), await startInMemory(numbered)];
      for (const key of keys.split(' ')) await slow.press(key);
      await quick.press(keys);
      assert.deepEqual([quick.text(), quick.host.top], [slow.text(), slow.host.top]);
    });
  }

  it('share one scroll', async (test) => {
    const { press, host } = await startInMemory(numbered);
    const scroll = test.mock.method(host.windows, 'scroll');
    await press('C-V C-V C-V C-V C-V');
    assert.deepEqual([scroll.mock.callCount(), host.top], [1, 5 * 18]);
  });

  it("each reach a user's command that calls ours", async () => {
    const { press, editor } = await startInMemory(numbered);
    const stock = editor.names.intern('next-page');
    const { definition } = stock;
    let calls = 0;
    const run = async () => {
      calls++;
      await editor.loop.invoke({ ...stock, definition }, []);
    };
    editor.names.define('next-page', command({ name: 'next-page', help: '', run }));
    await press('C-V C-V C-V');
    assert.equal(calls, 3);
  });
});
