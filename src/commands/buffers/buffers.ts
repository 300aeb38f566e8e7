import { isSystemBuffer } from '../../core/buffer-list';
import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { command, numberVariable, type Topic } from '../../core/names/declarations';
import { shownName } from '../../core/paths';
import { readLine } from '../../core/prompt/line-prompt';
import { readBuffer, readBufferName } from '../../core/prompt/readers';
import type { TextBuffer } from '../../core/text/buffer';
import { offerToSave } from '../files/saving';
import { toggled } from '../../core/toggle';
import { confirmEndingProgram } from '../programs/processes';
import { newFileMode } from '../syntax/mode-variables';

/** The order in which a run of switch-buffers commands goes through the buffers. */
class Switching {
  order: TextBuffer[] = [];
}

export async function killBuffer(editor: Editor, buffer: TextBuffer): Promise<void> {
  await confirmEndingProgram(editor, buffer);
  await offerToSave(editor, buffer);
  await editor.throughHost(({ documents }) => documents.close(buffer));
}

async function cycle(editor: Editor, order: TextBuffer[], count: number): Promise<void> {
  if (!order.some((buffer) => buffer !== editor.buffer)) throw new CommandError('There is no other buffer.');
  await editor.show(order.at((order.indexOf(editor.buffer) + count) % order.length) as TextBuffer);
}

const userBuffers = (editor: Editor) => editor.buffers.all().filter((buffer) => !isSystemBuffer(buffer));

export const buffers: Topic = {
  title: 'Buffers',
  declarations: [
    command({
      name: 'select-buffer',
      keys: ['C-X b'],
      help: 'Show a buffer in this window. The default is the one shown before; a new name makes a new buffer.',
      async run({ editor, buffer }) {
        const name = await readBufferName(
          editor,
          'Switch to buffer',
          editor.buffers.recent().find((other) => other !== buffer)?.name,
        );
        await editor.show(
          editor.buffers.named(name) ?? (await editor.throughHost(({ documents }) => documents.create(name))),
        );
      },
    }),
    command({
      name: 'next-buffer',
      keys: ['F-12'],
      help: 'Show the next buffer, in the order in which they were opened.',
      run: ({ editor, count }) => cycle(editor, userBuffers(editor), count),
    }),
    command({
      name: 'previous-buffer',
      keys: ['F-11'],
      help: 'Show the previous buffer, in the order in which they were opened.',
      run: ({ editor, count }) => cycle(editor, userBuffers(editor), -count),
    }),
    command({
      name: 'switch-buffers',
      keys: ['C-<Tab>'],
      help: 'Show the buffer that was shown before this one. Repeat it for those before that.',
      async run({ editor, count }) {
        const switching = editor.state(Switching);
        if (editor.loop.previousCommand !== 'switch-buffers') switching.order = editor.buffers.recent();
        await cycle(
          editor,
          switching.order.filter((buffer) => editor.buffers.has(buffer)),
          count,
        );
        editor.loop.thisCommand = 'switch-buffers';
      },
    }),
    command({
      name: 'kill-buffer',
      keys: ['C-X k'],
      help: 'Close a buffer, by name. It asks first if the buffer has unsaved changes.',
      run: async ({ editor, buffer }) =>
        killBuffer(editor, await readBuffer(editor, 'Kill buffer', buffer.name || undefined)),
    }),
    command({
      name: 'kill-current-buffer',
      keys: ['C-X C-K'],
      help: 'Close this buffer. It asks first if the buffer has unsaved changes.',
      run: ({ editor }) => killBuffer(editor, editor.requireBuffer()),
    }),
    command({
      name: 'kill-all-buffers',
      help: 'Close every buffer. It asks about each one that has unsaved changes.',
      async run({ editor }) {
        for (const buffer of userBuffers(editor)) await killBuffer(editor, buffer);
      },
    }),
    command({
      name: 'rename-buffer',
      help: "Change this buffer's name. Its file and its tab keep theirs.",
      async run({ editor }) {
        const buffer = editor.requireBuffer();
        const name = await readLine(editor, { title: 'New name for this buffer', fallback: buffer.name });
        if (name.trim() === '') throw new Canceled();
        editor.buffers.rename(buffer, name);
      },
    }),
    command({
      name: 'new-file',
      help: 'Show a new, empty buffer that has no file yet. See `new-file-mode`.',
      async run({ editor }) {
        await editor.show(await editor.throughHost(({ documents }) => documents.create()));
        if (editor.get(newFileMode)) await editor.call(editor.get(newFileMode));
      },
    }),
    newFileMode,
    numberVariable({
      name: 'buf-accessed',
      help: 'It is greater for a buffer that was shown more recently.',
      initial: 0,
      perBuffer: true,
      system: true,
      read: (editor, buffer) => editor.buffers.recent().reverse().indexOf(buffer) + 1,
    }),
    command({
      name: 'change-modified',
      keys: ['A-~'],
      help: "Change whether this buffer counts as having unsaved changes. VS Code's own mark on the tab is not affected.",
      run(context) {
        const buffer = context.editor.requireBuffer();
        buffer.modified = toggled(context, buffer.modified);
        context.editor.echo.say(`${buffer.name} now counts as ${buffer.modified ? 'modified' : 'unmodified'}.`);
      },
    }),
    command({
      name: 'display-buffer-info',
      help: "Show this buffer's name, file, encoding and line ends, and whether it is modified.",
      run({ editor }) {
        const buffer = editor.requireBuffer();
        const { encoding, lineEnd } = editor.host.documents.format(buffer);
        const facts = [
          buffer.file ? shownName(buffer.file) : 'no file',
          encoding,
          lineEnd === '\n' ? 'Unix' : 'DOS',
          buffer.readOnly && 'read-only',
          buffer.modified ? 'modified' : 'unmodified',
        ];
        editor.echo.say(`${buffer.name}: ${facts.filter(Boolean).join(', ')}`);
      },
    }),
  ],
};
