import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { describeKeys, parseKeys } from '../../../src/core/keys/notation';
import { allBindings } from '../../../src/core/names/bindings';
import { CurrentKeys } from '../../../src/help/bindings';
import { namesInRelations } from '../../../src/help/guide/related';
import { usages } from '../../../src/help/guide/usage';
import { keysOf } from '../../support/cases';
import { startInMemory } from '../../support/memory-editor';
import { startWithViewer } from '../../support/memory-viewer';

describe('the examples in the help', () => {
  for (const [before, steps, after] of [...usages.values()].flatMap(({ examples }) => examples)) {
    it(`${JSON.stringify(before)} ${steps}`, async () => {
      const { editor, press, text } = await startInMemory(before);
      const bindings = allBindings(editor.names, [editor.rootKeys]);
      const shown = new CurrentKeys(editor);
      const texts = new Set([before]);
      for (const step of steps.split(' ')) {
        const name = /^\{(.+)\}$/.exec(step)?.[1];
        const bound = name && bindings.find(({ keys }) => describeKeys(keys) === shown.wayToRun(name));
        editor.keyboard.press(bound ? bound.keys : keysOf(name ? `A-x ${name} <Enter>` : step));
        await press('');
        texts.add(text());
      }
      assert.equal(text(), after);
      assert.ok(texts.size > 1, 'The keys did nothing.');
    });
  }
});

describe("a command's entry", () => {
  it('names only what exists', async () => {
    const { editor } = await startInMemory();
    const unknown = [...usages.keys(), ...namesInRelations].filter((name) => !editor.names.find(name)?.definition);
    assert.deepEqual(unknown, []);
  });

  it('has its argument, examples in the current keys, related names and sections', async () => {
    const { api, editor, press, screen } = await startWithViewer();
    await press('F-1 k C-K');
    assert.match(screen.text!, /^With an argument: It kills/m);
    assert.match(screen.text!, /^‸one\ntwo\nthree\tCtrl-u 2 Ctrl-k\t‸three$/m);
    assert.match(screen.text!, /^Related commands: .*yank/m);
    assert.match(screen.text!, /^Variables: .*kill-buffers/m);
    assert.match(screen.text!, /^In the manual: The basics › Killing and yanking/m);
    editor.rootKeys.set(parseKeys('C-K')[0], 0);
    editor.rootKeys.set(parseKeys('F-12')[0], api.find_index('kill-line'));
    await press('F-1 c kill-line <Enter>');
    assert.match(screen.text!, /\tCtrl-u 2 F12\t/);
    await press('F-1 c query-replace <Enter>');
    assert.match(screen.text!, /^In the manual: Searching and replacing › Replacing/m);
  });
});
