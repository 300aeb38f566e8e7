import { killTo } from '../commands/text/kill-ring';
import type { Editor } from '../core/editor';
import { primitive } from '../core/names/declarations';
import type { OutString } from '../core/names/signature';
import type { TextBuffer } from '../core/text/buffer';
import { Coloring } from '../commands/syntax/coloring';
import { bufferNumbered, bufferProperty, ensureBuffer, group } from './declaring';
import { characterText, format } from './format';

/** The ends may come in either order. */
export function textBetween(buffer: TextBuffer, one: number, other: number): string {
  return buffer.slice(Math.min(one, other), Math.max(one, other));
}

/** The version that each document had when a program last read a file into it, or wrote it to one. */
class FiledVersions {
  readonly byBuffer = new WeakMap<TextBuffer, number>();
}

/** Clears `modified`. A document still differs from its own file, so only programs see it as unchanged. */
export function noteFileMatches(editor: Editor, buffer: TextBuffer): void {
  if (buffer.document) editor.state(FiledVersions).byBuffer.set(buffer, buffer.version);
  else buffer.modified = false;
}

function insertMarked(buffer: TextBuffer, text: string): void {
  const { point } = buffer;
  buffer.insert(text);
  buffer.mark = point;
}

function print(editor: Editor, buffer: TextBuffer, template: string, args: unknown[]): number {
  const text = format(editor, template, args);
  buffer.insert(text);
  return text.length;
}

export const textPrimitives = group('buffer text', [
  primitive({
    signature: 'int size()',
    help: 'The number of characters in the buffer, those hidden by narrowing included.',
    run: (editor) => editor.buffer.size,
  }),
  primitive({
    signature: 'int buf_size(int bnum)',
    help: '`size` for the buffer with that number.',
    run: (editor, number: number) => bufferNumbered(editor, number).size,
  }),
  primitive({
    signature: 'int character(int pos)',
    help: 'The character after a position, or -1 outside the accessible text.',
    run: (editor, position: number) => editor.buffer.codeAt(position),
  }),
  primitive({
    signature: 'int curchar()',
    help: 'The character after point, or -1 at the end.',
    run: ({ buffer }) => buffer.codeAt(buffer.point),
  }),
  primitive({
    signature: 'insert(int ch)',
    help: 'Insert one character before point.',
    run: (editor, code: number) => editor.buffer.insert(characterText(code)),
  }),
  primitive({
    signature: 'stuff(char *str)',
    help: 'Insert a string before point.',
    run: (editor, string: string) => editor.buffer.insert(string),
  }),
  primitive({
    signature: 'buf_stuff(int bnum, char *s, int len)',
    help: 'Insert the first len characters of a string before point, in the buffer with that number.',
    run: (editor, number: number, string: string, length: number) =>
      bufferNumbered(editor, number).insert(string.slice(0, Math.max(0, length))),
  }),
  primitive({
    signature: 'int bprintf(char *format, ...)',
    help: 'Insert formatted text before point. Returns its length.',
    run: (editor, template: string, ...args: unknown[]) => print(editor, editor.buffer, template, args),
  }),
  primitive({
    signature: 'int buf_printf(int bnum, char *format, ...)',
    help: '`bprintf` into the buffer with that number.',
    run: (editor, number: number, template: string, ...args: unknown[]) =>
      print(editor, bufferNumbered(editor, number), template, args),
  }),
  primitive({
    signature: 'int buffer_printf(char *buf, char *format, ...)',
    help: '`bprintf` into the buffer with that name, which is made if there is none.',
    run: (editor, name: string, template: string, ...args: unknown[]) =>
      print(editor, ensureBuffer(editor, name), template, args),
  }),
  primitive({
    signature: 'delete(int pos1, int pos2)',
    help: 'Delete the text between two positions, given in either order.',
    run: (editor, one: number, other: number) => editor.buffer.delete(one, other),
  }),
  primitive({
    signature: 'do_save_kill(int pos1, int pos2)',
    help: 'Kill the text between two positions, so that `yank` brings it back.',
    run: (editor, from: number, to: number) => killTo(editor, to, from),
  }),
  primitive({
    signature: 'replace(int pos, int ch)',
    help: 'Change the character after a position. Point and spots stay where they are.',
    run({ buffer }, position: number, code: number) {
      if (buffer.codeAt(position) !== -1) buffer.replace(position, position + 1, characterText(code));
    },
  }),
  primitive({
    signature: 'grab(int pos1, int pos2, out char *to)',
    help: 'Copy the text between two positions into a string.',
    run(editor, one: number, other: number, result: OutString) {
      result.value = textBetween(editor.buffer, one, other);
    },
  }),
  primitive({
    signature: 'buf_grab_bytes(int buf, int from, int to, out char *dest)',
    help: '`grab` from the buffer with that number.',
    run(editor, number: number, from: number, to: number, result: OutString) {
      result.value = textBetween(bufferNumbered(editor, number), from, to);
    },
  }),
  primitive({
    signature: 'grab_line(int bnum, out char *str)',
    help: 'Copy the rest of the current line of the buffer with that number, and move its point to the next line.',
    run(editor, number: number, result: OutString) {
      const buffer = bufferNumbered(editor, number);
      result.value = buffer.slice(buffer.point, buffer.lineEnd());
      buffer.point = buffer.lineEnd() + 1;
    },
  }),
  primitive({
    signature: 'xfer(char *buf, int from, int to)',
    help: 'Copy text to point in the named buffer, which is made if there is none. There the copy becomes the region.',
    run: (editor, name: string, from: number, to: number) =>
      insertMarked(ensureBuffer(editor, name), textBetween(editor.buffer, from, to)),
  }),
  primitive({
    signature: 'buf_xfer(int bnum, int from, int to)',
    help: '`xfer` to the buffer with that number.',
    run: (editor, number: number, from: number, to: number) =>
      insertMarked(bufferNumbered(editor, number), textBetween(editor.buffer, from, to)),
  }),
  primitive({
    signature: 'raw_xfer(int bnum, int from, int to)',
    help: "`buf_xfer`, but the other buffer's mark is left alone.",
    run: (editor, number: number, from: number, to: number) =>
      bufferNumbered(editor, number).insert(textBetween(editor.buffer, from, to)),
  }),
  primitive({
    signature: 'buf_xfer_colors(int bnum, int from, int to)',
    help: '`buf_xfer`, with the colours that `set_character_color` gave the text.',
    run(editor, number: number, one: number, other: number) {
      const { buffer } = editor;
      const [from, to] = [buffer.clamp(Math.min(one, other)), buffer.clamp(Math.max(one, other))];
      const coloring = editor.state(Coloring);
      const runs = coloring.runsOf(buffer).within(from, to);
      const target = bufferNumbered(editor, number);
      const shift = target.point - from;
      insertMarked(target, buffer.slice(from, to));
      for (const run of runs) coloring.paint(target, run.from + shift, run.to + shift, run.color);
    },
  }),
  primitive({
    signature: 'grab_buffer(int bnum)',
    help: 'Insert the text of the buffer with that number before point, and put the mark at its start.',
    run: (editor, number: number) => insertMarked(editor.buffer, bufferNumbered(editor, number).slice()),
  }),
  bufferProperty(
    'modified',
    "Nonzero if the buffer has unsaved changes. Assigning does not affect VS Code's own mark on the tab.",
    (buffer, editor) => Number(buffer.modified && editor.state(FiledVersions).byBuffer.get(buffer) !== buffer.version),
    (buffer, value, editor) => {
      const { byBuffer } = editor.state(FiledVersions);
      if (value !== 0) byBuffer.delete(buffer);
      if (byBuffer.get(buffer) !== buffer.version) buffer.modified = value !== 0;
    },
  ),
]);
