import { blanksBetween, columnOf, indentationEnd, indentationOf, toColumn } from '../commands/text/indentation';
import type { Editor } from '../core/editor';
import { primitive } from '../core/names/declarations';
import { columnsIn, expandTabs, positionAtColumn } from '../core/text/columns';
import { hasHighlightedText } from '../core/text/region';
import { tabSize } from '../core/variables';
import { group } from './declaring';
import { characterText } from './format';

function positionOf(editor: Editor, column: number, onLineOf = editor.buffer.point): number {
  return positionAtColumn(editor.buffer, editor.buffer.clamp(onLineOf), column, editor.get(tabSize));
}

export const columns = group('columns', [
  primitive({
    signature: 'int current_column()',
    help: 'The column of point. Columns count from 0, with tabs expanded.',
    run: (editor) => columnOf(editor),
  }),
  primitive({
    signature: 'int get_column(int pos)',
    help: 'The column of a position.',
    run: (editor, position: number) => columnOf(editor, editor.buffer.clamp(position)),
  }),
  primitive({
    signature: 'int horizontal(int pos)',
    help: 'How many columns the text from point to a position takes, if point were at column 0.',
    run(editor, position: number) {
      const lastLine = editor.buffer.slice(editor.buffer.point, position).split('\n').at(-1) ?? '';
      return columnsIn(lastLine, 0, editor.get(tabSize));
    },
  }),
  primitive({
    signature: 'int display_width(int ch, int col)',
    help: 'How many columns a character takes when it starts at that column. Wide characters and control characters take two.',
    run: (editor, code: number, column: number) => columnsIn(characterText(code), column, editor.get(tabSize)),
  }),
  primitive({
    signature: 'int get_indentation(int pos)',
    help: 'The column where the text starts, on the line that holds a position.',
    run: (editor, position: number) => indentationOf(editor, editor.buffer.clamp(position)),
  }),
  primitive({
    signature: 'int column_to_pos(int col)',
    help: 'The position of a column on this line, or of its end if it is shorter.',
    run: (editor, column: number) => positionOf(editor, column),
  }),
  primitive({
    signature: 'int give_position_at_column(int p, int col)',
    help: '`column_to_pos` for the line that holds the position p.',
    run: (editor, position: number, column: number) => positionOf(editor, column, position),
  }),
  primitive({
    signature: 'move_to_column(int col)',
    help: 'Move to a column of this line, or to its end if it is shorter.',
    run: (editor, column: number) => void (editor.buffer.point = positionOf(editor, column)),
  }),
  primitive({
    signature: 'force_to_column(int col)',
    help: 'Move to exactly that column, by padding a short line or turning a tab into spaces.',
    run(editor, column: number) {
      const { buffer } = editor;
      buffer.point = positionOf(editor, column);
      const [{ point }, reached] = [buffer, columnOf(editor)];
      if (reached >= column) return;
      if (point === buffer.lineEnd()) return buffer.insert(blanksBetween(editor, reached, column));
      // A wide character cannot be halved, so it is pushed aside.
      if (buffer.characterAfter(point) !== '\t') return buffer.insert(' '.repeat(column - reached));
      buffer.replace(point, point + 1, expandTabs('\t', reached, editor.get(tabSize)));
      buffer.point = point + column - reached;
    },
  }),
  primitive({
    signature: 'to_column(int col)',
    help: 'Replace the blanks before point so that it is at that column. Obeys `indent-with-tabs`.',
    run: toColumn,
  }),
  primitive({
    signature: 'indent_to_column(int col)',
    help: "Make this line's text start at that column, and move there.",
    run(editor, column: number) {
      editor.buffer.point = indentationEnd(editor.buffer);
      toColumn(editor, column);
    },
  }),
  primitive({
    signature: 'int maybe_indent_rigidly(int rev)',
    help: 'If text is highlighted, move its lines right by one tab stop, or left if rev is nonzero, and return 1. Else return 0.',
    waits: true,
    async run(editor, goesLeft: number) {
      if (!hasHighlightedText(editor.buffer)) return 0;
      await editor.call(goesLeft ? 'back-to-tab-stop' : 'indent-rigidly');
      return 1;
    },
  }),
  primitive({
    signature: 'insert_to_column(int start, int end)',
    help: 'Insert the tabs and spaces that reach from one column to another.',
    run: (editor, from: number, to: number) => editor.buffer.insert(blanksBetween(editor, from, to)),
  }),
]);
