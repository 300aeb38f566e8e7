// The kinds of paragraph that the fill commands know.
import type { Editor } from '../../core/editor';
import { numberVariable } from '../../core/names/declarations';
import { indentsSeparateParagraphs, isSeparatorLine } from '../text/boundaries';
import type { ParagraphStyle } from './line-breaking';
import { type Comment, commentsOnLine, commentSyntax, hasComments } from './find-comments';
import { blanksBetween, columnOf, indentationEnd, indentationOf, lineTextAt } from '../text/indentation';
import { languageOf } from '../syntax/languages';

export const fillCCommentPlain = numberVariable({
  name: 'fill-c-comment-plain',
  help: 'If nonzero, filling starts the new lines of a one-line /* comment with blanks, and not with a star.',
  initial: 0,
});

/** A list item or a documentation tag. Each is a paragraph of its own. */
const itemMarker = /^(?:[-*+]|\d+[.)])[ \t]+|^(?=@\w)/;

/** A heading, a rule, a code fence or a table's row. */
const markdownStructure = /^[ \t]*(?:#{1,6}[ \t]|```|~~~|\||[-=]{3,}[ \t]*$)/;

/** The first line keeps its indentation. The rest start at the margin, or with `keepsIndentation` where the second does. */
export function plainStyle(editor: Editor, { keepsIndentation = false } = {}): ParagraphStyle {
  const { buffer } = editor;
  const marker = (line: number) => itemMarker.exec(lineTextAt(buffer, line).trimStart())?.[0];
  const isMarkdown = languageOf(buffer) === 'markdown';
  const standsAlone = (line: number) =>
    isSeparatorLine(editor, line) || (isMarkdown && markdownStructure.test(lineTextAt(buffer, line)));
  return {
    textStart: (line) => (standsAlone(line) ? undefined : indentationEnd(buffer, line)),
    continues: (line) =>
      keepsIndentation
        ? marker(line) === undefined
        : !editor.get(indentsSeparateParagraphs) || indentationEnd(buffer, line) === line,
    prefix([first, second]) {
      if (!keepsIndentation) return '';
      const model = second ?? first;
      const hanging = second === undefined ? (marker(first)?.length ?? 0) : 0;
      return buffer.slice(model, indentationEnd(buffer, model)) + ' '.repeat(hanging);
    },
  };
}

/** Lines that start alike, by `prefixOf`, form a paragraph. */
export function prefixedStyle(editor: Editor, prefixOf: (text: string) => string): ParagraphStyle {
  const { buffer } = editor;
  const prefix = (line: number) => prefixOf(lineTextAt(buffer, line));
  const marks = (line: number) => prefix(line).replace(/\s/g, '');
  return {
    textStart: (line) =>
      lineTextAt(buffer, line).slice(prefix(line).length).trim() ? line + prefix(line).length : undefined,
    continues: (line, above) => marks(line) === marks(above),
    prefix: ([first, second]) => prefix(second ?? first),
  };
}

/** Quotes and brackets belong to the word that they open. */
export const punctuationPrefix = (text: string): string => /^[^\p{L}\p{N}"'`([]*/u.exec(text)?.[0] ?? '';

function withItems(editor: Editor, style: ParagraphStyle): ParagraphStyle {
  const { buffer } = editor;
  const marker = (line: number) => itemMarker.exec(buffer.slice(style.textStart(line), buffer.lineEnd(line)))?.[0];
  return {
    ...style,
    continues: (line, above) => style.continues(line, above) && marker(line) === undefined,
    prefix: (lines) => style.prefix(lines) + ' '.repeat(lines.length === 1 ? (marker(lines[0])?.length ?? 0) : 0),
  };
}

const hasWords = (text: string) => /[\p{L}\p{N}]/u.test(text);

/** A run of line comments with the same opener. Code before one ends the run above it. */
function lineCommentStyle(editor: Editor): ParagraphStyle {
  const { buffer } = editor;
  const commentOf = (line: number) => {
    const comment = commentsOnLine(editor, line).at(-1);
    if (!comment || comment.isBlock) return undefined;
    // The third slash of `///` and the like is part of the opener.
    const extra = /\S/.test(buffer.characterBefore(comment.textStart))
      ? (/^[/!#;%*-]*[ \t]*/.exec(buffer.slice(comment.textStart, comment.to))?.[0].length ?? 0)
      : 0;
    const textStart = comment.textStart + extra;
    return {
      ...comment,
      textStart,
      opener: buffer.slice(comment.from, textStart),
      column: columnOf(editor, comment.from),
    };
  };
  return {
    textStart(line) {
      const comment = commentOf(line);
      const isShebang = comment?.from === 0 && comment.opener.startsWith('#!');
      return comment && !isShebang && hasWords(buffer.slice(comment.textStart, comment.to))
        ? comment.textStart
        : undefined;
    },
    continues(line, above) {
      const [own, upper] = [commentOf(line), commentOf(above)];
      return (
        own?.from === indentationEnd(buffer, line) &&
        own.column === upper?.column &&
        own.opener.trim() === upper.opener.trim()
      );
    },
    prefix([first, second]) {
      const line = second ?? first;
      const { from = line, column = 0, opener = '' } = commentOf(line) ?? {};
      return (
        (from === indentationEnd(buffer, line) ? buffer.slice(line, from) : blanksBetween(editor, 0, column)) + opener
      );
    },
  };
}

/** The lines of one block comment. Its closer travels as a word, and a line with code after that is left alone. */
function blockCommentStyle(editor: Editor, comment: Comment): ParagraphStyle {
  const { buffer } = editor;
  const firstLine = buffer.lineStart(comment.from);
  const isStarred = commentSyntax(editor).block?.[0] === '/*';
  const lastStarColumn = columnOf(editor, comment.from) + '/*'.length;
  // A star further in than the opener is text, as in `*pointer`.
  const marginOf = (line: number) =>
    isStarred && (line === firstLine || indentationOf(editor, line) <= lastStarColumn) ? /^[ \t]*\**[ \t]*/ : /^[ \t]*/;
  const textStart = (line: number) => {
    const end = buffer.lineEnd(line);
    if (line < firstLine || line >= comment.to || buffer.slice(Math.min(comment.to, end), end).trim()) return undefined;
    const from = line === firstLine ? comment.textStart : line;
    const text = buffer.slice(from, end);
    return hasWords(text) ? from + (marginOf(line).exec(text)?.[0].length ?? 0) : undefined;
  };
  return {
    textStart,
    continues: () => true,
    prefix([first, second]) {
      const line = second ?? first;
      if (line !== firstLine) return buffer.slice(line, textStart(line));
      const startsLine = indentationOf(editor, line) === columnOf(editor, comment.from);
      const margin = startsLine
        ? buffer.slice(line, comment.from)
        : blanksBetween(editor, 0, columnOf(editor, comment.from));
      return (
        margin + (isStarred && !editor.get(fillCCommentPlain) ? ' * ' : ' '.repeat(comment.textStart - comment.from))
      );
    },
  };
}

export function commentStyle(editor: Editor, comment: Comment): ParagraphStyle {
  return withItems(editor, comment.isBlock ? blockCommentStyle(editor, comment) : lineCommentStyle(editor));
}

const untouched: ParagraphStyle = { textStart: () => undefined, continues: () => false, prefix: () => '' };

/** Fills each comment in its own way and the rest as `prose`, so that no text moves into a comment or out of one. */
export function aroundComments(editor: Editor, prose = untouched): ParagraphStyle {
  if (!hasComments(editor)) return prose;
  const { buffer } = editor;
  let known = { version: -1, blocks: new Map<number, ParagraphStyle>() };
  const lineComments = withItems(editor, lineCommentStyle(editor));
  const styleOf = (line: number): ParagraphStyle => {
    const comment = commentsOnLine(editor, line).at(-1);
    if (!comment?.isBlock) return comment ? lineComments : prose;
    if (comment.from > indentationEnd(buffer, line)) return prose;
    if (known.version !== buffer.version) known = { version: buffer.version, blocks: new Map() };
    const style = known.blocks.get(comment.from) ?? commentStyle(editor, comment);
    known.blocks.set(comment.from, style);
    return style;
  };
  return {
    textStart: (line) => styleOf(line).textStart(line),
    continues: (line, above) => styleOf(line) === styleOf(above) && styleOf(line).continues(line, above),
    prefix: (lines) => styleOf(lines[0]).prefix(lines),
  };
}
