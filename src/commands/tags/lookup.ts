// Where a name is defined: by the tag file, by VS Code's language servers, or by the open buffers.
import type { Editor } from '../../core/editor';
import { symbols, type Symbols, type Tag } from '../../core/host/languages';
import { numberVariable } from '../../core/names/declarations';
import type { Candidate } from '../../core/prompt/line-prompt';
import { matching } from '../../core/prompt/readers';
import type { TextBuffer } from '../../core/text/buffer';
import { unlessFileError } from '../file-patterns/file-patterns';
import { shortName } from '../files/saving';
import { definitionsIn, tagDeclarations } from './definitions';
import { TagFiles } from './tag-file';

export const tagCaseSensitive = numberVariable({
  name: 'tag-case-sensitive',
  help: 'If nonzero, a tag is found only by a name with the same capitals. Otherwise such a tag is merely preferred.',
  initial: 0,
});

export const pullWordFromTags = numberVariable({
  name: 'pull-word-from-tags',
  help: 'If nonzero, `pull-word` goes on to the names in the tag file when the buffer has no more words.',
  initial: 0,
});

class BufferDefinitions {
  readonly byBuffer = new WeakMap<TextBuffer, { stamp: string; tags: Tag[] }>();
}

export function definitionsOfBuffer(editor: Editor, buffer: TextBuffer): Tag[] {
  const { byBuffer } = editor.state(BufferDefinitions);
  const declarations = editor.get(tagDeclarations);
  const stamp = `${declarations} ${buffer.version} ${buffer.file}`;
  if (byBuffer.get(buffer)?.stamp !== stamp)
    byBuffer.set(buffer, {
      stamp,
      tags: (buffer.file && definitionsIn(buffer.file, buffer.text.slice(), declarations)) || [],
    });
  return byBuffer.get(buffer)?.tags ?? [];
}

function inOpenBuffers(editor: Editor): Tag[] {
  return editor.buffers.recent().flatMap((buffer) => (buffer.hasCopy ? definitionsOfBuffer(editor, buffer) : []));
}

function askHost(editor: Editor, question: (service: Symbols) => Promise<Tag[]>): Promise<Tag[]> {
  const service = editor.services.find(symbols);
  return service ? editor.reader.interruptibly(question(service)) : Promise.resolve([]);
}

/** From the first source that knows the name. Its case is ignored only if none has it exactly. */
export async function tagsNamed(editor: Editor, name: string): Promise<Tag[]> {
  const sources = [
    async () => (await editor.state(TagFiles).current()).tags,
    () => askHost(editor, (service) => service.search(name)),
    () => inOpenBuffers(editor),
  ];
  let alike: Tag[] = [];
  for (const source of sources) {
    const tags = await source();
    const exact = tags.filter((tag) => tag.name === name);
    if (exact.length > 0) return exact;
    if (alike.length === 0 && !editor.get(tagCaseSensitive))
      alike = tags.filter((tag) => tag.name.toLowerCase() === name.toLowerCase());
  }
  return alike;
}

/** A language server knows which of several definitions the name at point means, so it is asked first. */
export async function tagsAt(editor: Editor, position: number, name: string): Promise<Tag[]> {
  const { buffer } = editor;
  await editor.refresh();
  const found = await askHost(editor, (service) => service.definitionsAt(buffer, position, name));
  return found.length > 0 ? found : tagsNamed(editor, name);
}

export async function tagCompleter(editor: Editor): Promise<(typed: string) => Promise<Candidate[]>> {
  const listed = (tags: Tag[]) => tags.map(({ name, file }) => ({ label: name, description: shortName(editor, file) }));
  const known = listed([...(await editor.state(TagFiles).current()).tags, ...inOpenBuffers(editor)]);
  return async (typed) => {
    const fromHost = typed === '' ? [] : listed(await askHost(editor, (service) => service.search(typed)));
    const seen = new Set<string>();
    const isAnyCase = !editor.get(tagCaseSensitive);
    return matching([...known, ...fromHost], typed).filter(
      ({ label }) => (isAnyCase || label.includes(typed)) && !seen.has(label) && seen.add(label),
    );
  };
}

export async function tagsToPull(editor: Editor): Promise<string[]> {
  if (!editor.get(pullWordFromTags)) return [];
  // A tag file that cannot be read must not keep the buffer's own words from being pulled.
  const list = await unlessFileError(editor.state(TagFiles).current());
  return list?.tags.map(({ name }) => name) ?? [];
}
