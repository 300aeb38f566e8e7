// A buffer of lines like `file:12: text`, and the way from them to their places. The user may delete and sort the lines.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { absoluteName } from '../../core/file-names';
import { shownName } from '../../core/paths';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import type { TextBuffer } from '../../core/text/buffer';
import type { Spot } from '../../core/text/spot';
import type { Regex } from '../../regex';
import { abortably } from '../../core/long-work';
import type { Hit } from './grep-search';
import { lineText, printable } from '../files/listing';
import { goTo, LastRun, ListedLines, type LinePlace, showSource } from '../files/places';

const heading = 'Lines that match ';

export class GrepListing {
  private readonly sources = new Map<string, LinePlace['source']>();
  private readonly lines = new ListedLines();
  private regex: Regex | undefined;
  /** On the line that was visited last. */
  private visited: Spot | undefined;

  constructor(
    private readonly editor: Editor,
    readonly buffer: TextBuffer,
  ) {}

  fill(title: string, regex: Regex, hits: Hit[], directory: string): void {
    const { buffer, sources } = this;
    this.regex = regex;
    this.lines.clear();
    this.setVisited(undefined);
    sources.clear();
    const lines = hits.map(({ source, line, text }) => {
      const label = printable(typeof source === 'string' ? shownName(source, directory) : source.name);
      sources.set(label, source);
      return `${label}:${line}: ${text}\n`;
    });
    buffer.reset(`${heading}${printable(title)}\n${lines.join('')}`);
    buffer.point = buffer.startOfLine(1);
    buffer.directory = directory;
  }

  placeAt(position = this.buffer.point): LinePlace | undefined {
    return this.placeOn(lineText(this.buffer, position));
  }

  /** Visits the hit `count` after the last one visited, or in the listing itself, after point. */
  async step(count: number): Promise<void> {
    const { buffer, visited } = this;
    let at = buffer.lineStart(this.editor.buffer === buffer ? buffer.point : (visited?.position ?? buffer.start));
    const isUnseen = !visited || buffer.lineStart(visited.position) !== at;
    let left = Math.abs(count) - Number(count > 0 && isUnseen && this.placeAt(at) !== undefined);
    if (count === 0 && !this.placeAt(at)) left = 1;
    while (left > 0) {
      if (count < 0 ? at === buffer.start : buffer.lineEnd(at) === buffer.end)
        throw new CommandError(count < 0 ? 'No earlier matches.' : 'No more matches.');
      at = count < 0 ? buffer.lineStart(at - 1) : buffer.lineEnd(at) + 1;
      if (this.placeAt(at)) left--;
    }
    await this.visit(at, true);
  }

  async visit(position: number, reuseWindow: boolean): Promise<void> {
    const { editor } = this;
    const place = this.placeAt(position);
    if (!place) throw new CommandError('This line lists no match.');
    this.setVisited((this.buffer.point = this.buffer.lineStart(position)));
    editor.state(Greps).latest = this;
    editor.state(LastRun).kind = 'match';
    const target = await showSource(editor, place.source, reuseWindow);
    const from = this.lines.startOf(target, place.line, () => this.linesIn(place.source));
    const line = target.text.slice(from, target.text.lineEndAt(from));
    const match = this.regex && (await abortably(editor, this.regex.search(line)));
    goTo(target, from + (match?.from ?? 0));
  }

  private placeOn(text: string): LinePlace | undefined {
    // A name may itself hold what looks like a line number.
    const splits = Array.from(text.slice(0, 2000).matchAll(/:(\d{1,9})(?=:)/g), (found) => ({
      label: text.slice(0, found.index),
      line: Number(found[1]),
    }));
    const known = splits.findLast(({ label }) => this.sources.has(label));
    if (known) return { source: this.sources.get(known.label) as LinePlace['source'], line: known.line };
    if (splits.length === 0 || text.startsWith(heading)) return undefined;
    return {
      source: absoluteName(this.editor, splits[0].label, bufferDirectory(this.editor, this.buffer)),
      line: splits[0].line,
    };
  }

  private linesIn(source: LinePlace['source']): number[] {
    const places = this.buffer
      .slice()
      .split('\n')
      .map((text) => this.placeOn(text));
    return places.flatMap((place) => (place?.source === source ? [place.line] : []));
  }

  private setVisited(position: number | undefined): void {
    if (this.visited) this.buffer.freeSpot(this.visited);
    this.visited = position === undefined ? undefined : this.buffer.createSpot(position);
  }
}

export class Greps {
  /** What `next-match` walks from other buffers. */
  latest: GrepListing | undefined;
  private readonly byBuffer = new WeakMap<TextBuffer, GrepListing>();

  constructor(private readonly editor: Editor) {}

  of(buffer: TextBuffer): GrepListing {
    const listing = this.byBuffer.get(buffer) ?? new GrepListing(this.editor, buffer);
    this.byBuffer.set(buffer, listing);
    return listing;
  }
}
