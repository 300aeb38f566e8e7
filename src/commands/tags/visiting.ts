// Goes to definitions, and steps among those of one name.
import type { Editor } from '../../core/editor';
import { Canceled, CommandError, FileError } from '../../core/errors';
import type { Tag } from '../../core/host/languages';
import { characterKey, ENTER, genericKey, special } from '../../core/keys/codes';
import { numberVariable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { findFile } from '../files/files';
import { compilePattern, findInBuffer } from '../../core/find';
import { definitionsOfBuffer } from './lookup';

export const showTagLine = numberVariable({
  name: 'show-tag-line',
  help: 'How many lines below the top of the window a definition is shown.',
  initial: 2,
  range: [0, 1000],
});

class LastTags {
  tags: Tag[] = [];
  index = 0;
}

/** The name's place, allowing for edits since it was tagged. Undefined if it is gone. */
function locate(editor: Editor, buffer: TextBuffer, tag: Tag): number | undefined {
  const find = (text: string, wholeWords: boolean, from: number, limit = buffer.end) =>
    findInBuffer(buffer, compilePattern(editor, text, { literal: true, foldCase: false, wholeWords }), { from, limit })
      ?.from;
  const onLine = (start: number) => find(tag.name, true, start, buffer.lineEnd(start));
  const byText = tag.lineText ? find(tag.lineText, false, buffer.start) : undefined;
  const recorded = byText === undefined ? tag.line : buffer.lineAt(byText);
  const current =
    tag.isCurrent || byText !== undefined
      ? []
      : definitionsOfBuffer(editor, buffer).filter(({ name }) => name === tag.name);
  const [nearest] = current.sort((one, other) => Math.abs(one.line - recorded) - Math.abs(other.line - recorded));
  const start = buffer.startOfLine(nearest?.line ?? recorded);
  return onLine(start) ?? (tag.isCurrent ? start : find(tag.name, true, buffer.start));
}

const windowKeys = new Map([
  ...[special.Up, special.Down, special.Left, special.Right].map((key) => [key, 'move-to-window'] as const),
  [characterKey('n'), 'next-window'],
  [characterKey('p'), 'previous-window'],
  [characterKey('2'), 'split-window'],
  [characterKey('5'), 'split-window-vertically'],
  [characterKey('1'), 'one-window'],
]);

async function goToChosenWindow(editor: Editor): Promise<void> {
  const key = await editor.loop.readPending('Show it where? An arrow, n, p, 1, 2, 5, or Enter for here:');
  if (key === editor.keyboard.abortKey) throw new Canceled();
  const name = windowKeys.get(key);
  if (name) await editor.call(name);
  else if (genericKey(key) !== ENTER) throw new CommandError('That key names no window.');
}

async function visit(editor: Editor, tags: Tag[], index: number, inThisWindow = false): Promise<void> {
  const tag = tags[index];
  Object.assign(editor.state(LastTags), { tags, index });
  const open = editor.buffers.withFile(tag.file);
  if (!open && !(await editor.host.files.stat(tag.file))) throw new FileError('ENOENT', tag.file);
  const window = open && !inThisWindow && open !== editor.buffer ? editor.host.windows.all().indexOf(open) : -1;
  if (open) await editor.show(open, window === -1 ? undefined : window);
  const buffer = open ?? (await findFile(editor, tag.file));
  const position = locate(editor, buffer, tag);
  if (position === undefined) throw new CommandError(`${buffer.name} no longer defines ${tag.name}. Run retag-files.`);
  buffer.point = position;
  buffer.cursor.highlighted = false;
  await editor.throughHost(({ windows }) =>
    windows.reveal(Math.max(0, buffer.lineAt() - editor.get(showTagLine)), 'top'),
  );
  editor.echo.note(tags.length > 1 ? `${tag.name}: definition ${index + 1} of ${tags.length}.` : '');
}

/** Leaves a bookmark to come back to, and shows the first definition. */
export async function visitFirst(
  editor: Editor,
  name: string,
  tags: Tag[],
  { asksForWindow = false } = {},
): Promise<void> {
  if (tags.length === 0) throw new CommandError(`No definition of ${name} is known. Index your files with tag-files.`);
  if (editor.buffers.has(editor.buffer)) await editor.tryCalling('set-bookmark');
  if (asksForWindow) await goToChosenWindow(editor);
  await visit(editor, tags, 0, asksForWindow);
}

export async function stepAmongTags(editor: Editor, count: number): Promise<void> {
  const { tags, index } = editor.state(LastTags);
  if (tags.length === 0) throw new CommandError('No tag has been looked up yet.');
  if (!tags[index + count])
    throw new CommandError(`${tags[0].name} has no ${count > 0 ? 'later' : 'earlier'} definition.`);
  await visit(editor, tags, index + count);
}
