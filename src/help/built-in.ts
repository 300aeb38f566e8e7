// The built-in edoc, which derives from the declarations.
import type { Editor } from '../core/editor';
import { type Declaration, summaryOf, type Variable } from '../core/names/declarations';
import { canonicalName } from '../core/names/name-table';
import { type EdocEntry, linkEnd, linkStart } from './edoc-format';

/** Paragraphs become single lines, and names in backticks become links. */
function edocText(help: string): string {
  const paragraphs = help.split(/\n\s*\n/).map((paragraph) => paragraph.replace(/\s+/g, ' ').trim());
  return paragraphs.join('\n\n').replace(/`([^`]+)`/g, `${linkStart}$1${linkEnd}`);
}

export function typeOf({ initial, perBuffer, system }: Variable): string {
  return `${system ? 'system ' : ''}${perBuffer ? 'buffer-specific ' : ''}${typeof initial} variable`;
}

export function entryFor(declaration: Declaration): EdocEntry {
  const { name } = declaration;
  const body = edocText(declaration.help);
  const summary = summaryOf(declaration).replaceAll('`', '');
  switch (declaration.kind) {
    case 'variable':
      return { name, summary: `${typeOf(declaration)}, default ${JSON.stringify(declaration.initial)}`, body };
    case 'absent':
      return {
        name,
        summary: `Not available. ${summary}`,
        body: `${body}\n\n${edocText(`Nearest: ${declaration.nearest}.`)}`,
      };
    default:
      return { name, summary, body };
  }
}

/** The stock declarations by canonical name, each with the title of its topic. */
export class Stock {
  readonly byName = new Map<string, { declaration: Declaration; topic: string }>();

  constructor(editor: Editor) {
    for (const { title, declarations } of editor.topics) {
      for (const declaration of declarations)
        this.byName.set(canonicalName(declaration.name), { declaration, topic: title });
    }
  }
}
