import { BufferModes } from '../commands/layout/buffer-modes';
import type { Editor } from '../core/editor';
import { primitive, stringVariable } from '../core/names/declarations';
import { extensionOf } from '../core/paths';
import type { TextBuffer } from '../core/text/buffer';
import { BackgroundJob } from './background';
import { Recoloring } from './colors/recoloring';
import { group } from './declaring';

/** What a mode sets for its buffer, and the next mode must not inherit. */
const modeVariables = [
  'recolor-range',
  'recolor-from-here',
  'indenter',
  'auto-indent',
  'auto-show-matching-characters',
  'buffer-maybe-break-line',
  'comment-start',
  'comment-pattern',
  'comment-begin',
  'comment-end',
  'compile-buffer-cmd',
];

// prettier-ignore
const modeBySuffix = {
  c: 'c', h: 'c', cpp: 'c', e: 'c', java: 'c', asm: 'asm', bat: 'batch', css: 'css', html: 'html', ini: 'ini', php: 'php',
  pl: 'perl', py: 'python', sh: 'shell', tex: 'tex', xml: 'xml',
};

/** For users' own hooks to call. They do not run by themselves: VS Code has already chosen these files' modes. */
const stockHooks = Object.entries(modeBySuffix).map(([suffix, mode]) =>
  primitive({
    signature: `suffix_${suffix}()`,
    help: `Put this buffer in the mode for .${suffix} files, by \`${mode}-mode\`.`,
    waits: true,
    run: (editor) => editor.call(`${mode}-mode`),
  }),
);

function suffixHook({ names }: Editor, { file, document }: TextBuffer): string | undefined {
  if (!file) return undefined;
  const own = `suffix-${extensionOf(file).slice(1) || 'none'}`;
  const definition = names.find(own)?.definition;
  if (definition) return stockHooks.some((hook) => hook === definition) ? undefined : own;
  return names.find('suffix-default') && (document?.language ?? 'plaintext') === 'plaintext'
    ? 'suffix-default'
    : undefined;
}

/** Runs the suffix hook for the current buffer's file, if there is one. */
export async function chooseMode(editor: Editor): Promise<void> {
  const hook = suffixHook(editor, editor.buffer);
  if (!hook) return;
  editor.state(ModeChoice).done.add(editor.buffer);
  const { iter, hasArgument } = editor.loop;
  Object.assign(editor.loop, { iter: 1, hasArgument: false });
  try {
    await editor.call(hook);
  } finally {
    Object.assign(editor.loop, { iter, hasArgument });
  }
}

/** A file gets its mode when it is first shown, by a command or by VS Code, or as soon as its hook is loaded. */
class ModeChoice {
  readonly done = new WeakSet<TextBuffer>();

  constructor(editor: Editor) {
    const isDue = (buffer: TextBuffer | undefined) => buffer && !this.done.has(buffer) && suffixHook(editor, buffer);
    const choose = () => (isDue(editor.buffer) ? chooseMode(editor) : Promise.resolve());
    const job = new BackgroundJob(editor, false, choose);
    // First, so that a mode which the file itself names wins.
    editor.afterShow.unshift(choose);
    editor.reader.idle.listen(() => isDue(editor.host.windows.current()) && job.request());
  }
}

export const modes = group(
  'modes',
  [
    ...stockHooks,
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
      help: "Take this buffer out of its mode: its keys, colours, indenter and comment settings go. A mode's command starts with this.",
      run(editor) {
        const { buffer, names } = editor;
        editor.state(BufferModes).leave(buffer);
        for (const name of modeVariables) buffer.variables.delete(names.find(name)?.index ?? 0);
        editor.state(Recoloring).drop(buffer);
      },
    }),
  ],
  (editor) => editor.names.defined.listen(({ name }) => name.startsWith('suffix-') && editor.state(ModeChoice)),
);
