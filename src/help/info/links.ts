// The links in an Info node: those of its first line, its menu and its cross-references.
import type { Range } from '../../core/text/edit';

/** `(file)node`. Without a file it is in the same manual. */
export interface NodeName {
  file: string | undefined;
  node: string;
}

export interface InfoLink extends Range {
  kind: 'next' | 'previous' | 'up' | 'menu' | 'reference';
  label: string;
  target: NodeName;
  /** An index entry's line in its node, counted from 1. */
  line?: number;
}

/** Info puts a name between two of these if it holds punctuation that would end it. */
export const quoteMark = '\x7f';

const quoted = `${quoteMark}[^${quoteMark}]{0,500}${quoteMark}`;
const file = String.raw`(?:\([^()]{0,500}\))?`;
/** A full stop ends a name only before a blank, so that `a.out` is one. */
const unquoted = (enders: string) => String.raw`(?:[^.${enders}]|\.(?![\s)]|$)){0,500}`;
const menuTarget = `(${file}(?:${quoted}|${unquoted(String.raw`,\t\n`)}))`;
const menuItem = new RegExp(String.raw`^\* +(${quoted}|[^:\n]{1,500}):(?::|[ \t]*${menuTarget})`, 'gm');
/** An index entry may hold colons, so it goes up to the last one that a blank follows. */
const indexItem = new RegExp(String.raw`^\* +(.{1,500}):[ \t]+${menuTarget}(?:\.\s*\(line +(\d+)\))?`, 'gm');
const reference = new RegExp(
  String.raw`\*note\s+(${quoted}|[^:*]{1,500}):(?::|\s*(${file}\s*(?:${quoted}|${unquoted(String.raw`,\t`)})))`,
  'gi',
);
const pointer = new RegExp(String.raw`\b(Next|Prev(?:ious)?|Up): *(${file}(?:${quoted}|[^,\t\n]*))`, 'gi');

export function plainName(written: string): string {
  return written.replaceAll(quoteMark, '').replace(/\s+/g, ' ').trim();
}

export function parseNodeName(written: string): NodeName {
  const [, file, node] = /^(?:\(([^()]*)\))?(.*)$/.exec(plainName(written)) ?? [];
  return { file: file?.trim() || undefined, node: node.trim() || 'Top' };
}

export function describeNodeName({ file, node }: NodeName): string {
  return file ? `(${file})${node}` : node;
}

function linksMatching(text: string, pattern: RegExp, kind: InfoLink['kind'], offset = 0): InfoLink[] {
  return Array.from(text.slice(offset).matchAll(pattern), (match) => {
    const [whole, label, target, line] = match;
    const length = (line ? whole.slice(0, whole.lastIndexOf('(line')) : whole).trimEnd().length;
    return {
      kind,
      label: plainName(label),
      target: parseNodeName(target ?? label),
      from: offset + match.index,
      to: offset + match.index + length,
      line: line ? Number(line) : undefined,
    };
  });
}

/** In order of position. `text` still has its quote marks. */
export function linksIn(text: string, isIndex: boolean): InfoLink[] {
  const pointers = linksMatching(text.split('\n', 1)[0], pointer, 'up').map((link): InfoLink => {
    const kind = /^n/i.test(link.label) ? 'next' : /^p/i.test(link.label) ? 'previous' : 'up';
    return { ...link, kind };
  });
  const menuStart = /^\* Menu:/im.exec(text);
  const items = menuStart
    ? linksMatching(text, isIndex ? indexItem : menuItem, 'menu', menuStart.index + menuStart[0].length)
    : [];
  const menu = items.filter(({ label }) => label !== 'Menu');
  return [...pointers, ...menu, ...linksMatching(text, reference, 'reference')].sort(
    (one, other) => one.from - other.from,
  );
}
