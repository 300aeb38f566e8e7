// The size and place of windows. VS Code tells the lines in view, but not the columns.
import { columnOf } from '../../commands/text/indentation';
import type { Editor } from '../../core/editor';
import { settings } from '../../core/host/settings';
import { MODIFIERS, special } from '../../core/keys/codes';
import type { OutString } from '../../core/names/signature';
import { constants, editorProperty, group } from '../declaring';
import { PopUps } from '../help/pop-up-windows';
import { firstHandle, linesInView, textHeight, usualHeight } from '../windows';
import { subroutine } from './subroutines';
import { Viewer } from '../../help/viewer/viewer';

const windowKinds = { ISTILED: 1, ISPOPUP: 2 };
const usualWidth = 80;
const widthNote = 'VS Code does not tell its width, so this is the setting editor.wordWrapColumn, normally 80.';

export const assumedWidth = (editor: Editor): number =>
  Number(editor.services.find(settings)?.get('editor.wordWrapColumn') ?? usualWidth);

const tiledCount = ({ host }: Editor) => host.windows.all().length;

/** The index of the tiled window with that number or handle, if there is one. */
export function tiledIndex(editor: Editor, window: number): number | undefined {
  const index = window < firstHandle ? window : window - firstHandle;
  return index >= 0 && index < tiledCount(editor) ? index : undefined;
}

/** Left, top, right and bottom, as if the window filled the screen. */
export const edgesOf = (editor: Editor): number[] => [0, 0, assumedWidth(editor) - 1, textHeight(editor)];

function rowOf(editor: Editor, position: number): number {
  const [{ first, last }, line] = [linesInView(editor), editor.buffer.lineAt(editor.buffer.clamp(position))];
  return line < first || line > last ? -1 : line - first;
}

export const windowHelpers = group('windows', [
  subroutine('int text_width()', `The columns for text in the current window. ${widthNote}`, assumedWidth),
  subroutine('int window_content_width()', 'The same as `text_width`.', assumedWidth),
  editorProperty('window-width', 'The same as `text_width`. Assigning has no effect.', assumedWidth),
  editorProperty('screen-cols', 'The same as `text_width`.', assumedWidth),
  editorProperty(
    'screen-lines',
    '`text_height`, and two more for the mode line and the echo area. It is at least 25.',
    (editor) => Math.max(textHeight(editor), usualHeight) + 2,
  ),
  editorProperty('window-left', 'It is 0: each window counts its columns by itself.', () => 0),
  editorProperty('window-top', 'It is 0: each window counts its lines by itself.', () => 0),
  subroutine(
    'int window_edge(int orien, int botright)',
    'The first line of the current window, or its last if botright is nonzero; with `VERTICAL`, the column.',
    (editor, isVertical: number, isFar: number) => edgesOf(editor)[(isVertical ? 0 : 1) + (isFar ? 2 : 0)],
  ),
  subroutine(
    'int get_wattrib(int win, int code)',
    "An edge of a window, such as `BBOTTOM`, as if it were the current one and filled the screen. Its borders and colours are VS Code's, and read as 0.",
    (editor, _window: number, code: number) => edgesOf(editor)[code] ?? 0,
  ),
  editorProperty(
    'line-in-window',
    "Point's line, counted from 0 at the top of the window; -1 if it is out of view.",
    (editor) => rowOf(editor, editor.buffer.point),
  ),
  editorProperty('column-in-window', "Point's column.", (editor) => columnOf(editor)),
  subroutine(
    'int window_line_to_position(int row)',
    'Where a line of the window starts, counted from 0 at the top; -1 if it shows no such line.',
    (editor, row: number) => {
      const { first, last } = linesInView(editor);
      return row < 0 || first + row > last ? -1 : editor.buffer.startOfLine(first + row);
    },
  ),
  subroutine(
    'int get_window_pos(int pos, out int *row, out int *col)',
    "Store a position's line in the window and its column. Returns 0 if it is in view, and else -1.",
    (editor, position: number, row: { value: number }, column: { value: number }) => {
      row.value = rowOf(editor, position);
      column.value = columnOf(editor, editor.buffer.clamp(position));
      return row.value < 0 ? -1 : 0;
    },
  ),
  subroutine(
    'int is_window(int win)',
    '`ISTILED` or `ISPOPUP` for the window with that number or handle; 0 if there is none.',
    (editor, window: number) =>
      tiledIndex(editor, window) !== undefined
        ? windowKinds.ISTILED
        : editor.state(PopUps).handles.includes(window)
          ? windowKinds.ISPOPUP
          : 0,
  ),
  ...constants({ TOP: 1, BOTTOM: 3 }, 'An edge for `window_title`.'),
  ...constants({ TOPLEFT: 0, BOTTOMRIGHT: 1 }, 'An edge for `window_edge`.'),
  ...constants(windowKinds, 'A result of `is_window`.'),
  subroutine(
    'int number_of_popups()',
    'How many windows from `add_popup` are open.',
    (editor) => editor.state(PopUps).handles.length,
  ),
  subroutine(
    'int get_direction()',
    'The side, such as `BTOP`, that the arrow key in `key` points to; -1 for any other key.',
    ({ keyboard }) => [special.Left, special.Up, special.Right, special.Down].indexOf(keyboard.key & ~MODIFIERS),
  ),
  subroutine('int number_of_user_windows()', 'The same as `number_of_windows`.', tiledCount),
  subroutine(
    'int window_to_screen(int win)',
    'The screen that a window is on, which is always 0; -1 if there is no such window.',
    (editor, window: number) =>
      tiledIndex(editor, window) !== undefined || editor.state(PopUps).handles.includes(window) ? 0 : -1,
  ),
  subroutine(
    'make_title(out char *result, char *title, int room)',
    'Store a title for `window_title`, cut to that many columns fewer than the window has.',
    (editor, result: OutString, title: string, room: number) => {
      result.value = title.slice(0, Math.max(0, assumedWidth(editor) - room));
    },
  ),
  subroutine(
    'set_window_caption(int win, char *title)',
    'Put a title at the top of a pop-up window.',
    (editor, window: number, text: string) => {
      const { frame } = editor.state(PopUps).get(window).current;
      frame.titles = [...frame.titles.filter(({ edge }) => edge !== 'top'), { edge: 'top', position: 0, text }];
      editor.state(Viewer).redraw();
    },
  ),
]);
