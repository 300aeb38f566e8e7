import type { Parts } from '../../host/parts';
import { ColorDecorations } from './color-decorations';
import { ColorTokens } from './color-tokens';

/** Shows the colours that the user's programs give to text. */
export function showColors(parts: Parts): void {
  parts.context.subscriptions.push(new ColorTokens(parts), new ColorDecorations(parts));
}
