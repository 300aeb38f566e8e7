import type { Editor } from '../../core/editor';
import { Canceled, CommandError, FileError } from '../../core/errors';
import { characterOf } from '../../core/keys/codes';
import { command, type Topic } from '../../core/names/declarations';
import { choose } from '../../core/prompt/choice';
import { findFile } from '../files/files';
import { shortName } from '../files/saving';
import { type Bookmark, BookmarkList } from './bookmark-list';

const longestExcerpt = 80;

/** How far back a run of jump-to-last-bookmark commands has gone. */
class RingWalk {
  index = 0;
}

/** A window that already shows the buffer is used, the current one if it does. */
async function jumpTo(editor: Editor, bookmark: Bookmark): Promise<void> {
  const file = bookmark.place?.file;
  let buffer = bookmark.live?.buffer ?? (file ? editor.buffers.withFile(file) : undefined);
  if (!buffer) {
    if (!file || !(await editor.host.files.stat(file))) throw new FileError('ENOENT', file ?? '');
    buffer = await findFile(editor, file);
  } else if (buffer !== editor.buffer) {
    const window = editor.host.windows.all().indexOf(buffer);
    await editor.show(buffer, window === -1 ? undefined : window);
  }
  buffer.setCursors([buffer.cursor]);
  if (buffer.cursor.transient) buffer.cursor.highlighted = buffer.cursor.transient = false;
  buffer.point = bookmark.attach(buffer);
}

function describe(editor: Editor, { live, place }: Bookmark): string {
  if (!live) return `${shortName(editor, place?.file ?? '')}:${(place?.line ?? 0) + 1}`;
  const { name, text } = live.buffer;
  const { position } = live.spot;
  const start = text.lineStartAt(position);
  const excerpt = text.slice(start, Math.min(text.lineEndAt(position), start + longestExcerpt));
  return `${name}:${text.lineAt(position) + 1}   ${excerpt.trim()}`;
}

/** The letters, then the ring by digits from 0 for the newest. */
function byKey(editor: Editor): Map<string, Bookmark> {
  const { ring, named } = editor.state(BookmarkList);
  const letters = [...named].sort(([one], [other]) => (one < other ? -1 : 1));
  return new Map([...letters, ...ring.map((bookmark, index) => [String(index), bookmark] as const)]);
}

async function pickBookmark(editor: Editor): Promise<void> {
  const listed = [...byKey(editor)];
  if (listed.length === 0) throw new CommandError('No bookmark is set.');
  const choices = listed.map(([key, bookmark]) => ({ key, label: key, description: describe(editor, bookmark) }));
  await jumpTo(editor, listed[await choose(editor, { title: 'Jump to bookmark', choices, preferred: 0 })][1]);
}

async function readBookmarkKey(editor: Editor, label: string): Promise<string> {
  const key = await editor.loop.readPending(label);
  if (key === editor.keyboard.abortKey) throw new Canceled();
  return characterOf(key)?.toLowerCase() ?? '';
}

export const bookmarks: Topic = {
  title: 'Bookmarks',
  declarations: [
    command({
      name: 'set-bookmark',
      keys: ['A-/'],
      help: 'Remember this place as a temporary bookmark. The last ten are kept for `jump-to-last-bookmark`.',
      run({ editor }) {
        editor.state(BookmarkList).set(editor.requireBuffer());
        editor.echo.note('Bookmark set.');
      },
    }),
    command({
      name: 'jump-to-last-bookmark',
      keys: ['A-j'],
      help: 'Go to the newest temporary bookmark. Repeat it for older ones; a negative argument comes back to newer ones.',
      async run({ editor, count }) {
        const { ring } = editor.state(BookmarkList);
        if (ring.length === 0) throw new CommandError('No temporary bookmark is set.');
        const walk = editor.state(RingWalk);
        const from = editor.loop.previousCommand === 'bookmark' ? walk.index : count > 0 ? -1 : 0;
        walk.index = (((from + count) % ring.length) + ring.length) % ring.length;
        await jumpTo(editor, ring[walk.index]);
        editor.loop.thisCommand = 'bookmark';
      },
    }),
    command({
      name: 'set-named-bookmark',
      keys: ['C-X /'],
      help: 'Remember this place under the letter that you press next. See `jump-to-named-bookmark`.',
      async run({ editor }) {
        const buffer = editor.requireBuffer();
        const name = await readBookmarkKey(editor, 'Set bookmark (a letter):');
        if (!/^\p{L}$/u.test(name)) throw new CommandError('A bookmark is named by a letter.');
        editor.state(BookmarkList).set(buffer, name);
        editor.echo.note(`Bookmark ${name} set.`);
      },
    }),
    command({
      name: 'jump-to-named-bookmark',
      keys: ['C-X j'],
      help: 'Go to the bookmark whose letter you press next. A digit is a temporary bookmark, 0 being the newest, and ? lists them all.',
      async run({ editor }) {
        const name = await readBookmarkKey(editor, 'Jump to bookmark (a letter, a digit or ?):');
        if (name === '?') return pickBookmark(editor);
        if (!/^[\p{L}\d]$/u.test(name)) throw new CommandError('A bookmark is named by a letter or a digit.');
        const bookmark = byKey(editor).get(name);
        if (!bookmark) throw new CommandError(`Bookmark ${name} is not set.`);
        await jumpTo(editor, bookmark);
      },
    }),
    command({
      name: 'list-bookmarks',
      help: 'List the bookmarks, and go to the one that you choose.',
      run: ({ editor }) => pickBookmark(editor),
    }),
  ],
};
