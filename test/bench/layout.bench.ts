import { startInMemory } from '../support/memory-editor';
import { type Figure, sourceText, timeOf } from './measure';

/** The time that `keys` take at the end of a C function of `size` characters, once it has been read. */
async function timeOfKeys(size: number, keys: string): Promise<number> {
  const { press } = await startInMemory(`f() {\n${sourceText(size)}\n‸`, { name: 'case.c' });
  return timeOf(() => press(keys));
}

export async function measure(): Promise<Figure[]> {
  const lines = 'C-X ( x; <Enter> C-X ) C-U 2000 C-X e';
  const reindent = 'A-< C-@ A-> A-C-\\';
  return [
    {
      what: 'Type and indent 2,000 lines at the end of 5 MB of C',
      baseline: 'the same in 50 KB',
      ours: await timeOfKeys(5e6, lines),
      theirs: await timeOfKeys(5e4, lines),
      target: 'within 3x',
    },
    {
      what: 'Reindent 1 MB of C',
      baseline: 'ten times 100 KB',
      ours: await timeOfKeys(1e6, reindent),
      theirs: 10 * (await timeOfKeys(1e5, reindent)),
      target: 'within 2x',
    },
  ];
}
