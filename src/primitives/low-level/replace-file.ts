import type { Editor } from '../../core/editor';
import { FileError } from '../../core/errors';
import { type Files, localFiles } from '../../core/host/files';
import { baseName, directoryOf, resolvePath } from '../../core/paths';

export function sameBytes(one: Uint8Array, other: Uint8Array): boolean {
  if (one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}

/** A name beside `file` for its next contents. */
export function temporaryName(file: string): string {
  return `.${baseName(file).slice(0, 60)}.${Math.random().toString(36).slice(2, 10)}.tmp`;
}

/** Undefined if the file does not exist. */
export async function readIfPresent(files: Files, file: string): Promise<Uint8Array | undefined> {
  return (await files.stat(file)) && files.read(file);
}

const ignore = (): undefined => undefined;

async function isLink(files: Files, file: string): Promise<boolean> {
  const entries = await files.list(resolvePath(file, '..')).catch(ignore);
  return entries?.find(({ name }) => name === baseName(file))?.isLink ?? false;
}

/** Returns whether the new contents are now whole in `temporary`; false if the directory takes no new files. */
async function stage(files: Files, file: string, temporary: string, bytes: Uint8Array): Promise<boolean> {
  try {
    // Only a copy has the file's permissions.
    await files.copy(file, temporary).catch(ignore);
    await files.write(temporary, bytes);
    return true;
  } catch (error) {
    await files.delete(temporary).catch(ignore);
    if (!(error instanceof FileError)) throw error;
    if (error.code === 'EACCES') return false;
    throw new FileError(error.code, file, `it could not be written (${error.code})`);
  }
}

async function replaceThroughHost(files: Files, file: string, bytes: Uint8Array, old?: Uint8Array): Promise<void> {
  const temporary = directoryOf(file) + temporaryName(file);
  const isStaged = await stage(files, file, temporary, bytes);
  if (isStaged && !(await isLink(files, file))) {
    try {
      return await files.rename(temporary, file);
    } catch {
      // Some file systems cannot rename, so the file is written in place.
    }
  }
  let isWhole = true;
  try {
    await files.write(file, bytes);
  } catch (error) {
    await (old ? files.write(file, old) : files.delete(file)).catch(ignore);
    const left = await readIfPresent(files, file).catch(ignore);
    isWhole = !old || (left !== undefined && sameBytes(left, old));
    if (isWhole || !isStaged) throw error;
    throw new FileError('EIO', file, `it could be neither written nor put back; its new contents are in ${temporary}`);
  } finally {
    if (isStaged && isWhole) await files.delete(temporary).catch(ignore);
  }
}

/**
 * Gives a file new contents, all or nothing.
 * @param old What the caller read, or undefined for no file. If the file now differs, this fails with ESTALE.
 */
export async function replaceFile(editor: Editor, file: string, bytes: Uint8Array, old?: Uint8Array): Promise<void> {
  const { files } = editor.host;
  const info = await files.stat(file);
  if (info?.readOnly) throw new FileError('EACCES', file, 'the file is read-only');
  const isUnchanged = info && old ? sameBytes(await files.read(file), old) : !info && !old;
  if (!isUnchanged) throw new FileError('ESTALE', file, 'someone else changed it meanwhile, so it was not written');
  const local = editor.services.find(localFiles);
  await (local?.has(file) ? local.replace(file, bytes) : replaceThroughHost(files, file, bytes, old));
}
