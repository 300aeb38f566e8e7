import { KillRing } from '../commands/text/kill-ring';
import { CommandError, messageOf } from '../core/errors';
import { primitive } from '../core/names/declarations';
import { bufferNumbered, constants, editorProperty, group, keepingBuffer } from './declaring';
import type { Editor } from '../core/editor';
import { ownMachine } from '../core/host/system';

const systems = { OS_DOS: 1, OS_OS2: 2, OS_UNIX: 3 };
const isWindows = (editor: Editor) => ownMachine(editor.host.environment).platform === 'windows';

function runVsCodeCommand(editor: Editor, id: string, args: unknown[]): Promise<unknown> {
  // Ours take their turn after the running command, which would be waiting for them.
  if (id.startsWith('epsilon.') && id !== 'epsilon.toggle')
    throw new CommandError(`${id} is Epsilon's own: call it by its name.`);
  return keepingBufferUnlessShown(editor, () => editor.runHostCommand(id, ...args));
}

/** A program that is working in the window's buffer follows the window; one that has chosen another stays there. */
function keepingBufferUnlessShown<T>(editor: Editor, work: () => Promise<T>): Promise<T> {
  return editor.buffer === editor.host.windows.current() ? work() : keepingBuffer(editor, work);
}

function parseArguments(json: string): unknown[] {
  try {
    return [JSON.parse(json) as unknown].flat();
  } catch (error) {
    throw new CommandError(`The arguments are not JSON: ${messageOf(error)}`);
  }
}

export const system = group('the system', [
  primitive({
    signature: 'run_vscode_command(char *id, ...)',
    help: 'Run any VS Code command, with numbers and strings as its arguments, and wait until it is done.',
    waits: true,
    run: async (editor, id: string, ...args: unknown[]) => void (await runVsCodeCommand(editor, id, args)),
  }),
  primitive({
    signature: 'char *run_vscode_command_json(char *id, char *arguments)',
    help: '`run_vscode_command` with a JSON array of arguments. It returns the result as JSON, or null if there is none.',
    waits: true,
    async run(editor, id: string, json: string) {
      const result = await runVsCodeCommand(editor, id, parseArguments(json));
      try {
        return JSON.stringify(result) ?? null;
      } catch {
        throw new CommandError(`${id} ran, but its result cannot be written as JSON.`);
      }
    },
  }),
  editorProperty('opsys', '`OS_DOS` on Windows, and `OS_UNIX` elsewhere.', (editor) =>
    isWindows(editor) ? systems.OS_DOS : systems.OS_UNIX,
  ),
  editorProperty('is-win32', 'Nonzero on Windows.', (editor) => Number(isWindows(editor))),
  editorProperty('is-unix', 'Nonzero on Linux and macOS.', (editor) => Number(!isWindows(editor))),
  editorProperty('is-gui', 'Nonzero, since the display is graphical.', () => 1),
  ...constants(systems, 'A value of `opsys`.'),
  primitive({
    signature: 'int clipboard_available()',
    help: 'Nonzero, since the clipboard can always be used.',
    waits: true,
    run: () => 1,
  }),
  primitive({
    signature: 'int buffer_to_clipboard(int buffer_number, int flags, int clipboard_format)',
    help: 'Copy the buffer with that number to the clipboard, as plain text. Returns 0.',
    waits: true,
    async run(editor, number: number) {
      await editor.state(KillRing).writeClipboard(bufferNumbered(editor, number).slice());
      return 0;
    },
  }),
  primitive({
    signature: 'int clipboard_to_buffer(int buffer_number, int flags, int clipboard_format)',
    help: 'Replace the text of the buffer with that number by that of the clipboard. Returns 0, or 1 if it holds none.',
    waits: true,
    async run(editor, number: number) {
      const buffer = bufferNumbered(editor, number);
      const text = await editor.state(KillRing).readClipboard();
      if (text !== '') buffer.replace(buffer.start, buffer.end, text);
      return text === '';
    },
  }),
]);
