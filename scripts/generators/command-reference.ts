import { describeKeys, parseSpacedKeys } from '../../src/core/keys/notation';
import type { Command, Variable } from '../../src/core/names/declarations';
import { stockTopics } from '../../src/stock';
import { code, generatedNotice, prose, table } from '../lib/markdown';

function commandRow({ name, keys = [], table: keyTable, help }: Command): string[] {
  const spelled = keys.map((sequence) => code(describeKeys(parseSpacedKeys(sequence)))).join(', ');
  return [code(name), keyTable && spelled ? `${spelled} in ${keyTable}` : spelled, prose(help)];
}

function variableRow({ name, initial, perBuffer, help }: Variable): string[] {
  return [code(name), code(JSON.stringify(initial)), prose(help) + (perBuffer ? ' Per buffer.' : '')];
}

export function generate(): Record<string, string> {
  const sections = [...new Set(stockTopics.map(({ title }) => title))].flatMap((title) => {
    const declarations = stockTopics.filter((topic) => topic.title === title).flatMap((topic) => topic.declarations);
    const commands = declarations.filter((one) => one.kind === 'command');
    const variables = declarations.filter((one) => one.kind === 'variable').filter((one) => !one.system);
    const tables = [
      ...(commands.length > 0 ? [table(['Command', 'Keys', 'What it does'], commands.map(commandRow))] : []),
      ...(variables.length > 0 ? [table(['Variable', 'Default', 'Meaning'], variables.map(variableRow))] : []),
    ];
    return tables.length > 0 ? [`## ${title}`, ...tables] : [];
  });
  const introduction =
    'Run any of these with `Alt-x`, or from the palette as "Epsilon: *name*". Its VS Code id is `epsilon.<name>`.';
  return {
    'docs/commands.md': `${[generatedNotice, '# Commands and variables', introduction, ...sections].join('\n\n')}\n`,
  };
}
