import type { Editor } from '../../core/editor';
import { type Command, command, type CommandContext, numberVariable, type Topic } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { columnAt, expandTabs } from '../../core/text/columns';
import { forEachCursor } from '../../core/text/each-cursor';
import type { Range } from '../../core/text/edit';
import { tabSize } from '../../core/variables';
import type { Work } from '../../regex';
import { blank, type Direction, reach, skip, withTarget, word } from '../text/boundaries';
import { beginRepeat, keepingUp, type Shortcut } from '../text/held-keys';
import { readonlyPages } from './inserting';
import { killTo } from '../text/kill-ring';
import { runInSlices } from '../../core/long-work';
import { deleteRegion } from '../text/region-text';
import { turnPage } from './scrolling';
import { canTypeThroughHost, deleteHighlightedText, overMode } from '../text/typing';

const deleteHackingTabs = numberVariable({
  name: 'delete-hacking-tabs',
  help: 'If nonzero, Backspace turns a tab into spaces and deletes one of those.',
  initial: 0,
  perBuffer: true,
});

function deletion(name: string, keys: string[], help: string, range: (context: CommandContext) => Range): Command {
  const run = (context: CommandContext) => {
    const { from, to } = range(context);
    context.buffer.delete(from, to);
  };
  return command({ name, keys, help, eachCursor: true, inPrompts: true, run: keepingUp(run) });
}

export function wholeLines(buffer: TextBuffer, count: number): Range {
  return { from: buffer.lineStart(), to: buffer.startOfLine(buffer.lineAt() + count) };
}

/** A numeric argument makes it a kill. */
function* deleteCharacters({ editor, buffer, hasArgument }: CommandContext, count: number): Work<void> {
  if (hasArgument) return killTo(editor, buffer.step(buffer.point, count));
  if (yield* deleteHighlightedText(editor)) return;
  const { point } = buffer;
  const tabs = editor.get(tabSize);
  if (count < 0 && buffer.characterBefore(point) === '\t' && editor.get(deleteHackingTabs)) {
    buffer.replace(point - 1, point, expandTabs('\t', columnAt(buffer, point - 1, tabs), tabs).slice(1));
  } else buffer.delete(point, buffer.step(point, count));
}

/** VS Code's Backspace keeps a completion list open, and deletes a bracket that it closed. It differs on blanks and emoji. */
function isPlainBackspace(editor: Editor): boolean {
  const { buffer } = editor;
  const isPlain =
    buffer.cursors.length === 1 && !buffer.cursor.highlighted && /^[!-~]$/.test(buffer.characterBefore(buffer.point));
  return isPlain && !editor.get(overMode) && canTypeThroughHost(editor);
}

function backspace(context: CommandContext): void | Promise<void> {
  const { editor, buffer, count } = context;
  if (buffer.readOnly && editor.get(readonlyPages)) return turnPage(editor, -1);
  const deletePlainly = () => forEachCursor(buffer, () => runInSlices(editor, deleteCharacters(context, -count)));
  if (!isPlainBackspace(editor)) return deletePlainly();
  buffer.willEdit.emit({ from: buffer.point - 1, to: buffer.point, text: '' });
  return editor
    .throughHost((host) => host.typing.backspace(), 'none')
    .then((isDone) => (isDone ? undefined : deletePlainly()));
}

/** Has the host delete the characters for which its idea of one character is surely ours. */
function throughHost(direction: Direction): Shortcut {
  return {
    reach({ editor, buffer }, presses) {
      const { point, cursor, cursors } = buffer;
      if (cursor.highlighted || cursors.length > 1 || !canTypeThroughHost(editor)) return 0;
      // The last character may have an accent after it.
      if (direction > 0) return Math.min(presses, plainRun(buffer.slice(point, buffer.clamp(point + presses + 2))));
      let text = [...buffer.slice(buffer.clamp(point - presses), point)].reverse().join('');
      if (editor.get(deleteHackingTabs)) text = text.split('\t')[0];
      // A lone Backspace decides whether a closing bracket goes with its opener.
      return plainRun(/[)\]}>"'`]/.test(buffer.characterAfter(point)) ? text.split(/[([{<"'`]/)[0] : text);
    },
    take({ editor, buffer }, presses) {
      const [from, to] = [buffer.point, buffer.point + direction * presses].sort((one, other) => one - other);
      buffer.willEdit.emit({ from, to, text: '' });
      return editor.throughHost(
        ({ typing }) => typing.deleteEach(direction, presses, () => beginRepeat(editor)),
        'none',
      );
    },
  };
}

/** How many characters at the start of `text` are ASCII or common letters, without a separate accent. */
function plainRun(text: string): number {
  return (
    /^(?:[\t\n -~À-ɏΑ-ωЀ-џぁ-ゖァ-ヺ一-鿿가-힣](?![\p{M}\p{Emoji_Modifier}\u1160-\u11ff]|\u200c|\u200d))*/u.exec(
      text,
    )?.[0].length ?? 0
  );
}

function blankLinesAround({ buffer }: CommandContext): Range {
  const space = /[ \t\n]/;
  const isOnBlankLine = skip(buffer, buffer.lineStart(), 1, blank) === buffer.lineEnd();
  const inGap = isOnBlankLine || buffer.point > buffer.lineStart() ? buffer.lineEnd() : buffer.point;
  const [textEnd, textStart] = [skip(buffer, inGap, -1, space), skip(buffer, inGap, 1, space)];
  const from = textEnd === buffer.start ? textEnd : buffer.clamp(buffer.lineEnd(textEnd) + 1);
  return { from, to: Math.max(from, textStart === buffer.end ? textStart : buffer.lineStart(textStart)) };
}

export const deleting: Topic = {
  title: 'Inserting and deleting',
  declarations: [
    command({
      name: 'delete-character',
      keys: ['C-D', '<Del>'],
      help: 'Delete the character after point, or the highlighted text. With an argument it kills that many characters.',
      eachCursor: true,
      inPrompts: true,
      run: keepingUp(
        (context) => runInSlices(context.editor, deleteCharacters(context, context.count)),
        throughHost(1),
      ),
    }),
    command({
      name: 'backward-delete-character',
      keys: ['<Backspace>'],
      help: 'Delete the character before point, or the highlighted text. With an argument it kills that many characters.',
      inPrompts: true,
      run: keepingUp(backspace, throughHost(-1)),
    }),
    deletion(
      'delete-horizontal-space',
      ['A-\\'],
      'Delete the spaces and tabs on both sides of point.',
      ({ buffer }) => ({
        from: skip(buffer, buffer.point, -1, blank),
        to: skip(buffer, buffer.point, 1, blank),
      }),
    ),
    deletion(
      'delete-blank-lines',
      ['C-X C-O'],
      'Delete the blank lines around point, or after its line.',
      blankLinesAround,
    ),
    deletion('delete-current-line', [], 'Delete the whole line, without keeping it as a kill.', ({ buffer, count }) =>
      wholeLines(buffer, count),
    ),
    deletion(
      'delete-to-end-of-line',
      [],
      'Delete the rest of the line, without keeping it as a kill.',
      ({ buffer }) => ({ from: buffer.point, to: buffer.lineEnd() }),
    ),
    command({
      name: 'backward-delete-word',
      help: 'Delete the word before point, without keeping it as a kill.',
      eachCursor: true,
      inPrompts: true,
      run: keepingUp(({ editor, buffer, count }) =>
        withTarget(editor, reach(editor, word, -count), (position) => buffer.delete(position, buffer.point)),
      ),
    }),
    command({
      name: 'delete-region',
      help: 'Delete the region, without keeping it as a kill.',
      eachCursor: true,
      inPrompts: true,
      run: ({ editor }) => runInSlices(editor, deleteRegion(editor)),
    }),
    deleteHackingTabs,
  ],
};
