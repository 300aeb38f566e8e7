import type { Editor } from '../../core/editor';
import { FileError } from '../../core/errors';
import { absoluteName, withSlashes } from '../../core/file-names';
import { accessBits, type FileSystem, localFiles, type OpenFile, type OpenMode } from '../../core/host/files';
import { constant, primitive, type Topic } from '../../core/names/declarations';
import { orMinusOne } from './errno';
import { WholeFiles } from './whole-files';

const openModes: OpenMode[] = [
  { reads: true, writes: false, empties: false },
  { reads: false, writes: true, empties: false },
  { reads: true, writes: true, empties: false },
  { reads: true, writes: true, empties: true },
];
/** Programs take 0, 1 and 2 for the standard streams. */
const firstHandle = 3;
const mostHandles = 1024;

interface Handle {
  file: OpenFile;
  mode: OpenMode;
  position: number;
}

class Handles {
  readonly open = new Map<number, Handle>();
}

function fail(code: string): never {
  throw new FileError(code, '');
}

function handleOf(editor: Editor, number: number): Handle {
  return editor.state(Handles).open.get(number) ?? fail('EBADF');
}

async function locate(editor: Editor, name: string | null): Promise<{ system: FileSystem; file: string }> {
  if (!name) fail('ENOENT');
  if (name.includes('\0')) fail('EINVAL');
  const file = absoluteName(editor, name);
  // A final slash demands a directory.
  if (withSlashes(editor, name).endsWith('/') && !((await editor.host.files.stat(file)) ?? fail('ENOENT')).isDirectory)
    fail('ENOTDIR');
  const local = editor.services.find(localFiles);
  return { system: local?.has(file) ? local : editor.state(WholeFiles), file };
}

async function open(editor: Editor, name: string | null, modeNumber: number): Promise<number> {
  const handles = editor.state(Handles).open;
  const mode = openModes[modeNumber] ?? fail('EINVAL');
  if (handles.size >= mostHandles) fail('EMFILE');
  const { system, file } = await locate(editor, name);
  const opened = await system.open(file, mode);
  let number = firstHandle;
  while (handles.has(number)) number++;
  handles.set(number, { file: opened, mode, position: 0 });
  return number;
}

async function transfer(handle: Handle, way: 'read' | 'write', bytes: Uint8Array, count: number): Promise<number> {
  if (!handle.mode[way === 'read' ? 'reads' : 'writes']) fail('EBADF');
  if (!Number.isInteger(count) || count < 0 || count > (bytes?.length ?? 0)) fail('EINVAL');
  const moved = count === 0 ? 0 : await handle.file[way](bytes.subarray(0, count), handle.position);
  handle.position += moved;
  return moved;
}

async function seek(handle: Handle, offset: number, mode: number): Promise<number> {
  const base = mode === 2 ? await handle.file.size() : ([0, handle.position][mode] ?? fail('EINVAL'));
  if (!Number.isInteger(offset) || base + offset < 0) fail('EINVAL');
  if (!Number.isSafeInteger(base + offset)) fail('EOVERFLOW');
  return (handle.position = base + offset);
}

async function close(editor: Editor, number: number): Promise<number> {
  const { file } = handleOf(editor, number);
  editor.state(Handles).open.delete(number);
  await file.close();
  return 0;
}

async function access(editor: Editor, name: string | null, bits: number): Promise<number> {
  if ((bits & 7) !== bits) fail('EINVAL');
  const { system, file } = await locate(editor, name);
  await system.checkAccess(file, bits);
  return 0;
}

/** For when the extension stops. */
export async function closeAllHandles(editor: Editor): Promise<void> {
  await editor.state(WholeFiles).flush();
  for (const number of editor.state(Handles).open.keys()) await orMinusOne(editor, () => close(editor, number));
}

export const lowLevelFiles: Topic = {
  title: 'Low-level files',
  declarations: [
    primitive({
      signature: 'int lowopen(char *file, int mode)',
      help: `Open a file and return its handle, or -1 with \`errno\` set. Mode 0 reads, 1 writes, and 2 does both;
        the file must exist, and keeps its contents. Mode 3 creates or empties it, and then does both.`,
      waits: true,
      run: (editor, file: string | null, mode: number) => orMinusOne(editor, () => open(editor, file, mode)),
    }),
    primitive({
      signature: 'int lowread(int handle, byte *buf, int count)',
      help: 'Read up to count bytes into buf, and return how many. That is 0 at the end of the file, and -1 with `errno` set on failure.',
      waits: true,
      run: (editor, handle: number, bytes: Uint8Array, count: number) =>
        orMinusOne(editor, () => transfer(handleOf(editor, handle), 'read', bytes, count)),
    }),
    primitive({
      signature: 'int lowwrite(int handle, byte *buf, int count)',
      help: `Write count bytes from buf, and return how many were written, or -1 with \`errno\` set.
        On a remote or virtual file system they are stored by \`lowclose\`, or a second after the last write.`,
      waits: true,
      run: (editor, handle: number, bytes: Uint8Array, count: number) =>
        orMinusOne(editor, () => transfer(handleOf(editor, handle), 'write', bytes, count)),
    }),
    primitive({
      signature: 'int lowseek(int handle, int offset, int mode)',
      help: `Move a handle's position and return the new one, or -1 with \`errno\` set.
        The offset counts from the start in mode 0, from the old position in mode 1, and from the end in mode 2.`,
      waits: true,
      run: (editor, handle: number, offset: number, mode: number) =>
        orMinusOne(editor, () => seek(handleOf(editor, handle), offset, mode)),
    }),
    primitive({
      signature: 'int lowclose(int handle)',
      help: 'Close a handle. It returns 0 once all that was written is stored, or else -1 with `errno` set. The handle is closed either way.',
      waits: true,
      run: (editor, handle: number) => orMinusOne(editor, () => close(editor, handle)),
    }),
    primitive({
      signature: 'int lowaccess(char *fname, int mode)',
      help: 'Return 0 if a file allows some uses, or else -1 with `errno` set. The mode is a sum of `LOWACC_R`, `LOWACC_W` and `LOWACC_X`; 0 asks whether it exists.',
      waits: true,
      run: (editor, file: string | null, mode: number) => orMinusOne(editor, () => access(editor, file, mode)),
    }),
    constant('LOWACC_R', accessBits.read, 'For `lowaccess`: the file can be read.'),
    constant('LOWACC_W', accessBits.write, 'For `lowaccess`: the file can be written.'),
    constant('LOWACC_X', accessBits.execute, 'For `lowaccess`: the file can be executed.'),
  ],
};
