import { loadSource } from '../../src/eel/loading';
import { startWithEel } from '../support/eel';
import { type Figure, sourceText, timeOf } from './measure';

const turns = 20_000_000;

const loops = `
count_spaces()
{
    int i, n = 0, end = size();
    for (i = 0; i < end; i++)
        if (character(i) == ' ')
            n++;
    return n;
}

spin()
{
    for (;;)
        ;
}

checksum(turns)
{
    int i, sum = 0;
    for (i = 0; i < turns; i++)
        sum = (sum + i * 3 + (i & 7)) % 1000003;
    return sum;
}`;

/** Functions of 20 lines each. */
function programOf(lines: number): string {
  const definitions = Array.from(
    { length: lines / 20 },
    (_, index) => `/* Tidies part ${index}. */
user int limit_${index} = ${index};

command tidy_${index}() on cx_tab[ALT(CTRL('J'))]
{
    char name[80], *p;
    int i, total = 0;

    save_var point = 0, case_fold = 1;
    for (i = 0; i < MIN(limit_${index}, size()); i++) {
        if (character(i) == '\\t' || isspace(curchar()))
            total += i * 3 % 7;
        else if (re_search(1, "[a-z]+${index}"))
            grab(matchstart, matchend, name);
    }
    for (p = name; *p; p++)
        *p = toupper(*p);
    say("%s: %d", name, total);
}
`,
  );
  return `#include "eel.h"\n${definitions.join('\n')}`;
}

function same(ours: unknown, theirs: unknown): void {
  if (ours !== theirs) throw new Error(`EEL gave ${ours}, and TypeScript ${theirs}`);
}

export async function measure(): Promise<Figure[]> {
  const { editor } = await startWithEel(loops);
  const { buffer } = editor;
  buffer.insert(sourceText(10_000_000));

  function countSpaces(): number {
    let count = 0;
    for (let at = 0, end = buffer.size; at < end; at++) if (buffer.codeAt(at) === 32) count++;
    return count;
  }
  function checksum(): number {
    let sum = 0;
    for (let turn = 0; turn < turns; turn++) sum = (sum + turn * 3 + (turn & 7)) % 1000003;
    return sum;
  }
  same(await editor.call('count_spaces'), countSpaces());
  same(await editor.call('checksum', turns), checksum());

  const load = (lines: number) => {
    const source = { file: '/project/big.e', text: programOf(lines) };
    return timeOf(async () => same((await loadSource(editor, source)).diagnostics.length, 0));
  };
  const baseline = 'the same loop in TypeScript';
  const figures: Figure[] = [
    {
      what: 'An EEL loop of character() over 10 MB',
      baseline,
      ours: await timeOf(() => editor.call('count_spaces')),
      theirs: await timeOf(countSpaces),
      target: 'within 5x',
    },
    {
      what: 'An EEL loop of 20M integer steps',
      baseline,
      ours: await timeOf(() => editor.call('checksum', turns)),
      theirs: await timeOf(checksum),
      target: 'within 5x',
    },
  ];
  const stopping: number[] = [];
  for (let run = 0; run < 9; run++) {
    const spinning = editor.loop.submit(() => editor.call('spin')).catch(() => {});
    // Counted from when the key is due, since the loop also delays its arrival.
    const delay = 60 + run * 3;
    const due = performance.now() + delay;
    setTimeout(() => editor.keyboard.press([editor.keyboard.abortKey]), delay);
    await spinning;
    stopping.push(performance.now() - due);
  }
  figures.push({
    what: 'Ctrl-g stops an endless EEL loop, worst of 9',
    baseline: '',
    ours: Math.max(...stopping),
    target: 'under 100 ms',
  });
  const small = await load(2000);
  return [
    ...figures,
    { what: 'Compile and load 2,000 lines of EEL', baseline: '', ours: small, target: 'under 200 ms' },
    {
      what: 'Compile and load 20,000 lines of EEL',
      baseline: '2,000 lines',
      ours: await load(20_000),
      theirs: small,
      target: 'about 10x',
    },
  ];
}
