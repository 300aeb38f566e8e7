// Typing a character, with what the buffer's mode adds to that: auto-fill, and showing a bracket's partner.
import type { Editor } from '../../core/editor';
import { characterOf } from '../../core/keys/codes';
import { autoFill, mayAutoFill } from '../formatting/auto-fill';
import { autoShowMatchingCharacters } from '../syntax/mode-variables';
import { flashOpenerQuietly } from './locating';
import { canTypeThroughHost, repeated, typeKeyPlainly, typeThroughHost } from '../text/typing';

function insert(editor: Editor, character: string, count: number, typedAlone = ''): void | Promise<void> {
  if (canTypeThroughHost(editor)) return typeThroughHost(editor, character, typedAlone);
  return typeKeyPlainly(editor, repeated(character, count));
}

/** It waits only if it must, which keeps long macros quick. */
export function typeCharacter(editor: Editor, character: string, count: number): void | Promise<void> {
  if (character === ' ' && !editor.prompt && mayAutoFill(editor))
    return autoFill(editor).then((goesOn) => (goesOn ? insert(editor, character, count) : undefined));
  const flashing = editor.prompt || editor.keyboard.inMacro ? '' : editor.get(autoShowMatchingCharacters);
  const typing = insert(editor, character, count, flashing);
  return flashing.includes(character) ? Promise.resolve(typing).then(() => flashOpenerQuietly(editor)) : typing;
}

/** For a command that types its key and then does more. A user's `normal_character` does the typing, if there is one. */
export async function typeByNormalCharacter(editor: Editor, character: string, count: number): Promise<void> {
  const { keyboard, loop, names } = editor;
  if (!names.isReplaced('normal-character') || characterOf(keyboard.key) !== character)
    return typeCharacter(editor, character, count);
  for (loop.iter = count; loop.iter > 0; loop.iter--) await editor.call('normal-character');
}
