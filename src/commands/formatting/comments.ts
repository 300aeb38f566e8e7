import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, type CommandContext, numberVariable, type Topic } from '../../core/names/declarations';
import { positionAtColumn } from '../../core/text/columns';
import type { Range } from '../../core/text/edit';
import { tabSize } from '../../core/variables';
import { killTo } from '../text/kill-ring';
import { loadRules, rulesOf } from '../syntax/buffer-modes';
import { fillCommentCommand } from './filling';
import { type Comment, commentsOnLine, commentSyntax, findComment, requireComments } from './find-comments';
import { runOnLines } from '../text/host-lines';
import {
  blanksAround,
  columnOf,
  forEachLine,
  indentationEnd,
  indentationOf,
  isBlankLine,
  lineTextAt,
  toColumn,
} from '../text/indentation';
import { blocksAtCursors, endHighlights, forEachBlock, keepingRegions } from '../text/line-blocks';
import { commentBegin, commentEnd, hasOwnValue, indenter, widestColumn } from '../syntax/mode-variables';
import { reindentLine } from './reindent';

const commentColumn = numberVariable({
  name: 'comment-column',
  help: 'The column where `indent-for-comment` puts a comment that follows code.',
  initial: 40,
  perBuffer: true,
  range: [0, widestColumn],
});

const indentCommentAsCode = numberVariable({
  name: 'indent-comment-as-code',
  help: 'If nonzero, `indent-for-comment` indents a comment that is alone on its line like code. If zero, it goes to `comment-column`.',
  initial: 1,
});

async function moveByComments(editor: Editor, count: number): Promise<void> {
  const { buffer } = editor;
  const isBeyond = ({ textStart }: Comment) => (count > 0 ? textStart > buffer.point : textStart < buffer.point);
  for (let left = Math.abs(count); left > 0; left--)
    buffer.point = (await findComment(editor, count > 0 ? 1 : -1, isBeyond)).textStart;
}

async function indentForComment(editor: Editor): Promise<void> {
  const { buffer } = editor;
  const last = commentsOnLine(editor).at(-1);
  if (last && last.from < buffer.lineStart()) return void (buffer.point = indentationEnd(buffer));
  const existing =
    last && buffer.slice(Math.min(last.to, buffer.lineEnd()), buffer.lineEnd()).trim() === '' ? last : undefined;
  const wasBlank = isBlankLine(buffer);
  const begin = editor.get(commentBegin);
  const from = existing?.from ?? buffer.lineEnd();
  if (!existing) buffer.replace(from, from, begin + editor.get(commentEnd));
  buffer.point = from;
  if (from > indentationEnd(buffer))
    toColumn(editor, Math.max(editor.get(commentColumn), columnOf(editor, blanksAround(buffer, from).from) + 1));
  else if (!editor.get(indentCommentAsCode)) toColumn(editor, editor.get(commentColumn));
  else if (wasBlank || editor.get(indenter)) await reindentLine(editor);
  buffer.point += existing ? existing.textStart - existing.from : begin.length;
}

async function killComment(editor: Editor): Promise<void> {
  const { buffer } = editor;
  const { from, to } = await findComment(editor, 1, (comment) => comment.to >= buffer.point);
  const [before, after] = [blanksAround(buffer, from).from, blanksAround(buffer, to).to];
  const [startsLine, endsLine] = [before === buffer.lineStart(from), after === buffer.lineEnd(to)];
  buffer.point = endsLine ? before : from;
  killTo(editor, startsLine && endsLine ? buffer.step(after, 1) : after);
}

/** Each opener goes at its block's least indentation, as VS Code puts it. */
async function addComments(editor: Editor, blocks: Range[]): Promise<void> {
  const { buffer } = editor;
  const close = editor.get(commentEnd).trim();
  const isCommented = (start: number) =>
    close !== '' && isEnclosed(lineTextAt(buffer, start).trim(), editor.get(commentBegin).trim(), close);
  const check = (start: number) => {
    if (close !== '' && lineTextAt(buffer, start).includes(close) && !isCommented(start))
      throw new CommandError(`Line ${buffer.lineAt(start) + 1} holds ${close}, which would end its comment early.`);
  };
  const comment = async (lines: () => Range) => {
    let column = Infinity;
    await forEachLine(editor, lines(), (start) => {
      if (!isBlankLine(buffer, start)) column = Math.min(column, indentationOf(editor, start));
    });
    await forEachLine(editor, lines(), (start) => {
      if (isBlankLine(buffer, start) || isCommented(start)) return;
      const at = positionAtColumn(buffer, start, column, editor.get(tabSize));
      buffer.replace(buffer.lineEnd(start), buffer.lineEnd(start), editor.get(commentEnd));
      buffer.replace(at, at, editor.get(commentBegin));
    });
  };
  await forEachBlock(buffer, blocks, (lines) => forEachLine(editor, lines(), check), comment);
}

/** Whether the text is one comment, from `open` to its first `close`. */
function isEnclosed(text: string, open: string, close: string): boolean {
  return (
    text.startsWith(open) &&
    (close === '' || (text.endsWith(close) && text.indexOf(close, open.length) === text.length - close.length))
  );
}

function removeComment(editor: Editor, start: number): void {
  const { buffer } = editor;
  const { line, block } = commentSyntax(editor);
  const text = lineTextAt(buffer, start).trim();
  const pairs = [...(line ? [[line, '']] : []), ...(block ? [block] : [])];
  const [open, close] = pairs.find(([one, other]) => isEnclosed(text, one, other)) ?? [];
  if (open === undefined) return;
  const from = indentationEnd(buffer, start);
  const inner = text.slice(open.length, text.length - close.length);
  const [lead, trail] = [
    Number(inner.startsWith(' ')),
    Number(close !== '' && inner.length > 1 && inner.endsWith(' ')),
  ];
  buffer.delete(from + text.length - close.length - trail, from + text.length);
  buffer.delete(from, from + open.length + lead);
}

/** VS Code knows of languages within languages. But where there are only block comments, its command is a toggle. */
async function commentRegion({ editor, buffer, hasArgument }: CommandContext): Promise<void> {
  const blocks = await blocksAtCursors(buffer);
  const byHost = buffer.document && rulesOf(editor)?.comments.line && !hasOwnValue(editor, commentBegin);
  await keepingRegions(buffer, buffer.cursors, async () => {
    const { version } = buffer;
    if (byHost) await runOnLines(editor, blocks, `editor.action.${hasArgument ? 'remove' : 'add'}CommentLine`);
    // VS Code does nothing until it has loaded the language, and leaves block comments alone.
    if (buffer.version !== version) return;
    await (hasArgument
      ? forEachBlock(buffer, blocks, (lines) => forEachLine(editor, lines(), (start) => removeComment(editor, start)))
      : addComments(editor, blocks));
  });
  endHighlights(buffer);
}

/** Declares a command that needs the mode to have comments. */
function commenting(declaration: Omit<Command, 'kind'>): Command {
  return command({
    ...declaration,
    async run(context) {
      await loadRules(context.editor);
      requireComments(context.editor);
      await declaration.run(context);
    },
  });
}

export const comments: Topic = {
  title: 'Comments',
  declarations: [
    commenting({
      name: 'indent-for-comment',
      keys: ['A-;'],
      help: `Start a comment at \`comment-column\`, or move this line's comment there. On a line of its own it is indented as code.
        With an argument, move by that many comments instead.`,
      eachCursor: true,
      run: ({ editor, count, hasArgument }) => (hasArgument ? moveByComments(editor, count) : indentForComment(editor)),
    }),
    command({
      name: 'set-comment-column',
      keys: ['C-X ;'],
      help: `Set \`comment-column\` to point's column, or to the argument.
        A negative argument takes the column of the comment above, and puts this line's comment under it.`,
      async run({ editor, buffer, count, hasArgument }) {
        await loadRules(editor);
        const above = count < 0 ? await findComment(editor, -1, ({ from }) => from < buffer.lineStart()) : undefined;
        editor.set(commentColumn, hasArgument && !above ? count : columnOf(editor, above?.from));
        if (above) await indentForComment(editor);
        editor.echo.say(`The comment column is ${editor.get(commentColumn)}.`);
      },
    }),
    commenting({
      name: 'next-comment',
      keys: ['A-n'],
      help: 'Move to the text of the next comment.',
      eachCursor: true,
      moves: true,
      run: ({ editor, count }) => moveByComments(editor, count),
    }),
    commenting({
      name: 'previous-comment',
      keys: ['A-p'],
      help: 'Move back to the start of the text of a comment.',
      eachCursor: true,
      moves: true,
      run: ({ editor, count }) => moveByComments(editor, -count),
    }),
    commenting({
      name: 'kill-comment',
      help: 'Kill the comment at point, or the next one. A line that held nothing else goes too.',
      eachCursor: true,
      repeats: true,
      run: ({ editor }) => killComment(editor),
    }),
    commenting({
      name: 'comment-region',
      keys: ['C-C C-R'],
      help: 'Make each line of the region a comment. With an argument, take the comment marks away instead.',
      throughVsCode: true,
      run: commentRegion,
    }),
    fillCommentCommand,
    commentColumn,
    indentCommentAsCode,
  ],
};
