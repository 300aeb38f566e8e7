import { startWithEel } from '../support/eel';
import { type Figure, sourceText, timeOf } from './measure';

const mode = `paint(int from, int to) {
  point = from;
  while (re_search(1, "/%*.*%*/|\\"[^\\"\\n]*\\"|[0-9]+|[a-z_]+") && matchstart < to)
    set_character_color(matchstart, matchend, isdigit(character(matchstart)) ? color_class c_number : color_class c_identifier);
}`;

/** The time for a key at the end of the text, with the colouring that follows it. */
async function keyTime(size: number): Promise<number> {
  const { run, press } = await startWithEel(mode, `${sourceText(size)}‸`);
  await run('recolor_range = paint;');
  return timeOf(async () => {
    for (let count = 0; count < 200; count++) for (const keys of ['x', '']) await press(keys);
  }).then((total) => total / 200);
}

export async function measure(): Promise<Figure[]> {
  return [
    {
      what: 'A key in 5 MB of text that an EEL mode colours',
      baseline: 'the same in 10 KB',
      ours: await keyTime(5_000_000),
      theirs: await keyTime(10_000),
      target: 'within 2x',
    },
  ];
}
