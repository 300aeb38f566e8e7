// Where words, sentences, paragraphs and bracketed groups start and end.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { numberVariable, stringVariable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { finish, type Work } from '../../regex';
import { nearestSubwordEdge } from './subwords';
import { bracketsThatCount, readCodeUpTo } from '../syntax/code-brackets';
import { endsSlice, runInSlices } from '../../core/long-work';
import { compilePattern, inBuffer } from '../../core/find';
import type { Direction } from '../../regex';

export type { Direction };
/** A position, or the work of finding one that may be far away. */
export type Target = number | Work<number>;
/** Gives the position one unit away. */
export type Motion<Result extends Target = number> = (editor: Editor, position: number, direction: Direction) => Result;

export const sentenceEndDoubleSpace = numberVariable({
  name: 'sentence-end-double-space',
  help: 'If nonzero, a sentence ends only before two spaces or a line end.',
  initial: 0,
});

export const indentsSeparateParagraphs = numberVariable({
  name: 'indents-separate-paragraphs',
  help: 'If nonzero, an indented line starts a new paragraph.',
  initial: 0,
  perBuffer: true,
});

export const texParagraphs = numberVariable({
  name: 'tex-paragraphs',
  help: 'If nonzero, lines of TeX and troff markup separate paragraphs.',
  initial: 0,
  perBuffer: true,
});

export const wordPattern = stringVariable({
  name: 'word-pattern',
  help: 'The regular expression that says what a word is, for commands such as `forward-word`.',
  initial: '<word>+',
  perBuffer: true,
});

export const subwords = numberVariable({
  name: 'subword-mode',
  help: 'If nonzero, commands such as `forward-word` and `kill-word` take each part of camelCase or snake_case as a word.',
  initial: 0,
  perBuffer: true,
});

/** The position `count` units from point; backward if it is negative. */
export function* reach(editor: Editor, motion: Motion<Target>, count: number): Work<number> {
  let position = editor.buffer.point;
  for (let done = 0; done < Math.abs(count); done++) {
    const target = motion(editor, position, count > 0 ? 1 : -1);
    const next = typeof target === 'number' ? target : yield* target;
    if (next === position) break;
    position = next;
    if (endsSlice(done)) yield;
  }
  return position;
}

function* useWhenFound(target: Work<number>, use: (position: number) => void): Work<void> {
  use(yield* target);
}

/** Hands `use` the position, unless the abort key stops the search for it. */
export function withTarget(
  editor: Editor,
  target: Target | Promise<number>,
  use: (position: number) => void,
): void | Promise<void> {
  if (target instanceof Promise) return target.then(use);
  return typeof target === 'number' ? use(target) : runInSlices(editor, useWhenFound(target, use));
}

/** Moves over the characters that `pattern` matches, or those that it does not. */
export function skip(
  buffer: TextBuffer,
  position: number,
  direction: Direction,
  pattern: RegExp,
  matches = true,
): number {
  for (;;) {
    const character = direction > 0 ? buffer.characterAfter(position) : buffer.characterBefore(position);
    if (character === '' || pattern.test(character) !== matches) return position;
    position += direction * character.length;
  }
}

export const wordCharacter = /[\p{L}\p{M}\p{N}_]/u;
export const blank = /[ \t]/;
const whitespace = /\s/;

export const word: Motion = (editor, position, direction) => {
  const { buffer } = editor;
  const options = { foldCase: false, firstEnd: false, shortest: false };
  const pattern = compilePattern(editor, editor.get(wordPattern), options, wordPattern.name);
  let reached = direction > 0 ? buffer.end : buffer.start;
  finish(
    pattern.searchAll(buffer.text, inBuffer(buffer, { from: position, direction }), ({ from, to }) => {
      if (from < to) reached = direction > 0 ? to : from;
      return from === to;
    }),
  );
  if (editor.get(subwords)) reached = nearestSubwordEdge(buffer, position, reached);
  return buffer.outsideCharacter(reached, direction);
};

function lineText(buffer: TextBuffer, position: number): string {
  return buffer.slice(buffer.lineStart(position), buffer.lineEnd(position));
}

/** Whether the line that holds `position` belongs to no paragraph. */
export function isSeparatorLine(editor: Editor, position: number): boolean {
  const line = lineText(editor.buffer, position);
  if (/^(\s*$|\f)/.test(line)) return true;
  return editor.get(texParagraphs) !== 0 && /^(\\begin|\\end|%|\\\[|\\\]|\$\$|[@.])|\\\\$/.test(line);
}

/** Forward, the start of the line after the paragraph; backward, the start of its first line. */
export const paragraph: Motion<Work<number>> = function* (editor, position, direction) {
  const { buffer } = editor;
  const startsOne = (line: number) =>
    editor.get(indentsSeparateParagraphs) !== 0 && blank.test(buffer.characterAfter(line));
  let lines = 0;
  function* stepWhile(goesOn: () => boolean): Work<void> {
    for (; goesOn(); step()) if (endsSlice(lines++)) yield;
  }
  function step(): void {
    position =
      direction > 0 ? buffer.clamp(buffer.lineEnd(position) + 1) : buffer.lineStart(buffer.clamp(position - 1));
  }
  if (direction > 0) {
    yield* stepWhile(() => position < buffer.end && isSeparatorLine(editor, position));
    step();
    yield* stepWhile(() => position < buffer.end && !isSeparatorLine(editor, position) && !startsOne(position));
  } else {
    step();
    yield* stepWhile(() => position > buffer.start && isSeparatorLine(editor, position));
    yield* stepWhile(() => position > buffer.start && !startsOne(position) && !isSeparatorLine(editor, position - 1));
  }
  return position;
};

function endsSentence(editor: Editor, position: number): boolean {
  const { buffer } = editor;
  if (whitespace.test(buffer.characterBefore(position)) || /\S/.test(buffer.characterAfter(position))) return false;
  const isLastOnLine = skip(buffer, position, 1, blank) === buffer.lineEnd(position);
  if (isLastOnLine && paragraphEndsAfter(editor, buffer.lineEnd(position))) return true;
  if (!isLastOnLine && editor.get(sentenceEndDoubleSpace) && buffer.slice(position, position + 2) !== '  ')
    return false;
  return /[.!?]/.test(buffer.characterBefore(skip(buffer, position, -1, /["')\]]/)));
}

function paragraphEndsAfter(editor: Editor, lineEnd: number): boolean {
  const { buffer } = editor;
  if (lineEnd === buffer.end || isSeparatorLine(editor, lineEnd + 1)) return true;
  return editor.get(indentsSeparateParagraphs) !== 0 && blank.test(buffer.characterAfter(lineEnd + 1));
}

export const sentence: Motion<Work<number>> = function* (editor, position, direction) {
  const { buffer } = editor;
  const limit = direction > 0 ? buffer.end : buffer.start;
  for (let words = 0; ; words++) {
    if (endsSlice(words)) yield;
    position = skip(buffer, skip(buffer, position, direction, whitespace), direction, whitespace, false);
    const wordEnd = direction > 0 ? position : skip(buffer, position, -1, whitespace);
    if (position === limit || wordEnd === buffer.start || endsSentence(editor, wordEnd)) return position;
  }
};

export const openers = '([{';
export const closers = ')]}';

const charactersPerSlice = 4096;

/** Crosses the next bracketed group, and whatever comes before it. */
export const level: Motion<Work<number>> = function* (editor, position, direction) {
  const { buffer } = editor;
  const [entering, leaving] = direction > 0 ? [openers, closers] : [closers, openers];
  yield* readCodeUpTo(editor, position);
  const counts = bracketsThatCount(editor, position);
  const origin = position;
  const endsStretch = () => Math.abs(position - origin) % charactersPerSlice === 0;
  const next = () => {
    const at = direction > 0 ? position++ : --position;
    const character = String.fromCharCode(buffer.codeAt(at));
    return (openers.includes(character) || closers.includes(character)) && counts(at) ? character : ' ';
  };
  const limit = direction > 0 ? buffer.end : buffer.start;
  let kind = -1;
  while (kind === -1) {
    if (position === limit) throw new CommandError(`No bracketed group ${direction > 0 ? 'after' : 'before'} point.`);
    kind = entering.indexOf(next());
    if (endsStretch()) yield;
  }
  for (let depth = 1; depth > 0;) {
    if (position === limit) throw new CommandError(`Unmatched ${entering[kind]}.`);
    const character = next();
    depth += Number(character === entering[kind]) - Number(character === leaving[kind]);
    if (endsStretch()) yield;
  }
  return position;
};
