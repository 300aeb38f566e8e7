// What a user's mode borrows from the stock ones: level movement, indenting, filling and list keys.
import { bufferNotSaveable } from '../../commands/files/not-saveable';
import { autoFill, genericMaybeBreakLine } from '../../commands/formatting/auto-fill';
import { reindentLine } from '../../commands/formatting/reindent';
import { modeOf } from '../../commands/syntax/buffer-modes';
import { cFamilySyntax, fundamental, namedModes } from '../../commands/syntax/languages';
import { modeMoveLevel } from '../../commands/syntax/mode-level';
import { callPointer, indenter } from '../../commands/syntax/mode-variables';
import { type Literal, LiteralScanner } from '../../commands/syntax/scanner';
import { blanksAround, indentationOf, indentLine, previousTextLine } from '../../commands/text/indentation';
import type { Editor } from '../../core/editor';
import { ENTER, genericKey } from '../../core/keys/codes';
import type { Entry } from '../../core/names/name-table';
import { command, stringVariable, type Variable } from '../../core/names/declarations';
import { constants, group } from '../declaring';
import { replaceable, subroutine, takingNull, waiting } from './subroutines';
import { requireDired } from '../../commands/files/dired-listing';
import { findFile } from '../../commands/files/files';
import { farSideOfLevel } from '../lines';

const commentKinds = { IN_OLD_COMMENT: 1, IN_NEW_COMMENT: 2, IN_STRING: 4 };

function cLiterals(editor: Editor): Literal[] {
  return [...LiteralScanner.for(cFamilySyntax(modeOf(editor).dialect ?? 'c')).all(editor.buffer.text.slice())];
}

function cMoveLevel(editor: Editor, direction: number): number {
  const { buffer } = editor;
  const isHidden = new Uint8Array(buffer.size);
  // From inside a comment or string, its own brackets count.
  for (const { from, to } of cLiterals(editor))
    if (!(from < buffer.point && buffer.point < to)) isHidden.fill(1, from, to);
  const [firsts, partners] = direction < 0 ? [')]}', '([{'] : ['([{', ')]}'];
  return farSideOfLevel(buffer, direction, firsts, partners, (position) => !isHidden[position]);
}

function literalAround(editor: Editor, position: number): Literal | undefined {
  return cLiterals(editor).find(
    ({ from, to, kind }) => from < position && position < to + Number(kind === 'lineComment'),
  );
}

function skipComments(editor: Editor, direction: number): void {
  const { buffer } = editor;
  const comments = cLiterals(editor).filter(({ kind }) => kind !== 'string');
  const across = new Map(comments.map(({ from, to }) => (direction < 0 ? [to, from] : [from, to])));
  for (let before = -1; before !== buffer.point;) {
    before = buffer.point;
    const next = direction < 0 ? buffer.characterBefore(before) : buffer.characterAfter(before);
    buffer.point = across.get(before) ?? (/\s/.test(next) ? before + (direction < 0 ? -1 : 1) : before);
  }
}

function statusText(name: string, help: string): Variable<string> {
  return stringVariable({ name, help, initial: '', perBuffer: true, system: true });
}

const modeExtra = statusText('mode-extra', "Text that the status bar shows after the name of this buffer's mode.");
const modeMoreExtra = statusText('mode-more-extra', 'Text that the status bar shows after `mode-extra`.');

function entryForMode({ names, buffer }: Editor, pattern: string): Entry | undefined {
  const entry = names.find(pattern.replace('%s', () => buffer.mode ?? fundamental.name));
  return entry?.definition && entry;
}

function valueForMode(editor: Editor, pattern: string, reader: string): unknown {
  return editor.call(reader, entryForMode(editor, pattern)?.index ?? 0);
}

export const modeHelpers = group(
  'helpers for modes',
  [
    modeMoveLevel,
    subroutine(
      'int default_move_level(int dir, char *findch, char *otherch)',
      `The position on the far side of the next group that a character of findch begins, and its partner in otherch ends. It is -1
        if the group does not end, and the end of the buffer if none begins. Point stays.`,
      (editor, direction: number, found: string, partners: string) =>
        farSideOfLevel(editor.buffer, direction, found, partners),
    ),
    replaceable(
      subroutine(
        'int c_move_level(int dir, ?int stop_on_key)',
        "For `mode-move-level`: `default_move_level` for (), [] and {}, passing over C's comments and strings.",
        cMoveLevel,
      ),
    ),
    subroutine(
      'int html_move_level(int dir, ?int stop_on_key)',
      'For `mode-move-level`: `default_move_level` for the angle brackets of a tag.',
      (editor, direction: number) =>
        farSideOfLevel(editor.buffer, direction, direction < 0 ? '>' : '<', direction < 0 ? '<' : '>'),
    ),
    subroutine(
      'int in_c_comment(int pos)',
      'By the rules of C: `IN_OLD_COMMENT` inside /* */, `IN_NEW_COMMENT` after //, `IN_STRING` in a string, and else 0.',
      (editor, position: number) => {
        const { IN_OLD_COMMENT: blockComment, IN_NEW_COMMENT: lineComment, IN_STRING: string } = commentKinds;
        const literal = literalAround(editor, position);
        return literal ? { blockComment, lineComment, string }[literal.kind] : 0;
      },
    ),
    ...constants(commentKinds, 'A result of `in_c_comment`.'),
    subroutine(
      'skip_c_comments(int dir)',
      "Move over blanks, line ends and C's comments, backward if dir is -1.",
      skipComments,
    ),
    waiting(
      'do_indent()',
      "Indent point's line by this buffer's `indenter`, or else by its language's rules.",
      (editor) => reindentLine(editor),
    ),
    subroutine(
      'prev_indenter()',
      "For `indenter`: indents point's line like the last line above that is not blank.",
      (editor) => {
        const above = previousTextLine(editor.buffer);
        indentLine(editor, above === undefined ? 0 : indentationOf(editor, above));
        editor.buffer.point = blanksAround(editor.buffer, editor.buffer.point).to;
      },
    ),
    waiting(
      'standard_tab_cmd(int (*func)(), int indent, ?int flags)',
      `Do what Tab does in a language mode. In the line's indentation it calls func; pressed again there, it indents by indent
        columns more; elsewhere it inserts blanks to the next tab stop. Highlighted lines move right.`,
      async (editor, indent: () => unknown, step: number) => {
        const { buffer, loop } = editor;
        const isRepeat = loop.previousCommand === 'reindent';
        if (buffer.cursor.highlighted) return void (await editor.call('indent-rigidly'));
        loop.thisCommand = 'reindent';
        if (/\S/.test(buffer.slice(buffer.lineStart(), buffer.point)))
          return void (await editor.call('indent-to-tab-stop'));
        buffer.point = blanksAround(buffer, buffer.point).to;
        if (!isRepeat && !loop.hasArgument) await indent();
        else if (step > 0) indentLine(editor, indentationOf(editor) + step);
        else await editor.call('indent-to-tab-stop');
        buffer.point = blanksAround(buffer, buffer.point).to;
      },
    ),
    waiting('indent_like_tab()', "Indent point's line as Tab does in this buffer.", async (editor) => {
      await (editor.get(indenter) ? callPointer(editor, indenter) : editor.call('indent-previous'));
    }),
    subroutine(
      'int c_maybe_break_line(int type)',
      'For `buffer-maybe-break-line`: the same as `generic_maybe_break_line`, which breaks long lines in comments only.',
      genericMaybeBreakLine,
    ),
    takingNull(
      subroutine('set_mode_message(char *msg)', 'Set `mode-extra`. Null removes the text.', (editor, text: string) =>
        editor.set(modeExtra, text),
      ),
      'msg',
    ),
    waiting(
      'int maybe_break_this_line()',
      'Break this line if it has passed `margin-right`, as Space does in auto-fill mode.',
      autoFill,
    ),
    replaceable(
      waiting(
        'suffix_none()',
        'The hook for a file without an extension. The stock one runs `suffix_default` for plain text.',
        (editor) => (modeOf(editor) === fundamental ? editor.call('suffix-default') : undefined),
      ),
    ),
    subroutine(
      'int get_mode_based_index(char *pat)',
      'The index of the name that pat gives with `major-mode` for its %s, or 0.',
      (editor, pattern: string) => entryForMode(editor, pattern)?.index ?? 0,
    ),
    subroutine(
      'int get_mode_variable(char *pat)',
      'The number in the variable that `get_mode_based_index` finds, or 0.',
      (editor, pattern: string) => valueForMode(editor, pattern, 'get-num-var'),
    ),
    subroutine(
      'char *get_mode_string_variable(char *pat)',
      'The string in the variable that `get_mode_based_index` finds, or null.',
      (editor, pattern: string) => valueForMode(editor, pattern, 'get-str-var'),
    ),
    waiting(
      'maybe_break_line()',
      'For Space or Enter in a key table: insert the key, and fill in auto-fill mode.',
      (editor) => editor.call(genericKey(editor.keyboard.key) === ENTER ? 'enter-key' : 'normal-character'),
    ),
    modeExtra,
    modeMoreExtra,
    bufferNotSaveable,
    ...Object.entries(namedModes).map(([prefix, { name }]) =>
      stringVariable({
        name: `-${prefix}-mode-name`,
        help: 'What `major-mode` holds in that mode.',
        initial: name,
        system: true,
      }),
    ),
    command({
      name: 'dired-examine-in-window',
      help: 'Show the file or directory on this line of a `dired` listing in the next window, and stay in this one.',
      async run({ editor, buffer }) {
        const here = editor.host.windows.indexOf();
        const file = requireDired(editor).requireEntry().file;
        if (editor.host.windows.all().length === 1) await editor.call('split-window');
        else await editor.call('next-window');
        await findFile(editor, file);
        await editor.show(buffer, here);
      },
    }),
  ],
  (editor) => {
    for (const variable of [modeExtra, modeMoreExtra])
      editor.indicators.push((buffer) => editor.get(variable, buffer).trim());
  },
);
