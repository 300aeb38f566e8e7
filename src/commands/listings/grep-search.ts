// Finds the matching lines of files and buffers.
import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/text/buffer';
import { withPlainLineEnds } from '../../core/text/edit';
import type { Regex } from '../../regex';
import { abortably } from '../../core/long-work';
import { unlessFileError } from '../file-patterns/file-patterns';
import type { LinePlace } from '../files/places';
import { Progress } from '../../core/progress';
import { asUtf8, decodeFile } from '../../core/encoding';
import { distantFiles, type SearchedFile } from '../../core/host/files';
import { largestSearchedFile, looksBinary, matchingLines } from './grep-lines';

export const mostHits = 100_000;
const filesAtOnce = 16;
const distantFilesAtOnce = 5000;

export interface Hit extends LinePlace {
  text: string;
}

export interface Findings {
  hits: Hit[];
  /** The files that are too large, or could not be read. Binary files are passed over without a word. */
  unread: string[];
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
  const bytes = info && info.size <= largestSearchedFile ? await unlessFileError(files.read(source)) : undefined;
  if (!bytes) return undefined;
  if (looksBinary(bytes)) return '';
  // Most files are UTF-8, and asking the host about each would be slow.
  const text = asUtf8(bytes) ?? (await unlessFileError(decodeFile(files, bytes, source)))?.text;
  return text && withPlainLineEnds(text);
}

/** Has the files' own machine search the first of `sources`. Gives a result for each that it came to, and at least one. */
async function searchAfar(
  editor: Editor,
  { pattern, options }: Regex,
  sources: LinePlace['source'][],
  mostLines: number,
): Promise<SearchedFile[]> {
  const distant = editor.services.find(distantFiles);
  const files = sources.filter(
    (source): source is string =>
      typeof source === 'string' && !!distant?.has(source) && !editor.buffers.withFile(source),
  );
  if (!distant || files.length === 0) return sources.map(() => null);
  const results = await editor.reader.interruptibly(distant.search(files, { pattern, options, mostLines }));
  const byFile = new Map<LinePlace['source'], SearchedFile>(results.map((result, index) => [files[index], result]));
  const reached = results.length < files.length ? sources.slice(0, sources.indexOf(files[results.length])) : sources;
  return reached.map((source) => byFile.get(source) ?? null);
}

export async function searchSources(editor: Editor, regex: Regex, sources: LinePlace['source'][]): Promise<Findings> {
  const findings: Findings = { hits: [], unread: [] };
  const { hits, unread } = findings;
  const progress = new Progress(editor);
  const room = () => mostHits - hits.length;
  /** The results from afar for the sources from `done` on. */
  let ahead: SearchedFile[] = [];
  for (let done = 0; done < sources.length && room() > 0;) {
    await progress.report(() => `Searched ${done} of ${sources.length} files, and found ${hits.length} lines`);
    if (ahead.length === 0)
      ahead = await searchAfar(editor, regex, sources.slice(done, done + distantFilesAtOnce), room());
    const known = ahead.splice(0, filesAtOnce);
    const batch = sources.slice(done, (done += known.length));
    const reading = batch.map(async (source, index) => known[index] ?? textOf(editor, source));
    for (const [index, got] of (await editor.reader.interruptibly(Promise.all(reading))).entries()) {
      const source = batch[index];
      if (got === undefined) unread.push(typeof source === 'string' ? source : source.name);
      const lines = typeof got === 'string' ? await abortably(editor, matchingLines(regex, got, room())) : (got ?? []);
      for (const line of lines.slice(0, room())) hits.push({ source, ...line });
    }
  }
  return findings;
}
