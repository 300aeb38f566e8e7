import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { programs, type RunningProgram, terminal } from '../../core/host/programs';
import { command, type CommandContext, numberVariable, type Topic } from '../../core/names/declarations';
import { resolvePath } from '../../core/paths';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import { columnsIn, padToWidth, positionAtColumn } from '../../core/text/columns';
import { withPlainLineEnds } from '../../core/text/edit';
import { rectangleOf, regionOf } from '../../core/text/region';
import { tabSize } from '../../core/variables';
import { finish } from '../../regex';
import { abortably } from '../../core/long-work';
import { copyRegion, deleteRegion, insertRegionText } from '../text/region-text';
import { Builds } from './builds';
import { readCommandLine } from './compiling';
import { LastRun } from '../files/places';
import {
  clearProcessBuffer,
  enterProcessMode,
  freeProcessBuffer,
  type ProcessBuffer,
  Processes,
  processIn,
  startInBuffer,
} from './process-buffer';
import { checkFilterOutput, programEncoding, runToEnd, waitForProgram } from './running';
import { Progress } from '../../core/progress';
import { CapturedRun } from './captured-run';
import { useProcessCurrentDirectory } from './shell-directory';
import { confirm } from '../../core/prompt/choice';
import type { TextBuffer } from '../../core/text/buffer';

const startProcessInBufferDirectory = numberVariable({
  name: 'start-process-in-buffer-directory',
  help: "If zero, `start-process` starts its shell in the current directory, and otherwise in the buffer's.",
  initial: 2,
});

const captureOutput = numberVariable({
  name: 'capture-output',
  help: 'If nonzero, `push` runs its shell or command in a process buffer, which keeps the output, and not in a terminal.',
  initial: 0,
});

const processWarnOnExit = numberVariable({
  name: 'process-warn-on-exit',
  help: 'If nonzero, `exit` asks first while a program runs in a process buffer.',
  initial: 0,
});

const processWarnOnKilling = numberVariable({
  name: 'process-warn-on-killing',
  help: 'If nonzero, closing a process buffer asks first while a program runs in it.',
  initial: 1,
});

const canGetProcessDirectory = numberVariable({
  name: 'can-get-process-directory',
  help: "Nonzero while a process buffer follows its shell's directory. See `use-process-current-directory`.",
  initial: 1,
  system: true,
  read: (editor) => Number(editor.get(useProcessCurrentDirectory) !== 0),
});

export async function confirmEndingProgram(editor: Editor, buffer: TextBuffer): Promise<void> {
  if (processIn(editor, buffer)?.program && editor.get(processWarnOnKilling))
    await confirm(editor, `End the program that runs in ${buffer.name}?`);
}

export async function confirmLeavingPrograms(editor: Editor): Promise<void> {
  const names = editor
    .state(Processes)
    .live()
    .map(({ buffer }) => buffer.name);
  if (names.length > 0 && editor.get(processWarnOnExit))
    await confirm(editor, `A program still runs in ${names.join(', ')}. Exit anyway?`);
}

const ownDirectory = (editor: Editor) => resolvePath(bufferDirectory(editor), '.');

/** The program in this buffer, or else a build, or else the one that was last given a command. */
function running(editor: Editor): { process: ProcessBuffer; program: RunningProgram } {
  const processes = editor.state(Processes);
  const process = [
    processIn(editor, editor.buffer),
    editor.state(Builds).running?.process,
    processes.latest,
    ...processes.live(),
  ].find((one) => one?.program);
  if (!process?.program) throw new CommandError('No process is running.');
  return { process, program: process.program };
}

async function startProcess({ editor, hasArgument }: CommandContext): Promise<void> {
  const directory = editor.get(startProcessInBufferDirectory) ? ownDirectory(editor) : editor.directory;
  editor.services.get(programs).check(directory);
  const live = editor.state(Processes).live();
  const existing = hasArgument ? undefined : live.find(({ buffer }) => buffer.name.startsWith('process'));
  const { buffer } = existing ?? (await startInBuffer(editor, freeProcessBuffer(editor), { directory }));
  await editor.show(buffer);
  buffer.point = buffer.end;
}

async function pushCapturing(context: CommandContext): Promise<void> {
  const { editor, hasArgument } = context;
  if (!hasArgument) return startProcess(context);
  const directory = ownDirectory(editor);
  editor.services.get(programs).check(directory);
  const run = await CapturedRun.start(editor, await readCommandLine(editor, 'Command to run'), directory, 'process');
  await run.wait();
  await editor.show(run.process.buffer);
}

async function filterRegion({ editor, buffer, hasArgument }: CommandContext): Promise<void> {
  editor.requireBuffer().checkWritable();
  const directory = ownDirectory(editor);
  editor.services.get(programs).check(directory);
  const region = await abortably(editor, copyRegion(editor), buffer);
  const line = await readCommandLine(editor, 'Filter the region through');
  const { cursor, version } = buffer;
  const ends = [buffer.point, buffer.mark];
  const { exitCode, output, errors } = await runToEnd(editor, { command: line, directory, input: region.text });
  const complaint = errors.trim().split(/\r?\n/)[0];
  if (exitCode !== 0)
    throw new CommandError(
      `${line} failed with exit code ${exitCode}, so the region is unchanged. ${complaint}`.trim(),
    );
  checkFilterOutput(line, region.text, output);
  if (buffer.version !== version || finish(copyRegion(editor)).text !== region.text || !editor.buffers.has(buffer))
    throw new CommandError(`${buffer.name} changed meanwhile, so the region was not replaced.`);

  // Most filters end their last line, even if their input did not.
  const plain = withPlainLineEnds(output);
  const text = region.text === '' || region.text.endsWith('\n') ? plain : plain.replace(/\n$/, '');
  if (hasArgument) {
    const result = await editor.throughHost(({ documents }) => documents.create());
    result.insertAfterPoint(plain);
    await editor.show(result);
  } else if (cursor.regionType === 'rectangle') {
    const { top, bottom, left } = rectangleOf(buffer, editor.get(tabSize));
    const rows = text.split('\n');
    if (rows.length !== bottom - top + 1)
      throw new CommandError(
        `${line} gave ${rows.length} lines for a rectangle of ${bottom - top + 1}, so it is unchanged.`,
      );
    const width = rows.reduce((widest, row) => Math.max(widest, columnsIn(row)), 0);
    // With no pause, since a stop halfway would leave neither the old text nor the new.
    finish(deleteRegion(editor));
    buffer.point = positionAtColumn(buffer, buffer.startOfLine(top), left, editor.get(tabSize));
    finish(insertRegionText(editor, { type: 'rectangle', text: rows.map((row) => padToWidth(row, width)).join('\n') }));
  } else {
    const { from, to } = regionOf(buffer);
    buffer.replace(from, to, text);
    [buffer.mark, buffer.point] = ends[0] < ends[1] ? [from + text.length, from] : [from, from + text.length];
  }
  if (complaint) editor.echo.say(complaint);
}

export const processes: Topic = {
  title: 'Running other programs',
  declarations: [
    programEncoding,
    startProcessInBufferDirectory,
    captureOutput,
    clearProcessBuffer,
    useProcessCurrentDirectory,
    canGetProcessDirectory,
    processWarnOnExit,
    processWarnOnKilling,
    command({
      name: 'start-process',
      keys: ['C-X C-M'],
      help: `Show a shell in the buffer named process, which you can edit like any other while programs run.
        With an argument it starts one more shell, in a buffer of its own.`,
      run: startProcess,
    }),
    command({
      name: 'push',
      keys: ['C-X C-E'],
      help: "Open a terminal in this buffer's directory. With an argument it asks for a command to run there.",
      throughVsCode: true,
      async run(context) {
        const { editor, hasArgument } = context;
        if (editor.get(captureOutput)) return pushCapturing(context);
        const open = editor.services.get(terminal);
        const line = hasArgument ? await readCommandLine(editor, 'Command to run') : undefined;
        await editor.throughHost(() => open(ownDirectory(editor), line));
      },
    }),
    command({
      name: 'stop-process',
      keys: ['C-C C-C'],
      help: 'Interrupt a build, or the program that runs in the process buffer, as Ctrl-c does in a terminal.',
      run({ editor }) {
        const { process, program } = running(editor);
        // On Windows an interruption ends the shell, with all that was set in it.
        if (process.shell.isAtWindowsPrompt)
          editor.echo.say('The shell is at its prompt, so there is nothing to stop.');
        else program.interrupt();
      },
    }),
    command({
      name: 'kill-process',
      help: 'End the shell in the process buffer by force, with all that it started.',
      async run({ editor }) {
        const { process, program } = running(editor);
        program.kill();
        await waitForProgram(editor, program, () => 'Waiting for the process to end');
        editor.echo.say(`The program in ${process.buffer.name} has ended.`);
      },
    }),
    command({
      name: 'exit-process',
      help: 'Ask the shell in the process buffer to exit, and wait until it has.',
      async run({ editor }) {
        const { process, program } = running(editor);
        program.write('exit\n');
        await new Progress(editor).during(program.exited, () => 'Waiting for the shell to exit');
        editor.echo.say(`The program in ${process.buffer.name} has ended.`);
      },
    }),
    command({
      name: 'filter-region',
      keys: ['A-|'],
      help: `Send the region to a command, and put the output in its place; with an argument, in a new buffer.
        If the command fails, the region stays as it was.`,
      run: filterRegion,
    }),
    command({
      name: 'process-mode',
      help: 'Give this buffer the keys of a process buffer. `next-error` then reads the messages in it.',
      run({ editor }) {
        const process = enterProcessMode(editor, editor.requireBuffer());
        editor.state(Processes).latest = process;
        editor.state(LastRun).kind = 'error';
      },
    }),
  ],
};
