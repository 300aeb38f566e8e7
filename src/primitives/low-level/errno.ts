import type { Editor } from '../../core/editor';
import { FileError } from '../../core/errors';
import { constant, type Declaration, numberVariable } from '../../core/names/declarations';

/** Linux's numbers, on every system, so that a program means the same everywhere. */
const errors = {
  EPERM: [1, 'the operation is not permitted'],
  ENOENT: [2, 'there is no such file or directory'],
  EIO: [5, 'the file system failed'],
  EBADF: [9, 'the handle is not open, or not open for that'],
  EACCES: [13, 'permission is denied'],
  EBUSY: [16, 'the file is in use'],
  EEXIST: [17, 'the file already exists'],
  EXDEV: [18, 'the two names are on different devices'],
  ENOTDIR: [20, 'a part of the name is not a directory'],
  EISDIR: [21, 'the name is that of a directory'],
  EINVAL: [22, 'an argument is out of range'],
  EMFILE: [24, 'too many files are open'],
  EFBIG: [27, 'the file is too large'],
  ENOSPC: [28, 'the disk is full'],
  ESPIPE: [29, 'the file has no positions'],
  EROFS: [30, 'the file system is read-only'],
  ENAMETOOLONG: [36, 'the name is too long'],
  ENOTEMPTY: [39, 'the directory is not empty'],
  ELOOP: [40, 'symbolic links form a circle'],
  EOVERFLOW: [75, 'the position is too large'],
  ENOTSUP: [95, 'the file system cannot do that'],
  ESTALE: [116, 'someone else changed the file meanwhile'],
  EDQUOT: [122, 'the disk quota is used up'],
} satisfies Record<string, [number, string]>;

export const errno = numberVariable({
  name: 'errno',
  help: 'The cause of the latest failure of a file or system primitive, such as `ENOENT`. Success leaves it alone.',
  initial: 0,
  system: true,
});

/** The number of a POSIX error name; that of EIO for one that we do not list. */
export function errorNumber(code: string): number {
  return (Object.hasOwn(errors, code) ? errors[code as keyof typeof errors] : errors.EIO)[0];
}

/** Sets `errno` from a `FileError` and returns its number. Any other error is thrown again. */
export function noteErrno(editor: Editor, error: unknown): number {
  if (!(error instanceof FileError)) throw error;
  editor.set(errno, errorNumber(error.code));
  return errorNumber(error.code);
}

/** The result of `work`, or -1 with `errno` set if it throws a `FileError`. */
export async function orMinusOne(editor: Editor, work: () => number | Promise<number>): Promise<number> {
  try {
    return await work();
  } catch (error) {
    noteErrno(editor, error);
    return -1;
  }
}

export const errnoDeclarations: Declaration[] = [
  errno,
  ...Object.entries(errors).map(([name, [value, cause]]) => constant(name, value, `In \`errno\`: ${cause}.`)),
];
