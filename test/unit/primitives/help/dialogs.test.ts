import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { command } from '../../../../src/core/names/declarations';
import { buttonChoices } from '../../../../src/primitives/help/buttons';
import { startWithViewer } from '../../../support/memory-viewer';

const code = (character: string) => character.charCodeAt(0);

// prettier-ignore
const cases: [call: [name: string, ...args: unknown[]], keys: string, result: number | RegExp][] = [
  [['button_dialog', 't', 'q', '&Yes', '&No', '&Cancel', 2], '<Enter>', 2],
  [['button_dialog', 't', 'q', '&Yes', '&No', '&Cancel', 7], '<Enter>', 1],
  [['button_dialog', 't', 'q', '&Yes', '&No', '', 3], '<Enter>', 1],
  [['button_dialog', 't', 'q', '&Yes', '&No', '&Cancel', 1], 'C-G', 3],
  [['button_dialog', 't', 'q', 'OK', '', '', 1], 'C-G', 1],
  [['button_dialog', null, 'q', 'OK', null, 'Cancel', 1], 'c', 3],
  [['button_dialog', 't', 'q', '', '', '', 1], '', /at least one button/],
  [['ask_yn', 't', 'q', 'Yes', 'No', 0], '<Enter> z C-K N', 0],
  [['ask_yn', 't', 'q', 'Yes', 'No', 0], '<Down> <Enter>', 1],
  [['ask_yn', 't', 'q', 'Yes', 'No', 1], '<Enter>', 1],
  [['ask_yn', 't', 'q', 'Yes', 'No', 2], '<Enter>', 0],
  [['ask_yn', 't', 'q', '&Save', '&Cancel', 0], 's', 1],
  [['ask_yn', 't', 'q', '&Save', '&Cancel', 0], 'y', 1],
  [['ask_yn', 't', 'q', '&Now', 'Later', 0], 'n', 1],
  [['ask_yn', 't', 'q', 'Yes', 'No', 1], 'C-G', /Canceled/],
  [['ask_3way', 't', 'q', 'p', 'Save', 'S&kip', 'Quit', 0], '<Enter> k', 2],
  [['ask_3way', 't', 'q', 'p', 'Save', 'S&kip', 'Quit', 3], '<Enter>', 3],
  [['ask_3way', 't', 'q', 'p', 'Save', 'S&kip', 'Quit', 3], 'C-G', 0],
  [['get_key_response', 'p', 'YN', 0, null], '<Enter> x n', code('N')],
  [['get_key_response', 'p', 'YN', code('y'), null], '<Enter>', code('Y')],
  [['get_key_response', 'p', 'ab', code('Q'), null], 'q <Enter>', code('Q')],
  [['get_key_response', 'p', ' ?', 0, 'yank'], '?', code('?')],
  [['get_key_response', 'p', 'a ', 0, 'no-such-topic'], '? <Space>', code(' ')],
  [['get_key_response', 'p', 'YN', 0, 'yank'], 'F-1 y', code('Y')],
  [['get_key_response', 'p', 'YN', 0, null], 'C-G', /Canceled/],
  [['get_key_response', 'p', '', 0, null], '', /at least one valid key/],
];

describe('dialogs', () => {
  it('have help on themselves when another extension asks, unless it names a topic', async () => {
    const { api, press, screen } = await startWithViewer();
    const helpInDialog = async () => {
      const answer = api.ask_yn('t', 'q', 'Yes', 'No', 0);
      await press('F-1');
      const shown = screen.text;
      await press('y');
      assert.equal(await answer, 1);
      return shown ?? '';
    };
    await press('C-E');
    assert.match(await helpInDialog(), /^ask.yn/);
    assert.equal(api.last_index, api.find_index('end-of-line'));
    api.last_index = api.find_index('yank');
    assert.match(await helpInDialog(), /^yank/);
  });

  it('give the specified results, and leave no key behind', async () => {
    const { api, press, text } = await startWithViewer();
    for (const [[name, ...args], keys, result] of cases) {
      const [answer] = await Promise.all([api[name](...args).catch(String), press(keys)]);
      const label = `${name}(${args}) with ${keys}`;
      if (typeof result === 'number') assert.equal(answer, result, label);
      else assert.match(answer, result, label);
      assert.equal(text(), '‸', label);
    }
  });

  it('give each button its own key', () => {
    const read = (...labels: string[]) => buttonChoices(labels).map(({ key, label }) => `${key} ${label}`);
    assert.deepEqual(read('R&&D', 'a&&&b', 'end&'), ['r R&D', 'b a&b', 'e end&']);
    assert.deepEqual(read('Save', '&Skip', 'Abort'), ['v Save', 's Skip', 'a Abort']);
    assert.deepEqual(read('&x', '&x', '…'), ['x x', '2 x', '3 …']);
  });

  it('ignore a click that comes after the answer', async () => {
    const { api, editor, press, text } = await startWithViewer();
    const asked = api.ask_yn('t', 'q', 'Yes', 'No', 0);
    await press('');
    editor.keyboard.press([code('n')]);
    editor.prompt!.pick(0);
    editor.prompt!.dismiss();
    await press('');
    assert.deepEqual([await asked, api.key_is_button, text(), editor.echo.message], [0, 0, '‸', '']);
  });

  it('record a click as a key, so that a macro gives the same answer', async () => {
    const pick = command({
      name: 'pick',
      keys: ['C-F-12'],
      help: '',
      run: async ({ editor, buffer }) =>
        buffer.insert(`${await editor.call('ask_3way', '', 'q', 'p', 'A', 'A', 'A', 0)}`),
    });
    const { api, editor, press, text } = await startWithViewer('‸', { declarations: [pick] });
    await press('C-X ( C-F-12');
    const { prompt } = editor;
    prompt!.pick(2);
    prompt!.pick(2);
    await press('');
    assert.deepEqual([api.key_is_button, api.key], [3, code('C')]);
    await press('C-X ) C-X e');
    assert.deepEqual([text(), api.key_is_button], ['33‸', 0]);
  });
});
