import { describe, it } from 'node:test';
import { modeLine } from '../../../src/commands/display/mode-line';
import { allCases, checkOutcome, titleOf } from '../../support/cases';
import { startInMemory } from '../../support/memory-editor';

for (const [topic, cases] of allCases()) {
  describe(`${topic}, in memory`, () => {
    for (const testCase of cases.filter(([, , , options]) => options?.only !== 'vscode')) {
      const [before, keys, , options] = testCase;
      it(titleOf(testCase), async () => {
        const { editor, host, press, text } = await startInMemory(before, options);
        await press(keys);
        const { message: echo, isError } = editor.echo;
        const fileText = (name: string) => host.files.textOf(`/project/${name}`);
        checkOutcome(testCase, { text: text(), echo, isError, modes: modeLine(editor), fileText });
      });
    }
  });
}
