import type { Editor } from '../core/editor';
import { Canceled, CommandError } from '../core/errors';
import { constant, primitive, type Subroutine } from '../core/names/declarations';
import { type Entry, isCommand } from '../core/names/name-table';
import { type OutString, parseSignature } from '../core/names/signature';
import { readFileName } from '../core/prompt/file-prompt';
import { type Candidate, readLine } from '../core/prompt/line-prompt';
import { matching, readBufferName, readCommand, readName, readNumber } from '../core/prompt/readers';
import { bufferNumbered, constants, group } from './declaring';

type Finder = (partial: string, flags: number) => string | null | Promise<string | null>;

export const startMatch = 1;
const readFlags = { CAUTIOUS: 0x100, COMP_FOLD: 0x200, MUST_MATCH: 0x400, NONE_OK: 0x800 };
const mostCandidates = 100_000;

/** Programs end a prompt with a colon; a title has none. */
const titleOf = (prompt: string) => prompt.replace(/:?\s*$/, '');

function reader(
  signature: string,
  help: string,
  read: (editor: Editor, title: string, fallback: string | undefined) => Promise<string>,
): Subroutine {
  return primitive({
    signature,
    help,
    waits: true,
    // The third parameter is the default, where there is one.
    mayBeNull: parseSignature(signature)
      .parameters.slice(2, 3)
      .map(({ name }) => name),
    async run(editor, result: OutString, prompt: string, fallback?: string) {
      result.value = await read(editor, titleOf(prompt), fallback || undefined);
    },
  });
}

function nameReader(name: string, noun: string, offers: (entry: Entry) => boolean, more = ''): Subroutine {
  return reader(
    `${name}(out char *res, char *pr, ?char *def${more})`,
    `Read the name of a ${noun}, with completion.`,
    async (editor, title, fallback) => (await readName(editor, { title, noun, offers, fallback })).name,
  );
}

const readFile = (editor: Editor, title: string, fallback: string | undefined) =>
  readFileName(editor, title, { fallback });

async function candidatesFrom(editor: Editor, finder: Finder, typed: string): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  const { buffer } = editor;
  try {
    for (let label = await finder(typed, startMatch); label; label = await finder(typed, 0)) {
      if (candidates.push({ label }) > mostCandidates)
        throw new CommandError(`There are over ${mostCandidates} completions.`);
    }
  } finally {
    editor.buffer = buffer;
  }
  return candidates;
}

/** An answer that must match, and does not, is offered again to be corrected. */
async function readCompleting(
  editor: Editor,
  asked: string,
  finder: Finder,
  flags: number,
  fallback: string | undefined,
): Promise<string> {
  const mustMatch = (flags & readFlags.MUST_MATCH) !== 0;
  const candidates = (typed: string) => candidatesFrom(editor, finder, typed);
  const folded = (text: string) => (flags & readFlags.COMP_FOLD ? text.toLowerCase() : text);
  for (let title = asked, initial: string | undefined; ; title = `${asked} (no match)`) {
    const answer = await readLine(editor, {
      title,
      history: asked,
      fallback,
      initial,
      candidates,
      completeOnEnter: mustMatch,
    });
    if (!mustMatch || (answer === '' && flags & readFlags.NONE_OK)) return answer;
    const match = (await candidates(answer)).find(({ label }) => folded(label) === folded(answer));
    if (match) return match.label;
    initial = answer;
  }
}

export const prompts = group('prompts', [
  reader(
    'get_string(out char *res, char *pr)',
    'Read a line of text. The abort key aborts the command.',
    (editor, title) => readLine(editor, { title }),
  ),
  reader(
    'get_strdef(out char *res, char *pr, ?char *def)',
    '`get_string` with a default, which an empty answer also gives.',
    (editor, title, fallback) => readLine(editor, { title, fallback }),
  ),
  reader(
    'get_strnone(out char *res, char *pr, ?char *def)',
    '`get_string` with def typed in. An empty answer stays empty.',
    (editor, title, initial) => readLine(editor, { title, initial }),
  ),
  reader(
    'get_file(out char *res, char *pr, ?char *def)',
    'Read a file name, with completion. The result is absolute.',
    readFile,
  ),
  reader('get_absolute_file(out char *res, char *pr, ?char *def)', 'The same as `get_file`.', readFile),
  reader('get_file_dir(out char *res, char *pr)', "`get_file`, starting from this buffer's directory.", readFile),
  reader('get_buf(out char *res, char *pr, ?char *def)', 'Read the name of a buffer, with completion.', readBufferName),
  nameReader('get_cmd', 'command', isCommand),
  nameReader('get_func', 'function', (entry) => isCommand(entry) || entry.definition?.kind === 'subroutine'),
  nameReader('get_var', 'variable', (entry) => entry.definition?.kind === 'variable', ', int flags'),
  nameReader('get_macname', 'macro', (entry) => entry.definition?.kind === 'macro'),
  primitive({
    signature: 'int get_command_index(char *pr)',
    help: 'Read the name of a command, and return its index in the name table.',
    waits: true,
    run: async (editor, prompt: string) => (await readCommand(editor, titleOf(prompt))).index,
  }),
  primitive({
    signature: 'int get_number(char *pr)',
    help: 'The numeric argument if there is one, which then does not repeat the command. Otherwise it reads a number.',
    waits: true,
    run(editor, prompt: string) {
      const { iter, hasArgument } = editor.loop;
      editor.loop.iter = 1;
      return hasArgument ? iter : readNumber(editor, titleOf(prompt));
    },
  }),
  primitive({
    signature:
      'comp_read(out char *response, char *prmpt, char *(*finder)(char *partial, int flags), int flags, char *def)',
    mayBeNull: ['def'],
    help: `Read a line with completion. For the text so far, finder is called until it returns null, and returns a candidate
      each time. The first call has \`STARTMATCH\` in its flags.`,
    waits: true,
    async run(editor, result: OutString, prompt: string, finder: Finder, flags: number, fallback: string) {
      result.value = await readCompleting(editor, titleOf(prompt), finder, flags, fallback || undefined);
    },
  }),
  primitive({
    signature: 'int get_choice(int list, out char *resp, char *title, char *msg, char *b1, char *b2, char *b3)',
    mayBeNull: ['title', 'msg', 'b1', 'b2', 'b3'],
    help: 'Let the user choose a line of the buffer with the number list. Returns 1, or 0 if the user cancels. There are no buttons.',
    waits: true,
    async run(editor, number: number, result: OutString, title: string, message: string) {
      const lines = bufferNumbered(editor, number).slice().split('\n');
      const listed = lines.filter(Boolean).map((label) => ({ label }));
      try {
        result.value = await readLine(editor, {
          title: titleOf([title, message].filter(Boolean).join(': ')),
          candidates: (typed) => matching(listed, typed),
          completeOnEnter: true,
        });
        return 1;
      } catch (error) {
        if (error instanceof Canceled) return 0;
        throw error;
      }
    },
  }),
  ...constants(
    readFlags,
    'A flag for `comp_read`: no effect; ignore case; take only a candidate; take an empty answer too.',
  ),
  constant(
    'STARTMATCH',
    startMatch,
    'Asks a function that lists matches, such as `file_match`, for the first of them.',
  ),
]);
