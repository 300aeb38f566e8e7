import type { Editor } from '../core/editor';
import { bindKeys } from '../core/names/bindings';
import { parseKeys } from '../core/keys/notation';
import { type Command, command } from '../core/names/declarations';
import { hasHighlightedText } from '../core/text/region';

/** Ctrl-x and Ctrl-c have two meanings in this layout. With Shift they are always prefixes. */
const cuaKeys: Record<string, string> = {
  'C-X': 'cua-cut',
  'C-C': 'cua-copy',
  'C-S-X': 'cx-tab',
  'C-S-C': 'cc-tab',
  'C-V': 'yank',
  'C-Z': 'undo-changes',
  'C-Y': 'redo-changes',
  'C-A': 'mark-whole-buffer',
  'C-F': 'incremental-search',
  'C-O': 'find-file',
  'C-S': 'save-file',
  '<Home>': 'beginning-of-line',
  '<End>': 'end-of-line',
};

export const prefixOfCuaCommand: Partial<Record<string, string>> = { 'cua-cut': 'cx-tab', 'cua-copy': 'cc-tab' };

export function bindCuaKeys({ names, rootKeys }: Editor): void {
  for (const [keys, name] of Object.entries(cuaKeys))
    bindKeys(names, rootKeys, parseKeys(keys), names.intern(name).index);
}

function clipboardOrPrefix(name: string, onRegion: string, prefix: string, help: string): Command {
  return command({
    name,
    help,
    inPrompts: true,
    async run({ editor, buffer, count }) {
      if (hasHighlightedText(buffer)) return void (await editor.call(onRegion));
      editor.loop.iter = count;
      await editor.loop.dispatch(parseKeys(prefix)[0]);
    },
  });
}

export const cuaCommands = [
  clipboardOrPrefix(
    'cua-cut',
    'kill-region',
    'C-S-X',
    'Cut the highlighted text, or else act as the Ctrl-x prefix. See `cua-keyboard`.',
  ),
  clipboardOrPrefix(
    'cua-copy',
    'copy-region',
    'C-S-C',
    'Copy the highlighted text, or else act as the Ctrl-c prefix. See `cua-keyboard`.',
  ),
];
