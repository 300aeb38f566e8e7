import { readFileSync } from 'node:fs';
import type { Declaration } from '../../src/core/names/declarations';
import { eelName } from '../../src/eel/definitions';
import { stockMacros } from '../../src/eel/stock-header';
import { absentSubroutines } from '../../src/primitives/library/without-effect';
import { stockTopics } from '../../src/stock';
import { code, generatedNotice, prose, table } from '../lib/markdown';
import { projectRoot } from '../lib/programs';

const kinds = {
  works: 'It does its work here.',
  'VS Code': "It drives VS Code's counterpart.",
  'no effect': 'It holds its value or does nothing, for the reason given, so that code which mentions it still runs.',
  absent: 'Reaching it fails, with the reason given.',
};

interface Row {
  written: string[];
  kind: keyof typeof kinds;
  source: 'manual' | 'recalled';
  help: string;
}

/** The names whose meaning was read in Lugaru's manual. */
const fromManual = new Set(
  readFileSync(`${projectRoot}/scripts/data/manual-pages.tsv`, 'utf8')
    .split('\n')
    .map((line) => line.split('\t')[0]),
);

const sourceOf = (name: string): Row['source'] => (fromManual.has(eelName(name)) ? 'manual' : 'recalled');

function rowOf(one: Declaration): Row | undefined {
  const common = { source: sourceOf(one.name), help: one.help };
  if (one.kind === 'constant') return { ...common, written: [one.name], kind: 'works' };
  if (one.kind === 'absent' && absentSubroutines.declarations.includes(one))
    return { ...common, written: [eelName(one.name)], kind: 'absent', help: `${one.help} Nearest: ${one.nearest}.` };
  if (one.kind !== 'subroutine' && !(one.kind === 'variable' && (one.system || one.throughVsCode))) return undefined;
  const written =
    one.kind === 'subroutine'
      ? one.signature.replace(/\bout /g, '')
      : (one.perBuffer ? 'buffer ' : '') + eelName(one.name);
  return {
    ...common,
    written: [written],
    kind: one.inertBecause ? 'no effect' : one.throughVsCode ? 'VS Code' : 'works',
  };
}

/** Names that agree in all else share a row. */
function tableOf(rows: Row[]): string {
  const merged = new Map<string, Row>();
  for (const row of rows) {
    const key = `${row.kind} ${row.source} ${row.help}`;
    merged.set(key, { ...row, written: [...(merged.get(key)?.written ?? []), ...row.written] });
  }
  return table(
    ['Name', 'Kind', 'Meaning', 'What it does'],
    Array.from(merged.values(), ({ written, kind, source, help }) => [
      written.map(code).join(' '),
      kind,
      source,
      prose(help),
    ]),
  );
}

export function generate(): Record<string, string> {
  const sections = new Map<string, Row[]>();
  for (const { title, declarations } of stockTopics) {
    const heading = title.replace(/^Primitives: (.)/, (_, initial: string) => initial.toUpperCase());
    const rows = declarations.flatMap((one) => rowOf(one) ?? []);
    if (rows.length > 0) sections.set(heading, [...(sections.get(heading) ?? []), ...rows]);
  }
  const macros = stockMacros.map(({ name, parameters, help, isInert }): Row => ({
    written: [parameters ? `${name}(${parameters.join(', ')})` : name],
    kind: isInert ? 'no effect' : 'works',
    source: sourceOf(name),
    help,
  }));
  const all = [...sections.values(), macros].flat();
  const count = (wanted: (row: Row) => boolean) => String(all.filter(wanted).length);
  const parts = [
    generatedNotice,
    '# Primitives',
    'These are the functions, variables and constants of [EEL](eel.md), besides the [commands and their variables](commands.md). ' +
      'A `?` makes a parameter, and those after it, optional. A `buffer` variable has a value in each buffer.',
    'Each name is of one of four kinds.',
    table(
      ['Kind', 'Names', 'What that means'],
      Object.entries(kinds).map(([kind, meaning]) => [kind, count((row) => row.kind === kind), meaning]),
    ),
    `The meaning of ${count((row) => row.source === 'manual')} names was read in Lugaru's manual. That of the other ` +
      `${count((row) => row.source === 'recalled')} is recalled or is our own, and so are the defaults of the variables without effect. ` +
      'Most constants have values of our own, so use their names.',
    ...[...sections.keys()].sort().flatMap((heading) => [`## ${heading}`, tableOf(sections.get(heading) ?? [])]),
    '## Macros of eel.h',
    tableOf(macros),
  ];
  return { 'docs/primitives.md': `${parts.join('\n\n')}\n` };
}
