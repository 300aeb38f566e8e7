import { mkdirSync, writeFileSync } from 'node:fs';
import { searchSources } from '../../src/commands/listings/grep-search';
import { filesMatching } from '../../src/commands/file-patterns/file-patterns';
import { Regex } from '../../src/regex';
import { provideDistantFiles } from '../../src/vscode/features/remote/services';
import { readRealDisk, startCompanion } from '../support/companion';
import { scratchDirectory } from '../support/launcher';
import { startInMemory } from '../support/memory-editor';
import { type Figure, sourceText, timeOf } from './measure';

async function overSlowLink(): Promise<Figure> {
  const top = scratchDirectory();
  for (let index = 0; index < 2000; index++) {
    const directory = `${top}/part${index % 40}/unit${index}`;
    mkdirSync(directory, { recursive: true });
    for (const name of ['a.c', 'b.c']) writeFileSync(`${directory}/${name}`, sourceText(4000));
  }
  async function timeGrep(delayMs: number): Promise<number> {
    const { editor } = await startInMemory();
    const companion = startCompanion({ delayMs });
    readRealDisk(editor, delayMs);
    if (delayMs > 0) provideDistantFiles(editor, companion.link, (file) => file);
    const grep = async () => {
      const { hits } = await searchSources(editor, new Regex('Step 14 '), await filesMatching(editor, '**.c', top));
      if (hits.length !== 4000) throw new Error(`grep found ${hits.length} lines`);
    };
    return timeOf(grep, 3).finally(companion.stop);
  }
  return {
    what: 'grep in 2,000 directories through the companion, 50 ms each way',
    baseline: 'on the local disk',
    ours: await timeGrep(50),
    theirs: await timeGrep(0),
    target: 'within 2x',
  };
}

export async function measure(): Promise<Figure[]> {
  const text = sourceText(20_000);
  const names = Array.from({ length: 500 }, (_, index) => `part${index % 10}/file${index}.c`);
  const { editor, host } = await startInMemory('‸', { files: Object.fromEntries(names.map((name) => [name, text])) });
  const pattern = 'total_1[0-9] = ';
  const plainSearch = () =>
    Array.from(host.files.contents.values(), (bytes) => {
      const regex = new RegExp(pattern);
      return new TextDecoder()
        .decode(bytes)
        .split('\n')
        .filter((line) => regex.test(line));
    });
  const grep = async () => searchSources(editor, new Regex(pattern), await filesMatching(editor, '**.c', '/project'));
  return [
    {
      what: 'grep in 500 files of 20 KB, held in memory',
      baseline: 'RegExp on each line',
      ours: await timeOf(grep),
      theirs: await timeOf(plainSearch),
      target: 'within 5x',
    },
    await overSlowLink(),
  ];
}
