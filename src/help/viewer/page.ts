// Building and reading the viewer's pages.
import type { Block, Page, Span } from '../../core/host/viewer';

export function linksOf({ blocks }: Page): Span[] {
  return blocks.flatMap(({ spans }) => spans.filter((span) => span.follow));
}

export function block(kind: Block['kind'], ...parts: (Span | string)[]): Block {
  return { kind, spans: parts.map((part) => (typeof part === 'string' ? { text: part } : part)) };
}

/** The spans with `separator` between them. */
export function joined(spans: Span[], separator = ', '): Span[] {
  return spans.flatMap((span, index) => (index === 0 ? [span] : [{ text: separator }, span]));
}
