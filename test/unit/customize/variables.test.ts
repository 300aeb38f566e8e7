import assert from 'node:assert/strict';
import { test } from 'node:test';
import { variablesWithSettings } from '../../../src/customize/settings-layer';
import { startWith } from '../../support/customizing';

const wellKnown = `
  margin-right c-fill-column fill-mode over-mode tab-size soft-tab-size indent-with-tabs auto-indent
  default-reindent-previous-line c-reindent-previous-line c-tab-always-indents reindent-after-c-yank closeback
  topindent matchdelim delete-hacking-tabs comment-column word-pattern sentence-end-double-space
  indents-separate-paragraphs tex-paragraphs virtual-space case-fold search-wraps search-in-region replace-in-region
  replace-by-case regex-first-end regex-shortest kill-buffers clipboard-access typing-deletes-highlight
  shift-selects mark-unhighlights yank-rectangle-to-corner undo-size abort-key insert-default-response
  completion-pops-up prompt-with-buffer-directory want-common-file-dialog window-overlap mode-format
  full-path-on-mode-line show-when-idle draw-line-numbers want-code-coloring want-backups backup-name want-auto-save
  auto-save-name warn-before-overwrite file-date-tolerance readonly-warning readonly-pages default-translation-type
  use-file-variables grep-prompt-with-buffer-directory grep-default-directory show-tag-line
  compare-windows-ignores-space resynch-match-chars diff-match-lines compile-c-cmd compile-buffer-cmd
  preserve-session session-restore-max-files record-customizations`
  .trim()
  .split(/\s+/);

test("each of Epsilon's well-known variables applies, or its line says why not", async () => {
  const { problems } = await startWith(wellKnown.map((name) => `(set-variable ${name} 1)`).join('\n'));
  assert.deepEqual(
    problems().map((problem) => /^\d+ information: (\S+) has no effect/.exec(problem)?.[1] ?? problem),
    ['virtual-space', 'undo-size', 'completion-pops-up', 'file-date-tolerance'],
  );
});

test('the variables that a workspace may set are all numbers', async () => {
  const { value } = await startWith('');
  for (const name of variablesWithSettings) assert.equal(typeof value(name), 'number', name);
});

test('set-variable can empty a string, and Enter alone keeps it', async () => {
  const { press, value } = await startWith('');
  await press('F-8 backup-name <Enter> <Enter>');
  assert.equal(value('backup-name'), '%p%b.bak');
  await press('F-8 backup-name <Enter> <Backspace> <Enter>');
  assert.equal(value('backup-name'), '');
});

// prettier-ignore
const effects: [setting: string, before: string, keys: string, usual: string, changed: string][] = [
  ['margin-right 7', '‸aa bb cc dd', 'A-q', 'aa bb cc dd', 'aa bb\ncc dd'],
  ['over-mode 1', '‸ab', 'x', 'xab', 'xb'],
  ['auto-indent 1', '  a‸', '<Enter> b', '  a\nb', '  a\n  b'],
  ['case-fold 0', '‸A a', 'C-S a <Enter> !', 'A! a', 'A a!'],
  ['soft-tab-size 2', '‸a', '<Tab>', '\ta', '  a'],
  ['indent-with-tabs 0', '‸a', '<Tab>', '\ta', '        a'],
  ['typing-deletes-highlight 0', '§a‸', 'x', 'x', 'ax'],
  ['word-pattern "[a-z-]+"', '‸a-b c', 'A-d', '-b c', ' c'],
  ['sentence-end-double-space 1', '‸A b. C d.  E', 'A-e !', 'A b.! C d.  E', 'A b. C d.!  E'],
];
for (const [setting, before, keys, ...expected] of effects) {
  test(`${setting} in einit.ecm changes what ${keys} does`, async () => {
    const results = [];
    for (const file of ['', `(set-variable ${setting})`]) {
      const { press, editor } = await startWith(file, before);
      await press(keys);
      results.push(editor.buffer.slice());
    }
    assert.deepEqual(results, expected);
  });
}
