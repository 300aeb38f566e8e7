// Lists and searches many files here, so that only the results cross the network.
import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { largestSearchedFile, looksBinary, matchingLines } from '../commands/listings/grep-lines';
import { asUtf8 } from '../core/encoding';
import type { DirectoryEntry, SearchedFile, TextSearch, TreeListing } from '../core/host/files';
import { withPlainLineEnds } from '../core/text/edit';
import { Regex, usedUnicodeNames, type Work } from '../regex';

/** A reply goes after about this long, so that progress shows and little work outlasts the abort key. */
const replyAfterMs = 1000;
const sliceMs = 20;
const atOnce = 16;

/** A directory that cannot be read counts as empty. */
async function entriesOf(directory: string): Promise<DirectoryEntry[]> {
  const entries = await readdir(directory, { withFileTypes: true }).catch(() => []);
  return Promise.all(
    entries.map(async (entry) => {
      const isLink = entry.isSymbolicLink();
      const target = isLink ? await stat(path.join(directory, entry.name)).catch(() => entry) : entry;
      return { name: entry.name, isDirectory: target.isDirectory(), isLink };
    }),
  );
}

export async function listTree(top: string, ignored: string[]): Promise<TreeListing> {
  const deadline = performance.now() + replyAfterMs;
  const tree: TreeListing = [];
  // Depth first, so that what is left over is a few large trees and not many small ones.
  const waiting = [''];
  do {
    const listing = waiting.splice(-atOnce).map(async (directory) => {
      const entries = await entriesOf(path.join(top, directory));
      tree.push([directory, entries]);
      for (const { name, isDirectory, isLink } of entries)
        if (isDirectory && !isLink && !ignored.includes(name)) waiting.push(directory ? `${directory}/${name}` : name);
    });
    await Promise.all(listing);
  } while (waiting.length > 0 && performance.now() < deadline);
  return tree;
}

/** Undefined if the caller must deal with the file. */
async function plainTextOf(file: string): Promise<string | undefined> {
  const { size } = await stat(file);
  // Pipes and devices have no size either, and reading one may never end.
  if (size === 0) return '';
  if (size > largestSearchedFile) return undefined;
  const bytes = await readFile(file);
  const text = looksBinary(bytes) ? '' : asUtf8(bytes);
  return text && withPlainLineEnds(text);
}

/** Other extensions share this host. */
async function politely<T>(work: Work<T>): Promise<T> {
  for (let restedAt = performance.now(); ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() - restedAt < sliceMs) continue;
    await letOthersRun();
    restedAt = performance.now();
  }
}

export async function searchFiles(
  files: string[],
  { pattern, options, mostLines }: TextSearch,
  unicodeNames: [name: string, code: number][],
): Promise<SearchedFile[]> {
  for (const [name, code] of unicodeNames) usedUnicodeNames.set(name, code);
  const deadline = performance.now() + replyAfterMs;
  const regex = new Regex(pattern, options);
  const results: SearchedFile[] = [];
  let room = mostLines;
  do {
    const batch = files.slice(results.length, results.length + atOnce);
    for (const text of await Promise.all(batch.map((file) => plainTextOf(file).catch(() => undefined)))) {
      const lines = text === undefined ? null : await politely(matchingLines(regex, text, room));
      room -= lines?.length ?? 0;
      results.push(lines);
    }
  } while (results.length < files.length && room > 0 && performance.now() < deadline);
  return results;
}
