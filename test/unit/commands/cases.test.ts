import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { modeLine } from '../../../src/commands/display/mode-line';
import { allCases, checkNeedsItsKeys, checkOutcome, titleOf } from '../../support/cases';
import { startInMemory } from '../../support/memory-editor';

for (const [topic, cases] of allCases()) {
  describe(`${topic}, in memory`, () => {
    for (const testCase of cases) {
      const [before, keys, , options] = testCase;
      const runsHere = options?.only !== 'vscode';
      it(runsHere ? titleOf(testCase) : `${titleOf(testCase)} needs its keys`, async () => {
        const { editor, host, press, text } = await startInMemory(before, options);
        const outcome = () => ({
          text: text(),
          echo: editor.echo.message,
          isError: editor.echo.isError,
          modes: modeLine(editor),
          fileText: (name: string) => host.files.textOf(`/project/${name}`),
        });
        checkNeedsItsKeys(testCase, outcome());
        if (!runsHere) return;
        await press(keys);
        checkOutcome(testCase, outcome());
      });
    }
  });
}

it('between a third and a half of the cases run in memory only, as docs/development.md says', () => {
  const cases = allCases().flatMap(([, cases]) => cases);
  const share = cases.filter(([, , , options]) => options?.only === 'memory').length / cases.length;
  assert.ok(share > 1 / 3 && share < 1 / 2, `The share is ${share}`);
});
