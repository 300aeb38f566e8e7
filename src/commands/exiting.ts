import type { Editor } from '../core/editor';
import { Canceled } from '../core/errors';
import { command, type Topic } from '../core/names/declarations';
import { choose } from '../core/prompt/choice';
import { plural } from './locating';
import { isUnsaved, saveBuffer } from './saving';

async function saveEverything(editor: Editor): Promise<void> {
  for (const buffer of editor.buffers.all().filter(isUnsaved)) await saveBuffer(editor, buffer);
}

async function leave(editor: Editor): Promise<void> {
  await editor.tryCalling('when-exiting');
  await editor.throughHost(({ workbench }) => workbench.exit());
}

async function leaveAfterAsking(editor: Editor): Promise<void> {
  const unsaved = editor.buffers.all().filter(isUnsaved);
  if (unsaved.length > 0) {
    const answer = await choose(editor, {
      title: `${plural(unsaved.length, 'buffer has', 'buffers have')} unsaved changes`,
      detail: unsaved.map(({ name }) => name).join(', '),
      choices: [
        { label: 'Save and exit', key: 's' },
        { label: 'Exit without saving', key: 'e' },
        { label: 'Cancel', key: 'c' },
      ],
    });
    if (answer === 2) throw new Canceled();
    if (answer === 0) await saveEverything(editor);
  }
  await leave(editor);
}

export const exiting: Topic = {
  title: 'Exiting and session files',
  declarations: [
    command({
      name: 'exit',
      keys: ['C-X C-C'],
      help: `Close this VS Code window. It asks first about unsaved buffers, unless it is given an argument;
        VS Code then keeps them for next time, or asks itself.`,
      run: ({ editor, hasArgument }) => (hasArgument ? leave(editor) : leaveAfterAsking(editor)),
    }),
    command({
      name: 'exit-level',
      keys: ['C-X C-Z'],
      help: 'Leave a recursive edit. Outside one it is the same as `exit`.',
      async run({ editor }) {
        if (editor.loop.depth > 0) editor.loop.leave();
        else await editor.call('exit');
      },
    }),
    command({
      name: 'write-files-and-exit',
      help: 'Save every modified buffer, and close this VS Code window.',
      async run({ editor }) {
        await saveEverything(editor);
        await leave(editor);
      },
    }),
    command({
      name: 'recursive-edit',
      help: 'Edit inside the current command, until `exit-level`. Each level adds a pair of brackets in the status bar.',
      run: async ({ editor }) => void (await editor.loop.run()),
    }),
  ],
};
