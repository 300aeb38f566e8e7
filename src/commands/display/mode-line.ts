import type { Editor } from '../../core/editor';
import { formatModes } from './mode-format';

/** What the status bar says of the machine: `[C] Over Def Ctrl-x`. Each recursive edit adds a pair of brackets. */
export function modeLine(editor: Editor): string {
  const { keyboard, loop, echo } = editor;
  const buffer = editor.host.windows.current();
  const words = [
    buffer?.mode ?? 'Epsilon',
    buffer?.readOnly && 'RO',
    buffer && buffer.hiddenBefore + buffer.hiddenAfter > 0 && 'Narrow',
    ...(buffer ? editor.indicators.map((indicator) => indicator(buffer)) : []),
    keyboard.recording && (keyboard.recordingPaused ? 'Susp' : 'Def'),
  ];
  const modes = '['.repeat(loop.depth + 1) + words.filter(Boolean).join(' ') + ']'.repeat(loop.depth + 1);
  return `${formatModes(editor, modes)} ${echo.pending}`.trim();
}
