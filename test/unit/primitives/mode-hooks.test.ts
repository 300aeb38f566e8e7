import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseKeys } from '../../../src/core/keys/notation';
import { startWithEel } from '../../support/eel';

const names = (...hooks: string[]) => hooks.map((hook) => `${hook}() { stuff("${hook} "); }`).join('\n');

describe("a file's hook", () => {
  const cases: [hooks: string[], file: string, ran: string][] = [
    [['suffix_xyz', 'suffix_default'], 'a.XYZ', 'suffix_xyz '],
    [['suffix_none'], 'a', 'suffix_none '],
    [['suffix_default'], 'a.xyz', 'suffix_default '],
    [['suffix_default'], 'a.c', ''],
    [['c_mode_hook'], 'a.c', 'c_mode_hook '],
    [['c_mode_hook'], 'a.js', 'c_mode_hook '],
    [['c_mode_hook'], 'a.py', ''],
    [['markdown_mode', 'markdown_mode_hook'], 'a.md', 'markdown_mode_hook '],
    [['python_mode', 'python_mode_hook'], 'a.py', 'python_mode '],
  ];
  for (const [hooks, file, ran] of cases) {
    it(`of ${hooks.join(' and ')} for ${file} runs once, before the next key`, async () => {
      const { press, text } = await startWithEel(names(...hooks));
      await press(`C-X C-F ${file} <Enter> 1 C-X b <Enter> C-X b <Enter> 2`);
      assert.equal(text(), `${ran}12‸`);
    });
  }

  it('runs for a file that is open when it is loaded', async () => {
    const { press, text } = await startWithEel(names('c_mode_hook'), '‸', { name: 'a.c' });
    await press('');
    assert.equal(text(), 'c_mode_hook ‸');
  });

  it("does not run again after the mode's command has run it", async () => {
    const { press, text } = await startWithEel(names('c_mode_hook'));
    for (const keys of ['A-x c-mode <Enter>', '']) await press(keys);
    assert.equal(text(), 'c_mode_hook ‸');
  });

  it('may be a keyboard macro', async () => {
    const { editor, press } = await startWithEel('');
    editor.names.define('suffix-xyz', { kind: 'macro', keys: parseKeys('<!suffix-c>', editor.names) });
    await press('C-X C-F a.xyz <Enter>');
    assert.equal(editor.buffer.mode, 'C');
  });

  it('that fails says why, and leaves the file open', async () => {
    const { editor, press, text } = await startWithEel('suffix_xyz() { error("Broken."); }');
    await press('C-X C-F a.xyz <Enter>');
    assert.equal(editor.echo.message, 'Broken.');
    await press('x');
    assert.deepEqual([editor.buffer.name, text()], ['a.xyz', 'x‸']);
  });
});
