import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { ENTER, genericKey, type Key, special } from '../../core/keys/codes';
import { type Command, command, type Topic } from '../../core/names/declarations';

/** Declares a command that VS Code's command `id` carries out. */
export function viaVsCode(name: string, keys: string[], help: string, id: string): Command {
  return command({
    name,
    keys,
    help,
    throughVsCode: true,
    repeats: true,
    run: async ({ editor }) => void (await editor.runHostCommand(id)),
  });
}

function requireOtherWindow(editor: Editor): void {
  if (editor.host.windows.all().length < 2) throw new CommandError('There is only one window.');
}

const arrows = new Map<Key, { group: string; dimension: 'height' | 'width' }>([
  [special.Up, { group: 'Above', dimension: 'height' }],
  [special.Down, { group: 'Below', dimension: 'height' }],
  [special.Left, { group: 'Left', dimension: 'width' }],
  [special.Right, { group: 'Right', dimension: 'width' }],
]);

async function resize(editor: Editor, dimension: 'height' | 'width', cells: number): Promise<void> {
  if (await editor.throughHost(({ windows }) => windows.resize(dimension, cells))) return;
  throw new CommandError(`There is no window ${dimension === 'height' ? 'above or below' : 'beside'} this one.`);
}

function resizing(name: string, keys: string[], help: string, dimension: 'height' | 'width', sign: number): Command {
  return command({
    name,
    keys,
    help,
    throughVsCode: true,
    run: ({ editor, count }) => resize(editor, dimension, sign * count),
  });
}

function resizingByArrows(name: string, key: string, verb: string, sign: number): Command {
  return command({
    name,
    keys: [key],
    help: `${verb} the window with the arrow keys. Enter ends it; so does any other key, which then runs.`,
    throughVsCode: true,
    async run({ editor, count }) {
      requireOtherWindow(editor);
      for (;;) {
        const next = await editor.loop.readPending(`${verb} with the arrows, then Enter`);
        const arrow = arrows.get(next);
        if (!arrow) return genericKey(next) === ENTER ? undefined : editor.keyboard.unread(next);
        await editor.throughHost(({ windows }) => windows.resize(arrow.dimension, sign * count));
      }
    },
  });
}

export const windows: Topic = {
  title: 'Windows',
  declarations: [
    viaVsCode(
      'split-window',
      ['C-X 2'],
      'Split the window into an upper and a lower one. A window is an editor group.',
      'workbench.action.splitEditorDown',
    ),
    viaVsCode(
      'split-window-vertically',
      ['C-X 5'],
      'Split the window into a left and a right one.',
      'workbench.action.splitEditorRight',
    ),
    viaVsCode(
      'one-window',
      ['C-X 1'],
      'Make this the only window. The tabs of the others move into it.',
      'workbench.action.joinAllGroups',
    ),
    viaVsCode(
      'zoom-window',
      ['C-X z'],
      'Let this window fill the editor area, or bring the others back.',
      'workbench.action.toggleMaximizeEditorGroup',
    ),
    viaVsCode('next-window', ['C-X n', 'A-<End>'], 'Move to the next window.', 'workbench.action.focusNextGroup'),
    viaVsCode(
      'previous-window',
      ['C-X p', 'A-<Home>'],
      'Move to the previous window.',
      'workbench.action.focusPreviousGroup',
    ),
    command({
      name: 'kill-window',
      keys: ['C-X 0', 'C-X C-D'],
      help: 'Close this window. Its buffers stay, as tabs of another window.',
      throughVsCode: true,
      async run({ editor }) {
        if (await editor.throughHost(async ({ workbench }) => workbench.closePane?.())) return;
        requireOtherWindow(editor);
        await editor.throughHost(({ windows }) => windows.close());
      },
    }),
    command({
      name: 'move-to-window',
      keys: ['C-X <Up>', 'C-X <Down>', 'C-X <Left>', 'C-X <Right>'],
      help: 'Move to the window in the direction of the arrow key.',
      throughVsCode: true,
      async run({ editor, key }) {
        requireOtherWindow(editor);
        const arrow = arrows.get(key) ?? arrows.get(await editor.loop.readPending('Press an arrow key:'));
        if (!arrow) throw new CommandError('That is not an arrow key.');
        await editor.runHostCommand(`workbench.action.focus${arrow.group}Group`);
      },
    }),
    command({
      name: 'switch-windows',
      help: 'Move to the next window, or to the buffer shown before this one if there is only one window.',
      async run({ editor }) {
        await editor.call(editor.host.windows.all().length > 1 ? 'next-window' : 'switch-buffers');
      },
    }),
    resizing('enlarge-window', ['C-<PgUp>', 'C-X ^'], 'Make the window a line taller.', 'height', 1),
    resizing('shrink-window', ['C-<PgDn>'], 'Make the window a line shorter.', 'height', -1),
    resizing('enlarge-window-horizontally', ['A-<PgUp>', 'C-X @'], 'Make the window a column wider.', 'width', 1),
    resizing('shrink-window-horizontally', ['A-<PgDn>'], 'Make the window a column narrower.', 'width', -1),
    resizingByArrows('enlarge-window-interactively', 'C-X +', 'Enlarge', 1),
    resizingByArrows('shrink-window-interactively', 'C-X -', 'Shrink', -1),
  ],
};
