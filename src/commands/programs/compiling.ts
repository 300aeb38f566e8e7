import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { customizationDirectory } from '../../core/file-names';
import { programs } from '../../core/host/programs';
import {
  command,
  type CommandContext,
  numberVariable,
  stringVariable,
  type Topic,
} from '../../core/names/declarations';
import { baseName, directoryOf, extensionOf, resolvePath, rootOf, withFinalSlash } from '../../core/paths';
import { choose } from '../../core/prompt/choice';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import { readLine } from '../../core/prompt/line-prompt';
import { requireFile } from '../editing/clipboard';
import { plural } from '../editing/locating';
import { isUnsaved, saveBuffer, saveUnasked } from '../files/saving';
import { Builds, compileInSeparateBuffer } from './builds';
import { CapturedRun } from './captured-run';
import { fillCommandLine, quoteName } from './command-line';
import type { CompilerMessage } from './compiler-messages';
import { ErrorList, errorSource, ignoreError, visitError, visitErrorOnLine } from './error-walk';
import { LastRun, LinkFollowers } from '../files/places';
import { Processes, processMode } from './process-buffer';
import { UserCommand } from './user-command';

const pushCmd = stringVariable({
  name: 'push-cmd',
  help: 'The command line that `make` runs.',
  initial: 'make',
});

const saveWhenMaking = numberVariable({
  name: 'save-when-making',
  help: 'What `make` and `compile-buffer` do about unsaved files. 0: nothing. 1: save them. 2: ask.',
  initial: 2,
  range: [0, 2],
});

const startMakeInBufferDirectory = numberVariable({
  name: 'start-make-in-buffer-directory',
  help: `Where \`make\` runs. 0: in the current directory. 1: in the buffer's. 2: as 1, but the plain command make
    runs in the nearest directory, from there up to the current one, that has a makefile.`,
  initial: 2,
  range: [0, 2],
});

const concurrentMake = numberVariable({
  name: 'concurrent-make',
  help: `Whether you can edit while \`make\` runs. 0: no. 1: only if a process buffer has a program running. 2: yes.
    A macro or an EEL program always waits for the result.`,
  initial: 2,
  range: [0, 2],
});

const concurrentCompile = numberVariable({
  name: 'concurrent-compile',
  help: 'Whether you can edit while `compile-buffer` runs. 0 to 2 are as for `concurrent-make`, and 3 follows that variable.',
  initial: 3,
  range: [0, 3],
  perBuffer: true,
});

const compileBufferCmd = stringVariable({
  name: 'compile-buffer-cmd',
  help: `The command line that \`compile-buffer\` runs for this buffer. %p is the file's directory, %b its base name,
    %e its extension, %f its full name and %r its relative name.`,
  initial: '',
  perBuffer: true,
});

/** For Windows, and for the other systems. */
const compilers = [
  { name: 'c', language: 'C', extensions: ['.c'], lines: ['cl "%r"', 'cc "%r"'] },
  { name: 'cpp', language: 'C++', extensions: ['.cpp', '.cc', '.cxx'], lines: ['cl "%r"', 'c++ "%r"'] },
  // These have no usual command, so `compile-buffer` asks until one is set.
  ...Object.entries({
    asm: '.asm .s',
    csharp: '.cs',
    gams: '.gms',
    html: '.html .htm',
    idl: '.idl',
    java: '.java',
    latex: '.ltx',
    makefile: '.mak .mk',
    perl: '.pl .pm',
    php: '.php',
    python: '.py',
    tex: '.tex',
    vbasic: '.vb .bas',
    vhdl: '.vhd .vhdl',
    xml: '.xml',
  }).map(([name, extensions]) => ({
    name,
    language: extensions.replace(' ', ' or '),
    extensions: extensions.split(' '),
    lines: [''],
  })),
].map(({ name, language, extensions, lines }) => ({
  extensions,
  variables: lines.map((initial, index) =>
    stringVariable({
      name: `compile-${name}-cmd${['', '-unix'][index]}`,
      help: `What \`compile-buffer\` runs for a ${language} file${lines.length > 1 ? [' on Windows', ' on Linux and macOS'][index] : ''}. See \`compile-buffer-cmd\`.`,
      initial,
    }),
  ),
}));

const mostListed = 1000;

export async function readCommandLine(editor: Editor, title: string, fallback?: string): Promise<string> {
  const line = await readLine(editor, { title, fallback: fallback || undefined, history: 'command line' });
  if (line.trim() === '') throw new Canceled();
  return line;
}

async function saveBeforeBuilding(editor: Editor): Promise<void> {
  const policy = editor.get(saveWhenMaking);
  if (policy === 0) return;
  await saveUnasked(editor);
  const unsaved = editor.buffers.all().filter((buffer) => isUnsaved(buffer) && buffer.file);
  if (unsaved.length === 0) return;
  const question = {
    title: `Save ${plural(unsaved.length, 'modified file')} first?`,
    detail: unsaved.map(({ name }) => name).join(', '),
    choices: [
      { label: 'Yes', key: 'y' },
      { label: 'No', key: 'n' },
    ],
    preferred: 0,
  };
  if (policy === 1 || (await choose(editor, question)) === 0)
    for (const buffer of unsaved) await saveBuffer(editor, buffer);
}

async function build(editor: Editor, line: string, directory: string, concurrency: number): Promise<void> {
  const builds = editor.state(Builds);
  const isByUser = editor.state(UserCommand).isOneOf('make', 'compile-buffer');
  await builds.makeWay(isByUser);
  await saveBeforeBuilding(editor);
  const hasShell = editor.state(Processes).live().length > 0;
  await builds.start(line, directory, isByUser && (concurrency === 2 || (concurrency === 1 && hasShell)));
}

/** Asks for a command, and runs it on a file, in that file's directory. */
export async function runOnFile(editor: Editor, file: string): Promise<void> {
  const directory = resolvePath(file, '..');
  editor.services.get(programs).check(directory);
  const typed = await readCommandLine(editor, `Command to run on ${baseName(file)}`);
  const pieces = typed.split(/(?<=^|\s)\*(?=\s|$)/);
  const line = (pieces.length > 1 ? pieces : [`${typed} `, '']).reduce(
    (before, piece) => before + quoteName(baseName(file), before, editor.host.environment.platform) + piece,
  );
  const run = await CapturedRun.start(editor, line, directory);
  const exitCode = await run.wait();
  // The command line, one line of output and our closing line leave nothing that the echo area does not show.
  if (run.process.buffer.text.lineCount > 4) await editor.show(run.process.buffer);
  if (exitCode !== 0) throw new CommandError(run.describeFailure(exitCode));
  editor.echo.say(run.lastLine || `${line}: done.`);
}

async function makeDirectory(editor: Editor, line: string): Promise<string> {
  const style = editor.get(startMakeInBufferDirectory);
  const own = resolvePath(style === 0 ? editor.directory : bufferDirectory(editor), '.');
  if (style !== 2 || !/^make(?:\s+[^\s-]\S*|\s+-[jks]\d*)*\s*$/.test(line)) return own;
  for (let at = own; `${at}/`.startsWith(withFinalSlash(editor.directory)); at = resolvePath(at, '..')) {
    for (const name of ['GNUmakefile', 'makefile', 'Makefile'])
      if (await editor.host.files.stat(resolvePath(at, name))) return at;
    if (at === rootOf(at)) break;
  }
  return own;
}

async function compileBuffer({ editor, buffer, hasArgument }: CommandContext): Promise<void> {
  const file = requireFile(editor);
  if (extensionOf(file).toLowerCase() === '.e' && !hasArgument && !editor.get(compileBufferCmd))
    return void (await editor.call('compile-eel-buffer'));
  const directory = resolvePath(directoryOf(file), '.');
  editor.services.get(programs).check(directory);
  const { platform } = editor.host.environment;
  const usual = compilers.find(({ extensions }) => extensions.includes(extensionOf(file).toLowerCase()));
  let template =
    editor.get(compileBufferCmd) ||
    (usual && editor.get(usual.variables[platform === 'windows' ? 0 : usual.variables.length - 1]));
  if (!template || hasArgument) {
    template = await readCommandLine(editor, `Command to compile ${buffer.name} (%r is its name)`, template);
    editor.set(compileBufferCmd, template, buffer);
  }
  const own = editor.get(concurrentCompile, buffer);
  await build(
    editor,
    fillCommandLine(template, file, directory, platform, customizationDirectory(editor)),
    directory,
    own === 3 ? editor.get(concurrentMake) : own,
  );
}

async function pickError(editor: Editor): Promise<void> {
  const process = errorSource(editor);
  const errors = new ErrorList(editor, process);
  const listed: CompilerMessage[] = [];
  for (const message of errors.messages.slice(0, mostListed)) if (await errors.fileOf(message)) listed.push(message);
  if (listed.length === 0) {
    await editor.show(process.buffer);
    return editor.echo.say('This output has no errors.');
  }
  const choices = listed.map(({ name, line, text }) => ({ label: `${name}:${line}`, description: text }));
  const preferred = Math.max(
    0,
    listed.findIndex(({ offset }) => offset === process.currentError?.position),
  );
  const question = {
    title: `Errors in ${process.buffer.name}`,
    detail: 'Choose with the arrows and Enter',
    choices,
    preferred,
  };
  await errors.visit(listed[await choose(editor, question)]);
}

/** The user gets the errors so far. A macro or a program gets them all, so that it does the same each time. */
async function stepThroughErrors(editor: Editor, count: number): Promise<void> {
  const builds = editor.state(Builds);
  const isByUser = editor
    .state(UserCommand)
    .isOneOf('next-position', 'previous-position', 'next-error', 'previous-error');
  if (!isByUser && builds.running?.process === errorSource(editor)) await builds.running.wait();
  await visitError(editor, count, builds.running?.process === errorSource(editor));
}

async function visitPosition(editor: Editor, direction: 'next' | 'previous', count: number): Promise<void> {
  editor.loop.iter = count;
  await editor.call(`${direction}-${editor.state(LastRun).kind}`);
}

export const compiling: Topic = {
  title: 'Compiling',
  setUp(editor) {
    editor.state(LinkFollowers).byMode.set(processMode.name, () => visitErrorOnLine(editor));
    editor.indicators.push(() => editor.state(Builds).indicator);
    // It has to see commands start from now on.
    editor.state(UserCommand);
  },
  declarations: [
    command({
      name: 'make',
      keys: ['C-X m'],
      help: `Run the build command, and go to its first error unless you have gone on editing. With an argument it asks for the command, and keeps it in
        \`push-cmd\`. The buffer named output holds all that it wrote.`,
      async run({ editor, hasArgument }) {
        editor.services.get(programs).check(bufferDirectory(editor));
        if (hasArgument) editor.set(pushCmd, await readCommandLine(editor, 'Build command', editor.get(pushCmd)));
        const line = editor.get(pushCmd);
        await build(editor, line, await makeDirectory(editor, line), editor.get(concurrentMake));
      },
    }),
    command({
      name: 'compile-buffer',
      keys: ['A-F-3'],
      help: `Compile this file, and go to the first error. It asks for the command if it knows none,
        or if it is given an argument. See \`compile-buffer-cmd\`.`,
      run: compileBuffer,
    }),
    command({
      name: 'next-position',
      keys: ['C-X C-N'],
      help: 'Go to the next error, or to the next match if `grep` ran last. An argument of zero goes to the current one again.',
      run: ({ editor, count }) => visitPosition(editor, 'next', count),
    }),
    command({
      name: 'previous-position',
      keys: ['C-X C-P'],
      help: 'Go to the previous error, or to the previous match if `grep` ran last.',
      run: ({ editor, count }) => visitPosition(editor, 'previous', count),
    }),
    command({
      name: 'next-error',
      help: "Go to the place that the next message in a program's output names. `next-position` then does the same.",
      run: ({ editor, count }) => stepThroughErrors(editor, count),
    }),
    command({
      name: 'previous-error',
      help: "Go to the place that the previous message in a program's output names.",
      run: ({ editor, count }) => stepThroughErrors(editor, -count),
    }),
    command({
      name: 'view-process',
      keys: ['S-F-3'],
      help: "List the errors in a program's output, and go to the one that you choose.",
      run: ({ editor }) => pickError(editor),
    }),
    pushCmd,
    compileInSeparateBuffer,
    ignoreError,
    saveWhenMaking,
    concurrentMake,
    concurrentCompile,
    startMakeInBufferDirectory,
    compileBufferCmd,
    ...compilers.flatMap(({ variables }) => variables),
  ],
};
