import type { Editor } from '../../core/editor';
import { characterOf, isPrintable, type Key, special } from '../../core/keys/codes';
import type { TextBuffer } from '../../core/text/buffer';
import { KillRing } from './kill-ring';

const blanks = new Map([
  [special.Enter, '\n'],
  [special.Tab, '\t'],
]);

function textOf(keys: Key[]): string {
  const characters: string[] = [];
  for (const key of keys) {
    if (key === special.Backspace) characters.pop();
    const character = isPrintable(key) ? characterOf(key) : blanks.get(key);
    if (character) characters.push(character);
  }
  return characters.join('');
}

/** Takes the waiting keys of a buffer that has been closed, and keeps what they typed. Returns what it has said. */
export function keepStrandedKeys(editor: Editor, closed: TextBuffer): string | undefined {
  const keys: Key[] = [];
  for (let key; (key = editor.keyboard.takePressedIf(() => true)) !== undefined;) keys.push(key);
  if (keys.length === 0) return undefined;
  const text = textOf(keys);
  editor.loop.previousCommand = 0;
  if (text !== '') editor.state(KillRing).add({ type: 'normal', text });
  const outcome = text === '' ? 'They were not run.' : 'The text that you typed is in a kill buffer, ready to yank.';
  const message = `${closed.name} was closed before your keys reached it. ${outcome}`;
  editor.echo.complain(message);
  return message;
}
