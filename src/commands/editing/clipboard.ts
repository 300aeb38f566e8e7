import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { command, type Topic } from '../../core/names/declarations';
import { baseName, shownName } from '../../core/paths';
import { forEachCursor } from '../../core/text/each-cursor';
import { regionOf } from '../../core/text/region';
import { KillRing } from '../text/kill-ring';
import { insertAsYank } from './killing';
import { abortably, runInSlices } from '../../core/long-work';
import { copyRegion } from '../text/region-text';

export function requireFile(editor: Editor): string {
  const { file, name } = editor.requireBuffer();
  if (!file) throw new CommandError(`${name} has no file.`);
  return file;
}

function copyText(editor: Editor, text: string): void {
  editor.loop.previousCommand = 0;
  editor.buffer.setCursors([editor.buffer.cursor]);
  editor.state(KillRing).add({ type: 'normal', text });
  editor.loop.thisCommand = 0;
  editor.echo.say(`Copied ${text.trim()}`);
}

export const clipboard: Topic = {
  title: 'Clipboard',
  declarations: [
    command({
      name: 'copy-to-clipboard',
      help: 'Copy the region to the clipboard, whatever `clipboard-access` says.',
      inPrompts: true,
      async run({ editor, buffer }) {
        const { text } = await abortably(editor, copyRegion(editor), buffer);
        await editor.state(KillRing).writeClipboard(text);
        buffer.cursor.highlighted = false;
      },
    }),
    command({
      name: 'insert-clipboard',
      help: "Insert the clipboard's text, whatever `clipboard-access` says.",
      inPrompts: true,
      async run({ editor, buffer, count }) {
        const text = await editor.state(KillRing).readClipboard();
        if (text === '') throw new CommandError('The clipboard holds no text.');
        await forEachCursor(buffer, () => runInSlices(editor, insertAsYank(editor, { type: 'normal', text }, count)));
      },
    }),
    command({
      name: 'yank-x-selection',
      help: 'Insert the X11 primary selection. Only desktop VS Code on Linux can read it.',
      throughVsCode: true,
      async run({ editor, buffer }) {
        buffer.checkWritable();
        await editor.runHostCommand('editor.action.selectionClipboardPaste');
      },
    }),
    command({
      name: 'copy-file-name',
      keys: ['C-C A-n'],
      help: "Copy the full name of this buffer's file.",
      run: ({ editor }) => copyText(editor, shownName(requireFile(editor))),
    }),
    command({
      name: 'copy-include-file-name',
      keys: ['C-C A-i'],
      help: "Copy an #include line that names this buffer's file.",
      run: ({ editor }) => copyText(editor, `#include "${baseName(requireFile(editor))}"\n`),
    }),
    command({
      name: 'copy-formatting-as-html',
      help: 'Copy the region with its syntax colours, for pasting into a word processor or mail.',
      throughVsCode: true,
      async run({ editor, buffer }) {
        const { from, to } = regionOf(buffer);
        buffer.point = to;
        buffer.cursor.select(from, { transient: true });
        await editor.runHostCommand('editor.action.clipboardCopyWithSyntaxHighlightingAction');
      },
    }),
  ],
};
