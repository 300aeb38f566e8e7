// The differences as VS Code's diff editor shows them. It is given copies, so that plain letters can be commands there.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { comparisonView } from '../../core/host/windows';
import { type Command, command, type Declaration, keyTable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { requireFile } from '../editing/clipboard';
import { readFileAsOpened } from '../files/files';
import { languageOf } from '../syntax/languages';
import { resultBuffer, windowsToCompare } from './comparison-view';

const mode = 'Visual diff';
const table = 'visual-diff-tab';

interface Version {
  name: string;
  text: string;
}

function giveKeys(editor: Editor, buffer: TextBuffer): TextBuffer {
  return Object.assign(buffer, { mode, modeKeys: editor.names.table(table) });
}

async function showDifferences(editor: Editor, before: Version, after: Version): Promise<void> {
  if (before.text === after.text) return editor.echo.say('No difference.');
  const language = languageOf(editor.buffer);
  const copy = (name: string, { text }: Version) =>
    Object.assign(giveKeys(editor, resultBuffer(editor, name, mode, text, language)), { readOnly: true });
  const [left, right] = [copy('#diff-before#', before), copy('#diff-after#', after)];
  const view = editor.services.get(comparisonView);
  await editor.throughHost(() => view.showDifferences(left, right, `${before.name} ↔ ${after.name}`));
  editor.echo.note('n and p move among the differences, and q leaves.');
}

function stepping(name: string, keys: string[], way: 'next' | 'previous'): Command {
  return command({
    name,
    keys,
    table,
    help: `In a diff editor, go to the ${way} difference.`,
    throughVsCode: true,
    repeats: true,
    async run({ editor }) {
      if (!editor.services.get(comparisonView).isShowingDifferences())
        throw new CommandError('This window shows no differences.');
      await editor.runHostCommand(`workbench.action.compareEditor.${way}Change`);
    },
  });
}

export const visualDiff: Declaration[] = [
  command({
    name: 'visual-diff',
    help: "Show how this window's buffer and the next one's differ, in VS Code's diff editor. See `visual-diff-mode`.",
    throughVsCode: true,
    async run({ editor }) {
      const [buffer, { buffer: other }] = await windowsToCompare(editor);
      await showDifferences(
        editor,
        { name: buffer.name, text: buffer.slice() },
        { name: other.name, text: other.slice() },
      );
    },
  }),
  command({
    name: 'compare-to-prior-version',
    help: 'Show how this buffer differs from its file as last saved. See `visual-diff`.',
    throughVsCode: true,
    async run({ editor }) {
      const buffer = editor.requireBuffer();
      const saved = { name: `${buffer.name} (saved)`, text: await readFileAsOpened(editor, requireFile(editor)) };
      await showDifferences(editor, saved, { name: buffer.name, text: buffer.text.slice() });
    },
  }),
  command({
    name: 'visual-diff-mode',
    help: `Give this buffer the keys of a visual diff: n or Alt-] for \`next-difference\`, p or Alt-[ for \`previous-difference\`,
      and q to close it. Use it in a diff editor that VS Code has opened; \`fundamental-mode\` ends it.`,
    run: ({ editor }) => void giveKeys(editor, editor.requireBuffer()),
  }),
  stepping('next-difference', ['n', 'A-]', 'A-<Down>'], 'next'),
  stepping('previous-difference', ['p', 'A-[', 'A-<Up>'], 'previous'),
  keyTable({
    name: table,
    help: 'The keys of a visual diff.',
    bindings: { q: 'vscode:workbench.action.closeActiveEditor' },
  }),
];
