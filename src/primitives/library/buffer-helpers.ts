// Reading and setting the state of a buffer, which need not be the current one.
import type { Editor } from '../../core/editor';
import { absoluteName } from '../../core/file-names';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import { bufferNumbered, group } from '../declaring';
import { setReadOnly } from '../modifying';
import { firstHandle } from '../windows';
import { subroutine, takingNull } from './subroutines';

type OutNumber = { value: number } | null;

/** For each buffer and tag that a program has asked about, the text that has changed since. */
class ChangedRegions {
  private readonly byBuffer = new WeakMap<TextBuffer, Map<string, Range | undefined>>();

  of(buffer: TextBuffer): Map<string, Range | undefined> {
    const known = this.byBuffer.get(buffer);
    if (known) return known;
    const byTag = new Map<string, Range | undefined>();
    buffer.changing.listen(({ from, to, text }) => {
      for (const [tag, old = { from, to }] of byTag)
        byTag.set(tag, { from: Math.min(old.from, from), to: Math.max(old.to, to) + text.length - (to - from) });
    });
    this.byBuffer.set(buffer, byTag);
    return byTag;
  }
}

function windowsShowing(editor: Editor, number: number): number[] {
  return editor.host.windows.all().flatMap((buffer, index) => (buffer?.number === number ? [firstHandle + index] : []));
}

export const bufferHelpers = group('helpers for buffers', [
  ...['set_read_only', 'do_set_read_only'].map((name) =>
    subroutine(`${name}(int val)`, 'Make this buffer read-only, or writable if val is 0.', (editor, value: number) =>
      setReadOnly(editor.buffer, value, editor),
    ),
  ),
  subroutine('do_set_mark(int val)', 'Put the mark at a position.', ({ buffer }, position: number) => {
    buffer.mark = position;
  }),
  subroutine(
    'char *get_buffer_filename(int buf)',
    'The `filename` of the buffer with that number.',
    (editor, number: number) => bufferNumbered(editor, number).file ?? '',
  ),
  subroutine(
    'set_buffer_filename(int buf, char *file)',
    'Set the `filename` of the buffer with that number.',
    (editor, number: number, name: string) => {
      bufferNumbered(editor, number).file = name === '' ? undefined : absoluteName(editor, name);
    },
  ),
  ...['is_buffer_in_window', 'buf_in_window'].map((name) =>
    subroutine(
      `int ${name}(int bnum)`,
      'The handle of a window that shows the buffer with that number, or -1.',
      (editor, number: number) => windowsShowing(editor, number).at(0) ?? -1,
    ),
  ),
  subroutine(
    'int count_windows_with_buf(int bnum, ?int flags)',
    'How many windows show the buffer with that number.',
    (editor, number: number) => windowsShowing(editor, number).length,
  ),
  takingNull(
    subroutine(
      'reset_modified_buffer_region(?char *tag)',
      'Start anew the record of changes to this buffer that is kept under that name.',
      (editor, tag: string = '') => void editor.state(ChangedRegions).of(editor.buffer).set(tag, undefined),
    ),
    'tag',
  ),
  takingNull(
    subroutine(
      'int modified_buffer_region(out int *from, out int *to, ?char *tag)',
      'Store the ends of the text changed since `reset_modified_buffer_region` and return 1, or return 0 if none has. Before any reset it is all the text.',
      (editor, from: OutNumber, to: OutNumber, tag: string = '') => {
        const byTag = editor.state(ChangedRegions).of(editor.buffer);
        const changed = byTag.has(tag) ? byTag.get(tag) : { from: 0, to: editor.buffer.size };
        if (changed && from) from.value = changed.from;
        if (changed && to) to.value = changed.to;
        return changed !== undefined;
      },
    ),
    'tag',
  ),
]);
