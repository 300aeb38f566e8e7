// The templates for the mode line and for the idle echo area.
import type { Editor } from '../../core/editor';
import { numberVariable, stringVariable, type Topic } from '../../core/names/declarations';
import { baseName, shownName } from '../../core/paths';
import type { TextBuffer } from '../../core/text/buffer';
import { columnAt } from '../../core/text/columns';
import { tabSize } from '../../core/variables';
import { shortName } from '../files/saving';
import { definitionsOfBuffer } from '../tags/lookup';

export const modeFormat = stringVariable({
  name: 'mode-format',
  help: `The template for the mode line. Until it is set, only the modes show, since VS Code shows the rest.
    %b and %B are the file's short and full name, and %L its last part. %l is the line, %c and %C the column from 0 and from 1,
    and %p or %P the percentage before point. %s and %S give a star if the buffer is modified, %m "More" if text follows the
    window, %f the definition that point is in, %M the modes, and %% a percent sign. %h, %H, %n, %e and %a are the hour
    of 12 and of 24, the minute, the second, and am or pm. A width may follow the %, as in %3l, %-3c or %02n.`,
  initial: ' %b%E%M %l,%c %d%p %s%f',
});

export const showWhenIdle = stringVariable({
  name: 'show-when-idle',
  help: 'What the echo area shows when it has no message. It takes the codes of `mode-format`, but for %M.',
  initial: '',
});

const fullPathOnModeLine = numberVariable({
  name: 'full-path-on-mode-line',
  help: "If nonzero, %b in `mode-format` gives the file's full name.",
  initial: 0,
});

/** %f reads the buffer after each change, which must not slow typing. */
const largestScanned = 200_000;

function enclosingDefinition(editor: Editor, buffer: TextBuffer): string {
  if (buffer.size > largestScanned) return '';
  const line = buffer.lineAt();
  return definitionsOfBuffer(editor, buffer).findLast((tag) => tag.line <= line)?.name ?? '';
}

function expand(editor: Editor, template: string, buffer: TextBuffer, modes: string): string {
  const { file, point } = buffer;
  const column = () => columnAt(buffer, point, editor.get(tabSize, buffer));
  const fullName = () => (file ? shownName(file) : `(${buffer.name})`);
  const percentage = () => `${Math.floor((100 * point) / Math.max(1, buffer.size))}%`;
  const lastInView = () => editor.host.windows.visibleLines().at(-1)?.last ?? Infinity;
  const now = new Date();
  const fields: Record<string, () => string | number> = {
    b: () => (file && !editor.get(fullPathOnModeLine) ? shortName(editor, file) : fullName()),
    B: fullName,
    L: () => (file ? baseName(file) : fullName()),
    l: () => buffer.lineAt() + 1,
    c: column,
    C: () => column() + 1,
    p: percentage,
    P: percentage,
    s: () => (buffer.modified ? '* ' : ''),
    S: () => (buffer.modified ? '*' : ''),
    m: () => (lastInView() < buffer.lineAt(buffer.end) ? ' More ' : ''),
    h: () => now.getHours() % 12 || 12,
    H: () => now.getHours(),
    n: () => now.getMinutes(),
    e: () => now.getSeconds(),
    a: () => (now.getHours() < 12 ? 'am' : 'pm'),
    f: () => enclosingDefinition(editor, buffer),
    M: () => modes,
    // VS Code does not tell how far a window is scrolled sideways, and there is no extra status text.
    d: () => '',
    D: () => 0,
    // The status bar places and shortens its items itself.
    '<': () => '',
    '>': () => ' ',
    E: () => (modes === '' ? '' : ' '),
    '%': () => '%',
  };
  const filled = template.replace(/%(-?)(\d{0,3})(.)/g, (whole, left: string, width: string, code: string) => {
    if (!Object.hasOwn(fields, code)) return whole;
    const text = String(fields[code]());
    return left ? text.padEnd(Number(width)) : text.padStart(Number(width), width.startsWith('0') ? '0' : ' ');
  });
  return filled.trim();
}

/** The modes as `mode-format` lays them out, once it has been set. */
export function formatModes(editor: Editor, modes: string): string {
  const buffer = editor.variables.isAssigned(modeFormat) ? editor.host.windows.current() : undefined;
  return buffer ? expand(editor, editor.get(modeFormat), buffer, modes) : modes;
}

function showIdleTemplate(editor: Editor): void {
  const { echo, host, reader } = editor;
  let shown = '';
  reader.idle.listen(() => {
    const template = editor.get(showWhenIdle);
    if ((template === '' && shown === '') || !reader.atTopLevel || (echo.message !== '' && echo.message !== shown))
      return;
    const buffer = host.windows.current();
    shown = buffer ? expand(editor, template, buffer, '') : '';
    if (shown === echo.message) return;
    echo.note(shown);
    reader.wake();
  });
}

export const modeLineTemplates: Topic = {
  title: 'Display',
  setUp: showIdleTemplate,
  declarations: [modeFormat, showWhenIdle, fullPathOnModeLine],
};
