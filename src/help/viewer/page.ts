// Building and reading the viewer's pages.
import type { PageBlock, Page, PageSpan } from '../../core/host/viewer';

export function linksOf({ blocks }: Page): PageSpan[] {
  return blocks.flatMap(({ spans }) => spans.filter((span) => span.follow));
}

export function block(kind: PageBlock['kind'], ...parts: (PageSpan | string)[]): PageBlock {
  return { kind, spans: parts.map((part) => (typeof part === 'string' ? { text: part } : part)) };
}

/** The spans with `separator` between them. */
export function joined(spans: PageSpan[], separator = ', '): PageSpan[] {
  return spans.flatMap((span, index) => (index === 0 ? [span] : [{ text: separator }, span]));
}
