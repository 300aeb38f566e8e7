// The keys of a process buffer: sending lines, recalling them and completing words.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { command, type CommandContext, keyTable, numberVariable, type Topic } from '../../core/names/declarations';
import { choose, confirm } from '../../core/prompt/choice';
import { PromptHistory } from '../../core/prompt/history';
import { KillRing } from '../text/kill-ring';
import { plural } from '../editing/locating';
import { lineText } from '../files/listing';
import { type ProcessBuffer, processIn, processMode } from './process-buffer';
import { completeInput, processCompletionDircmds } from './process-completion';
import { matchedAt, patternIn, patternVariable } from '../../core/find';

const { table } = processMode;
const historyName = 'process input';
const usualPrompt = /^(?:\([^()]*\) )?[a-z]:\\[^>]*>|^[^$#%>]*[$#%>]+ /i;

const processEnterWholeLine = numberVariable({
  name: 'process-enter-whole-line',
  help: `What Enter does in a process buffer. 0: it breaks the line at point. 1: it sends all of a line that has not been sent.
    2: it also copies an earlier line to the end.`,
  initial: 2,
});

const processPromptPattern = patternVariable({
  name: 'process-prompt-pattern',
  help: "A regular expression for your shell's prompt, which `process-enter` leaves out when it copies a line.",
});

const processYankConfirm = numberVariable({
  name: 'process-yank-confirm',
  help: 'If zero, `process-yank` sends whole lines without asking.',
  initial: 1,
});

/** How far a run of history commands has gone back, and what had been typed before it. */
class Recall {
  depth = 0;
  typed = '';
}

function requireProcess(editor: Editor): ProcessBuffer {
  const process = processIn(editor, editor.buffer);
  if (!process) throw new CommandError('This is not a process buffer.');
  return process;
}

/** Sends the whole lines that follow the type point. */
export async function sendLines(editor: Editor, process: ProcessBuffer): Promise<void> {
  const { buffer, typePoint, program } = process;
  const input = buffer.text.slice(typePoint.position);
  const lines = input.slice(0, input.lastIndexOf('\n') + 1);
  if (!program || lines === '') return;
  program.write(lines);
  typePoint.position += lines.length;
  if (lines.trim() !== '') process.beginCommand();
  if (process.shell.isAtWindowsPrompt) process.echo.expect(lines.slice(0, lines.indexOf('\n') + 1));
  for (const line of lines.split('\n')) {
    editor.state(PromptHistory).remember(historyName, line.trim());
    await process.shell.noteInput(line);
  }
}

function withoutPrompt(editor: Editor, line: string): string {
  const length = matchedAt(patternIn(editor, processPromptPattern), line);
  return length ? line.slice(length) : line.replace(usualPrompt, '');
}

async function enter({ editor, buffer }: CommandContext): Promise<void> {
  const process = requireProcess(editor);
  if (!process.program) return buffer.insert('\n');
  const isEarlierLine = buffer.lineEnd() < process.typePoint.position;
  const style = editor.get(processEnterWholeLine);
  const added = isEarlierLine && style >= 2 ? withoutPrompt(editor, lineText(buffer)) : '\n';
  if (style >= (isEarlierLine ? 2 : 1)) buffer.point = buffer.end;
  buffer.insert(added);
  if (!isEarlierLine) await sendLines(editor, process);
}

async function recall({ editor, buffer, hasArgument }: CommandContext, step: number): Promise<void> {
  const { typePoint } = requireProcess(editor);
  const earlier = editor.state(PromptHistory).answers.get(historyName) ?? [];
  if (earlier.length === 0) throw new CommandError('No command has been sent yet.');
  const state = editor.state(Recall);
  if (editor.loop.previousCommand !== historyName)
    Object.assign(state, { depth: 0, typed: buffer.slice(typePoint.position) });
  const choices = earlier.map((label) => ({ label }));
  const depth = hasArgument
    ? 1 +
      (await choose(editor, {
        title: 'Earlier commands',
        detail: 'Choose with the arrows and Enter',
        choices,
        preferred: 0,
      }))
    : state.depth + step;
  editor.loop.thisCommand = historyName;
  if (depth < 0 || depth > earlier.length) return editor.echo.note(`No ${step > 0 ? 'older' : 'newer'} command.`);
  state.depth = depth;
  buffer.replace(typePoint.position, buffer.end, earlier[depth - 1] ?? state.typed);
  buffer.point = buffer.end;
}

export const processKeys: Topic = {
  title: 'Running other programs',
  declarations: [
    keyTable({ name: table, help: 'The keys of a process buffer.' }),
    processEnterWholeLine,
    processPromptPattern,
    processYankConfirm,
    processCompletionDircmds,
    command({
      name: 'process-enter',
      keys: ['<Enter>'],
      table,
      help: 'Send the line to the process. On an earlier line, copy that line to the end instead, without its prompt.',
      run: enter,
    }),
    command({
      name: 'process-complete',
      keys: ['<Tab>'],
      table,
      help: 'Complete the name of a file, a command or an environment variable before point. A second press lists the matches.',
      run: ({ editor }) => completeInput(editor, requireProcess(editor)),
    }),
    command({
      name: 'process-previous-cmd',
      keys: ['A-p'],
      table,
      help: 'Replace the input by the command before it. With an argument, choose from a list.',
      run: (context) => recall(context, 1),
    }),
    command({
      name: 'process-next-cmd',
      keys: ['A-n'],
      table,
      help: 'Replace the input by the command after it. With an argument, choose from a list.',
      run: (context) => recall(context, -1),
    }),
    command({
      name: 'process-yank',
      keys: ['C-Y', 'S-<Ins>'],
      table,
      help: 'Do as `yank` does. Whole lines go to the process at once, so it asks first if there are any.',
      async run({ editor, buffer, count }) {
        const process = requireProcess(editor);
        const ring = editor.state(KillRing);
        await ring.takeInClipboard();
        const lines = (ring.current().text.split('\n').length - 1) * count;
        const wouldRun = process.program && buffer.point >= process.typePoint.position && lines > 0;
        if (wouldRun && editor.get(processYankConfirm))
          await confirm(editor, `Send ${plural(lines, 'line')} to the process?`);
        editor.loop.iter = count;
        await editor.call('yank');
        if (!wouldRun) return;
        await sendLines(editor, process);
        // What has been sent cannot be swapped for an older kill.
        editor.loop.thisCommand = 0;
      },
    }),
    command({
      name: 'process-backward-kill-word',
      keys: ['A-C-H', 'A-<Backspace>'],
      table,
      help: 'Do as `backward-kill-word` does, but stop at the prompt.',
      async run({ editor, buffer, count }) {
        const { position } = requireProcess(editor).typePoint;
        const { hiddenBefore } = buffer;
        if (buffer.point >= position) buffer.hiddenBefore = Math.max(hiddenBefore, position);
        editor.loop.iter = count;
        try {
          await editor.call('backward-kill-word');
        } finally {
          buffer.hiddenBefore = hiddenBefore;
        }
      },
    }),
  ],
};
