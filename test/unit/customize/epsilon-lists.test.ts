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

  it('gives the last macro back, until another is recorded', async () => {
    const { press, text } = await startWith('(define-macro "last-kbd-macro" "old")', '‸');
    await press('C-X e C-X ( new C-X ) C-X e');
    assert.equal(text(), 'oldnewnew‸');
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

  it('does no harm with the recalled defaults of the variables that tune commands', async () => {
    const numbers = `auto-fill-indents=1 kill-rectangle-removes=0 save-all-without-asking=0 undo-keeps-narrowing=0 near-pause=50
      typing-hides-highlight=1 macro-runs-immediately=1 ignore-kbd-macro=0 discardable-buffer=0 save-without-prompt=0 all-read-only=0
      force-save-as=0 undo-flag=0 cmd-len=3 new-buffer-translation-type=5 process-enter-whole-line=1 display-func-name-finder=9`;
    const lines = numbers.split(/\s+/).map((pair) => `+${pair.replace('=', ' short variable: ')}`);
    lines.push(
      '+default-read-encoding char array variable: 40 "auto-detect"',
      '+mail-quote-text char array variable: 40 "> "',
    );
    const { problems, press, host, value } = await startWith(lines.join('\n'), '‸');
    assert.deepEqual(
      problems().filter((problem) => !/^\d+ information/.test(problem)),
      [],
    );
    await press('C-X ( a C-X ) C-X e C-C > C-X s');
    assert.deepEqual([host.files.textOf('/project/case.txt'), value('display-func-name-finder')], ['> aa', 0]);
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
