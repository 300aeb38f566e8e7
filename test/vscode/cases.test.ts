import { after, before, describe, it } from 'node:test';
import { allCases, checkOutcome, titleOf } from '../support/cases';
import { eventually, sharedWorkbench, type Workbench } from '../support/workbench';

describe('the cases', () => {
  let workbench: Workbench;
  // Redrawing the Explorer and the breadcrumbs for each new file would take a fifth of the time.
  before(async () => {
    workbench = await sharedWorkbench();
    await workbench.command('workbench.action.closeSidebar');
    await workbench.configure({ 'breadcrumbs.enabled': false });
  });
  after(async () => {
    await workbench.configure({ 'breadcrumbs.enabled': undefined });
    await workbench.command('workbench.action.toggleSidebarVisibility');
  });

  for (const [topic, cases] of allCases()) {
    describe(`${topic}, by real keys`, () => {
      for (const testCase of cases.filter(([, , , options]) => options?.only !== 'memory')) {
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
