// The `eel` command needs the stock names, but bundling their declarations would bring the whole editor along.
import { canonicalName } from '../../src/core/names/name-table';
import { eelName } from '../../src/eel/definitions';
import { libraryOf } from '../../src/eel/compiler/library';
import { stockTopics } from '../../src/stock';
import { generatedNotice } from '../lib/markdown';

function refuseDuplicates(): void {
  const seen = new Map<string, string>();
  for (const { title, declarations } of stockTopics)
    for (const name of declarations.map((one) => canonicalName(one.name))) {
      if (seen.has(name))
        throw new Error(
          `${name} is declared twice: in "${seen.get(name)}" and in "${title}". ` +
            'If it now has an effect, take it out of its list in src/primitives/library/.',
        );
      seen.set(name, title);
    }
}

export function generate(): Record<string, string> {
  refuseDuplicates();
  const library = libraryOf(stockTopics);
  const rows = stockTopics
    .flatMap((topic) => topic.declarations)
    .map((one) => (one.kind === 'constant' ? [one.name, one.value] : [eelName(one.name), library.lookUp(one.name)]))
    .filter(([, meaning]) => meaning !== undefined)
    .map((row) => JSON.stringify(row, (_key, value) => (value === Infinity ? Number.MAX_SAFE_INTEGER : value)));
  const bypassed = stockTopics
    .flatMap((topic) => topic.declarations)
    .filter(({ name }) => library.isBypassed(name))
    .map(({ name }) => eelName(name));
  const notice = generatedNotice.replace(/<!-- (.*) -->/, '// $1');
  return {
    'src/cli/eel-stock-names.ts': `${notice}\nexport const stockNames = \`[\n${rows.sort().join(',\n')}\n]\`;\nexport const bypassedNames = \`${bypassed.sort().join('\n')}\`;\n`,
  };
}
