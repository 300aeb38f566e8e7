import type { Editor } from '../../core/editor';
import type { PageMotion, Page } from '../../core/host/viewer';
import { ALT, BACKSPACE, ENTER, genericKey, type Key, SHIFT, SPACE, special, TAB } from '../../core/keys/codes';

export type ViewerAction = PageMotion | 'follow' | 'back' | 'forward' | 'abort';

export const backKey = ALT | special.Left;
export const forwardKey = ALT | special.Right;

const ownKeys = new Map<Key, ViewerAction>([
  [SPACE, 'pageDown'],
  [BACKSPACE, 'pageUp'],
  [TAB, 'nextLink'],
  [SHIFT | TAB, 'previousLink'],
  [ENTER, 'follow'],
  [backKey, 'back'],
  [forwardKey, 'forward'],
]);

/** By command, so that the viewer scrolls with whatever keys the user has given these. */
const scrollingCommands = new Map<string | undefined, PageMotion>([
  ['next-page', 'pageDown'],
  ['previous-page', 'pageUp'],
  ['down-line', 'lineDown'],
  ['scroll-up', 'lineDown'],
  ['up-line', 'lineUp'],
  ['scroll-down', 'lineUp'],
  ['goto-beginning', 'top'],
  ['beginning-of-window', 'top'],
  ['goto-end', 'bottom'],
  ['end-of-window', 'bottom'],
  ['forward-character', 'right'],
  ['scroll-left', 'right'],
  ['backward-character', 'left'],
  ['scroll-right', 'left'],
]);

export function isViewerKey(key: Key): boolean {
  return ownKeys.has(genericKey(key));
}

/** Undefined for a key that means nothing to the viewer. */
export function actionOf(editor: Editor, key: Key, page: Page): ViewerAction | undefined {
  if (key === editor.keyboard.abortKey) return 'abort';
  const action = ownKeys.get(genericKey(key)) ?? scrollingCommands.get(editor.boundName(key));
  const isSideways = action === 'left' || action === 'right';
  return isSideways && !page.blocks.some(({ kind }) => kind === 'verbatim') ? undefined : action;
}
