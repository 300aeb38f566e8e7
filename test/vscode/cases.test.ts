import { describe, it } from 'node:test';
import { allCases, checkOutcome, titleOf } from '../support/cases';
import { eventually, sharedWorkbench } from '../support/workbench';

for (const [topic, cases] of allCases()) {
  describe(`${topic}, by real keys`, () => {
    for (const testCase of cases.filter(([, , , options]) => options?.only !== 'memory')) {
      const [before, keys, , options] = testCase;
      it(titleOf(testCase), async () => {
        const workbench = await sharedWorkbench();
        await workbench.open(before, options);
        await workbench.press(keys);
        const fileText = (name: string) => workbench.fileText(name);
        await eventually(async () =>
          checkOutcome(testCase, { text: await workbench.text(), ...(await workbench.status()), fileText }),
        );
      });
    }
  });
}
