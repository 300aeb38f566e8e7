// A buffer of lines like `file:12: text`, and the way from them to their places. The user may delete and sort the lines.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { absoluteName } from '../../core/file-names';
import { numberVariable } from '../../core/names/declarations';
import { shownName } from '../../core/paths';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import type { TextBuffer } from '../../core/text/buffer';
import type { Spot } from '../../core/text/spot';
import type { Regex } from '../../regex';
import { abortably } from '../../core/long-work';
import type { Hit } from './grep-search';
import { lineText, listedTime, printable } from '../files/listing';
import { goTo, LastRun, ListedLines, type LinePlace, showSource } from '../files/places';

const heading = 'Lines that match ';

const grepEmptiesBuffer = numberVariable({
  name: 'grep-empties-buffer',
  help: 'If zero, `grep` adds its matches after those of earlier searches, instead of replacing them.',
  initial: 1,
});

const grepShowAbsolutePath = numberVariable({
  name: 'grep-show-absolute-path',
  help: 'If nonzero, `grep` lists files by their absolute names.',
  initial: 0,
});

const grepIncludeTimestamp = numberVariable({
  name: 'grep-include-timestamp',
  help: "If nonzero, the heading of `grep`'s list gives the time of the search.",
  initial: 0,
});

export const grepListingVariables = [grepEmptiesBuffer, grepShowAbsolutePath, grepIncludeTimestamp];

export class GrepListing {
  private readonly sources = new Map<string, LinePlace['source']>();
  private readonly lines = new ListedLines();
  /** By their headings. */
  private readonly searches = new Map<string, Regex>();
  /** That of the latest search. */
  private regex: Regex | undefined;
  /** On the line that was visited last. */
  private visited: Spot | undefined;

  constructor(
    private readonly editor: Editor,
    readonly buffer: TextBuffer,
  ) {}

  /** Lists the hits of a search: in place of the earlier ones, or after them if `grep-empties-buffer` is zero. */
  fill(title: string, regex: Regex, hits: Hit[], directory: string): void {
    const { editor, buffer, sources, searches } = this;
    const earlier = editor.get(grepEmptiesBuffer) ? '' : buffer.text.slice();
    if (earlier === '') {
      sources.clear();
      searches.clear();
      buffer.directory = directory;
    }
    this.regex = regex;
    this.lines.clear();
    this.setVisited(undefined);
    const time = editor.get(grepIncludeTimestamp) ? `, at ${listedTime(Date.now())}` : '';
    const headingLine = heading + printable(title) + time;
    searches.set(headingLine, regex);
    const lines = hits.map(({ source, line, text }) => `${this.labelFor(source)}:${line}: ${text}\n`);
    const before = earlier && `${earlier}${earlier.endsWith('\n') ? '' : '\n'}\n`;
    buffer.reset(`${before}${headingLine}\n${lines.join('')}`);
    buffer.point = before.length + headingLine.length + 1;
    if (before) this.setVisited(before.length);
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
    const regex = this.searchAt(position);
    const match = regex && (await abortably(editor, regex.search(line)));
    goTo(target, from + (match?.from ?? 0));
  }

  private labelFor(source: LinePlace['source']): string {
    const { editor, buffer, sources } = this;
    const file = typeof source === 'string' ? source : source.file;
    const short = printable(typeof source === 'string' ? shownName(source, buffer.directory) : source.name);
    // In an earlier search, a buffer may have had the name that a file has in this one.
    const isTaken = (sources.get(short) ?? source) !== source;
    const label = file && (isTaken || editor.get(grepShowAbsolutePath)) ? printable(shownName(file)) : short;
    sources.set(label, source);
    return label;
  }

  /** The search that found the line at `position`. */
  private searchAt(position: number): Regex | undefined {
    if (this.searches.size < 2) return this.regex;
    const start = this.buffer.text.slice(0, position).lastIndexOf(`\n${heading}`) + 1;
    return this.searches.get(lineText(this.buffer, this.buffer.clamp(start))) ?? this.regex;
  }

  private placeOn(text: string): LinePlace | undefined {
    if (this.searches.has(text)) return undefined;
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
