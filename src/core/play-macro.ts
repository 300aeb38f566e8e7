import type { Editor } from './editor';
import { CommandError } from './errors';
import { resolveKey } from './names/bindings';
import { commandIndexOf, type Key } from './keys/codes';
import { macroRunsImmediately } from './variables';

const deepestMacro = 100;

/** Whether the keys, read as commands, run undo or redo. */
function holdsUndo(editor: Editor, keys: readonly Key[]): boolean {
  let tables = editor.keyTables;
  return keys.some((key) => {
    const binding = resolveKey(editor.names, tables, key);
    tables = binding && 'tables' in binding ? binding.tables : editor.keyTables;
    const entry = binding && 'entry' in binding ? binding.entry : editor.names.at(commandIndexOf(key) ?? 0);
    return /^(un|re)do/.test(entry?.name ?? '');
  });
}

export async function playMacro(editor: Editor, keys: readonly Key[], times: number): Promise<void> {
  const { keyboard, reader, loop } = editor;
  if (keyboard.playbacks.length >= deepestMacro) throw new CommandError(`Macros are nested over ${deepestMacro} deep.`);
  // A macro that undoes needs the same small steps that it had when it was recorded.
  const playback = { keys, next: 0, repeatsLeft: times, stopped: times < 1, inSteps: holdsUndo(editor, keys) };
  loop.iter = 1;
  // A prompt reads the keys itself, so that Enter and Tab keep their meaning there.
  if (editor.prompt || !editor.get(macroRunsImmediately)) return keyboard.feed(playback);
  keyboard.playbacks.push(playback);
  try {
    while (keyboard.isPlaying(playback)) {
      if (playback.inSteps) await editor.refresh();
      await loop.runKey(await reader.read());
      editor.buffer = editor.host.windows.current() ?? editor.buffer;
      if (reader.isOverdue) await reader.breathe();
    }
  } finally {
    playback.stopped = true;
    keyboard.playbacks = keyboard.playbacks.filter((other) => other !== playback);
    loop.iter = 1;
  }
}
