// Finds comments: by the patterns of a user's mode, or else by the language's delimiters, passing over strings.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { CommentSyntax } from '../../core/host/languages';
import type { Range } from '../../core/text/edit';
import type { Direction } from '../text/boundaries';
import { breathe } from '../../core/long-work';
import { compilePattern, findInBuffer } from '../../core/find';
import { modeOf } from '../syntax/buffer-modes';
import { outlineBefore } from '../syntax/c-outline-cache';
import { blanksAround, lineTextAt } from '../text/indentation';
import {
  commentBegin,
  commentEnd,
  commentPattern,
  commentStart,
  hasOwnValue,
  languageComments,
} from '../syntax/mode-variables';
import { lexicalSyntaxOf } from '../syntax/lexical-syntax';
import { LiteralScanner } from '../syntax/scanner';

export interface Comment extends Range {
  /** Past the opener and the blanks after it. */
  textStart: number;
  isBlock: boolean;
}

/** How far back to look for the opener of a block comment, outside C mode. */
const longestBlock = 20_000;

export function commentSyntax(editor: Editor): CommentSyntax {
  const { line, block } = languageComments(editor);
  // Python lists its triple quotes as a block comment.
  if ((line || block) && !hasOwnValue(editor, commentBegin))
    return { line, block: block?.[0] === block?.[1] ? undefined : block };
  const [begin, end] = [editor.get(commentBegin).trim(), editor.get(commentEnd).trim()];
  return begin === '' ? {} : end === '' ? { line: begin } : { block: [begin, end] };
}

function ownPattern(editor: Editor): string | undefined {
  const own = [commentStart, commentPattern].find((variable) => hasOwnValue(editor, variable) && editor.get(variable));
  return own && editor.get(own);
}

export function hasComments(editor: Editor): boolean {
  const { line, block } = commentSyntax(editor);
  return Boolean(line ?? block ?? ownPattern(editor));
}

export function requireComments(editor: Editor): void {
  if (!hasComments(editor))
    throw new CommandError(`${editor.buffer.mode ?? 'This'} mode has no comments. Set comment-begin to give it some.`);
}

function byPatterns(editor: Editor, start: number, pattern: string): Comment[] {
  const { buffer } = editor;
  const isWhole = !hasOwnValue(editor, commentStart);
  const opener = findInBuffer(buffer, compilePattern(editor, pattern), { from: start, limit: buffer.lineEnd(start) });
  if (!opener) return [];
  const { from } = opener;
  const whole = hasOwnValue(editor, commentPattern) && editor.get(commentPattern);
  const match = whole ? findInBuffer(buffer, compilePattern(editor, whole), { from, anchored: true }) : undefined;
  const to = match?.to ?? buffer.lineEnd(from);
  const textStart = isWhole ? from + (/^[^\w\s]*[ \t]*/.exec(buffer.slice(from, to))?.[0].length ?? 0) : opener.to;
  return [{ from, to, textStart, isBlock: to !== buffer.lineEnd(from) }];
}

function blockComment(editor: Editor, from: number, [open, close]: [string, string]): Comment {
  const { buffer } = editor;
  const textStart = blanksAround(buffer, from + open.length).to;
  const closer = findInBuffer(buffer, compilePattern(editor, close, { literal: true }), { from: from + open.length });
  return { from, to: closer?.to ?? buffer.end, textStart, isBlock: true };
}

/** The block comment that an earlier line has left open at this line's start. */
function commentOpenAt(editor: Editor, start: number): Comment | undefined {
  const { buffer } = editor;
  const { block } = commentSyntax(editor);
  const { dialect } = modeOf(editor);
  if (!block) return undefined;
  if (dialect && block[0] === '/*') {
    const { open } = outlineBefore(buffer, start, dialect);
    return open?.closer === '*/' ? blockComment(editor, open.at, block) : undefined;
  }
  const before = buffer.slice(start - longestBlock, start);
  const index = before.lastIndexOf(block[0]);
  if (index === -1 || before.includes(block[1], index + block[0].length)) return undefined;
  const openerLine = buffer.lineStart(start - before.length + index);
  return byDelimiters(editor, openerLine, openerLine).find(({ to }) => to > start);
}

function byDelimiters(editor: Editor, start: number, scanFrom: number): Comment[] {
  const { buffer } = editor;
  const syntax = lexicalSyntaxOf(editor, buffer, commentSyntax(editor));
  const { block } = syntax.comments;
  // The quotes in the running text of markup hide no comment.
  const scanner = LiteralScanner.for(block?.[0] === '<!--' ? { ...syntax, quotes: '' } : syntax);
  return [...scanner.all(lineTextAt(buffer, start), scanFrom - start)].flatMap(({ kind, from, to, opener }) => {
    if (kind === 'string') return [];
    if (kind === 'blockComment' && block) return blockComment(editor, start + from, block);
    const textStart = blanksAround(buffer, start + from + opener.length).to;
    return { from: start + from, to: start + to, textStart, isBlock: false };
  });
}

/** The comments that have any part on the line that holds `position`. */
export function commentsOnLine(editor: Editor, position = editor.buffer.point): Comment[] {
  const start = editor.buffer.lineStart(position);
  const pattern = ownPattern(editor);
  if (pattern) return byPatterns(editor, start, pattern);
  const open = commentOpenAt(editor, start);
  return [...(open ? [open] : []), ...byDelimiters(editor, start, open?.to ?? start)];
}

/** The first comment that `isWanted`, looking a line at a time from point's. The abort key stops it. */
export async function findComment(
  editor: Editor,
  direction: Direction,
  isWanted: (comment: Comment) => boolean,
): Promise<Comment> {
  const { buffer, reader } = editor;
  requireComments(editor);
  const { line, block } = commentSyntax(editor);
  const openers = ownPattern(editor)
    ? ['']
    : [line, block?.[0]].flatMap((one) => one?.replace(/^@/, '').toLowerCase() ?? []);
  for (let at = buffer.point, isFirst = true; ; isFirst = false) {
    const text = lineTextAt(buffer, at).toLowerCase();
    const comments = isFirst || openers.some((opener) => text.includes(opener)) ? commentsOnLine(editor, at) : [];
    const found = direction > 0 ? comments.find(isWanted) : comments.findLast(isWanted);
    if (found) return found;
    const edge = direction > 0 ? buffer.lineEnd(at) : buffer.lineStart(at);
    if (edge === (direction > 0 ? buffer.end : buffer.start))
      throw new CommandError(`No comment ${direction > 0 ? 'after' : 'before'} point.`);
    at = edge + direction;
    if (reader.isOverdue) await breathe(editor, buffer);
  }
}
