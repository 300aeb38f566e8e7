import { limits } from '../limits';
import { isStockHeader } from '../stock-header';
import type { Source } from './diagnostics';
import type { FindInclude } from './preprocessor';

export type ReadInclude = (name: string, fromFile: string) => Promise<Source | undefined>;

const includePattern = /#[ \t]*(?:try)?include[ \t]*(?:"([^"\n]{1,500})"|<([^>\n]{1,500})>)/g;

/** Reads beforehand every file that might be included, so that the compiler itself need not wait. */
export async function readIncludes(root: Source, read: ReadInclude): Promise<FindInclude> {
  const found = new Map<string, Source | undefined>();
  const keyOf = (name: string, fromFile: string) => `${fromFile}\n${name}`;
  const sources = [root];
  for (const { file, text } of sources) {
    for (const [, quoted, bracketed] of text.matchAll(includePattern)) {
      const name = quoted ?? bracketed;
      if (found.has(keyOf(name, file)) || isStockHeader(name) || found.size > limits.includes) continue;
      const source = await read(name, file);
      found.set(keyOf(name, file), source);
      if (source && !sources.some((other) => other.file === source.file)) sources.push(source);
    }
  }
  return (name, fromFile) => found.get(keyOf(name, fromFile));
}
