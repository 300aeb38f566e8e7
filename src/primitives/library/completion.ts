// The finders that `comp_read` can be given, and other helpers for prompts and the name table.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { parseKeys } from '../../core/keys/notation';
import { stringVariable, type Subroutine } from '../../core/names/declarations';
import { canonicalName, type Entry, isCommand } from '../../core/names/name-table';
import type { OutString } from '../../core/names/signature';
import { readLine } from '../../core/prompt/line-prompt';
import { bufferNumbered, editorProperty, group } from '../declaring';
import { startMatch } from '../prompts';
import { linesOfBuffer } from './comparing';
import { subroutine, takingNull, waiting } from './subroutines';

/** What each finder has yet to give, last first. */
class PendingMatches {
  readonly byFinder = new Map<string, string[]>();
}

function nextMatch(editor: Editor, finder: string, starts: boolean, all: () => string[]): string | null {
  const { byFinder } = editor.state(PendingMatches);
  if (starts) byFinder.set(finder, all().sort().reverse());
  return byFinder.get(finder)?.pop() ?? null;
}

function namesStarting({ names }: Editor, prefix: string, offers: (entry: Entry) => boolean): string[] {
  const start = canonicalName(prefix);
  return names.all().flatMap((entry) => (entry.name.startsWith(start) && offers(entry) ? [entry.name] : []));
}

function finder(name: string, noun: string, all: (editor: Editor, partial: string) => string[]): Subroutine {
  return subroutine(
    `char *${name}(char *partial, int flags)`,
    `For \`comp_read\`: the next ${noun} that starts with the text, or null. \`STARTMATCH\` starts from the first.`,
    (editor, partial: string, flags: number) =>
      nextMatch(editor, name, (flags & startMatch) !== 0, () => all(editor, partial)),
  );
}

const isFunction = (entry: Entry) => isCommand(entry) || entry.definition?.kind === 'subroutine';

function commonStart(words: string[]): string {
  return words.reduce((start, word) => {
    let length = 0;
    while (length < start.length && start[length] === word[length]) length++;
    return start.slice(0, length);
  });
}

export const completionHelpers = group('completion', [
  finder('b_match', 'name of a buffer', (editor, partial) =>
    editor.buffers.all().flatMap(({ name }) => (name.toLowerCase().startsWith(partial.toLowerCase()) ? [name] : [])),
  ),
  finder('cmd_match', 'command', (editor, partial) => namesStarting(editor, partial, isCommand)),
  finder('func_match', 'function', (editor, partial) => namesStarting(editor, partial, isFunction)),
  finder('var_match', 'variable', (editor, partial) =>
    namesStarting(editor, partial, (entry) => entry.definition?.kind === 'variable'),
  ),
  subroutine(
    'int name_match(char *prefix, int start)',
    'The index of the next name in the name table that starts with the text, or 0. A nonzero start begins again.',
    (editor, prefix: string, starts: number) => {
      const all = () => namesStarting(editor, prefix, (entry) => entry.definition?.kind !== 'constant');
      return editor.names.find(nextMatch(editor, 'name_match', starts !== 0, all) ?? '')?.index ?? 0;
    },
  ),
  waiting(
    'int complete(out char *response, char *(*finder)(char *partial, int flags), int flags)',
    "Lengthen a string by all that a finder's matches for it have in common. Returns how many there are.",
    async (editor, text: OutString, find: (partial: string, flags: number) => unknown) => {
      const found: string[] = [];
      for (
        let match = await find(text.value, startMatch);
        typeof match === 'string';
        match = await find(text.value, 0)
      ) {
        found.push(match);
        if (editor.reader.isOverdue) await editor.reader.breathe();
      }
      if (found.length > 0 && commonStart(found).length >= text.value.length) text.value = commonStart(found);
      return found.length;
    },
  ),
  subroutine(
    'int find_buffer_prefix(int buf, char *prefix)',
    "Move that buffer's point to the first line that starts with the text and return 1, or return 0.",
    (editor, number: number, prefix: string) => {
      const buffer = bufferNumbered(editor, number);
      const line = linesOfBuffer(buffer).findIndex((text) => text.startsWith(prefix));
      if (line !== -1) buffer.point = buffer.startOfLine(buffer.lineAt(buffer.start) + line);
      return line !== -1;
    },
  ),
  takingNull(
    subroutine(
      'build_prompt(out char *full, char *pr, char *def, ?int omit, int rel)',
      'Make a prompt such as "Name [default]: ". A nonzero omit leaves the default out.',
      (_editor, result: OutString, prompt: string, fallback: string, omits: number = 0) => {
        result.value = `${prompt.replace(/:?\s*$/, '')}${fallback && !omits ? ` [${fallback}]` : ''}: `;
      },
    ),
    'def',
  ),
  takingNull(
    waiting(
      'get_strpopup(out char *res, char *title, char *def, ?char *help)',
      'The same as `get_strdef`.',
      async (editor, result: OutString, title: string, fallback: string) => {
        result.value = await readLine(editor, { title: title.replace(/:?\s*$/, ''), fallback: fallback || undefined });
      },
    ),
    'def',
    'help',
  ),
  subroutine(
    'int key_value(char *s)',
    "The code of the first key in a string in a command file's notation, such as C-X; or -1.",
    (editor, text: string) => {
      try {
        return parseKeys(text, editor.names).at(0) ?? -1;
      } catch (error) {
        if (error instanceof CommandError) return -1;
        throw error;
      }
    },
  ),
  subroutine(
    'set_name_user(int i, int is_user)',
    'Choose whether `set-variable` offers the variable at an index of the name table.',
    ({ names }, index: number, isUser: number) => {
      const entry = names.at(index);
      if (entry?.definition?.kind === 'variable') entry.definition = { ...entry.definition, system: isUser === 0 };
    },
  ),
  editorProperty('-recording-macro', 'Nonzero while a keyboard macro is being recorded.', ({ keyboard }) =>
    Number(keyboard.recording !== undefined),
  ),
  stringVariable({
    name: 'version',
    help: 'The version of Epsilon that is emulated.',
    initial: '14.0',
    system: true,
  }),
]);
