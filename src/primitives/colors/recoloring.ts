import { wantCodeColoring } from '../../commands/display/viewing';
import type { Editor } from '../../core/editor';
import { CommandError, messageOf } from '../../core/errors';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import { BackgroundJob } from '../background';
import { callIndex, functionVariable } from '../declaring';
import { LastPrimitiveSearch } from '../last-search';
import { Coloring } from '../../commands/syntax/coloring';
import { noColor } from '../../commands/syntax/color-runs';
import type { Variable } from '../../core/names/declarations';
import { cColoringHelpers, coloringPrefix } from './stock-coloring';

/** Lines coloured beyond each edge of a window, so that scrolling finds them ready. */
const margin = 100;

/** In a stock mode it names that mode's function, so that a program can save and call it. */
function coloringPointer(name: string, ending: string, help: string): Variable<number> {
  const read = (editor: Editor, buffer: TextBuffer) => {
    const prefix = coloringPrefix(editor, buffer);
    return prefix ? editor.names.intern(`color-${prefix}-${ending}`).index : undefined;
  };
  return { ...functionVariable(name, help), read };
}

export const recolorRange = coloringPointer(
  'recolor-range',
  'range',
  `The function that colours this buffer. It is given two positions, and calls \`set_character_color\` for the text between
    them. It runs between keys, for the text in view.`,
);

export const recolorFromHere = coloringPointer(
  'recolor-from-here',
  'from-here',
  `The function that moves point back to where \`recolor-range\` can start, such as outside any comment. It is given the
    position up to which the colours are right. Without one, colouring starts at any line.`,
);

/** A stock mode is left to VS Code, until the user replaces its colouring function or a helper of that. */
export function isColoredByProgram(editor: Editor, buffer: TextBuffer): boolean {
  const { names } = editor;
  const name = names.at(editor.get(recolorRange, buffer))?.name;
  const prefix = coloringPrefix(editor, buffer);
  if (!name || name !== `color-${prefix}-range`) return name !== undefined;
  return [name, ...(prefix === 'c' ? cColoringHelpers : [])].some((one) => names.isReplaced(one));
}

/** Nothing is watched until a program sets a colouring function, or replaces a stock one. */
export function awaitColoring(editor: Editor): void {
  editor.variables.assigned.listen(({ name }, buffer) => {
    if (name === recolorRange.name || name === recolorFromHere.name)
      editor.state(Recoloring).drop(buffer ?? editor.buffer);
  });
  editor.names.defined.listen(
    ({ name }) => (/^color-.*-range$/.test(name) || cColoringHelpers.includes(name)) && editor.state(Recoloring),
  );
}

/** Calls each mode's colouring function for the text in view that is not coloured yet. */
export class Recoloring {
  /** The text whose colours are right. */
  private readonly done = new WeakMap<TextBuffer, Range>();
  private failed = new WeakSet<TextBuffer>();
  private readonly coloring: Coloring;
  private isAtWork = false;

  constructor(private readonly editor: Editor) {
    this.coloring = editor.state(Coloring);
    const job = new BackgroundJob(editor, true, async () => {
      for (const [buffer, range] of this.needs()) await this.recolor(buffer, range);
    });
    editor.reader.idle.listen(() => (this.needs().size > 0 ? job.request() : this.coloring.announce()));
    // Newly loaded code may colour differently, or no longer fail.
    editor.names.defined.listen(() => {
      this.failed = new WeakSet();
      for (const buffer of editor.buffers.all()) this.forget(buffer);
    });
  }

  /** Removes the buffer's colours. Its mode, if it has one, gives them anew. */
  drop(buffer: TextBuffer): void {
    this.failed.delete(buffer);
    this.forget(buffer);
    if (this.coloring.find(buffer)) this.coloring.paint(buffer, 0, Infinity, noColor);
  }

  /** Colours a stretch of the current buffer now, for a program that is about to read its colours. */
  async ensure(range: Range): Promise<void> {
    const { buffer } = this.editor;
    const done = this.doneIn(buffer);
    const isDone = done.from <= range.from && range.to <= done.to;
    if (!isDone && !this.isAtWork && isColoredByProgram(this.editor, buffer)) await this.recolor(buffer, range);
  }

  private forget(buffer: TextBuffer): void {
    const done = this.done.get(buffer);
    if (done) done.from = done.to = 0;
  }

  private doneIn(buffer: TextBuffer): Range {
    const known = this.done.get(buffer);
    if (known) return known;
    const done = { from: 0, to: 0 };
    buffer.changing.listen(({ from }) => {
      done.to = Math.min(done.to, buffer.text.lineStartAt(from));
      done.from = Math.min(done.from, done.to);
    });
    this.done.set(buffer, done);
    return done;
  }

  private needs(): Map<TextBuffer, Range> {
    const needs = new Map<TextBuffer, Range>();
    for (const { buffer, lines } of this.editor.host.windows.views()) {
      if (!isColoredByProgram(this.editor, buffer)) continue;
      if (this.editor.get(wantCodeColoring, buffer) === 0) {
        if (this.coloring.find(buffer)?.isEmpty === false) this.drop(buffer);
        continue;
      }
      const [from, to] = [buffer.text.startOfLine(lines.first), buffer.text.startOfLine(lines.last + 1)];
      const other = needs.get(buffer) ?? { from, to };
      needs.set(buffer, { from: Math.min(from, other.from), to: Math.max(to, other.to) });
    }
    for (const [buffer, { from, to }] of needs) {
      const done = this.doneIn(buffer);
      if (from === to || (done.from <= from && to <= done.to) || this.failed.has(buffer)) needs.delete(buffer);
    }
    return needs;
  }

  private async recolor(buffer: TextBuffer, inView: Range): Promise<void> {
    const { editor } = this;
    const { text, version } = buffer;
    const done = this.doneIn(buffer);
    const wanted = text.startOfLine(text.lineAt(inView.from) - margin);
    const to = text.startOfLine(text.lineAt(inView.to) + margin);
    const position = done.from <= inView.from && wanted <= done.to ? done.to : wanted;
    const restore = this.borrow(buffer);
    this.isAtWork = true;
    try {
      const from = await this.safeStart(position, done.from <= position ? done.to : 0);
      const continues = done.from <= from && from <= done.to;
      this.coloring.paint(buffer, continues ? from : 0, Infinity, noColor);
      Object.assign(done, { from: continues ? done.from : from, to: from });
      await callIndex(editor, editor.get(recolorRange, buffer), from, to);
      if (buffer.version !== version && editor.buffers.edited.has(buffer))
        throw new CommandError('It changed the text.');
      if (buffer.version === version) done.to = to;
    } catch (error) {
      this.failed.add(buffer);
      if (error instanceof CommandError)
        throw new CommandError(`Colouring of ${buffer.name} is stopped. ${messageOf(error)}`);
      throw error;
    } finally {
      this.isAtWork = false;
      restore();
    }
  }

  private async safeStart(position: number, safe: number): Promise<number> {
    const { editor } = this;
    const { buffer } = editor;
    const index = editor.get(recolorFromHere);
    buffer.point = position;
    if (index) await callIndex(editor, index, Math.min(safe, position));
    return Math.min(buffer.point, position);
  }

  /** Makes the buffer current and whole. Returns the function that puts back all that a colouring function moves. */
  private borrow(buffer: TextBuffer): () => void {
    const { cursor } = buffer;
    const { hasMark, highlighted, regionType } = cursor;
    const search = this.editor.state(LastPrimitiveSearch);
    const searchBefore = { ...search };
    const spots = [cursor.point.position, cursor.mark.position, buffer.start].map((at) => buffer.createSpot(at));
    const end = buffer.createSpot(buffer.end, true);
    this.editor.buffer = buffer;
    buffer.hiddenBefore = buffer.hiddenAfter = 0;
    return () => {
      [cursor.point.position, cursor.mark.position, buffer.hiddenBefore] = spots.map(({ position }) => position);
      buffer.hiddenAfter = buffer.size - end.position;
      Object.assign(cursor, { hasMark, highlighted, regionType });
      Object.assign(search, searchBefore);
      for (const spot of [...spots, end]) buffer.freeSpot(spot);
    };
  }
}
