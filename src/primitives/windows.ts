import { findFile } from '../commands/files/files';
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import { absoluteName } from '../core/file-names';
import type { LineSpan } from '../core/host/windows';
import { constant, primitive } from '../core/names/declarations';
import type { TextBuffer } from '../core/text/buffer';
import { bufferNamed, bufferNumbered, constants, editorProperty, group, keepingBuffer } from './declaring';
import { PopUps } from './help/pop-up-windows';
import { WindowChanges } from './window-changes';

/** The first and last line in view in the current window. */
export function linesInView({ host }: Editor): LineSpan {
  const spans = host.windows.visibleLines();
  return { first: spans.at(0)?.first ?? 0, last: spans.at(-1)?.last ?? 0 };
}

const changes = (editor: Editor) => editor.state(WindowChanges);
const windowCount = (editor: Editor) => editor.host.windows.all().length;

/** The text of a window on the usual screen of 25 lines. */
export const usualHeight = 23;

/** VS Code tells only which lines are in view. Where the text ends sooner than the window, its height is a guess. */
export function textHeight(editor: Editor): number {
  const { windows } = editor.host;
  const count = windows.visibleLines().reduce((sum, { first, last }) => sum + last - first + 1, 0);
  const reachesEnd = linesInView(editor).last + 1 >= (windows.current()?.text.lineCount ?? 0);
  return reachesEnd ? Math.max(count, Math.floor(usualHeight / Math.max(1, windowCount(editor)))) : count;
}

/** Handles lie above any window's number, so that one argument can be either. */
export const firstHandle = 100;

/** Whether it is the number or the handle of an ordinary window. */
export function isTiledWindow(editor: Editor, window: number): boolean {
  const index = window < firstHandle ? window : window - firstHandle;
  return index >= 0 && index < Math.max(1, windowCount(editor));
}

function previousBuffer(editor: Editor, other: TextBuffer | undefined): TextBuffer | undefined {
  return editor.buffers.recent().find((buffer) => buffer !== other);
}

async function closeCurrent(editor: Editor): Promise<void> {
  const popUps = editor.state(PopUps);
  if (popUps.current !== undefined) popUps.remove(popUps.current);
  else if (windowCount(editor) > 1) await editor.throughHost(({ windows }) => windows.close());
}

async function removeWindow(editor: Editor, window: number): Promise<void> {
  if (editor.state(PopUps).remove(window)) return;
  const [index, before] = [window < firstHandle ? window : window - firstHandle, changes(editor).current];
  if (index < 0 || index >= windowCount(editor)) throw new CommandError(`There is no window ${window}.`);
  if (windowCount(editor) === 1) return;
  selectWindow(editor, index);
  await closeCurrent(editor);
  if (index !== before) changes(editor).select(before > index ? before - 1 : before);
}

async function locateWindow(editor: Editor, name: string, file: string): Promise<void> {
  const path = file && absoluteName(editor, file);
  const buffer = (path ? editor.buffers.withFile(path) : undefined) ?? editor.buffers.named(name);
  if (!buffer) return void (await (path ? findFile(editor, path) : editor.show(bufferNamed(editor, name))));
  const index = editor.host.windows.all().indexOf(buffer);
  if (index === -1) await editor.show(buffer);
  else if (changes(editor).buffer === buffer) editor.buffer = buffer;
  else {
    changes(editor).select(index);
    await editor.runDeferred();
  }
}

function selectWindow(editor: Editor, index: number): void {
  editor.state(PopUps).current = undefined;
  changes(editor).select(index);
}

async function showBuffer(editor: Editor, buffer: TextBuffer): Promise<void> {
  if (editor.state(PopUps).show(buffer)) editor.buffer = buffer;
  else await editor.show(buffer);
}

const showNumbered = (editor: Editor, number: number) => showBuffer(editor, bufferNumbered(editor, number));

function inView(editor: Editor, position: (buffer: TextBuffer) => number): number {
  const buffer = editor.host.windows.current();
  return buffer ? position(buffer) : 0;
}

export const windowPrimitives = group('windows', [
  editorProperty(
    'window-number',
    'The place of the current window on the screen, from 0. Assigning switches windows.',
    (editor) => changes(editor).current,
    selectWindow,
  ),
  editorProperty(
    'window-handle',
    'Stands for the current window until one is opened or closed. Assigning switches windows, to a pop-up too.',
    (editor) => editor.state(PopUps).current ?? firstHandle + changes(editor).current,
    (editor, handle) => editor.state(PopUps).select(handle) || selectWindow(editor, handle - firstHandle),
  ),
  editorProperty(
    'window-bufnum',
    'The number of the buffer in the current window. Assigning shows another there.',
    (editor) => (editor.state(PopUps).currentBuffer ?? changes(editor).buffer)?.number ?? 0,
    (editor, number) => {
      const buffer = bufferNumbered(editor, number);
      if (!editor.state(PopUps).show(buffer)) changes(editor).show(buffer);
    },
  ),
  editorProperty(
    'window-start',
    'The first position in view in the current window. Assigning scrolls.',
    (editor) => inView(editor, (buffer) => buffer.startOfLine(linesInView(editor).first)),
    (editor, position) =>
      editor.deferred.push(async () => {
        const line = inView(editor, (buffer) => buffer.lineAt(buffer.clamp(position)));
        await keepingBuffer(editor, () => editor.throughHost(({ windows }) => windows.reveal(line, 'top')));
      }),
  ),
  editorProperty('window-end', 'The position after the last line in view in the current window.', (editor) =>
    inView(editor, (buffer) => buffer.startOfLine(linesInView(editor).last + 1)),
  ),
  primitive({
    signature: 'int number_of_windows()',
    help: 'How many windows there are. A window is an editor group.',
    run: windowCount,
  }),
  primitive({
    signature: 'int text_height()',
    help: 'How many lines are in view in the current window. If the text ends sooner, it is at least a share of 23 lines.',
    run: textHeight,
  }),
  editorProperty('window-height', '`text_height`, and one more for the mode line.', (editor) => textHeight(editor) + 1),
  primitive({
    signature: 'int window_split(int orientation)',
    help: 'Split the current window: 0 makes an upper and a lower one, `VERTICAL` a left and a right one. Returns 1.',
    waits: true,
    async run(editor, isVertical: number) {
      await editor.runHostCommand(`workbench.action.splitEditor${isVertical ? 'Right' : 'Down'}`);
      return 1;
    },
  }),
  primitive({
    signature: 'window_kill()',
    help: 'Close the current window, unless it is the only one.',
    waits: true,
    run: closeCurrent,
  }),
  primitive({
    signature: 'window_one()',
    help: 'Close every window but the current one.',
    waits: true,
    run: async (editor) => void (await editor.runHostCommand('workbench.action.joinAllGroups')),
  }),
  primitive({
    signature: 'remove_window(int win)',
    help: 'Close the window with that number or handle, unless it is the only one.',
    waits: true,
    run: removeWindow,
  }),
  primitive({
    signature: 'int give_window_space(int dir)',
    help: 'Close the current window and return 0, or return 1 if it is the only one. VS Code chooses who gets the space.',
    waits: true,
    async run(editor) {
      const isOnly = windowCount(editor) === 1;
      await closeCurrent(editor);
      return isOnly;
    },
  }),
  primitive({
    signature: 'to_buffer(char *buf)',
    help: 'Show the named buffer in the current window, and make it current.',
    waits: true,
    run: (editor, name: string) => showBuffer(editor, bufferNamed(editor, name)),
  }),
  primitive({ signature: 'to_buffer_num(int bnum)', help: '`to_buffer` by number.', waits: true, run: showNumbered }),
  primitive({
    signature: 'switch_to_buffer(int bnum)',
    help: 'The same as `to_buffer_num`.',
    waits: true,
    run: showNumbered,
  }),
  primitive({
    signature: 'int give_prev_buf()',
    help: 'The number of the buffer that was shown before the one in this window, or 0.',
    run: (editor) => previousBuffer(editor, changes(editor).buffer)?.number ?? 0,
  }),
  primitive({
    signature: 'prev_forget_buf(int bnum)',
    help: 'Make a buffer the last that `give_prev_buf` and `select-buffer` would choose.',
    run: (editor, number: number) => editor.buffers.forgetShown(bufferNumbered(editor, number)),
  }),
  primitive({
    signature: 'quit_bufed()',
    help: 'Leave the bufed listing, if this window shows it.',
    waits: true,
    run: async (editor) => void (editor.buffer.mode === 'Bufed' && (await editor.call('quit-listing'))),
  }),
  primitive({
    signature: 'to_another_buffer(char *buf)',
    help: 'If the named buffer is current, show another, so that it can be deleted.',
    waits: true,
    async run(editor, name: string) {
      const other = previousBuffer(editor, editor.buffer);
      if (editor.buffer.name === name && other) await editor.show(other);
    },
  }),
  primitive({
    signature: 'locate_window(char *buf_or_none, char *file)',
    mayBeNull: ['buf_or_none'],
    help: 'Go to a window that shows the file or the named buffer, or else show it in this one. Either may be empty.',
    waits: true,
    run: locateWindow,
  }),
  primitive({
    signature: 'tiled_only()',
    help: 'Abort if a prompt has the keyboard instead of an ordinary window.',
    run(editor) {
      if (editor.prompt) throw new CommandError('That works only in an ordinary window.');
    },
  }),
  primitive({
    signature: 'int window_scroll(int lines)',
    help: 'Scroll toward the end, or the start if lines is negative, and keep point in view. Returns how many lines were left over.',
    waits: true,
    async run(editor, count: number) {
      await editor.refresh();
      const before = linesInView(editor).first;
      await editor.throughHost(({ windows }) => windows.scroll(count, 'line'));
      const [{ first, last }, { buffer }] = [linesInView(editor), editor];
      const line = Math.max(first, Math.min(buffer.lineAt(), last));
      if (line !== buffer.lineAt()) buffer.point = buffer.startOfLine(line);
      return count - (first - before);
    },
  }),
  primitive({
    signature: 'int next_screen_line(int n)',
    help: 'Where the line starts that is n lines below point, or above if n is negative. Wrapping is not counted.',
    run: ({ buffer }, count: number) => buffer.startOfLine(buffer.lineAt() + count),
  }),
  primitive({
    signature: 'refresh()',
    help: 'Bring the screen up to date now. Otherwise that waits until the command ends or reads a key.',
    waits: true,
    run: (editor) => editor.refresh(),
  }),
  primitive({
    signature: 'maybe_refresh()',
    help: '`refresh`, unless a key is waiting.',
    waits: true,
    run: (editor) => (editor.keyboard.hasKey ? undefined : editor.refresh()),
  }),
  constant('VERTICAL', 1, 'For `window_split`: side by side.'),
  ...constants({ BLEFT: 0, BTOP: 1, BRIGHT: 2, BBOTTOM: 3 }, 'A side of a window.'),
]);
