import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import type { Key } from '../../core/keys/codes';
import { formatKeys } from '../../core/keys/notation';
import { command, type CommandContext, type Topic } from '../../core/names/declarations';
import type { Entry } from '../../core/names/name-table';
import { readName } from '../../core/prompt/readers';

export class Macros {
  last: readonly Key[] | undefined;
  /** The depth of the recursive edit in which a paused macro waits. */
  pausedAtDepth: number | undefined;
}

const lastMacroName = 'last-kbd-macro';

/** The keys of a named macro. In Epsilon the last recording is one too, though here a command plays it. */
export function macroKeysOf(editor: Editor, entry: Entry | undefined): readonly Key[] | undefined {
  if (entry?.definition?.kind === 'macro') return entry.definition.keys;
  return entry?.name === lastMacroName ? editor.state(Macros).last : undefined;
}

export function lastMacro(editor: Editor): readonly Key[] {
  const last = macroKeysOf(editor, editor.names.intern(lastMacroName));
  if (!last) throw new CommandError('No keyboard macro has been recorded.');
  return last;
}

export function quotedString(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

export function quotedKeys(editor: Editor, keys: readonly Key[]): string {
  // Key notation has backslash escapes of its own, so only the quotes need one.
  return `"${formatKeys(keys, editor.names).replaceAll('"', '\\"')}"`;
}

/** The line of a command file that defines a macro. */
export function macroDefinition(editor: Editor, name: string, keys: readonly Key[]): string {
  return `(define-macro ${quotedString(name)} ${quotedKeys(editor, keys)})`;
}

async function startRecording({ editor, hasArgument }: CommandContext): Promise<void> {
  const { keyboard, loop } = editor;
  if (keyboard.recording) throw new CommandError('A macro is already being recorded.');
  const start = hasArgument ? lastMacro(editor) : [];
  await loop.play(start);
  keyboard.recording = [...start];
  keyboard.recordingPaused = false;
  editor.host.workbench.dismissPopups();
  editor.echo.say('Remembering.');
}

function endRecording({ editor }: CommandContext): void {
  const { keyboard, loop } = editor;
  if (!keyboard.recording) throw new CommandError('No macro is being recorded.');
  editor.state(Macros).last = keyboard.recording.slice(0, loop.recordedBefore);
  keyboard.recording = undefined;
  // A command file or a program may have defined a macro by that name.
  const { definition, original } = editor.names.intern(lastMacroName);
  if (definition?.kind === 'macro' && original) editor.names.define(lastMacroName, original);
  editor.echo.say('Keyboard macro defined.');
}

/** Reads a key sequence, for binding it or for asking about it. */
export async function readKeySequence(
  editor: Editor,
  label: string,
): Promise<{ keys: Key[]; entry: Entry | undefined }> {
  const sequence = await editor.loop.readSequence(await editor.loop.readPending(label), `${label} `);
  if (sequence.keys[0] === editor.keyboard.abortKey) throw new Canceled();
  return sequence;
}

/** Hands the keyboard to the user in the middle of a macro. */
async function pausePlayback(editor: Editor): Promise<void> {
  const { keyboard, loop } = editor;
  const macros = editor.state(Macros);
  const [{ playbacks }, { pausedAtDepth }] = [keyboard, macros];
  keyboard.playbacks = [];
  macros.pausedAtDepth = loop.depth + 1;
  editor.echo.say('The macro is paused; pause-macro resumes it.');
  await loop.run();
  keyboard.playbacks = playbacks;
  macros.pausedAtDepth = pausedAtDepth;
}

export const keyboardMacros: Topic = {
  title: 'Keyboard macros',
  setUp: (editor) => editor.indicators.push(() => (editor.state(Macros).pausedAtDepth ? 'Susp' : undefined)),
  declarations: [
    command({
      name: 'start-kbd-macro',
      keys: ['C-X ('],
      help: 'Start recording keys as a macro. With an argument it plays the last macro, and then adds to it. See `end-kbd-macro`.',
      run: startRecording,
    }),
    command({
      name: 'end-kbd-macro',
      keys: ['C-X )'],
      help: 'Stop recording keys. `last-kbd-macro` plays them.',
      run: endRecording,
    }),
    command({
      name: 'record-kbd-macro',
      help: 'Start recording a macro, or stop if one is being recorded.',
      run: (context) => (context.editor.keyboard.recording ? endRecording(context) : startRecording(context)),
    }),
    command({
      name: lastMacroName,
      keys: ['C-X e', 'C-F-4'],
      help: 'Play the macro that was recorded last. An argument repeats it. An error, a failed search or `abort` stops it.',
      inPrompts: true,
      async run({ editor, count }) {
        const { keyboard, loop } = editor;
        const keys = lastMacro(editor);
        // Once recorded, this command would name the new macro itself, so its keys take its place.
        if (keyboard.recording && !keyboard.inMacro && !keyboard.recordingPaused && !editor.prompt) {
          if (keys.length * count > 1_000_000) throw new CommandError('A macro can hold at most a million keys.');
          keyboard.recording = keyboard.recording
            .slice(0, loop.recordedBefore)
            .concat(Array.from({ length: count }, () => keys).flat());
        }
        await loop.play(keys, count);
      },
    }),
    command({
      name: 'pause-macro',
      keys: ['S-F-4'],
      help: 'Pause or resume a macro. A pause made while recording is part of the macro: playing it stops there for your keys.',
      async run({ editor }) {
        const { keyboard, loop } = editor;
        if (keyboard.inMacro) await pausePlayback(editor);
        else if (editor.state(Macros).pausedAtDepth === loop.depth) loop.leave();
        else if (keyboard.recording) keyboard.recordingPaused = !keyboard.recordingPaused;
        else throw new CommandError('No macro is being recorded or played.');
      },
    }),
    command({
      name: 'insert-macro',
      help: "Insert a macro's definition, in the form that a command file takes.",
      async run({ editor, buffer }) {
        const offers = ({ name, definition }: Entry) => definition?.kind === 'macro' || name === lastMacroName;
        const { name, definition } = await readName(editor, {
          title: 'Insert macro',
          noun: 'macro',
          offers,
          fallback: lastMacroName,
        });
        if (definition?.kind !== 'macro' && name !== lastMacroName) throw new CommandError(`${name} is not a macro.`);
        buffer.insert(
          `${macroDefinition(editor, name, definition?.kind === 'macro' ? definition.keys : lastMacro(editor))}\n`,
        );
      },
    }),
  ],
};
