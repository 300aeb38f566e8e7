// Zero-terminated text between arrays of characters and of bytes, as `lowread` and `lowwrite` need it.
import type { Declaration } from '../../core/names/declarations';
import { integerLayouts } from '../layouts';
import { type Cell, pointerToCells, pointerToText, storeText, textAt } from '../runtime/memory';
import { pointAs } from '../runtime/overlays';
import { native } from './declaring';

const asBytes = (pointer: Cell) => pointAs(pointer, integerLayouts.byte, integerLayouts.char);
const lowBytesOf = (text: Cell) =>
  textAt(text).replace(/[^\0-\xff]/g, (character) => String.fromCharCode(character.charCodeAt(0) & 0xff));

export const byteArrays: Declaration[] = [
  native({
    signature: 'chars_to_bytes(byte *b, char *s)',
    help: 'Copy a string and its final zero to an array of bytes, keeping the low 8 bits of each character.',
    native: (_editor, bytes: Cell, text: Cell) => storeText(asBytes(bytes), lowBytesOf(text)),
  }),
  native({
    signature: 'bytes_to_chars(char *s, byte *b)',
    help: 'Copy bytes, up to and with a zero, to a string.',
    native: (_editor, text: Cell, bytes: Cell) => storeText(text, textAt(asBytes(bytes))),
  }),
  native({
    signature: 'byte *get_bytes(char *s)',
    help: '`chars_to_bytes` into an array that need not be freed.',
    native: (_editor, text: Cell) =>
      pointerToCells(
        Array.from(`${lowBytesOf(text)}\0`, (character) => character.charCodeAt(0)),
        integerLayouts.byte,
      ),
  }),
  native({
    signature: 'char *get_chars(byte *b)',
    help: '`bytes_to_chars` into a string that need not be freed.',
    native: (_editor, bytes: Cell) => pointerToText(textAt(asBytes(bytes))),
  }),
];
