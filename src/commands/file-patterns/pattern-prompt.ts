import type { Editor } from '../../core/editor';
import { characterKey } from '../../core/keys/codes';
import { numberVariable } from '../../core/names/declarations';
import { extensionOf, shownName } from '../../core/paths';
import { FileCompletion } from '../../core/prompt/file-completion';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import { readLine } from '../../core/prompt/line-prompt';
import { hasWildcards } from './wildcards';

export const grepPromptWithBufferDirectory = numberVariable({
  name: 'grep-prompt-with-buffer-directory',
  help: `Where the file pattern of \`grep\` starts from. 0: the current directory. 1: the buffer's directory.
    2 and 3: the buffer's directory, typed in for you.`,
  initial: 1,
  range: [0, 3],
});

export const grepDefaultDirectory = numberVariable({
  name: 'grep-default-directory',
  help: `Where the previous file pattern starts from when \`grep\` reuses it. 0: where a newly typed one would.
    1: the directory in which it was last used.`,
  initial: 0,
  range: [0, 1],
});

export interface FilePattern {
  pattern: string;
  /** What it is relative to. */
  directory: string;
}

class LastPattern {
  used: FilePattern | undefined;
}

/** Asks for the files to search. The default is the previous answer, or at first the files of this buffer's kind. */
export async function readFilePattern(editor: Editor, title: string): Promise<FilePattern> {
  const last = editor.state(LastPattern);
  const style = editor.get(grepPromptWithBufferDirectory);
  const here = style === 0 ? editor.directory : bufferDirectory(editor);
  const fallback = last.used?.pattern ?? `*${extensionOf(editor.buffer.file ?? '')}`;
  const initial = style >= 2 ? shownName(here) : '';

  const completion = new FileCompletion(editor, here);
  const candidates = (typed: string) =>
    typed === initial || hasWildcards(typed.slice(initial.length)) ? [] : completion.candidates(typed);

  const typed = await readLine(editor, {
    title: `${title} [${fallback}]`,
    history: 'file pattern',
    initial,
    fallback,
    candidates,
    // Here a question mark is a wildcard, not a request for the list.
    onKey(key, response) {
      if (key === characterKey('?')) response.insert('?');
      return key === characterKey('?');
    },
  });
  const pattern = typed === initial ? fallback : typed;
  await completion.prepareFor(pattern);
  const keepsDirectory = pattern === last.used?.pattern && editor.get(grepDefaultDirectory) !== 0;
  return (last.used = { pattern, directory: (keepsDirectory && last.used?.directory) || here });
}
