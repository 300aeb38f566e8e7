// A page of docs/, read from its Markdown.
import type { MarkedToken, Token } from 'marked';
import type { PageBlock } from '../../core/host/viewer';

/** A run of text. Markup that the viewer lacks, such as HTML, stays text. */
export interface Phrase {
  text: string;
  style?: 'code' | 'strong' | 'emphasis' | 'cellBreak' | 'marker';
  href?: string;
}

export interface Passage {
  kind: PageBlock['kind'];
  phrases: Phrase[];
}

export interface ManualSection {
  file: string;
  /** As GitHub makes it from the heading, so that one link serves there and here. */
  anchor: string;
  /** The page's title, and then the heading. */
  title: string;
  /** The index of its heading among the chapter's passages. */
  start: number;
  passages: Passage[];
}

export interface Chapter {
  file: string;
  title: string;
  passages: Passage[];
  sections: ManualSection[];
}

const entities: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: '\u00a0' };

function plain(text: string): string {
  return text.replace(/\s*\n\s*/g, ' ').replace(/&(lt|gt|amp|quot|nbsp);/g, (_, name: string) => entities[name]);
}

function phrasesOf(tokens: Token[], around: Omit<Phrase, 'text'> = {}): Phrase[] {
  return (tokens as MarkedToken[]).flatMap((token): Phrase[] => {
    switch (token.type) {
      case 'codespan':
        return [{ ...around, text: token.text, style: 'code' }];
      case 'strong':
        return phrasesOf(token.tokens, { ...around, style: 'strong' });
      case 'em':
        return phrasesOf(token.tokens, { ...around, style: 'emphasis' });
      case 'link':
        return phrasesOf(token.tokens, { ...around, href: token.href });
      case 'br':
        return [{ text: '\n' }];
      case 'text':
      case 'escape':
      case 'image':
        return [{ ...around, text: plain(token.text) }];
      default:
        return [{ ...around, text: plain(token.raw) }];
    }
  });
}

function rowOf(kind: 'headRow' | 'row', cells: { tokens: Token[] }[]): Passage {
  const between: Phrase = { text: '\t', style: 'cellBreak' };
  return { kind, phrases: cells.flatMap(({ tokens }, index) => [...(index ? [between] : []), ...phrasesOf(tokens)]) };
}

function itemPassages(tokens: Token[], marker: string): Passage[] {
  return passagesOf(tokens).map(({ kind, phrases }, index): Passage => {
    if (kind === 'item') return { kind: 'subitem', phrases };
    if (kind !== 'text') return { kind, phrases };
    return { kind: 'item', phrases: [{ text: index ? '' : `${marker} `, style: 'marker' }, ...phrases] };
  });
}

function passagesOf(tokens: Token[]): Passage[] {
  return (tokens as MarkedToken[]).flatMap((token): Passage[] => {
    switch (token.type) {
      case 'heading': {
        const kind = token.depth === 1 ? 'heading' : token.depth === 2 ? 'subheading' : 'minorHeading';
        return [{ kind, phrases: phrasesOf(token.tokens) }];
      }
      case 'paragraph':
      case 'text':
        return [{ kind: 'text', phrases: phrasesOf(token.tokens ?? [token]) }];
      case 'code':
        return [{ kind: 'listing', phrases: [{ text: token.text }] }];
      case 'table':
        return [rowOf('headRow', token.header), ...token.rows.map((cells) => rowOf('row', cells))];
      case 'list':
        return token.items.flatMap(({ tokens }, index) =>
          itemPassages(tokens, token.ordered ? `${Number(token.start) + index}.` : '•'),
        );
      case 'blockquote':
        return passagesOf(token.tokens).map((one) => (one.kind === 'text' ? { ...one, kind: 'indented' } : one));
      case 'html':
        return token.raw.startsWith('<!--') ? [] : [{ kind: 'text', phrases: [{ text: plain(token.raw) }] }];
      default:
        return [];
    }
  });
}

export function wordingOf({ phrases }: Passage): string {
  return phrases.map(({ text }) => text).join('');
}

export async function readChapter(file: string, markdown: string): Promise<Chapter> {
  // Imported here, so that start-up does not pay for it.
  const { Lexer } = await import('marked');
  const passages = passagesOf(Lexer.lex(markdown));
  const starts = passages.flatMap(({ kind }, index) => (/heading/i.test(kind) ? [index] : []));
  const title = starts.length > 0 ? wordingOf(passages[starts[0]]) : file;
  const uses = new Map<string, number>();
  const sections = starts.map((start, index) => {
    const heading = wordingOf(passages[start]);
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    return {
      file,
      anchor: earlier ? `${slug}-${earlier}` : slug,
      title: index === 0 ? title : `${title} › ${heading}`,
      start,
      passages: passages.slice(start, starts[index + 1]),
    };
  });
  return { file, title, passages, sections };
}

/** Where a link in `file` leads. Undefined for a web address. */
export function linkTarget(file: string, href: string): { file: string; anchor: string } | undefined {
  const { protocol, pathname, hash } = new URL(href, `shipped:/${file}`);
  if (protocol !== 'shipped:') return undefined;
  return { file: decodeURIComponent(pathname.slice(1)), anchor: decodeURIComponent(hash.slice(1)) };
}

export function hrefsIn(passages: Passage[]): string[] {
  return passages.flatMap(({ phrases }) => phrases.flatMap(({ href }) => href ?? []));
}
