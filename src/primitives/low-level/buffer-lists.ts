import { primitive, type Topic } from '../../core/names/declarations';

/** Each walk remembers a number, not a place in the list, so buffers may come and go meanwhile. */
class Walks {
  byName = 0;
  byNumber = 0;
}

export const bufferLists: Topic = {
  title: 'Listing buffers',
  declarations: [
    primitive({
      signature: 'char *buffer_list(int start)',
      help: "Return another buffer's name at each call, and null after the last. A nonzero start begins again. See `buf_list`.",
      run(editor, start: number) {
        const walks = editor.state(Walks);
        if (start) walks.byName = 0;
        const next = editor.buffers.all().find(({ number }) => number > walks.byName);
        walks.byName = next?.number ?? Infinity;
        return next?.name ?? null;
      },
    }),
    primitive({
      signature: 'int buf_list(int offset, int mode)',
      help: `Return the number of the buffer that is offset places from another, or 0 if there is none.
        That other is the lowest-numbered in mode 0, the one returned last in mode 1, and the highest-numbered in mode 2.`,
      run(editor, offset: number, mode: number) {
        const walks = editor.state(Walks);
        const numbers = editor.buffers.all().map(({ number }) => number);
        let base = [0, numbers.filter((number) => number < walks.byNumber).length, numbers.length - 1][mode] ?? NaN;
        // A buffer that has gone lies between its neighbours.
        if (mode === 1 && numbers[base] !== walks.byNumber) base = offset === 0 ? NaN : base - Number(offset > 0);
        const found = numbers[base + offset] ?? 0;
        if (found) walks.byNumber = found;
        return found;
      },
    }),
    primitive({
      signature: 'int name_to_bufnum(char *bname)',
      help: "Return the number of the buffer with that name, or 0. A buffer's number never changes, and is never used again.",
      run: (editor, name: string) => editor.buffers.named(name)?.number ?? 0,
    }),
    primitive({
      signature: 'char *bufnum_to_name(int bnum)',
      help: 'Return the name of the buffer with that number, or null.',
      run: (editor, number: number) => editor.buffers.numbered(number)?.name ?? null,
    }),
  ],
};
