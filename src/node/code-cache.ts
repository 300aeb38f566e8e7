// Keeps V8's compiled form of a bundle between starts. Node's own compile cache would apply to every extension in the process.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Script } from 'node:vm';

export interface LoadedBundle<Exports> {
  exports: Exports;
  isFromCache: boolean;
  /** Stores all that has been compiled so far. It never fails: without a cache a start is only slower. */
  saveCache(): Promise<void>;
}

/** V8 checks only the source's length, and crashes on a damaged cache. A cache file therefore starts with this. */
function digest(source: Buffer, compiled: Buffer): Buffer {
  return createHash('sha256').update(source).update(compiled).digest();
}
const digestLength = 32;

function readCache(cacheFile: string, source: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(cacheFile);
    const compiled = stored.subarray(digestLength);
    return digest(source, compiled).equals(stored.subarray(0, digestLength)) ? compiled : undefined;
  } catch {
    return undefined;
  }
}

async function writeCache(cacheFile: string, source: Buffer, compiled: Buffer): Promise<void> {
  const temporary = `${cacheFile}.${process.pid}`;
  try {
    await mkdir(path.dirname(cacheFile), { recursive: true });
    await writeFile(temporary, Buffer.concat([digest(source, compiled), compiled]));
    await rename(temporary, cacheFile);
  } catch {
    await rm(temporary, { force: true }).catch(() => undefined);
  }
}

/** @param file Holds one expression: a function of `module` and `require`. */
export function loadBundle<Exports>(file: string, cacheFile: string, require: NodeJS.Require): LoadedBundle<Exports> {
  const source = readFileSync(file);
  const cachedData = readCache(cacheFile, source);
  const script = new Script(source.toString(), { filename: file, cachedData });
  const module = { exports: {} as Exports };
  (script.runInThisContext() as (module: object, require: NodeJS.Require) => void)(module, require);
  return {
    exports: module.exports,
    isFromCache: cachedData !== undefined && !script.cachedDataRejected,
    saveCache: () => writeCache(cacheFile, source, script.createCachedData()),
  };
}
