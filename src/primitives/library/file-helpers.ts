// Routines for file names, saving and directory listings.
import { DiredListing, DiredListings, requireDired, showDired } from '../../commands/files/dired-listing';
import { expandPattern, unlessFileError } from '../../commands/file-patterns/file-patterns';
import { findFile, readFileText } from '../../commands/files/files';
import { confirmOverwrite, offerToSave } from '../../commands/files/saving';
import { processIn } from '../../commands/programs/process-buffer';
import { KillRing } from '../../commands/text/kill-ring';
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { absoluteName, customizationDirectory, withSlashes } from '../../core/file-names';
import { browser } from '../../core/host/workbench';
import { stringVariable } from '../../core/names/declarations';
import type { OutString } from '../../core/names/signature';
import { directoryOf, isWindowsName, relativePath, resolvePath, rootOf, withFinalSlash } from '../../core/paths';
import { bufferDirectory, readFileName } from '../../core/prompt/file-prompt';
import { choose } from '../../core/prompt/choice';
import { constants, editorProperty, group } from '../declaring';
import { errorCodeOf } from '../files';
import { subroutine, takingNull, waiting } from './subroutines';
import { fillTemplate } from '../../commands/files/name-templates';

const pathBits = {
  PATH_ADD_CUR_DIR: 1,
  PATH_ADD_EXE_DIR: 2,
  PATH_ADD_EXE_PARENT: 4,
  PATH_PERMIT_DIRS: 8,
  PATH_PERMIT_WILDCARDS: 16,
};
const nameRules = {
  FSYS_CASE_IGNORED: 0,
  FSYS_CASE_PRESERVED: 1,
  FSYS_CASE_SENSITIVE: 2,
  FSYS_CASE_MASK: 3,
  FSYS_LOCAL: 8,
  FSYS_NETWORK: 16,
};
const automaticTranslation = 5;

const isRemote = (name: string) => /^(?!file:)[a-z][\w+.-]+:\/\//i.test(name);
const listSeparator = ({ host }: Editor) => (host.environment.platform === 'windows' ? ';' : ':');
const infoOf = (editor: Editor, file: string) => unlessFileError(editor.host.files.stat(file));

async function lookOnPath(editor: Editor, name: string, flags: number, path: string, skip = 0): Promise<string | null> {
  const directories = [
    ...(flags & pathBits.PATH_ADD_CUR_DIR ? ['.'] : []),
    ...path.split(listSeparator(editor)).filter(Boolean),
  ];
  for (const file of new Set(
    directories.map((one) => resolvePath(absoluteName(editor, one), withSlashes(editor, name))),
  )) {
    const found =
      flags & pathBits.PATH_PERMIT_WILDCARDS ? (await expandPattern(editor, file, editor.directory)).at(0)?.file : file;
    const info = found && (await infoOf(editor, found));
    if (info && (!info.isDirectory || flags & pathBits.PATH_PERMIT_DIRS) && skip-- <= 0) return found;
  }
  return null;
}

async function lookUpTree(
  editor: Editor,
  result: OutString,
  name: string,
  start: string,
  stop: string,
): Promise<boolean> {
  const last = stop && withFinalSlash(absoluteName(editor, stop));
  for (
    let directory = withFinalSlash(absoluteName(editor, start || '.'));
    ;
    directory = directoryOf(directory.slice(0, -1))
  ) {
    if (await infoOf(editor, directory + name)) return Boolean((result.value = directory + name));
    if (directory === last || directory.length <= rootOf(directory).length) return false;
  }
}

/** 0, or 1 if nothing matches. */
async function orNoMatch(editor: Editor, pattern: string, list: (name: string) => Promise<unknown>): Promise<number> {
  const name = absoluteName(editor, pattern || '.');
  if (!(await infoOf(editor, name)) && (await expandPattern(editor, name, editor.directory)).length === 0) return 1;
  await list(name);
  return 0;
}

async function insertListing(editor: Editor, name: string): Promise<void> {
  const { buffer } = editor;
  const isDirectory = (await infoOf(editor, name))?.isDirectory;
  const scratch = editor.buffers.add('-listing');
  try {
    await new DiredListing(
      editor,
      scratch,
      isDirectory ? name : directoryOf(name),
      isDirectory ? undefined : name,
    ).refresh();
    buffer.insert(scratch.slice(scratch.startOfLine(1)));
  } finally {
    editor.buffers.remove(scratch);
  }
}

async function askTranslation(editor: Editor): Promise<number> {
  if (!editor.loop.hasArgument) return automaticTranslation;
  const labels = ['Binary', 'DOS or Windows', 'Unix', 'Mac', 'Automatic'];
  const answer = await choose(editor, {
    title: 'Line ends',
    choices: labels.map((label) => ({ label, key: label[0].toLowerCase() })),
  });
  editor.loop.iter = 1;
  return answer === labels.length - 1 ? automaticTranslation : answer;
}

async function showUrl(editor: Editor, url: string): Promise<void> {
  if (!/^(https?|mailto):/i.test(url)) throw new CommandError(`${url} is not a web or mail address.`);
  await editor.services.get(browser)(url);
}

export const fileHelpers = group('helpers for files', [
  waiting(
    'int ask_line_translate()',
    'The line ends to give `find_it`: `FILETYPE_AUTO`, or with a numeric argument those that the user chooses.',
    askTranslation,
  ),
  waiting(
    'ask_find_it(char *fname)',
    'Open a file in the current window, as `find-file` does.',
    async (editor, name: string) => {
      await findFile(editor, absoluteName(editor, name));
    },
  ),
  takingNull(
    waiting(
      'get_any_file(out char *res, char *pr, char *def)',
      'The same as `get_file`.',
      async (editor, result: OutString, prompt: string, fallback: string) => {
        result.value = await readFileName(editor, prompt.replace(/:?\s*$/, ''), { fallback: fallback || undefined });
      },
    ),
    'def',
  ),
  waiting(
    'int ask_save_buffer()',
    'If this buffer has unsaved changes, ask whether to save them. Cancelling aborts the command. Returns 0.',
    async (editor) => {
      await offerToSave(editor, editor.buffer);
    },
  ),
  waiting(
    'int warn_existing_file(char *s)',
    'If the file exists, ask before it is overwritten. Declining aborts the command. Returns 0.',
    async (editor, name: string) => {
      await confirmOverwrite(editor, absoluteName(editor, name));
    },
  ),
  waiting('int buffer_unchanged()', "Nonzero if this buffer's text is the same as its file's.", async (editor) => {
    const { buffer } = editor;
    if (!buffer.file || !(await infoOf(editor, buffer.file))) return false;
    return (await readFileText(editor, buffer.file)).replaceAll('\r\n', '\n') === buffer.text.slice();
  }),
  waiting(
    'int make_backup(char *file, char *backupname)',
    'Copy a file to the name of its backup. Returns 0, or the code of the failure.',
    (editor, file: string, backup: string) =>
      errorCodeOf(editor, () => editor.host.files.copy(absoluteName(editor, file), absoluteName(editor, backup))),
  ),
  waiting(
    'delete_user_buffer(char *buf)',
    'Delete the named buffer, whether or not a window shows it. Unsaved changes are first offered for saving.',
    async (editor, name: string) => {
      const buffer = editor.buffers.named(name);
      if (!buffer) return;
      await offerToSave(editor, buffer);
      await editor.throughHost(({ documents }) => documents.close(buffer));
    },
  ),
  subroutine(
    'build_filename(out char *result, char *pattern, char *file)',
    'Fill in a template such as %p%b.bak with the parts of a file name, as for `backup-name`.',
    (editor, result: OutString, template: string, file: string) => {
      result.value = fillTemplate(template, absoluteName(editor, file), editor.directory);
    },
  ),
  subroutine(
    'abbreviate_file_name(out char *file, int room)',
    'Shorten a file name to that many characters, by putting dots for its start.',
    (_editor, name: OutString, room: number) => {
      const { value } = name;
      if (value.length > room && room > 3) name.value = `...${value.slice(3 - room)}`;
    },
  ),
  subroutine(
    'get_customization_directory(out char *dir)',
    'Store the directory that holds einit.ecm, with a final slash.',
    (editor, result: OutString) => {
      const directory = customizationDirectory(editor);
      result.value = directory ? withFinalSlash(directory) : '';
    },
  ),
  takingNull(
    waiting(
      'char *look_on_path(char *file, int flags, char *path, ?int skip)',
      'The first file of that name in a list of directories such as PATH, after skip others; or null.',
      lookOnPath,
    ),
    'path',
  ),
  ...constants(
    pathBits,
    'A flag for `look_on_path`. There is no executable of Epsilon, so those for its directory add nothing.',
  ),
  editorProperty('path-list-char', 'The character between the directories of a list such as PATH.', (editor) =>
    listSeparator(editor).charCodeAt(0),
  ),
  takingNull(
    waiting(
      'int look_up_tree(out char *res, char *file, char *dir, char *stop)',
      'Look for a file in a directory and in those above it, up to stop if that is given. Stores its name and returns 1, or returns 0.',
      lookUpTree,
    ),
    'dir',
    'stop',
  ),
  subroutine(
    'int is_in_tree(char *file, char *tree)',
    'Nonzero if a file lies in that directory or below it.',
    (editor, name: string, tree: string) => {
      const file = absoluteName(editor, name);
      return relativePath(absoluteName(editor, tree), file) !== file;
    },
  ),
  subroutine(
    'int is_remote_file(char *fname)',
    'Nonzero if a file name is an address on another machine.',
    (_editor, name: string) => isRemote(name),
  ),
  subroutine('int is_remote_buffer(int buf)', "`is_remote_file` for that buffer's file.", (editor, number: number) =>
    isRemote(editor.buffers.numbered(number)?.file ?? ''),
  ),
  takingNull(
    subroutine(
      'int filename_rules(char *fname)',
      'How the file system of a name treats case, under `FSYS_CASE_MASK`, and whether it is local.',
      (editor, name: string) => {
        const file = absoluteName(editor, name || '.');
        const ignoresCase = isWindowsName(file) || editor.host.environment.platform === 'mac';
        const place = isRemote(file) || file.startsWith('//') ? nameRules.FSYS_NETWORK : nameRules.FSYS_LOCAL;
        return place | (ignoresCase ? nameRules.FSYS_CASE_PRESERVED : nameRules.FSYS_CASE_SENSITIVE);
      },
    ),
    'fname',
  ),
  ...constants(nameRules, 'A part of the result of `filename_rules`.'),
  waiting(
    'int set_file_opsys_attribute(char *fname, int attribute)',
    "Make a file read-only or writable, as the system's own attribute bits say. The other bits are left alone. Returns 0, or the code of the failure.",
    (editor, name: string, bits: number) =>
      errorCodeOf(editor, () =>
        editor.host.files.setReadOnly(
          absoluteName(editor, name),
          editor.host.environment.platform === 'windows' ? (bits & 1) !== 0 : (bits & 0o200) === 0,
        ),
      ),
  ),
  ...['dired_one', 'create_dired_listing'].map((name) =>
    waiting(
      `int ${name}(char *files)`,
      'Show the `dired` listing of a directory or pattern. Returns 0, or 1 if nothing matches.',
      (editor, pattern: string) => orNoMatch(editor, pattern, (file) => showDired(editor, file)),
    ),
  ),
  ...['do_dired', 'make_dired', 'do_remote_dired'].map((name) =>
    waiting(
      `int ${name}(char *files)`,
      'Insert the lines that `dired` would list. Returns 0, or 1 if nothing matches.',
      (editor, pattern: string) => orNoMatch(editor, pattern, (file) => insertListing(editor, file)),
    ),
  ),
  waiting(
    'dired_standardize(out char *files)',
    'Make a pattern absolute, and turn the name of a directory into a pattern for all its files.',
    async (editor, pattern: OutString) => {
      const name = absoluteName(editor, pattern.value || '.');
      pattern.value = (await infoOf(editor, name))?.isDirectory ? `${withFinalSlash(name)}*` : name;
    },
  ),
  subroutine('int is_dired_buf()', 'Nonzero if this buffer is a `dired` listing.', (editor) =>
    editor.state(DiredListings).byBuffer.has(editor.buffer),
  ),
  subroutine(
    'int get_dired_item(out char *prefix, ?int func)',
    'Store the full name of the file on this line of a `dired` listing and return 1, or return 0 if the line has none.',
    (editor, result: OutString) => {
      const entry = requireDired(editor).entryAt();
      result.value = entry?.file ?? '';
      return entry !== undefined;
    },
  ),
  stringVariable({
    name: 'process-current-directory',
    help: 'The directory of the process buffer. Assigning has no effect.',
    initial: '',
    system: true,
    read(editor) {
      const buffer = editor.buffers.all().find((one) => processIn(editor, one)?.program);
      return buffer ? bufferDirectory(editor, buffer) : '';
    },
  }),
  subroutine(
    'int no_running()',
    'Abort with a message if a program is running in a process buffer. Otherwise it returns 0.',
    (editor) => {
      if (editor.buffers.all().some((buffer) => processIn(editor, buffer)?.program))
        throw new CommandError('A process is already running.');
    },
  ),
  waiting(
    'int copy_line_to_clipboard(char *line, ?int flags)',
    'Copy a string to the clipboard. Returns 0.',
    async (editor, text: string) => {
      await editor.state(KillRing).writeClipboard(text);
    },
  ),
  ...['show_url', 'try_show_url'].map((name) =>
    waiting(
      `int ${name}(char *url)`,
      'Open a web or mail address in the browser, and return 1.',
      (editor, url: string) => showUrl(editor, url).then(() => 1),
    ),
  ),
]);
