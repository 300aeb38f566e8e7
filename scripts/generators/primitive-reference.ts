import type { Declaration } from '../../src/core/names/declarations';
import { canonicalName } from '../../src/core/names/name-table';
import { eelName } from '../../src/eel/definitions';
import { stockHeaderText, stockMacros } from '../../src/eel/stock-header';
import { inert } from '../../src/primitives/inert';
import { stockTopics } from '../../src/stock';
import { referenceEntries } from '../lib/eel-reference';
import { code, generatedNotice, prose, table } from '../lib/markdown';

/** Functions that the user defines, and we call. */
const hooks = [
  'when_loading',
  'when_idle',
  'when_aborting',
  'when_restoring',
  'start_up',
  'suffix_EXT',
  'when_setting_VAR',
];

function rowsOf(declarations: readonly Declaration[]): string[][] {
  const rows: string[][] = [];
  for (const one of declarations) {
    const help = prose(one.help);
    const last = rows.at(-1);
    if (one.kind === 'subroutine') rows.push([code(one.signature.replace(/\bout /g, '')), help]);
    else if (one.kind === 'variable' && one.system)
      rows.push([code((one.perBuffer ? 'buffer ' : '') + eelName(one.name)), help]);
    else if (one.kind === 'constant' && last?.[1] === help) last[0] += ` ${code(one.name)}`;
    else if (one.kind === 'constant') rows.push([code(one.name), help]);
  }
  return rows;
}

function accounting(): string[] {
  const namesOf = (declarations: readonly Declaration[]) => declarations.map(({ name }) => canonicalName(name));
  const declared = new Set(
    namesOf(stockTopics.flatMap((topic) => topic.declarations).filter(({ kind }) => kind !== 'absent')),
  );
  const inHeader = new Set(stockHeaderText().match(/(?<=^(?:#define|struct) )\w+/gm));
  const withoutEffect = new Set(namesOf(inert.declarations));
  const exists = (name: string) => declared.has(canonicalName(name)) || inHeader.has(name) || hooks.includes(name);
  const missing = referenceEntries.filter(({ names }) => !names.every(exists));
  const idle = referenceEntries.filter(({ names }) => names.some((name) => withoutEffect.has(canonicalName(name))));
  const existing = referenceEntries.length - missing.length - idle.length;
  const lacking = missing.flatMap(({ names }) => names.filter((name) => !exists(name)));
  return [
    '## What is missing',
    `Of the ${referenceEntries.length} entries of Epsilon's library that we know of, ${existing} exist, ${idle.length} are accepted without ` +
      `effect, and ${missing.length} are missing: ${lacking.map(code).join(', ')}.`,
    'That an entry exists means that EEL can use it and that a test does. It does not show that it acts as in Epsilon.',
    'Many of the signatures are recalled, not checked against a running Epsilon, and most constants have values of our own.',
  ];
}

export function generate(): Record<string, string> {
  const sections = [...new Set(stockTopics.map(({ title }) => title))].flatMap((title) => {
    const rows = rowsOf(stockTopics.filter((topic) => topic.title === title).flatMap((topic) => topic.declarations));
    const heading = title.replace(/^Primitives: (.)/, (_, initial: string) => initial.toUpperCase());
    return rows.length > 0 ? [{ heading, rows }] : [];
  });
  const headings = [...new Set(sections.map(({ heading }) => heading))].sort();
  const macros = stockMacros.map(({ name, parameters, help }) => [
    code(parameters ? `${name}(${parameters.join(', ')})` : name),
    prose(help),
  ]);
  const parts = [
    generatedNotice,
    '# Primitives',
    'The functions, variables and constants of [EEL](eel.md), besides the [commands and their variables](commands.md). ' +
      'A `?` makes a parameter, and those after it, optional. A `buffer` variable has a value in each buffer.',
    ...accounting(),
    ...headings.flatMap((heading) => [
      `## ${heading}`,
      table(
        ['Name', 'What it does'],
        sections.filter((section) => section.heading === heading).flatMap(({ rows }) => rows),
      ),
    ]),
    '## Macros of eel.h',
    table(['Macro', 'What it means'], macros),
  ];
  return { 'docs/primitives.md': `${parts.join('\n\n')}\n` };
}
