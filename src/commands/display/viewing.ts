// How one buffer is drawn.
import { settings } from '../../core/host/settings';
import { showsLineNumbers } from '../../core/host/windows';
import { type Command, command, numberVariable, type Topic } from '../../core/names/declarations';
import { argumentOrNumber } from '../../core/prompt/readers';
import type { TextBuffer } from '../../core/text/buffer';
import { tabSize } from '../../core/variables';
import { toggled, toggleVariable } from '../../core/toggle';

export const drawLineNumbers = numberVariable({
  name: 'draw-line-numbers',
  help: "If nonzero, line numbers show beside the text. Until it is set, VS Code's setting decides.",
  initial: 0,
  perBuffer: true,
  read(editor, buffer): number | undefined {
    const shows = editor.variables.isAssigned(drawLineNumbers)
      ? undefined
      : editor.services.find(showsLineNumbers)?.(buffer);
    return shows === undefined ? undefined : Number(shows);
  },
});

export const wantCodeColoring = numberVariable({
  name: 'want-code-coloring',
  help: 'If zero, the text is drawn in one colour. See `change-code-coloring`.',
  initial: 1,
  perBuffer: true,
});

/** VS Code does not tell whether a window wraps, so this remembers where we have turned its setting round. */
class WrappingReversed {
  readonly buffers = new WeakSet<TextBuffer>();
}

function toEdge(name: string, side: string, to: string): Command {
  return command({
    name,
    help: `Move to the ${side} end of this row of the window. If lines do not wrap, that is the line's.`,
    throughVsCode: true,
    async run({ editor, buffer }) {
      await editor.runHostCommand('cursorMove', { to, select: buffer.cursor.highlighted });
    },
  });
}

export const viewing: Topic = {
  title: 'Display',
  declarations: [
    toEdge('to-left-edge', 'left', 'wrappedLineStart'),
    toEdge('to-right-edge', 'right', 'wrappedLineEnd'),
    command({
      name: 'change-line-wrapping',
      help: 'Switch between wrapping long lines and scrolling sideways. An argument of zero means scrolling; any other, wrapping.',
      throughVsCode: true,
      async run(context) {
        const { editor } = context;
        const buffer = editor.requireBuffer();
        const { buffers } = editor.state(WrappingReversed);
        const wrapped = (editor.services.get(settings).get('editor.wordWrap') !== 'off') !== buffers.has(buffer);
        const wraps = toggled(context, wrapped);
        if (wraps !== wrapped) {
          await editor.runHostCommand('editor.action.toggleWordWrap');
          if (!buffers.delete(buffer)) buffers.add(buffer);
        }
        editor.echo.say(wraps ? 'Long lines wrap.' : 'Long lines scroll sideways.');
      },
    }),
    command({
      name: 'redisplay',
      help: 'Bring the window up to date, and point back into view. In a macro, this shows the work so far.',
      async run({ editor }) {
        await editor.throughHost(async ({ windows }) => {
          const line = windows.current()?.lineAt();
          const isInView = windows
            .visibleLines()
            .some(({ first, last }) => line !== undefined && first <= line && line <= last);
          if (line !== undefined && !isInView) await windows.reveal(line, 'center');
        });
      },
    }),
    command({
      name: 'set-tab-size',
      help: "Set this buffer's `tab-size` to the argument. Without one it asks.",
      async run(context) {
        const { editor } = context;
        editor.set(tabSize, await argumentOrNumber(context, 'Tab size', editor.get(tabSize)));
        editor.echo.say(`The tab size is ${editor.get(tabSize)}.`);
      },
    }),
    command({
      name: 'change-code-coloring',
      help: "Turn this buffer's syntax colouring off or on. An argument of zero means off; any other, on.",
      run: (context) => toggleVariable(context, wantCodeColoring, 'Code coloring'),
    }),
    drawLineNumbers,
    wantCodeColoring,
  ],
};

export const mouse: Topic = {
  title: 'Mouse',
  declarations: [
    command({
      name: 'mouse-to-tag',
      help: 'Go to the definition of the name that was clicked. It is in the right-click menu.',
      run: async ({ editor }) => void (await editor.call('pluck-tag')),
    }),
    command({
      name: 'mouse-yank',
      help: 'Insert the latest kill where the mouse was clicked. It is in the right-click menu.',
      run: async ({ editor }) => void (await editor.call('yank')),
    }),
  ],
};
