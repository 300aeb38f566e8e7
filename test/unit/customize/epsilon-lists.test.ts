// Files in the forms that Epsilon itself writes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { formatModes } from '../../../src/commands/display/mode-format';
import { startWith } from '../../support/customizing';
import { startInMemory } from '../../support/memory-editor';

const errorsIn = (problems: string[]) => problems.filter((problem) => /^\d+ error/.test(problem));

describe("a list of Epsilon's", () => {
  it('loads with no error, and gives its keys, whatever else it names', async () => {
    const foreign = Array.from({ length: 1500 }, (_, n) => [
      `inner-${n} subroutine`,
      `+inner-value-${n} buffer short variable: ${n}`,
      `~inner-${n % 9}-tab "A-x": inner-command-${n}`,
      `&night color class for inner-${n}: [0xFF00 on black]`,
    ]).flat();
    const lines = [
      ...foreign,
      'inner-command command',
      'night color scheme',
      'mine-tab keytable',
      '+inner-pointer char pointer variable',
      '+inner-numbers int array variable: 3 1 2 3',
      '+margin-right buffer short variable: 0',
      '+kill-buffers short variable: many',
      '+-our-gui-scheme short variable: night',
      '~reg-tab "C-T": inner-command',
      '~reg-tab "<NoSuchKey>": undo',
      '~reg-tab "M-<Left>": mouse-select',
      '~reg-tab "C-Z": mine-tab',
      '~mine-tab "e": end-of-line',
      '(define-macro "two-lines" "a\\nb")',
      '(display-look-borlandc)',
    ];
    const { problems, press, text } = await startWith(lines.join('\r\n'), 'x‸yz');
    assert.deepEqual(errorsIn(problems()), []);
    await press('C-T C-Z e A-x two-lines <Enter>');
    assert.equal(text(), 'yxza\nb‸');
  });

  it('leaves alone what only describes the editor that wrote it', async () => {
    const state = [
      'point int variable: 2',
      'ungot-key int variable: 113',
      'use-default char variable: 1',
      'indenter buffer short variable: 5',
      'bufname char array variable: 9 "#messages#"',
    ];
    const { problems, text, value } = await startWith(state.map((line) => `+${line}\n`).join(''), '‸abc');
    assert.deepEqual(
      problems().map((problem) => problem.split(/[ :]/)[1]),
      state.map(() => 'information'),
    );
    assert.deepEqual([text(), value('use-default'), value('indenter')], ['‸abc', 0, 0]);
  });

  it('ends a saved array at its zero', async () => {
    const { value } = await startWith(
      '+mode-format char array variable: 60 "new\\zolder"\n+show-when-idle char array variable: 9 "\\zlder"',
    );
    assert.deepEqual([value('mode-format'), value('show-when-idle')], ['new', '']);
  });

  it('has the codes and widths of a mode line', async () => {
    const { editor } = await startWith('+mode-format char array variable: 60 "%L/%m/%D/%-3C/%03l/%q"', 'ab‸');
    assert.equal(formatModes(editor, ''), 'case.txt//0/3  /001/%q');
  });
});

it('loads what our own list-all writes with no error or warning', async () => {
  const { press, host } = await startInMemory('‸');
  await press('A-x list-all <Enter> all.ecm <Enter>');
  const { problems } = await startWith(host.files.textOf('/project/all.ecm'));
  assert.deepEqual(
    problems().filter((problem) => !/^\d+ information/.test(problem)),
    [],
  );
});
