import { killBuffer } from '../commands/buffers/buffers';
import { needsAsking } from '../commands/files/saving';
import { processIn } from '../commands/programs/process-buffer';
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import { primitive, stringVariable } from '../core/names/declarations';
import type { TextBuffer } from '../core/text/buffer';
import {
  bufferNamed,
  bufferNumbered,
  editorProperty,
  ensureBuffer,
  findNamed,
  findNumbered,
  group,
  keepingBuffer,
  numberOfBuffer,
  stricterInEel,
} from './declaring';

/** EEL keeps its arrays, structures and pointers apart from the buffers. */
interface WithStorage {
  storage?: { copyBetween(to: TextBuffer, from?: TextBuffer): void };
}

/** Buffers of our own that have had a tab. The others can be deleted without the host. */
class EverShown {
  readonly buffers = new WeakSet<TextBuffer>();
}

function zap(buffer: TextBuffer): number {
  buffer.checkWritable();
  buffer.hiddenBefore = buffer.hiddenAfter = 0;
  buffer.delete(0, buffer.size);
  if (!buffer.document) buffer.reset('');
  return buffer.number;
}

function deleteBuffer(editor: Editor, buffer: TextBuffer | undefined): void | Promise<void> {
  if (!buffer) return;
  if (hasBeenShown(editor, buffer)) {
    return keepingBuffer(editor, () => editor.throughHost(({ documents }) => documents.close(buffer)));
  }
  editor.buffers.remove(buffer);
  if (editor.buffer === buffer) editor.followWindow();
}

function deleteUnlessBusy(editor: Editor, buffer: TextBuffer | undefined): void | Promise<void> {
  if (buffer && processIn(editor, buffer)?.program)
    throw new CommandError(`${buffer.name} cannot be deleted while a program is running in it.`);
  return deleteBuffer(editor, buffer);
}

/** Whether the user has had the chance to work in it. */
export function hasBeenShown(editor: Editor, buffer: TextBuffer): boolean {
  return (
    buffer.document !== undefined ||
    editor.state(EverShown).buffers.has(buffer) ||
    editor.host.windows.all().includes(buffer)
  );
}

function temporaryBuffer({ buffers }: Editor): TextBuffer {
  return buffers.add('-temp');
}

export const bufferPrimitives = group(
  'buffers',
  [
    editorProperty(
      'bufnum',
      'The number of the current buffer. Assigning switches buffers until the command ends; no window changes.',
      (editor) => numberOfBuffer(editor, editor.buffer),
      (editor, number) => (editor.buffer = findNumbered(editor, number) ?? editor.buffer),
    ),
    stringVariable({
      name: 'bufname',
      help: 'The name of the current buffer. Assigning switches buffers, as with `bufnum`. An unknown name is ignored.',
      initial: '',
      system: true,
      read: (editor) => editor.buffer.name,
      write: (editor, _buffer, name) => (editor.buffer = findNamed(editor, name) ?? editor.buffer),
    }),
    primitive({
      signature: 'int create(char *buf)',
      help: 'The number of the buffer with that name, which is made if there is none.',
      run: (editor, name: string) => ensureBuffer(editor, name).number,
    }),
    primitive({
      signature: 'int zap(char *buf)',
      help: '`create`, but the buffer is also emptied.',
      run: (editor, name: string) => zap(ensureBuffer(editor, name)),
    }),
    primitive({
      signature: 'int buf_zap(int bnum)',
      help: 'Empty the buffer with that number, and return the number.',
      run: (editor, number: number) => zap(bufferNumbered(editor, number)),
    }),
    primitive({
      signature: 'int tmp_buf()',
      help: 'Make a buffer that lists leave out, and return its number.',
      run: (editor) => temporaryBuffer(editor).number,
    }),
    primitive({
      signature: 'char *temp_buf()',
      help: '`tmp_buf`, but it returns the name.',
      run: (editor) => temporaryBuffer(editor).name,
    }),
    primitive({
      signature: 'int exist(char *buf)',
      help: 'Nonzero if a buffer has that name.',
      run: (editor, name: string) => editor.buffers.named(name) !== undefined,
    }),
    primitive({
      signature: 'int buf_exist(int bnum)',
      help: 'Nonzero if a buffer has that number.',
      run: (editor, number: number) => findNumbered(editor, number) !== undefined,
    }),
    primitive({
      signature: 'int change_buffer_name(char *newname)',
      help: 'Rename the current buffer and return 1, or return 0 if the name is taken.',
      run(editor, name: string) {
        const buffer = editor.requireBuffer();
        const isFree = name !== '' && editor.buffers.freeName(name, buffer) === name;
        if (isFree) editor.buffers.rename(buffer, name);
        return isFree;
      },
    }),
    stricterInEel(
      primitive({
        signature: 'delete_buffer(char *buf)',
        help: 'Close the named buffer, if there is one. Unsaved changes are discarded without a question. In EEL it is an error if a program is running there.',
        waits: true,
        run: (editor, name: string) => deleteBuffer(editor, editor.buffers.named(name)),
      }),
      (editor, name: string) => deleteUnlessBusy(editor, editor.buffers.named(name)),
    ),
    stricterInEel(
      primitive({
        signature: 'buf_delete(int bnum)',
        help: '`delete_buffer` by number.',
        waits: true,
        run: (editor, number: number) => deleteBuffer(editor, editor.buffers.numbered(number)),
      }),
      (editor, number: number) => deleteUnlessBusy(editor, editor.buffers.numbered(number)),
    ),
    primitive({
      signature: 'drop_buffer(char *buf)',
      help: 'Close the named buffer, asking first if it has unsaved changes.',
      waits: true,
      run: (editor, name: string) => keepingBuffer(editor, () => killBuffer(editor, bufferNamed(editor, name))),
    }),
    primitive({
      signature: 'int is_unsaved_buffer()',
      help: "Nonzero if closing the current buffer would lose the user's changes.",
      run: (editor) => needsAsking(editor, editor.buffer),
    }),
    primitive({
      signature: 'int unsaved_buffers()',
      help: 'Nonzero if `is_unsaved_buffer` holds for any buffer that is not empty.',
      run: (editor) => editor.buffers.all().some((buffer) => needsAsking(editor, buffer) && buffer.size > 0),
    }),
    primitive({
      signature: 'copy_buffer_variables(int tobuf, int frombuf)',
      help: "Give one buffer another's values of the per-buffer variables. If frombuf is 0 it gets the defaults.",
      run(editor, to: number, from: number) {
        const [target, source] = [bufferNumbered(editor, to), from === 0 ? undefined : bufferNumbered(editor, from)];
        if (target === source) return;
        target.variables.clear();
        for (const [index, value] of source?.variables ?? []) target.variables.set(index, value);
        for (const { definition } of editor.names.all())
          (definition as WithStorage).storage?.copyBetween(target, source);
      },
    }),
  ],
  (editor) => editor.afterShow.push(() => void editor.state(EverShown).buffers.add(editor.buffer)),
);
