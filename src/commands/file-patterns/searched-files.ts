// The files that grep and file-query-replace look in.
import type { Editor } from '../../core/editor';
import { extensionTest, patternTest } from '../../core/file-filters';
import { patternVariable } from '../../core/find';
import { numberVariable, stringVariable } from '../../core/names/declarations';
import { filesMatching } from './file-patterns';

const ignoredExtensions = stringVariable({
  name: 'grep-ignore-file-extensions',
  help: '`grep` and `file-query-replace` skip the files with these extensions, written as |.obj|.exe|.',
  initial: '',
});

const ignoredBasename = patternVariable({
  name: 'grep-ignore-file-basename',
  help: '`grep` and `file-query-replace` skip a file if this regular expression occurs in its name, less the directory.',
});

const ignoredPattern = patternVariable({
  name: 'grep-ignore-file-pattern',
  help: '`grep` and `file-query-replace` skip a file if this regular expression occurs in its absolute name.',
});

const useIgnoring = numberVariable({
  name: 'use-grep-ignore-file-variables',
  help: 'Zero turns off `grep-ignore-file-extensions`, `grep-ignore-file-basename` and `grep-ignore-file-pattern`.',
  initial: 15,
});

export const grepIgnoreVariables = [ignoredExtensions, ignoredBasename, ignoredPattern, useIgnoring];

/** The files that match, less those that the user's variables rule out. `skipped` counts those. */
export async function filesToSearch(
  editor: Editor,
  pattern: string,
  directory: string,
): Promise<{ files: string[]; skipped: number }> {
  const all = await filesMatching(editor, pattern, directory);
  if (editor.get(useIgnoring) === 0) return { files: all, skipped: 0 };
  const hasExtension = extensionTest(editor, ignoredExtensions);
  const fitsPattern = patternTest(editor, ignoredBasename, ignoredPattern);
  const files: string[] = [];
  for (const file of all) {
    if (editor.reader.isOverdue) await editor.reader.breathe();
    if (!hasExtension?.(file) && !fitsPattern(file)) files.push(file);
  }
  return { files, skipped: all.length - files.length };
}
