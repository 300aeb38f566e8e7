// Finds names in what the compiler reports. Lines count from 1, as they do there.
import type { Editor } from '../../../core/editor';
import type { SourceDefinition } from '../../../eel/compiler';
import { eelName } from '../../../eel/definitions';
import { stockMacros } from '../../../eel/stock-header';

export interface EelOutline {
  file: string;
  definitions: SourceDefinition[];
}

/** The definitions that a line can refer to: locals first, the nearest above first. */
export function visibleAt({ file, definitions }: EelOutline, line: number): SourceDefinition[] {
  const locals = definitions.filter(
    ({ kind, place, span }) =>
      kind === 'local' && place.file === file && place.line <= line && line <= (span?.lastLine ?? 0),
  );
  return [...locals.reverse(), ...definitions.filter(({ kind }) => kind !== 'local')];
}

/** @param before The text of the line before the name, which tells a colour class from a function of the same name. */
export function definitionOf(
  outline: EelOutline,
  name: string,
  line: number,
  before: string,
): SourceDefinition | undefined {
  if (isMember(before)) return undefined;
  const isColorClass = /\bcolor_class\s+$/.test(before);
  return visibleAt(outline, line).find((one) => one.name === name && (one.kind === 'colorClass') === isColorClass);
}

export function isMember(before: string): boolean {
  return /(\.|->)\s*$/.test(before);
}

export interface LibraryName {
  name: string;
  kind: 'command' | 'subroutine' | 'variable' | 'constant' | 'table' | 'macro';
}

/** Every name that a file may use without declaring it, spelled as in EEL. */
export function libraryNames(editor: Editor): LibraryName[] {
  const defined = editor.names.all().flatMap(({ name, definition }): LibraryName[] => {
    const kind = definition?.kind === 'macro' ? 'command' : definition?.kind;
    const spelled = definition?.kind === 'constant' ? definition.name : eelName(name);
    return kind && kind !== 'absent' && /^[a-z_]\w*$/i.test(spelled) && !name.startsWith('-table-')
      ? [{ name: spelled, kind }]
      : [];
  });
  return [...defined, ...stockMacros.map(({ name }): LibraryName => ({ name, kind: 'macro' }))];
}

/** The call whose arguments `before` ends in, and the index of the argument. */
export function callAt(before: string): { name: string; argument: number } | undefined {
  const open: { name: string; argument: number }[] = [];
  const tokens = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|(\w+)?\s*\(|\w+|[),;{}]/g;
  for (const [token, name = ''] of before.matchAll(tokens)) {
    if (/^["'/]/.test(token)) continue;
    if (token.endsWith('(')) open.push({ name, argument: 0 });
    else if (token === ')') open.pop();
    else if (token === ',' && open.length > 0) open[open.length - 1].argument++;
    else if (';{}'.includes(token)) open.length = 0;
  }
  return open.findLast(({ name }) => name !== '');
}
