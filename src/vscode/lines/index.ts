import { comparisonView } from '../../commands/lines/comparison-view';
import type { Parts } from '../host';
import { keepBookmarks } from './bookmark-store';
import { createComparisonView } from './comparison-view';

export function startLineCommands(parts: Parts): void {
  parts.editor.services.provide(comparisonView, createComparisonView(parts));
  keepBookmarks(parts);
}
