// Finds the matching lines of files and buffers.
import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/text/buffer';
import { isHighSurrogate, withPlainLineEnds } from '../../core/text/edit';
import type { Regex, Work } from '../../regex';
import { abortably } from '../../core/long-work';
import { unlessFileError } from '../file-patterns/file-patterns';
import type { LinePlace } from '../files/places';
import { Progress } from '../../core/progress';
import { asUtf8, decodeFile, markedEncoding } from '../../core/encoding';

export const mostHits = 100_000;
const largestFile = 50_000_000;
const longestLineShown = 500;
const filesAtOnce = 16;

export interface Hit extends LinePlace {
  text: string;
}

export interface Findings {
  hits: Hit[];
  /** The files that are too large, or could not be read. Binary files are passed over without a word. */
  unread: string[];
}

/** A long line is shown from just before its match. */
function excerpt(text: string, start: number, end: number, match: number): string {
  if (end - start <= longestLineShown) return text.slice(start, end);
  const whole = (at: number) => at - Number(isHighSurrogate(text.charCodeAt(at - 1)));
  const from = whole(Math.max(start, match - longestLineShown / 5));
  const to = whole(Math.min(end, from + longestLineShown));
  return (from > start ? '…' : '') + text.slice(from, to) + (to < end ? '…' : '');
}

function* matchingLines(regex: Regex, source: LinePlace['source'], text: string, hits: Hit[]): Work<void> {
  let [line, start, end] = [0, 0, -1];
  yield* regex.searchAll(text, {}, ({ from }) => {
    // What follows a final line end is no line.
    if (from <= end || (from === text.length && (text === '' || text.endsWith('\n')))) return true;
    while (end < from) {
      [line, start] = [line + 1, end + 1];
      end = text.indexOf('\n', start);
      if (end === -1) end = text.length;
    }
    return hits.push({ source, line, text: excerpt(text, start, end, from) }) < mostHits;
  });
}

/** An open file is searched as it now is. Undefined if it cannot be read. */
async function textOf(editor: Editor, source: string | TextBuffer): Promise<string | undefined> {
  const { files } = editor.host;
  const open = typeof source === 'string' ? editor.buffers.withFile(source) : source;
  if (open) {
    const isLoaded = await (open.document?.load() ?? Promise.resolve()).then(
      () => true,
      () => false,
    );
    if (isLoaded) return open.hasCopy || !open.document ? open.text.slice() : open.document.text();
  }
  if (typeof source !== 'string') return undefined;
  const info = await unlessFileError(files.stat(source));
  // Pipes and devices have no size either, and reading one may never end.
  if (info?.size === 0) return '';
  const bytes = info && info.size <= largestFile ? await unlessFileError(files.read(source)) : undefined;
  if (!bytes) return undefined;
  if (!markedEncoding(bytes)?.startsWith('utf16') && bytes.subarray(0, 8192).includes(0)) return '';
  // Most files are UTF-8, and asking the host about each would be slow.
  const text = asUtf8(bytes) ?? (await unlessFileError(decodeFile(files, bytes, source)))?.text;
  return text && withPlainLineEnds(text);
}

export async function searchSources(editor: Editor, regex: Regex, sources: LinePlace['source'][]): Promise<Findings> {
  const findings: Findings = { hits: [], unread: [] };
  const { hits, unread } = findings;
  const progress = new Progress(editor);
  for (let done = 0; done < sources.length && hits.length < mostHits; done += filesAtOnce) {
    await progress.report(() => `Searched ${done} of ${sources.length} files, and found ${hits.length} lines`);
    const batch = sources.slice(done, done + filesAtOnce);
    const texts = await editor.reader.interruptibly(Promise.all(batch.map((source) => textOf(editor, source))));
    for (const [index, source] of batch.entries()) {
      const text = texts[index];
      if (text === undefined) unread.push(typeof source === 'string' ? source : source.name);
      else if (hits.length < mostHits) await abortably(editor, matchingLines(regex, source, text, hits));
    }
  }
  return findings;
}
