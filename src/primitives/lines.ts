import { modeMoveLevel } from '../commands/syntax/mode-level';
import type { Editor } from '../core/editor';
import { primitive } from '../core/names/declarations';
import type { TextBuffer } from '../core/text/buffer';
import { bufferNumbered, callIndex, group } from './declaring';
import { textBetween } from './text';

function crossLineEnd(buffer: TextBuffer, direction: number): boolean {
  const edge = direction > 0 ? buffer.lineEnd() : buffer.lineStart();
  buffer.point = edge + direction;
  return buffer.point !== edge;
}

function goToLine(buffer: TextBuffer, line: number): void {
  buffer.point = buffer.startOfLine(buffer.lineAt(buffer.start) + line - 1);
}

function lineEndsBetween(buffer: TextBuffer, one: number, other: number): number {
  return Math.abs(buffer.lineAt(buffer.clamp(other)) - buffer.lineAt(buffer.clamp(one)));
}

function moveToDelimiter(buffer: TextBuffer, direction: number, wanted: string, nesting: string): boolean {
  const [step, offset] = direction < 0 ? [-1, -1] : [1, 0];
  for (let depth = 1, at = buffer.point; buffer.codeAt(at + offset) !== -1; at += step) {
    const character = String.fromCharCode(buffer.codeAt(at + offset));
    depth += wanted.includes(character) ? -1 : Number(nesting.includes(character));
    if (depth > 0) continue;
    buffer.point = at + step;
    return true;
  }
  return false;
}

const [unmatched, stoppedByKey] = [-1, -2];

/** The far side of the next pair, or the end of the buffer if none opens; `unmatched` if the pair does not close. */
export function farSideOfLevel(
  buffer: TextBuffer,
  direction: number,
  firsts: string,
  partners: string,
  counts: (position: number) => boolean = () => true,
): number {
  const [step, offset] = direction < 0 ? [-1, -1] : [1, 0];
  let [at, depth, pair] = [buffer.point, 0, -1];
  for (; buffer.codeAt(at + offset) !== -1; at += step) {
    const character = String.fromCharCode(buffer.codeAt(at + offset));
    if (!(firsts.includes(character) || partners.includes(character)) || !counts(at + offset)) continue;
    if (pair === -1) pair = firsts.indexOf(character);
    if (depth > 0 && character === partners[pair]) {
      if (--depth === 0) return at + step;
    } else if (character === firsts[pair]) depth++;
  }
  return pair === -1 ? at : unmatched;
}

class ModeSearch {
  isRunning = false;
}

function moveOverLevel(
  editor: Editor,
  direction: number,
  firsts: string,
  partners: string,
  shows = 0,
  stopsOnKey = 0,
): number | Promise<number> {
  const { buffer } = editor;
  const arrive = (position: unknown) => {
    if (position === stoppedByKey) return -1;
    if (position !== unmatched) buffer.point = Number(position);
    else if (shows) editor.echo.complain('Unmatched delimiter.');
    return Number(position !== unmatched);
  };
  const [index, search, { point }] = [editor.get(modeMoveLevel), editor.state(ModeSearch), buffer];
  if (index <= 0 || search.isRunning) return arrive(farSideOfLevel(buffer, direction, firsts, partners));
  // A mode's function may itself use move_level, which moves point and returns 1.
  const use = (result: unknown) => arrive(result === 1 && buffer.point !== point ? buffer.point : result);
  let result: unknown;
  search.isRunning = true;
  try {
    result = callIndex(editor, index, direction, stopsOnKey);
  } finally {
    search.isRunning = result instanceof Promise;
  }
  return result instanceof Promise ? result.finally(() => (search.isRunning = false)).then(use) : use(result);
}

export const lines = group('moving', [
  primitive({
    signature: 'int nl_forward()',
    help: 'Move past the next newline and return 1, or move to the end and return 0.',
    run: ({ buffer }) => crossLineEnd(buffer, 1),
  }),
  primitive({
    signature: 'int nl_reverse()',
    help: 'Move to just before the previous newline and return 1, or move to the start and return 0.',
    run: ({ buffer }) => crossLineEnd(buffer, -1),
  }),
  primitive({
    signature: 'int move_by_lines(int cnt)',
    help: 'Do `nl_forward` cnt times, or `nl_reverse` if cnt is negative. Returns the count that was left at an end of the buffer.',
    run({ buffer }, count: number) {
      const direction = Math.sign(count);
      while (count !== 0 && crossLineEnd(buffer, direction)) count -= direction;
      return count;
    },
  }),
  primitive({
    signature: 'to_begin_line()',
    help: 'Move to the start of the line.',
    run: ({ buffer }) => void (buffer.point = buffer.lineStart()),
  }),
  primitive({
    signature: 'to_end_line()',
    help: 'Move to the end of the line.',
    run: ({ buffer }) => void (buffer.point = buffer.lineEnd()),
  }),
  primitive({
    signature: 'int give_begin_line()',
    help: 'The position where the line starts.',
    run: ({ buffer }) => buffer.lineStart(),
  }),
  primitive({
    signature: 'int give_end_line()',
    help: 'The position where the line ends.',
    run: ({ buffer }) => buffer.lineEnd(),
  }),
  primitive({
    signature: 'go_line(int num)',
    help: 'Move to the start of a line. The first accessible one is 1.',
    run: ({ buffer }, line: number) => goToLine(buffer, line),
  }),
  primitive({
    signature: 'buf_go_line(int buf, int num)',
    help: '`go_line` in the buffer with that number.',
    run: (editor, number: number, line: number) => goToLine(bufferNumbered(editor, number), line),
  }),
  primitive({
    signature: 'int lines_between(int from, int to, ?int abort_ok)',
    help: 'How many newlines lie between two positions.',
    run: ({ buffer }, from: number, to: number) => lineEndsBetween(buffer, from, to),
  }),
  primitive({
    signature: 'int count_lines_in_buf(int buf, int abortok)',
    help: 'How many newlines the buffer with that number holds.',
    run: (editor, number: number) => lineEndsBetween(bufferNumbered(editor, number), 0, Infinity),
  }),
  primitive({
    signature: 'int move_over_level(int dir, char *findch, char *otherch, ?int show, int stop_on_key)',
    help: `In EEL this is written move_level. Find the next character of findch, go on past its partner, which has the same
      place in otherch, and return 1. Nested pairs are skipped. With no such character it goes to the end of the buffer. With no
      partner it stays and returns 0, and says so if show is nonzero. A mode can do the search itself, by mode_move_level.`,
    waits: true,
    run: moveOverLevel,
  }),
  primitive({
    signature: 'int move_to_delimiter(int dir, char *findch, char *otherch, ?int show, int stop_on_key)',
    help: 'Move past the first character of findch that no character of otherch balances, and return 1; else stay and return 0.',
    run: ({ buffer }, direction: number, wanted: string, nesting: string) =>
      moveToDelimiter(buffer, direction, wanted, nesting),
  }),
  primitive({
    signature: 'int all_blanks(int from, int to)',
    help: 'Nonzero if only spaces, tabs and newlines lie between two positions.',
    run: ({ buffer }, from: number, to: number) => !/[^ \t\n]/.test(textBetween(buffer, from, to)),
  }),
]);
