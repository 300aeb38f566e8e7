// The files that completion leaves out.
import type { Editor } from '../editor';
import { extensionTest, patternTest } from '../file-filters';
import { patternVariable } from '../find';
import { stringVariable } from '../names/declarations';

const ignoreFileExtensions = stringVariable({
  name: 'ignore-file-extensions',
  help: 'Completion leaves out the files with these extensions, written as |.obj|.exe|, unless no other file fits.',
  initial: '',
});

const onlyFileExtensions = stringVariable({
  name: 'only-file-extensions',
  help: 'If it lists extensions, written as |.c|.h|, completion offers other files only when none of those fits.',
  initial: '',
});

const ignoreFileBasename = patternVariable({
  name: 'ignore-file-basename',
  help: 'Completion leaves out a file if this regular expression occurs in its name, less the directory.',
});

const ignoreFilePattern = patternVariable({
  name: 'ignore-file-pattern',
  help: 'Completion leaves out a file if this regular expression occurs in its absolute name.',
});

export const completionVariables = [ignoreFileExtensions, onlyFileExtensions, ignoreFileBasename, ignoreFilePattern];

export function ignoredByCompletion(editor: Editor): (file: string, isDirectory: boolean) => boolean {
  const isUnwanted = extensionTest(editor, ignoreFileExtensions);
  const isWanted = extensionTest(editor, onlyFileExtensions);
  const fitsPattern = patternTest(editor, ignoreFileBasename, ignoreFilePattern);
  return (file, isDirectory) =>
    fitsPattern(file) || (!isDirectory && (isUnwanted?.(file) === true || isWanted?.(file) === false));
}
