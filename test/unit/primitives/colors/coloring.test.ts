import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ColorClasses } from '../../../../src/commands/syntax/color-classes';
import { Coloring } from '../../../../src/commands/syntax/coloring';
import { ColorRuns, noColor } from '../../../../src/commands/syntax/color-runs';
import { startWithEel } from '../../../support/eel';
import { eventually } from '../../../support/workbench';

it('colour runs agree with a colour for each character, through any edits', () => {
  const step = fc.tuple(fc.boolean(), fc.nat(30), fc.nat(30), fc.integer({ min: noColor, max: 2 }));
  const property = fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
    const [runs, each] = [new ColorRuns(), Array<number>(30).fill(noColor)];
    for (const [isEdit, one, other, value] of steps) {
      const [from, to] = [Math.min(one, other, each.length), Math.min(Math.max(one, other), each.length)];
      if (isEdit) runs.follow({ from, to, text: 'x'.repeat(value + 1) });
      else runs.set(from, to, value);
      each.splice(from, to - from, ...(isEdit ? Array(value + 1).fill(noColor) : Array(to - from).fill(value)));
      assert.deepEqual(
        each.map((_, at) => runs.at(at, each.length).color),
        each,
      );
    }
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

it('a class takes its look from the theme where it can, else from its own colours', async () => {
  const { editor } = await startWithEel(`
    color_class my_comment color_scheme "s" = red on black;
    color_class alias = color_class my_comment;
    color_class loop = color_class loop;
    color_class both { color_scheme "d" = yellow on black; color_scheme "l" = blue on white; };
    color_class dark_only color_scheme "d" = yellow on black;`);
  const classes = editor.state(ColorClasses);
  const look = (name: string) => classes.appearanceOf(classes.numberOf(name));
  assert.deepEqual(['my_comment', 'alias', 'perl_keyword', 'loop', 'text'].map(look), [
    { token: 'comment' },
    { token: 'comment' },
    { token: 'keyword' },
    undefined,
    undefined,
  ]);
  assert.deepEqual(look('both'), { dark: { foreground: 0x00ffff }, light: { foreground: 0xff0000 } });
  assert.deepEqual(look('dark_only'), {
    dark: { foreground: 0x00ffff },
    light: { foreground: 0x00ffff, background: 0 },
  });
});

describe("a mode's colouring", () => {
  const digits = `int calls, lowest, highest;
    paint(int from, int to) {
      calls++; lowest = from; highest = to; mark = point = from;
      while (re_search(1, "[0-9]+") && matchstart < to) set_character_color(matchstart, matchend, color_class c_number);
    }`;

  async function start(text: string, source = digits) {
    const eel = await startWithEel(source, text);
    await eel.run('recolor_range = paint;');
    const { buffer } = eel.editor;
    const colored = () =>
      eel.editor
        .state(Coloring)
        .runsOf(buffer)
        .within(0, buffer.size)
        .map(({ from, to }) => buffer.text.slice(from, to));
    return { ...eel, colored };
  }

  it('follows edits, and leaves point, the region, narrowing and the last match alone', async () => {
    const eel = await start('1 §a‸ 22');
    await eventually(() => assert.deepEqual(eel.colored(), ['1', '22']));
    assert.equal(eel.text(), '1 §a‸ 22');
    await eel.run('narrow_start = narrow_end = 2; stuff("3"); matchstart = 99;');
    await eventually(() => assert.deepEqual(eel.colored(), ['1', '3', '22']));
    assert.equal(await eel.evaluate('matchstart * 1000 + narrow_start * 100 + narrow_end * 10 + point'), 99_224);
  });

  it('covers only what is near the window, and only what has changed', async () => {
    const eel = await start(`‸${'1\n'.repeat(5000)}`);
    await eventually(() => assert.equal(eel.colored().length, 120));
    await eel.press('C-N C-N');
    assert.equal(await eel.evaluate('calls'), 1);
    await eel.press('x');
    await eventually(async () => assert.equal(await eel.evaluate('calls * 100 + lowest'), 204));
    await eel.press('A->');
    await eventually(async () => assert.equal(await eel.evaluate('highest == size() && lowest > size() - 300'), 1));
  });

  it('does not come between two kills, or into a macro', async () => {
    const eel = await start('‸1 2 3');
    for (const keys of ['C-X (', 'A-d', 'A-d', 'C-X )', 'C-E', 'C-Y']) await eel.press(keys);
    assert.equal(eel.text(), ' 31 2‸');
    await eel.press('C-A C-X e');
    assert.equal(eel.text(), '‸');
  });

  it('stops and starts with want-code-coloring', async () => {
    const eel = await start('‸1');
    for (const [value, colored] of [
      [0, []],
      [1, ['1']],
      [0, []],
    ] as const) {
      await eel.run(`want_code_coloring = ${value};`);
      await eventually(() => assert.deepEqual(eel.colored(), colored));
    }
  });

  it('that fails says so once, and works again when it is mended', async () => {
    const eel = await start('‸1', 'paint(int from, int to) { return 1 / from; }');
    await eventually(() =>
      assert.match(eel.editor.echo.message, /^Colouring of case.txt is stopped\. test.e:1: in paint: /),
    );
    await eel.press('2');
    await eel.press('');
    assert.equal(eel.editor.echo.message, '');
    await eel.load(digits);
    await eventually(() => assert.deepEqual(eel.colored(), ['21']));
  });

  it('that never ends is stopped by the abort key, and no key is lost', async () => {
    const eel = await start('‸1', 'paint(int from, int to) { point = 1; for (;;); }');
    await eel.press('a C-G b');
    assert.equal(eel.text(), 'ab‸1');
  });
});
