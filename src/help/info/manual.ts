// The Info format. A file is a run of nodes, each after a ^_ line, and its tag table gives their offsets in bytes.
import { asUtf8 } from '../../core/encoding';
import { type InfoLink, linksIn, plainName, quoteMark } from './links';

export const nodeSeparator = '\x1f';
const separatorByte = 0x1f;

/* eslint-disable no-control-regex -- Info marks its tags with control characters */
const indexTag = '\0\b[index\0\b]';
const anyTag = /\0\x08\[(.*?)\0\x08\]/gs;
const opening = /^\x1f\f?\n/;
const nodeField = /(?:^|[\s,])Node: *(\x7f[^\x7f\n]*\x7f|[^,\t\n]*)/i;
const tagEntry = /^(Node|Ref): *(.*)\x7f(\d+)$/gm;
/* eslint-enable no-control-regex */

/** A picture is shown by its text. */
function withoutTags(text: string): string {
  return text.replace(anyTag, (_tag, fields: string) => {
    const field = (name: string) => new RegExp(`\\b${name}="((?:[^"\\\\]|\\\\.)*)"`, 's').exec(fields)?.[1];
    const shown = field('text') ?? (fields.startsWith('image') ? `[Picture: ${field('alt') ?? field('src')}]` : '');
    return shown.replace(/\\(.)/gs, '$1');
  });
}

const asShown = (text: string) => withoutTags(text.replace(opening, '')).replaceAll(quoteMark, '');

/** What lies from one separator to the next. */
export interface Section {
  bytes: Uint8Array;
  text: string;
  decode(bytes: Uint8Array): string;
}

function decoderFor(bytes: Uint8Array): Section['decode'] {
  const tail = new TextDecoder('latin1').decode(bytes.subarray(-200));
  const named = asUtf8(bytes) === undefined ? (/^coding: *(\S+)/m.exec(tail)?.[1] ?? 'latin1') : 'utf-8';
  try {
    const decoder = new TextDecoder(named);
    return (part) => decoder.decode(part);
  } catch {
    return (part) => new TextDecoder('latin1').decode(part);
  }
}

export function sectionsOf(file: Uint8Array): Section[] {
  const bytes = file.includes(13) ? file.filter((byte, at) => byte !== 13 || file[at + 1] !== 10) : file;
  const decode = decoderFor(bytes);
  const sections: Section[] = [];
  for (let from = bytes.indexOf(separatorByte); from !== -1;) {
    const to = bytes.indexOf(separatorByte, from + 1);
    const part = bytes.subarray(from, to === -1 ? undefined : to);
    sections.push({ bytes: part, text: decode(part), decode });
    from = to;
  }
  return sections;
}

function firstLine({ text }: Pick<Section, 'text'>): string {
  return text.slice(0, 2000).replace(opening, '').split('\n', 1)[0];
}

/** As it is written, with any quote marks. Undefined if the section is no node. */
export function writtenNodeName(section: Pick<Section, 'text'>): string | undefined {
  return nodeField.exec(firstLine(section))?.[1].trim() || undefined;
}

/** The other files that a split manual's main file names. */
export function partNames(sections: Section[]): string[] {
  const table = sections.find((section) => /^Indirect:/i.test(firstLine(section)));
  return Array.from(table?.text.matchAll(/^(.+): *\d+$/gm) ?? [], ([, name]) => name);
}

export class InfoNode {
  private parsed: { text: string; links: InfoLink[] } | undefined;

  constructor(
    readonly name: string,
    private readonly section: Section,
  ) {}

  get text(): string {
    return this.parse().text;
  }

  get links(): InfoLink[] {
    return this.parse().links;
  }

  /** Older files have no tag for an index, and only its name tells. */
  get isIndex(): boolean {
    return this.section.text.includes(indexTag) || /\bindex$/i.test(this.name);
  }

  positionOfByte(offset: number): number {
    return asShown(this.section.decode(this.section.bytes.subarray(0, offset))).length;
  }

  private parse(): { text: string; links: InfoLink[] } {
    if (this.parsed) return this.parsed;
    const marked = withoutTags(this.section.text.replace(opening, ''));
    const marks = Array.from(marked.matchAll(new RegExp(quoteMark, 'g')), ({ index }) => index);
    let passed = 0;
    const links = linksIn(marked, this.section.text.includes(indexTag)).map((link) => {
      while (marks[passed] < link.from) passed++;
      const inside = marked.slice(link.from, link.to).split(quoteMark).length - 1;
      return { ...link, from: link.from - passed, to: link.to - passed - inside };
    });
    return (this.parsed = { text: marked.replaceAll(quoteMark, ''), links });
  }
}

export interface NodePlace {
  node: InfoNode;
  position: number;
}

export class InfoManual {
  /** In the order of the files, which is the order of reading. */
  readonly nodes: InfoNode[] = [];
  private readonly places = new Map<string, { node: InfoNode; byte: number }>();

  /** @param directory Where its references to other manuals are tried first. */
  constructor(
    readonly name: string,
    readonly directory: string | undefined,
    sections: Section[],
  ) {
    for (const section of sections) {
      const written = writtenNodeName(section);
      if (!written) continue;
      const node = new InfoNode(plainName(written), section);
      this.nodes.push(node);
      if (!this.places.has(node.name)) this.places.set(node.name, { node, byte: 0 });
    }
    const tags = sections.find((section) => /^Tag Table:/i.test(firstLine(section)));
    if (tags) this.addAnchors(tags.text);
  }

  get names(): string[] {
    return [...this.places.keys()];
  }

  /** A node or an anchor. Case matters only where two names differ by no more than that. */
  find(name: string): NodePlace | undefined {
    const folded = name.toLowerCase();
    const place =
      this.places.get(name) ?? this.places.get(this.names.find((one) => one.toLowerCase() === folded) ?? '');
    return place && { node: place.node, position: place.byte && place.node.positionOfByte(place.byte) };
  }

  /** An anchor is placed from the node before it, so a table whose offsets are out of date still serves. */
  private addAnchors(table: string): void {
    const entries = Array.from(table.matchAll(tagEntry), ([, kind, name, offset]) => ({
      isNode: kind === 'Node',
      name: plainName(name),
      offset: Number(offset),
    })).sort((one, other) => one.offset - other.offset);
    let latest: { node: InfoNode | undefined; offset: number } | undefined;
    for (const { isNode, name, offset } of entries) {
      if (isNode) latest = { node: this.places.get(name)?.node, offset };
      else if (latest?.node && !this.places.has(name))
        this.places.set(name, { node: latest.node, byte: offset - latest.offset });
    }
  }
}
