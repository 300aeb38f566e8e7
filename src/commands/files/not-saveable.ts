// Keeps a buffer that has a file name out of saving, sessions and warnings.
import type { Editor } from '../../core/editor';
import { numberVariable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';

export const noSaveBits = {
  NOSAVE_ALL: 1,
  NOSAVE_SESSION: 2,
  NOSAVE_AUTOSAVE: 4,
  NOSAVE_SAVEALL: 8,
  NOSAVE_WARN: 16,
  NOSAVE_BUFED: 32,
};

export const bufferNotSaveable = numberVariable({
  name: 'buffer-not-saveable',
  help: `Bits that leave this buffer out: NOSAVE_SESSION of the session file, NOSAVE_AUTOSAVE of auto-saving, NOSAVE_SAVEALL of
    \`save-all-buffers\`, NOSAVE_WARN of the question that \`exit\` asks, and NOSAVE_ALL of all these.`,
  initial: 0,
  perBuffer: true,
  system: true,
});

export function isLeftOutOf(editor: Editor, buffer: TextBuffer, bit: keyof typeof noSaveBits): boolean {
  return (editor.get(bufferNotSaveable, buffer) & (noSaveBits.NOSAVE_ALL | noSaveBits[bit])) !== 0;
}
