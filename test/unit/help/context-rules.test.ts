// The order of the rules, and the hook, are from Epsilon's manual. The names of its stock rules are recalled.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { browser } from '../../../src/core/host/workbench';
import { helpRuleOf } from '../../../src/help/context-rules';
import { startWithEel } from '../../support/eel';

/** Each rule searches the web for its own name. Gives the name of the one that was followed, or "hover". */
async function followed(language: string, rules: string[], { source = '', platform = 'unix' } = {}) {
  const { editor, host, press } = await startWithEel(source, 'wo‸rd');
  const seen: string[] = [];
  Object.assign(editor.buffer.document!, { language });
  Object.assign(host.environment, { platform });
  editor.services.provide(browser, async (url) => void seen.push(url.replace(/.*q=word%20/, '')));
  host.commands.set('editor.action.showHover', () => seen.push('hover'));
  for (const rule of rules) editor.set(editor.variables.named(`context-help-${rule}`)!, `+${rule}`);
  await press('S-F-1');
  return seen.join();
}

describe("context-help's rules", () => {
  it('are one for each mode', async () => {
    for (const mode of 'asm c eel gams html java latex php tex vbasic vhdl xml'.split(' '))
      assert.equal(await followed(mode === 'vbasic' ? 'vb' : mode, [`rule-${mode}`, 'default-rule']), `rule-${mode}`);
  });

  it("put the system's first and the default last", async () => {
    const all = ['rule-c', 'rule-c-unix', 'rule-c-windows', 'default-rule'];
    assert.equal(await followed('cpp', all), 'rule-c-unix');
    assert.equal(await followed('c', all, { platform: 'windows' }), 'rule-c-windows');
    assert.equal(await followed('c', ['rule-c', 'rule-c-windows']), 'rule-c');
    assert.equal(await followed('rust', all), 'default-rule');
    assert.equal(await followed('rust', []), 'hover');
  });

  it('are those of the mode that a hook names', async () => {
    const source =
      'context_help_override_html(char *mode) { strcpy(mode, "PHP"); } context_help_override_c(char *mode) { }';
    assert.equal(await followed('html', ['rule-html', 'rule-php'], { source }), 'rule-php');
    assert.equal(await followed('java', ['rule-java', 'rule-c'], { source }), 'rule-java');
  });

  it("stand in for what only Epsilon's own library has", async () => {
    const { editor } = await startWithEel('', '‸', { name: 'a.c' });
    const ruleFor = (rule: string, hasOwnHelp = false) => {
      editor.set(editor.variables.named('context-help-rule-c')!, rule);
      return helpRuleOf(editor, editor.buffer, hasOwnHelp);
    };
    assert.equal(await ruleFor('>context_help_man'), '$man');
    assert.equal(await ruleFor('>context_help_windows_compilers'), '');
    assert.equal(await ruleFor('>misspelled'), '>misspelled');
    assert.equal(await ruleFor('=epsilon', true), '');
  });
});
