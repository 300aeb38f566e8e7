import { CommandError } from '../../core/errors';
import type { Page, PageSpan } from '../../core/host/viewer';
import { splitLinks } from '../edoc-format';

/** A browser takes seconds to lay out more. */
const longestText = 2_000_000;

export function checkViewable(name: string, size: number): void {
  if (size > longestText)
    throw new CommandError(`${name} is too long for the viewer, whose limit is 2 million characters.`);
}

/** Control characters would be invisible, so they show as they do in Epsilon. */
export function withVisibleControls(text: string): string {
  return text.replace(/[^\t\n -\u{10ffff}]/gu, (control) => `^${String.fromCharCode(control.charCodeAt(0) + 64)}`);
}

/** Text as it is, line for line. With a `linker`, what lies between ^A and ^B is a link. */
export function textPage(name: string, text: string, linker?: (link: string) => unknown): Page {
  checkViewable(name, text.length);
  const pieces = linker ? splitLinks(text) : [{ text, isLink: false }];
  const spans = pieces.map(({ text, isLink }): PageSpan => ({
    text: withVisibleControls(text),
    follow: isLink ? () => linker?.(text) : undefined,
  }));
  return { name: `View: ${name}`, blocks: [{ kind: 'verbatim', spans }] };
}
