import { knownSpelling } from '../../src/core/file-spelling';
import { type MemoryEditor, startInMemory } from './memory-editor';

/** An editor in D:\proj on an in-memory Windows, whose disk finds a name in any case. */
export async function startOnWindows(files: Record<string, string> = {}): Promise<MemoryEditor> {
  const started = await startInMemory();
  const { editor, host } = started;
  Object.assign(host.environment, { platform: 'windows', homeDirectory: 'C:/Users/me', startDirectory: 'D:/proj' });
  editor.directory = 'D:/proj';
  for (const [file, content] of Object.entries(files)) host.files.put(file, content);
  const onDisk = (file: string) =>
    [...host.files.contents.keys(), ...host.files.directories].find((one) => one.toLowerCase() === file.toLowerCase());
  for (const method of ['stat', 'read', 'write', 'list'] as const) {
    const exact: any = host.files[method].bind(host.files);
    host.files[method] = (file: string, ...rest: unknown[]) => exact(onDisk(file) ?? file, ...rest);
  }
  const { open } = host.documents;
  host.documents.open = async (file, encoding) => open(await knownSpelling(editor, file), encoding);
  return started;
}
