// Starting programs that have windows of their own.
import { startProgram } from '../commands/programs/running';
import type { Editor } from '../core/editor';
import { CommandError, FileError } from '../core/errors';
import { absoluteName } from '../core/file-names';
import { browser } from '../core/host/workbench';
import { primitive } from '../core/names/declarations';
import { constants, group, keepingBuffer } from './declaring';
import { commandLine, pipeBits, pipeText } from './processes';

const openers = { windows: ['rundll32', 'url.dll,FileProtocolHandler'], mac: ['open'], unix: ['xdg-open'] };

async function runViewer(editor: Editor, name: string, action: string, where: string): Promise<number> {
  if (!/^(open)?$/i.test(action)) throw new CommandError(`run_viewer can only open a file, not "${action}" it.`);
  if (/^https?:\/\//i.test(name)) {
    await keepingBuffer(editor, () => editor.throughHost(() => editor.services.get(browser)(name)));
    return 1;
  }
  const [directory, platform] = [absoluteName(editor, where), editor.host.environment.platform];
  const file = absoluteName(editor, name, directory);
  if (!(await editor.host.files.stat(file))) {
    editor.echo.complain(new FileError('ENOENT', file).message);
    return 0;
  }
  const command = [...openers[platform], platform === 'windows' ? file.replaceAll('/', '\\') : file];
  (await startProgram(editor, { command, directory, keepEnvironment: true, onOutput() {} })).endInput();
  return 1;
}

export const launching = group('processes', [
  primitive({
    signature: 'int run_viewer(char *file, char *action, char *dir)',
    mayBeNull: ['action', 'dir'],
    help: `Open a web address in the browser, or a file with the program that the workspace's machine has for it. The action is
      "open" or null. Returns 1, or 0 if there is no such file.`,
    waits: true,
    run: runViewer,
  }),
  primitive({
    signature: 'int winexec(char *program, char *cline, int show, int wait)',
    mayBeNull: ['program', 'cline'],
    help: 'Start a program as `shell` does, on any system, and discard its output. Returns its exit code if wait is nonzero, else 0.',
    waits: true,
    run: (editor, program: string, line: string, _show: number, waits: number) =>
      pipeText(editor, '', '', commandLine(editor, program, line), '', waits ? pipeBits.PIPE_SYNCH : 0),
  }),
  ...constants(
    { SW_HIDE: 0, SW_SHOWNORMAL: 1, SW_SHOWMINIMIZED: 2, SW_SHOWMAXIMIZED: 3, SW_SHOW: 5 },
    'A value of show for `winexec`, which ignores it.',
  ),
]);
