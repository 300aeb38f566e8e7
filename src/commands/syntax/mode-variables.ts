// The per-buffer variables through which a mode, ours or a user's, governs indenting, filling and comments.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { CommentSyntax } from '../../core/host/languages';
import { numberVariable, stringVariable, type Variable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { modeOf, rulesOf } from './buffer-modes';
import { fundamental } from './languages';
import { modeSetting, modeSettings } from './mode-settings';

export const widestColumn = 10_000;

export const autoIndent = numberVariable({
  name: 'auto-indent',
  help: 'If nonzero, `enter-key` indents the new line. It is on in every mode but Fundamental.',
  initial: 0,
  perBuffer: true,
  read: (editor, buffer) =>
    modeOf(editor, buffer) === fundamental ? undefined : (modeSetting(editor, buffer, 'auto-indent') ?? 1),
});

export const indenter = numberVariable({
  name: 'indenter',
  help: "The function that indents point's line in this buffer, as its name table index. With 0, the language's rules do.",
  initial: 0,
  perBuffer: true,
  system: true,
  read: (editor, buffer) => (modeOf(editor, buffer).dialect ? editor.names.intern('c-indenter').index : undefined),
});

export const cFillColumn = numberVariable({
  name: 'c-fill-column',
  help: 'The value that `margin-right` has in C mode, until the buffer is given its own.',
  initial: 72,
  range: [1, widestColumn],
});

export const marginRight = numberVariable({
  name: 'margin-right',
  help: 'The widest that filling lets a line be. See `set-fill-column`.',
  initial: 70,
  perBuffer: true,
  range: [1, widestColumn],
  read: (editor, buffer) => (modeOf(editor, buffer).dialect ? editor.get(cFillColumn) : undefined),
});

export const fillMode = numberVariable({
  name: 'fill-mode',
  help: 'If nonzero, Space and Enter break a line that has passed `margin-right`. See `auto-fill-mode`.',
  initial: 0,
  perBuffer: true,
  read: (editor, buffer) => modeSetting(editor, buffer, 'fill-mode'),
});

export const bufferMaybeBreakLine = numberVariable({
  name: 'buffer-maybe-break-line',
  help: `A mode's own auto-fill function, as its name table index; 0 for none. It is given 0 or 1 to turn filling off or on,
    2 to ask whether it is on, and 3 before Space or Enter is inserted. Returning 0 to that keeps the key from being inserted.`,
  initial: 0,
  perBuffer: true,
  system: true,
});

export const matchdelim = numberVariable({
  name: 'matchdelim',
  help: 'If nonzero, typing a closing bracket in C mode flashes its partner.',
  initial: 1,
});

export const autoShowMatchingCharacters = stringVariable({
  name: 'auto-show-matching-characters',
  help: 'Typing one of these closing brackets flashes its partner. In C mode `matchdelim` supplies them.',
  initial: '',
  perBuffer: true,
  read: (editor, buffer) => (modeOf(editor, buffer).dialect && editor.get(matchdelim) ? ')]}' : undefined),
});

export const newFileMode = stringVariable({
  name: 'new-file-mode',
  help: 'The command that `new-file` runs to give its buffer a mode, such as `c-mode`. If it is empty, VS Code chooses.',
  initial: '',
});

export function languageComments(editor: Editor, buffer = editor.buffer): CommentSyntax {
  const fromHost = rulesOf(editor, buffer)?.comments;
  return fromHost?.line || fromHost?.block ? fromHost : (modeOf(editor, buffer).comments ?? {});
}

function commentVariable(name: string, help: string, value: (syntax: CommentSyntax) => string): Variable<string> {
  const read = (editor: Editor, buffer: TextBuffer) => value(languageComments(editor, buffer)) || undefined;
  return stringVariable({ name, help, initial: '', perBuffer: true, read });
}

const quoted = (text: string) => text.replace(/[^\w\s]/g, '%$&');
const anyOf = (...patterns: (string | undefined)[]) => patterns.filter(Boolean).join('|');

export const commentStart = commentVariable(
  'comment-start',
  'A regular expression for what opens a comment, with the blanks after it.',
  ({ line, block }) => anyOf(line && `${quoted(line)}[ \t]*`, block && `${quoted(block[0])}[ \t]*`),
);

export const commentPattern = commentVariable(
  'comment-pattern',
  'A regular expression for a whole comment.',
  ({ line, block }) =>
    anyOf(line && `${quoted(line)}.*$`, block && `${quoted(block[0])}(.|<Newline>)*${quoted(block[1])}<FirstEnd>`),
);

export const commentBegin = commentVariable(
  'comment-begin',
  'The text that `indent-for-comment` and `comment-region` open a comment with.',
  ({ line, block }) => (line || block ? `${line ?? block?.[0]} ` : ''),
);

export const commentEnd = commentVariable(
  'comment-end',
  'The text that closes what `comment-begin` opens. It is empty if the line end does.',
  ({ line, block }) => (!line && block ? ` ${block[1]}` : ''),
);

/** Whether the buffer has a value of its own, and not its language's or the default. */
export function hasOwnValue(editor: Editor, variable: Variable): boolean {
  return editor.buffer.variables.has(editor.names.intern(variable.name).index);
}

/** Calls the function whose name table index a variable holds. */
export function callPointer(editor: Editor, pointer: Variable<number>, ...args: unknown[]): unknown {
  const entry = editor.names.at(editor.get(pointer));
  if (!entry) throw new CommandError(`${pointer.name} is ${editor.get(pointer)}, which is no function's index.`);
  return editor.loop.invoke(entry, args);
}

export const modeVariables = [
  autoIndent,
  indenter,
  marginRight,
  cFillColumn,
  fillMode,
  bufferMaybeBreakLine,
  matchdelim,
  autoShowMatchingCharacters,
  commentStart,
  commentPattern,
  commentBegin,
  commentEnd,
  ...modeSettings,
];
