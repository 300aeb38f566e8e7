// Spots, and reading buffers into EEL's memory.
import type { Declaration } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { bufferNumbered, numberOfBuffer, stillExists } from '../../primitives/declaring';
import { textBetween } from '../../primitives/text';
import { Fault } from '../runtime/fault';
import { fromBig } from '../runtime/integers';
import { type Cell, store } from '../runtime/memory';
import { Runtime } from '../runtime/runtime';
import { pointerToSpot, spotAt } from '../runtime/spots';
import { spotType } from '../types';
import { native, nativeVariable } from './declaring';
import { blockOverhead, storeExpanding } from './heap';

function builtInSpot(which: 'point' | 'mark'): Declaration {
  return nativeVariable({
    name: `${which}-spot`,
    help: `The spot that holds this buffer's \`${which}\`.`,
    perBuffer: true,
    type: spotType,
    get: ({ buffer }) => pointerToSpot(buffer, buffer.cursor[which], true),
    set() {
      throw new Fault(`${which}_spot cannot be assigned. To move it, assign to *${which}_spot.`);
    },
  });
}

/** Returns the text from point to the end of its line, and moves to the next line. */
function takeLine(buffer: TextBuffer): string {
  const line = buffer.slice(buffer.point, buffer.lineEnd());
  buffer.point = buffer.lineEnd() + 1;
  return line;
}

export const textPointerPrimitives: Declaration[] = [
  builtInSpot('point'),
  builtInSpot('mark'),
  native({
    signature: 'spot alloc_spot(?int left_ins)',
    help: `A new spot at point: a position, read as *sp, that follows edits. Text inserted exactly there goes before it
      if left_ins is nonzero, and else after it.`,
    native(editor, advances: number = 0) {
      const { buffer } = editor;
      editor.state(Runtime).claimHeapCells(blockOverhead);
      return pointerToSpot(buffer, buffer.createSpot(buffer.point, advances !== 0));
    },
  }),
  native({
    signature: 'free_spot(spot sp)',
    help: 'Release a spot from `alloc_spot`. Null is ignored.',
    native(editor, pointer: Cell) {
      if (pointer === 0) return;
      const block = spotAt(pointer);
      if (block.isBuiltIn) throw new Fault('The spots of point and the mark cannot be freed.');
      block.buffer.freeSpot(block.spot);
      block.state = 'freed';
      editor.state(Runtime).heapCells -= blockOverhead;
    },
  }),
  native({
    signature: 'int spot_to_buffer(spot sp)',
    help: "The number of a spot's buffer; -1 if the buffer is gone, and -2 if only the spot was freed.",
    native(editor, pointer: Cell) {
      const { buffer, state } = spotAt(pointer);
      return !stillExists(editor, buffer) ? -1 : state === 'freed' ? -2 : numberOfBuffer(editor, buffer);
    },
  }),
  native({
    signature: 'grab_expanding(int pos1, int pos2, char **toptr, int minlen)',
    help: 'Copy the text between two positions to *toptr, as `copy_expanding` does.',
    native: (editor, from: number, to: number, holder: Cell, least: number) =>
      storeExpanding(editor, holder, textBetween(editor.buffer, from, to), least),
  }),
  native({
    signature: 'grab_full_line(int bnum, char **str)',
    help: "Copy the line that holds that buffer's point to *str, as `copy_expanding` does, without its newline.",
    native(editor, number: number, holder: Cell) {
      const buffer = bufferNumbered(editor, number);
      storeExpanding(editor, holder, buffer.slice(buffer.lineStart(), buffer.lineEnd()));
    },
  }),
  native({
    signature: 'int grab_numbers(int bnum, int *nums)',
    help: "Store the numbers from that buffer's point to the end of its line, move to the next line, and return how many.",
    native(editor, number: number, array: Cell) {
      const buffer = bufferNumbered(editor, number);
      const numbers = takeLine(buffer).match(/-?\d{1,20}/g) ?? [];
      numbers.forEach((digits, index) => store(array, index, fromBig(BigInt(digits))));
      return numbers.length;
    },
  }),
];
