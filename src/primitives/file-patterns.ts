import { expandPattern, filePatternWildcards } from '../commands/file-patterns/file-patterns';
import { hasWildcards, withPlainWildcards } from '../commands/file-patterns/wildcards';
import { primitive } from '../core/names/declarations';
import { constants, group } from './declaring';
import { startMatch } from './prompts';

const matchBits = { EXACTONLY: 2, FM_NO_DIRS: 16, FM_ONLY_DIRS: 32 };

class FileMatches {
  /** Last first. */
  left: string[] = [];
}

export const filePatterns = group('file names', [
  primitive({
    signature: 'int is_pattern(char *str)',
    help: 'Nonzero if a file name has wildcards.',
    run: (editor, name: string) => hasWildcards(withPlainWildcards(name, editor.get(filePatternWildcards))),
  }),
  primitive({
    signature: 'char *file_match(char *s, int flags)',
    help: `The absolute name of the next file that matches a pattern, or null after the last. \`STARTMATCH\` starts from the first.
      Without \`EXACTONLY\`, the pattern need match only the start of a name.`,
    waits: true,
    async run(editor, pattern: string, flags: number) {
      const matches = editor.state(FileMatches);
      if (flags & startMatch) {
        const found = await expandPattern(
          editor,
          flags & matchBits.EXACTONLY ? pattern : `${pattern}*`,
          editor.directory,
        );
        const wanted = found.filter(
          ({ isDirectory }) => !(flags & (isDirectory ? matchBits.FM_NO_DIRS : matchBits.FM_ONLY_DIRS)),
        );
        matches.left = wanted.map(({ file }) => file).reverse();
      }
      return matches.left.pop() ?? null;
    },
  }),
  ...constants(matchBits, 'A flag for `file_match`: whole names only; no directories; only directories.'),
]);
