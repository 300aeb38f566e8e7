import { BufferModes } from '../commands/syntax/buffer-modes';
import { primitive, stringVariable } from '../core/names/declarations';
import { Recoloring } from './colors/recoloring';
import { group } from './declaring';
import { awaitModeHooks, stockSuffixHooks } from './mode-hooks';
import type { Editor } from '../core/editor';

/** What a mode sets for its buffer, and the next mode must not inherit. */
const modeVariables = [
  'recolor-range',
  'recolor-from-here',
  'mode-move-level',
  'indenter',
  'auto-indent',
  'reindent-after-yank',
  'auto-show-matching-characters',
  'buffer-maybe-break-line',
  'comment-start',
  'comment-pattern',
  'comment-begin',
  'comment-end',
  'compile-buffer-cmd',
];

function leaveMode(editor: Editor): void {
  const { buffer, names } = editor;
  editor.state(BufferModes).leave(buffer);
  for (const name of modeVariables) buffer.variables.delete(names.find(name)?.index ?? 0);
  editor.state(Recoloring).drop(buffer);
}

export const modePrimitives = group(
  'modes',
  [
    ...stockSuffixHooks,
    stringVariable({
      name: 'major-mode',
      help: "The name of this buffer's mode, which the status bar shows.",
      initial: '',
      perBuffer: true,
      system: true,
      read: (_editor, buffer) => buffer.mode ?? 'Fundamental',
      write: (_editor, buffer, name) => buffer && (buffer.mode = name),
    }),
    primitive({
      signature: 'make_mode()',
      help: 'Have the status bar redrawn, after a change of `major-mode`.',
      run: (editor) => editor.reader.wake(),
    }),
    primitive({
      signature: 'mode_default_settings()',
      calledByName: true,
      help: "Take this buffer out of its mode: its keys, colours, indenter and comment settings go. A mode's command starts with this.",
      run: leaveMode,
    }),
    primitive({
      signature: 'do_mode_default_settings(?int flags)',
      help: 'The same as the stock `mode_default_settings`.',
      run: leaveMode,
    }),
  ],
  awaitModeHooks,
);
