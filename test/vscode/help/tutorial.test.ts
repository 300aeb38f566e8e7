import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually, sharedWorkbench } from '../../support/workbench';

const after = (text: string) => `A-< C-S ${text.replaceAll(' ', ' <Space> ')} <Enter>`;

const exercises: [keys: string, result: RegExp][] = [
  [`C-V A-v ${after('has gone:')} word F-9`, /has gone:‸\n/],
  [`${after('then type =')} C-N C-U 30 =`, /\n={30}‸\n/],
  [`${after('comes in')} A-d A-f A-f A-d`, /The tide comes in twice a‸ day\./],
  [
    `${after('Third, pour')} C-A C-K C-K C-N C-N C-Y`,
    /First, fill the kettle\.\n +Second, let it boil\.\n +Third, pour/,
  ],
  [`${after('yank it twice:')} A-f A-b C-@ A-f A-w C-Y C-Y`, /echoechoecho‸/],
  [`${after('A heron')} C-A A-r heron <Enter> stork <Enter> <Space> <Space> <Esc>`, /A stork stood .* near the stork/],
  [`${after('play it twice')} A-f C-X ( C-A * C-N C-X ) C-X e C-X e`, /\* +plums\n\* +pears\n\* +figs/],
  [`C-X 2 C-X n C-X 1 ${after('mend "te')} C-T`, /mend "th‸e"/],
];

it('the tutorial can be done as it is written', async () => {
  const workbench = await sharedWorkbench();
  await workbench.open('‸mine');
  await workbench.press('A-x tutorial <Enter>');
  for (const [keys, result] of exercises) {
    await workbench.press(keys);
    await eventually(async () => assert.match(await workbench.text(), result, keys));
  }
  await workbench.press('C-X C-K');
  await eventually(async () => assert.equal(await workbench.text(), '‸mine'));
});
