import { plural } from '../commands/editing/locating';
import type { Editor } from '../core/editor';
import { Canceled, CommandError } from '../core/errors';
import { command, type Declaration } from '../core/names/declarations';
import type { Entry } from '../core/names/name-table';
import { baseName } from '../core/paths';
import { readFileName } from '../core/prompt/file-prompt';
import { readLine } from '../core/prompt/line-prompt';
import { readName } from '../core/prompt/readers';
import { requireTrust } from '../core/trust';
import { HelpBuffers } from '../help/help-buffers';
import { type EelFunction, eelName, isEelFunction } from './definitions';
import { errorBufferName, firstError, loadSource, runTyped, sourceOfBuffer, summarize } from './loading';
import { loadOrAbort } from './pointer-primitives/loading';
import { Profile } from './runtime/profile';
import { Runtime } from './runtime/runtime';

async function readCode(editor: Editor, title: string): Promise<string> {
  const text = await readLine(editor, { title });
  if (text.trim() === '') throw new Canceled();
  return text;
}

function eelFunctions(editor: Editor): (Entry & { definition: EelFunction })[] {
  const entries = editor.names
    .all()
    .filter((entry): entry is Entry & { definition: EelFunction } => isEelFunction(entry.definition));
  return entries.sort((one, other) => one.name.localeCompare(other.name));
}

async function showList(editor: Editor, name: string, lines: string[], whenEmpty: string): Promise<void> {
  if (lines.length === 0) return editor.echo.say(whenEmpty);
  await editor.show(editor.state(HelpBuffers).fill(name, `${lines.join('\n')}\n`));
}

function profileLines({ usage }: Profile): string[] {
  const rows = [...usage].sort(([, one], [, other]) => other.milliseconds - one.milliseconds);
  const lines = rows.map(([{ name, place }, { calls, milliseconds }]) => {
    return `${milliseconds.toFixed(1).padStart(9)} ${String(calls).padStart(9)}  ${name}  ${baseName(place.file)}:${place.line}`;
  });
  return lines.length > 0 ? ['       ms     calls  function', ...lines] : [];
}

export const commands: Declaration[] = [
  command({
    name: 'eval',
    help: 'Compute an EEL expression, and show its value. With an argument, insert the value instead.',
    async run({ editor, hasArgument }) {
      const text = await readCode(editor, 'Evaluate');
      Object.assign(editor.loop, { iter: 1, hasArgument: false });
      const value = (await runTyped(editor, text, ['expression'])) as string | number | bigint;
      if (hasArgument) return editor.buffer.insert(String(value));
      const hex = typeof value !== 'string' && value > 9 ? ` (0x${value.toString(16)})` : '';
      editor.echo.say(typeof value === 'string' ? `"${value}"` : value + hex);
    },
  }),
  command({
    name: 'execute-eel',
    help: 'Run a line of EEL statements, or load a line of definitions. eel.h is already included.',
    async run({ editor }) {
      await runTyped(editor, await readCode(editor, 'Execute EEL'), ['statements', 'definitions']);
    },
  }),
  command({
    name: 'load-bytes',
    help: 'Compile and load a file of EEL source. Given the name of a bytecode file, x.b, it loads x.e.',
    async run({ editor }) {
      await loadOrAbort(editor, await readFileName(editor, 'Load EEL file'));
    },
  }),
  command({
    name: 'compile-eel-buffer',
    help: `Compile this buffer as EEL and load it, saved or not, or go to its first error.
      \`compile-buffer\` does this in a .e file.`,
    async run({ editor }) {
      const buffer = editor.requireBuffer();
      const source = sourceOfBuffer(buffer);
      requireTrust(editor, buffer.file);
      const messageBefore = editor.echo.message;
      const { program, diagnostics } = await loadSource(editor, source);
      if (!program) {
        const { file, line, column } = firstError(diagnostics).place;
        if (file === source.file) buffer.point = buffer.text.startOfLine(line - 1) + column - 1;
        throw new CommandError(summarize(diagnostics));
      }
      const warnings =
        diagnostics.length > 0 ? `, with ${plural(diagnostics.length, 'warning')} in ${errorBufferName}` : '';
      if (editor.echo.message === messageBefore) editor.echo.say(`Loaded ${baseName(source.file)}${warnings}.`);
    },
  }),
  command({
    name: 'set-debug',
    help: `Turn single-stepping on or off for an EEL function. A nonzero argument turns it on, and zero off.
      Before each statement the echo area shows its line, and Space goes on.`,
    async run({ editor, hasArgument, count }) {
      const offers = ({ definition }: Entry) => isEelFunction(definition);
      const entry = await readName(editor, { title: 'Debug function', noun: 'EEL function', offers });
      if (!isEelFunction(entry.definition)) throw new CommandError(`${entry.name} is not written in EEL.`);
      const { routine } = entry.definition;
      routine.isStepping = hasArgument ? count !== 0 : !routine.isStepping;
      editor.state(Runtime).links.refresh(entry);
      editor.echo.say(`Single-stepping is ${routine.isStepping ? 'on' : 'off'} for ${entry.name}.`);
    },
  }),
  command({
    name: 'list-debug',
    help: 'List the functions that `set-debug` has flagged.',
    run({ editor }) {
      const flagged = eelFunctions(editor).filter(({ definition }) => definition.routine.isStepping);
      return showList(
        editor,
        'debug',
        flagged.map(({ name }) => name),
        'No function is being single-stepped.',
      );
    },
  }),
  command({
    name: 'list-undefined',
    help: 'List the functions that loaded EEL code calls, but that nothing defines.',
    run({ editor }) {
      const lines = eelFunctions(editor).flatMap(({ name, definition: { compiled } }) => {
        const missing = compiled.calls.filter((callee) =>
          /^(absent|constant|)$/.test(editor.names.find(callee)?.definition?.kind ?? ''),
        );
        return missing.map(
          (callee) => `${callee}, called by ${eelName(name)} (${baseName(compiled.place.file)}:${compiled.place.line})`,
        );
      });
      return showList(editor, 'undefined', lines.sort(), 'Every function that is called is defined.');
    },
  }),
  command({
    name: 'profile',
    help: 'Start a recursive edit, and after `exit-level` list the calls and time of each EEL function that ran in it.',
    async run({ editor }) {
      const runtime = editor.state(Runtime);
      if (runtime.profile) throw new CommandError('A profile is already being made.');
      const profile = (runtime.profile = new Profile());
      editor.echo.say('Profiling. Ctrl-x Ctrl-z ends it.');
      await editor.loop.run();
      runtime.profile = undefined;
      await showList(editor, 'profile', profileLines(profile), 'No EEL function ran.');
    },
  }),
];
