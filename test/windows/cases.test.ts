// The key cases that touch the system, in a Windows extension host.
import { before, describe, it } from 'node:test';
import { allCases, checkOutcome, titleOf } from '../support/cases';
import { eventually, sharedWorkbench, type Workbench } from '../support/workbench';

const topics = /^(files\/|listings\/|programs$|customize$|session$|tags$)/;
/** These run programs that Wine lacks. programs.test.ts has their counterparts. */
const needsUnix = /\b(sh|cp|printf|sort|false) <(Space|Enter)>/;

describe('the cases on Windows', () => {
  let workbench: Workbench;
  before(async () => {
    workbench = await sharedWorkbench();
    await workbench.command('workbench.action.closeSidebar');
  });

  for (const [topic, cases] of allCases().filter(([topic]) => topics.test(topic))) {
    describe(topic, () => {
      for (const testCase of cases) {
        const [text, keys, , options] = testCase;
        if (options?.only === 'memory' || needsUnix.test(keys) || options?.says?.source.includes('Unix')) continue;
        it(titleOf(testCase), async () => {
          await workbench.open(text, options);
          await workbench.press(keys);
          // A file that had no line end yet gets those of Windows.
          const keepsLineEnds = (name: string) => text.includes('\n') || options?.filesAfter?.[name]?.includes('\r');
          const fileText = (name: string) =>
            keepsLineEnds(name) ? workbench.fileText(name) : workbench.fileText(name)?.replaceAll('\r\n', '\n');
          await eventually(async () => {
            const [shown, { echo, ...status }] = [await workbench.text(), await workbench.status()];
            // The cases write file names with slashes.
            const asWritten = (seen: string) => (testCase[2].includes('\\') ? seen : seen.replaceAll('\\', '/'));
            checkOutcome(testCase, { text: asWritten(shown), echo: asWritten(echo), ...status, fileText });
          });
        });
      }
    });
  }
});
