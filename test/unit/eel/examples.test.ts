import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { projectRoot } from '../../../scripts/lib/programs';
import { modeLine } from '../../../src/commands/display/mode-line';
import { ColorClasses } from '../../../src/commands/syntax/color-classes';
import { Coloring } from '../../../src/commands/syntax/coloring';
import { callAt } from '../../../src/vscode/features/eel/lookup';
import { type CaseOptions, checkOutcome, titleOf } from '../../support/cases';
import { withEel } from '../../support/eel';
import { exampleCases } from '../../support/eel-examples';
import { eventually } from '../../support/workbench';
import { startWithViewer } from '../../support/memory-viewer';

const folder = `${projectRoot}/media/eel`;

async function startWithExamples(text: string, options?: CaseOptions) {
  const eel = withEel(await startWithViewer(text, options));
  for (const name of readdirSync(folder)) await eel.load(readFileSync(`${folder}/${name}`, 'utf8'));
  await eel.press('');
  return eel;
}

describe('the EEL examples', () => {
  for (const testCase of exampleCases.filter(([, , , options]) => options?.only !== 'vscode')) {
    it(titleOf(testCase), async () => {
      const { editor, press, text } = await startWithExamples(testCase[0], testCase[3]);
      await press(testCase[1]);
      const { message: echo, isError } = editor.echo;
      checkOutcome(testCase, { text: text(), echo, isError, modes: modeLine(editor), fileText: () => undefined });
    });
  }

  it('colour a graph', async () => {
    const { editor, press } = await startWithExamples(
      'graph g { /* a\nnode */ nodes [label="x\\"//", w = 1.5] // edge\n}',
      { name: 'a.gv' },
    );
    const describeRuns = () =>
      editor
        .state(Coloring)
        .runsOf(editor.buffer)
        .within(0, Infinity)
        .map(
          ({ from, to, color }) =>
            `${editor.state(ColorClasses).nameOf(color)!.slice(9)} ${editor.buffer.slice(from, to)}`,
        );
    const expected = [
      'keyword graph',
      'comment /* a\nnode */',
      'attribute label',
      'string "x\\"//"',
      'attribute w',
      'number 1.5',
      'comment // edge',
    ];
    await eventually(() => assert.deepEqual(describeRuns(), expected));
    await press('C-N edge <Space>');
    await eventually(() => assert.deepEqual(describeRuns(), expected.with(1, 'comment /* a\nedge node */')));
    await press('C-A */');
    await eventually(() =>
      assert.deepEqual(describeRuns(), expected.toSpliced(1, 1, 'comment /* a\n*/', 'keyword edge', 'keyword node')),
    );
  });
});

it('signature help finds the call and the argument', () => {
  assert.deepEqual(callAt('grab(f(1, 2), (3 + '), { name: 'grab', argument: 1 });
  assert.deepEqual(callAt('say("a, (b", \',\', /* x( */ '), { name: 'say', argument: 2 });
  assert.equal(callAt('say("a"); x = '), undefined);
  assert.equal(callAt('broken(1; x'), undefined);
});
