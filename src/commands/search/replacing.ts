import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, type CommandContext, numberVariable, type Topic } from '../../core/names/declarations';
import { readLine } from '../../core/prompt/line-prompt';
import { hasHighlightedText } from '../../core/text/region';
import type { Direction } from '../text/boundaries';
import { findFile, readFileAsOpened } from '../files/files';
import { plural } from '../editing/locating';
import { abortably } from '../../core/long-work';
import { shortName } from '../files/saving';
import { unlessFileError } from '../file-patterns/file-patterns';
import { filesToSearch } from '../file-patterns/searched-files';
import { readFilePattern } from '../file-patterns/pattern-prompt';
import { Progress } from '../../core/progress';
import { checkQuery, readQuery } from './prompt';
import { inBrief, type Query, searchModes } from './query';
import { QueryReplace, type ReplaceRun } from './query-replace';
import { SearchScope } from './scope';
import { dialogCommand } from './searching';
import { replaceByCase, Substitution } from './substitution';

const replaceInRegion = numberVariable({
  name: 'replace-in-region',
  help: 'If nonzero, a replacement that starts while text is highlighted covers only that text.',
  initial: 1,
});

interface ReplaceKind {
  direction: Direction;
  asks: boolean;
}

interface Strings {
  query: Query;
  template: string;
}

/** The default strings, apart for plain and regex replacements, and the replacement to repeat. */
export class LastReplace {
  plainText = '';
  regexText = '';
  latest: (Strings & ReplaceKind) | undefined;
}

/** The numeric argument asks for whole words. */
async function readRun(
  { editor, hasArgument }: CommandContext,
  kind: ReplaceKind,
  regex: boolean,
): Promise<ReplaceRun> {
  const last = editor.state(LastReplace);
  const title = kind.direction < 0 ? 'Reverse replace' : kind.asks ? 'Query replace' : 'Replace';
  const query = await readQuery(editor, {
    title,
    query: { ...searchModes(editor, { regex, wholeWords: hasArgument }), text: '' },
    fallback: (modes) => last[modes.regex ? 'regexText' : 'plainText'],
  });
  last[query.regex ? 'regexText' : 'plainText'] = query.text;
  checkQuery(editor, query);
  // An empty answer deletes the matches, so this prompt has no default. Alt-e recalls the last answer.
  const template = await readLine(editor, { title: `${title} ${inBrief(query.text)} with`, history: 'replacement' });
  last.latest = { query, template, ...kind };
  return startRun(editor, last.latest);
}

function startRun(editor: Editor, { query, template, direction, asks }: Strings & ReplaceKind): ReplaceRun {
  return { substitution: new Substitution(editor, query, template), direction, asks, stopped: false, replaced: 0 };
}

function report(editor: Editor, { replaced }: ReplaceRun, where = ''): void {
  editor.echo.say(`${plural(replaced, 'replacement')}${where}.`);
}

async function replaceHere(editor: Editor, getRun: () => ReplaceRun | Promise<ReplaceRun>): Promise<void> {
  const buffer = editor.requireBuffer();
  buffer.checkWritable();
  const run = await getRun();
  const scope = new SearchScope(editor, buffer, editor.get(replaceInRegion) !== 0 && hasHighlightedText(buffer));
  buffer.cursor.highlighted = false;
  await new QueryReplace(editor, scope, run).replaceFrom(scope.origin(run.direction));
  report(editor, run, scope.isRegion ? ' in the region' : '');
}

export function replaceCommand(
  name: string,
  keys: string[],
  kind: ReplaceKind & { regex?: boolean },
  help: string,
): Command {
  const { regex = false, ...rest } = kind;
  return command({
    name,
    keys,
    help,
    run: (context) => replaceHere(context.editor, () => readRun(context, rest, regex)),
  });
}

/** An open buffer counts rather than its file. A binary file has no matches, since it cannot be edited safely. */
async function hasMatch(editor: Editor, file: string, { regex }: Substitution): Promise<boolean> {
  const buffer = editor.buffers.withFile(file);
  await buffer?.document?.load();
  const text = buffer?.slice() ?? (await unlessFileError(readFileAsOpened(editor, file)));
  return text !== undefined && !text.includes('\0') && (await abortably(editor, regex.search(text))) !== undefined;
}

async function replaceInFiles(context: CommandContext): Promise<void> {
  const { editor } = context;
  const run = await readRun(context, { direction: 1, asks: true }, false);
  const { pattern, directory } = await readFilePattern(editor, 'Replace in files');
  const { files, skipped: ruledOut } = await filesToSearch(editor, pattern, directory);
  const progress = new Progress(editor);
  const readOnly: string[] = [];
  let changed = 0;
  for (const [index, file] of files.entries()) {
    await progress.report(() => `Searching file ${index + 1} of ${files.length}`);
    if (!(await hasMatch(editor, file, run.substitution))) continue;
    const buffer = await findFile(editor, file);
    const before = run.replaced;
    if (buffer.readOnly || (await editor.host.files.stat(file))?.readOnly) readOnly.push(shortName(editor, file));
    else {
      buffer.cursor.highlighted = false;
      await new QueryReplace(editor, new SearchScope(editor, buffer), run).replaceFrom(buffer.start);
    }
    if (run.replaced > before) changed++;
    if (run.stopped) break;
  }
  const skipped = readOnly.length > 0 ? `; read-only and left alone: ${inBrief(readOnly.join(', '))}` : '';
  const ignored = ruledOut > 0 ? `; the grep-ignore-file variables rule out ${plural(ruledOut, 'file')}` : '';
  report(editor, run, ` in ${plural(changed, 'file')}${changed > 0 ? ', not yet saved' : ''}${skipped}${ignored}`);
}

export const replacing: Topic = {
  title: 'Replacing',
  declarations: [
    replaceCommand(
      'query-replace',
      ['A-%', 'A-r'],
      { direction: 1, asks: true },
      `Replace a string from point on, asking at each match. An argument limits it to whole words.
      y or Space replaces, n or Backspace skips, ! replaces the rest, a period replaces and stops, a comma replaces and stays,
      and ^ goes back a match. Ctrl-r starts a recursive edit, and Ctrl-t, Ctrl-w and Ctrl-c toggle the modes of
      \`incremental-search\`. Esc stops here, Ctrl-g goes back to the start, and any other key stops and then runs.`,
    ),
    replaceCommand(
      'replace-string',
      ['A-&'],
      { direction: 1, asks: false },
      'Replace a string from point on, without asking. An argument limits it to whole words. One `undo` takes it all back.',
    ),
    replaceCommand(
      'reverse-replace',
      [],
      { direction: -1, asks: true },
      'Replace a string from point back to the start, asking at each match. See `query-replace`.',
    ),
    command({
      name: 'replace-again',
      help: 'Repeat the last replacement from point, with the same strings and modes.',
      run({ editor }) {
        const { latest } = editor.state(LastReplace);
        if (!latest) throw new CommandError('There is no earlier replacement.');
        return replaceHere(editor, () => startRun(editor, latest));
      },
    }),
    command({
      name: 'file-query-replace',
      keys: ['S-F-7'],
      help: `Run \`query-replace\` in each file that fits a pattern. There ! finishes this file, and * finishes them all.
        The files are left for you to save, as by \`save-all-buffers\`.`,
      run: replaceInFiles,
    }),
    dialogCommand('dialog-replace', "Replace with VS Code's find widget.", [
      'editor.actions.findWithArgs',
      { replaceString: '', isRegex: false },
    ]),
    dialogCommand(
      'dialog-regex-replace',
      "Replace with VS Code's find widget, set to regular expressions. The widget takes JavaScript's syntax, not Epsilon's.",
      ['editor.actions.findWithArgs', { replaceString: '', isRegex: true }],
    ),
    replaceInRegion,
    replaceByCase,
  ],
};
