import { windowLayout } from '../../../primitives/window-layout';
import type { Parts } from '../../host/parts';
import { ColorDecorations } from './color-decorations';
import { ColorTokens } from './color-tokens';
import { createWindowLayout } from './window-layout';

export function startPrimitives(parts: Parts): void {
  parts.editor.services.provide(windowLayout, createWindowLayout(parts));
  parts.context.subscriptions.push(new ColorTokens(parts), new ColorDecorations(parts));
}
