import { BookmarkList } from '../../../commands/bookmarks/bookmark-list';
import type { Parts } from '../../host/parts';

const storageKey = 'bookmarks';
/** Edits come in runs, and one write does for a run. */
const writeDelayMs = 250;

/** Keeps the bookmarks in the workspace's storage. They are written as they change: a closing window gives no time. */
export function keepBookmarks({ context: { workspaceState }, editor, log }: Parts): void {
  const list = editor.state(BookmarkList);
  list.restore(workspaceState.get(storageKey));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = () => {
    timer = undefined;
    const stored = list.store();
    if (JSON.stringify(stored) === JSON.stringify(workspaceState.get(storageKey))) return;
    workspaceState.update(storageKey, stored).then(undefined, (error: Error) => log.error(error));
  };
  list.changed.listen(() => (timer ??= setTimeout(write, writeDelayMs)));
}
