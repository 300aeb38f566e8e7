// Where case does not count, a file has many names. Its buffer and its tab take the one that the disk has.
import type { Editor } from './editor';
import { fileKey } from './file-names';
import { directoryOf, resolvePath, rootOf, withFinalSlash } from './paths';

const folded = (name: string) => name.normalize().toLowerCase();

/** The name under which the file is open, or else that which its directory lists. A new file keeps the one given. */
export async function knownSpelling(editor: Editor, file: string): Promise<string> {
  const { files, environment } = editor.host;
  const open = editor.buffers.withFile(file)?.file;
  if (open) return open;
  const mindsCase = environment.platform === 'unix' && rootOf(file) === '/';
  if (mindsCase || !(await files.stat(file).catch(() => undefined))) return file;

  // Outside the workspace the directories stay as given: listing them all could be slow on a network.
  const workspace = withFinalSlash(environment.startDirectory);
  const isInside = fileKey(editor, file.slice(0, workspace.length)) === fileKey(editor, workspace);
  const start = isInside ? workspace : directoryOf(file);
  const parts = file.slice(start.length).split('/');
  const respelled = parts.map(async (part, index) => {
    const entries = await files.list(resolvePath(start, ['.', ...parts.slice(0, index)].join('/'))).catch(() => []);
    const names = entries.map(({ name }) => name);
    return names.includes(part) ? part : (names.find((name) => folded(name) === folded(part)) ?? part);
  });
  const listed = start + (await Promise.all(respelled)).join('/');
  return editor.buffers.withFile(listed)?.file ?? listed;
}
