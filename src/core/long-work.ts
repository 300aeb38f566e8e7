// Work that a large buffer or argument can make long. It is written as a generator, so that the abort key can stop it.
import type { Editor } from './editor';
import { CommandError } from './errors';
import type { TextBuffer } from './text/buffer';
import type { Edit } from './text/edit';
import { finish, type Work } from '../regex';

/** Work with fewer steps never pauses, so an abort key that was typed after it keeps its turn. */
const stepsPerSlice = 200;

const backgroundSliceMs = 20;

/** Whether to yield after the step with this index. */
export function endsSlice(index: number): boolean {
  return index % stepsPerSlice === stepsPerSlice - 1;
}

export function* mapInSlices<Item, Result>(
  items: readonly Item[],
  convert: (item: Item, index: number) => Result,
): Work<Result[]> {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    results.push(convert(items[index], index));
    if (endsSlice(index)) yield;
  }
  return results;
}

/** Makes edits that are ascending and all in terms of the present text. Returns where the last one then ends. */
export function* applyEdits(buffer: TextBuffer, edits: readonly Edit[]): Work<number> {
  let growth = 0;
  for (const [index, { from, to, text }] of edits.entries()) {
    const isSame = text.length === to - from && text === buffer.text.slice(from + growth, to + growth);
    if (!isSame) buffer.replace(from + growth, to + growth, text);
    growth += text.length - (to - from);
    if (endsSlice(index)) yield;
  }
  return (edits.at(-1)?.to ?? 0) + growth;
}

/** Lets the abort key arrive. The work ends if the `buffer` that it reads is changed or closed meanwhile. */
export async function breathe({ reader, buffers }: Editor, buffer: TextBuffer | undefined): Promise<void> {
  if (!buffer) return reader.breathe();
  const [version, wasOpen] = [buffer.version, buffers.has(buffer)];
  await reader.breathe();
  const event = wasOpen && !buffers.has(buffer) ? 'closed' : buffer.version !== version && 'changed';
  if (event) throw new CommandError(`Stopped, because ${buffer.name} was ${event} meanwhile.`);
}

/** Does work in slices, so that the abort key can stop it. If it reads a `buffer`, a change to that stops it too. */
export async function abortably<Result>(editor: Editor, work: Work<Result>, buffer?: TextBuffer): Promise<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (editor.reader.isOverdue) await breathe(editor, buffer);
  }
}

/** Does work in slices that let other events in, and calls `between` after each. */
export async function inSlices<Result>(work: Work<Result>, between: () => unknown = () => {}): Promise<Result> {
  for (let sliceStart = performance.now(); ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart < backgroundSliceMs) continue;
    await new Promise((resolve) => setTimeout(resolve));
    await between();
    sliceStart = performance.now();
  }
}

/** `abortably`, except that for the first `graceMs` the abort key keeps its turn. */
export function abortablyAfter<Result>(editor: Editor, graceMs: number, work: Work<Result>): Promise<Result> {
  const started = performance.now();
  return inSlices(work, () => performance.now() - started > graceMs && editor.reader.breathe());
}

class Pausing {
  isForbidden = false;
}

/** For a caller that cannot wait: within `call`, `runInSlices` does all its work at once. */
export function withoutPausing<Result>(editor: Editor, call: () => Result): Result {
  const pausing = editor.state(Pausing);
  const { isForbidden } = pausing;
  pausing.isForbidden = true;
  try {
    return call();
  } finally {
    pausing.isForbidden = isForbidden;
  }
}

/** `abortably` on the current buffer, for a command that is nearly always quick: it then makes no promise. */
export function runInSlices(editor: Editor, work: Work<void>, buffer = editor.buffer): void | Promise<void> {
  const { reader } = editor;
  // Many cursors make long work out of short pieces.
  for (let mayPause = buffer.cursorIndex >= stepsPerSlice; !mayPause || !reader.isOverdue; mayPause = true) {
    if (work.next().done) return;
  }
  if (editor.state(Pausing).isForbidden) return finish(work);
  return breathe(editor, buffer).then(() => abortably(editor, work, buffer));
}
