// A page of the manual as blocks for the viewer.
import type { Editor } from '../../core/editor';
import type { PageBlock, PageSpan } from '../../core/host/viewer';
import type { Chapter, Phrase } from './chapter';
import { looksLikeKeys, ReadersKeys } from './readers-keys';

export interface Destinations {
  /** Follows a link of the Markdown. */
  open(href: string): unknown;
  /** Shows the help on a command, variable or function. */
  describe(name: string): unknown;
}

export function chapterBlocks(editor: Editor, { passages }: Chapter, to: Destinations): PageBlock[] {
  const keys = new ReadersKeys(editor);
  const spansOf = ({ text, style, href }: Phrase, quoted: string[]): PageSpan[] => {
    if (href !== undefined) return [{ text, style, follow: () => to.open(href) }];
    if (style !== 'code') return [{ text, style }];
    if (looksLikeKeys(text)) return keys.show(text, quoted);
    const name = /^([a-z_][\w-]+)(\(\))?$/.exec(text)?.[1];
    if (!name || !editor.names.find(name)?.definition) return [{ text, style }];
    const link: PageSpan = { text, style, follow: () => to.describe(name) };
    const own = keys.ownKeyFor(name);
    return own ? [link, { text: ' (' }, { text: own, style: 'key' }, { text: ')' }] : [link];
  };
  return passages.map(({ kind, phrases }) => {
    if (/heading/i.test(kind)) return { kind, spans: phrases.map(({ text, style }) => ({ text, style })) };
    const quoted = phrases.filter(({ style }) => style === 'code').map(({ text }) => text);
    return { kind, spans: phrases.flatMap((phrase) => spansOf(phrase, quoted)) };
  });
}
