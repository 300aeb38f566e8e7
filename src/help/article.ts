// All that is known of one name: its edoc entry, and what the name table says of it now.
import type { Editor } from '../core/editor';
import { describeKeys } from '../core/keys/notation';
import { type Declaration, summaryOf } from '../core/names/declarations';
import { canonicalName, type Definition, hostCommandPrefix } from '../core/names/name-table';
import { entryFor, Stock, typeOf } from './built-in';
import { Documentation } from './documentation';
import { withoutMarks } from './edoc-format';

export interface Article {
  name: string;
  /** Such as `command`. */
  kind: string;
  /** The title of the topic that declares it. */
  topic: string | undefined;
  definition: Definition | undefined;
  /** One line without links. */
  summary: string;
  /** Paragraphs with edoc's links. It starts with the summary. */
  text: string;
}

const mostMacroKeys = 500;

function kindOf(name: string, definition: Definition | undefined): string {
  if (!definition) return name.startsWith(hostCommandPrefix) ? 'VS Code command' : 'not defined here';
  if (definition.kind === 'variable') return typeOf(definition);
  const kinds = { macro: 'keyboard macro', table: 'key table', subroutine: 'function', absent: 'not available' };
  return definition.kind === 'command' || definition.kind === 'constant' ? definition.kind : kinds[definition.kind];
}

/** For a name that the user has defined. */
function textOfDefinition(editor: Editor, name: string, definition: Definition | undefined): string {
  if (!definition) return `Runs VS Code's command ${name.slice(hostCommandPrefix.length)}.`;
  if (definition.kind === 'table') return 'A key table.';
  if (definition.kind !== 'macro') {
    return definition.help.trim()
      ? entryFor(definition).body
      : 'Defined by your customizations. An entry in your own edoc file would describe it here.';
  }
  const keys = describeKeys(definition.keys.slice(0, mostMacroKeys), editor.names);
  return `Plays these keys:\n\n${keys}${definition.keys.length > mostMacroKeys ? ' …' : ''}`;
}

function isRedefined(stock: Declaration, definition: Definition | undefined): boolean {
  return (
    definition !== undefined && definition !== stock && !(stock.kind === 'keyTable' && definition.kind === 'table')
  );
}

export function articleOn(editor: Editor, written: string): Article | undefined {
  const named = editor.names.find(written);
  const definition = named?.definition;
  const entry = editor.state(Documentation).entry(written);
  if (!entry && !definition && !written.startsWith(hostCommandPrefix)) return undefined;
  const stock = editor.state(Stock).byName.get(canonicalName(written));
  const spelled = definition?.kind === 'subroutine' ? canonicalName(written).replaceAll('-', '_') : named?.name;
  const name = stock?.declaration.name ?? spelled ?? (entry?.name || written);
  const facts = { name, kind: kindOf(name, definition), topic: stock?.topic, definition };

  const isOutdated =
    stock && isRedefined(stock.declaration, definition) && entry?.body === entryFor(stock.declaration).body;
  if (!entry || isOutdated) {
    const own = textOfDefinition(editor, name, definition);
    const text = entry ? `${own}\n\nIt replaces the built-in ${name}, whose help is:\n\n${entry.body}` : own;
    return { ...facts, summary: withoutMarks(summaryOf({ help: own })), text };
  }
  const opening = withoutMarks(summaryOf({ help: entry.body }));
  // A variable's first line gives its type, which the definition tells better.
  if (definition?.kind === 'variable' && entry.body) return { ...facts, summary: opening, text: entry.body };
  const summary = withoutMarks(entry.summary) || opening;
  const text = opening !== '' && summary.endsWith(opening) ? entry.body : `${entry.summary}\n\n${entry.body}`.trim();
  return { ...facts, summary, text };
}

/** The articles on everything that is defined or documented, in order of name. */
export function allArticles(editor: Editor): Article[] {
  const defined = editor.names.all().filter(({ name, definition }) => definition?.kind !== 'table' || name[0] !== '-');
  const names = new Set([...defined.map(({ name }) => name), ...editor.state(Documentation).names()]);
  return [...names].sort().flatMap((name) => articleOn(editor, name) ?? []);
}

/** A function's signature as EEL declares it. */
export function signatureOf({ definition }: Article): string | undefined {
  return definition?.kind === 'subroutine' ? definition.signature.replace(/\bout (?=char)/g, '') : undefined;
}

/** Paragraphs to wrap anew. A line that is short, or is followed by an indented one, keeps its break. */
export function paragraphsOf({ text }: Article): string[] {
  const reflowed = (paragraph: string) =>
    paragraph.split('\n').reduce((joined, line, index, lines) => {
      const continues = lines[index - 1].length >= 55 && /^[^\s*-]/.test(line) && !lines[index - 1].includes('\t');
      return joined + (continues ? ' ' : '\n') + line;
    });
  return text.split(/\n[ \t]*\n+/).map(reflowed);
}
