import { searchSources } from '../../src/commands/listings/grep-search';
import { filesMatching } from '../../src/commands/file-patterns/file-patterns';
import { Regex } from '../../src/regex';
import { startInMemory } from '../support/memory-editor';
import { type Figure, sourceText, timeOf } from './measure';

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
  ];
}
