import type { Editor } from '../../core/editor';
import { constant, type Declaration } from '../../core/names/declarations';
import { integerLayouts } from '../layouts';
import { Fault } from '../runtime/fault';
import {
  asPointer,
  type Block,
  type Cell,
  load,
  Pointer,
  roomAt,
  store,
  storeText,
  textAt,
  zeroes,
} from '../runtime/memory';
import { byteAddressOf, Overlay, pointAs } from '../runtime/overlays';
import { Runtime } from '../runtime/runtime';
import { native } from './declaring';

/** What a block or spot costs beyond its cells, so that many tiny ones count too. */
export const blockOverhead = 32;

export function allocateOnHeap(editor: Editor, length: number): Pointer {
  const pointer = new Pointer(new Overlay(zeroes(length)), 0);
  editor.state(Runtime).claimHeapCells(length + blockOverhead);
  pointer.block.state = 'allocated';
  return pointer;
}

function heapBlock(value: Cell): Block {
  const { block, byte } = byteAddressOf(asPointer(value));
  if (block.state === 'freed') throw new Fault('Memory is freed twice.');
  if (block.state === 'allocated' && byte === 0) return block;
  throw new Fault('Only a pointer from malloc can be freed or resized.');
}

function release(editor: Editor, block: Block): void {
  editor.state(Runtime).heapCells -= block.length + blockOverhead;
  block.cells = [];
  block.state = 'freed';
}

function copyToHeap(editor: Editor, text: string, leastLength = 0): Pointer {
  const copy = allocateOnHeap(editor, Math.max(text.length + 1, leastLength));
  copy.block.layout = integerLayouts.char;
  storeText(copy, text);
  return copy;
}

/** `holder` points to a pointer that is null or from malloc, and is given a larger block if need be. */
export function storeExpanding(editor: Editor, holder: Cell, text: string, leastLength = 0): void {
  const old = load(holder, 0);
  if (old !== 0 && roomAt(old) > text.length) return storeText(old, text);
  store(holder, 0, copyToHeap(editor, text, leastLength));
  const block = old === 0 ? undefined : byteAddressOf(asPointer(old)).block;
  if (block?.state === 'allocated') release(editor, block);
}

export const heap: Declaration[] = [
  constant('NULL', 0, 'The null pointer.'),
  native({
    signature: 'char *malloc(int size)',
    help: 'Allocate zeroed memory. It has room for size characters, and for any type whose sizeof is size.',
    native: allocateOnHeap,
  }),
  native({
    signature: 'char *realloc(char *ptr, int size)',
    help: 'Move what `malloc` gave to a block of another size. Given null, it is `malloc`.',
    native(editor, old: Cell, length: number) {
      const block = old === 0 ? undefined : heapBlock(old);
      const resized = allocateOnHeap(editor, length);
      if (!block) return resized;
      for (let at = Math.min(block.length, length) - 1; at >= 0; at--) resized.block.cells[at] = block.cells[at];
      resized.block.layout = block.layout;
      release(editor, block);
      return block.layout ? pointAs(resized, integerLayouts.char, block.layout) : resized;
    },
  }),
  native({
    signature: 'free(char *ptr)',
    help: 'Release what `malloc` gave. Null is ignored.',
    native: (editor, pointer: Cell) => (pointer === 0 ? undefined : release(editor, heapBlock(pointer))),
  }),
  native({
    signature: 'char *strsave(char *s)',
    help: 'A copy of a string, in memory from `malloc`.',
    native: (editor, text: Cell) => copyToHeap(editor, textAt(text)),
  }),
  native({
    signature: 'char *strkeep(char *s)',
    help: 'A copy of a string that is meant to last, and never to be freed.',
    native: (editor, text: Cell) => copyToHeap(editor, textAt(text)),
  }),
  native({
    signature: 'int ptrlen(char *ptr)',
    help: 'How many elements can be reached from a pointer on; 0 for null.',
    native: (_editor, pointer: Cell) => (pointer === 0 ? 0 : roomAt(pointer)),
  }),
  native({
    signature: 'copy_expanding(char *src, char **dest, int minlen)',
    help: '`strcpy` into *dest, which is allocated if it is null and enlarged if it is too small, to at least minlen.',
    native: (editor, text: Cell, holder: Cell, least: number) => storeExpanding(editor, holder, textAt(text), least),
  }),
];
