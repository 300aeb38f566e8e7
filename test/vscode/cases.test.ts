import { after, beforeEach, describe, it } from 'node:test';
import { allCases, checkOutcome, titleOf } from '../support/cases';
import { eventually, retireSharedWorkbench, sharedWorkbench, type Workbench } from '../support/workbench';

const casesForOneWorkbench = 240;
const step = Number(process.env.EPSILON_CASE_STEP ?? 1);

describe('the cases', () => {
  let workbench: Workbench;
  let runInThisOne = 0;
  beforeEach(async () => {
    if (runInThisOne++ === casesForOneWorkbench) await retireSharedWorkbench();
    if (workbench === (await sharedWorkbench())) return;
    workbench = await sharedWorkbench();
    runInThisOne = 1;
    // Redrawing the Explorer and the breadcrumbs for each new file would take a fifth of the time.
    await workbench.command('workbench.action.closeSidebar');
    await workbench.configure({ 'breadcrumbs.enabled': false });
  });
  after(retireSharedWorkbench);

  for (const [topic, cases] of allCases()) {
    describe(`${topic}, by real keys`, () => {
      const possible = cases.filter(([, , , options]) => options?.only !== 'memory');
      for (const testCase of possible.filter((_, index) => index % step === 0)) {
        const [text, keys, , options] = testCase;
        it(titleOf(testCase), async () => {
          await workbench.open(text, options);
          await workbench.press(keys);
          const fileText = (name: string) => workbench.fileText(name);
          await eventually(async () =>
            checkOutcome(testCase, { text: await workbench.text(), ...(await workbench.status()), fileText }),
          );
        });
      }
    });
  }
});
