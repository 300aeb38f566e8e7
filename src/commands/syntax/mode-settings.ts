// Variables such as python-indent, each of which gives a per-buffer variable its value in the buffers of one mode.
import type { Editor } from '../../core/editor';
import { numberVariable, type Variable } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { modeOf } from './buffer-modes';

/** For each per-buffer variable: the name of a mode's variable for it, Epsilon's default for that, and the mode. */
// prettier-ignore
const table = {
  'soft-tab-size': [
    ['css-indent', 4, 'CSS'], ['html-indent', 2, 'HTML'], ['xml-indent', 2, 'XML'], ['perl-indent', 0, 'Perl'],
    ['php-indent', 0, 'PHP'], ['python-indent', 4, 'Python'], ['tcl-indent', 4, 'Tcl'], ['vbasic-indent', 3, 'VBasic'],
    ['vhdl-indent', 2, 'VHDL'],
  ],
  'tab-size': [
    ['c-tab-override', -1, 'C'], ['eel-tab-override', 4, 'EEL'], ['perl-tab-override', 8, 'Perl'],
    ['php-tab-override', 4, 'PHP'], ['python-tab-override', 8, 'Python'], ['shell-tab-override', 8, 'Shell'],
  ],
  'indent-with-tabs': [['python-indent-with-tabs', 0, 'Python'], ['vbasic-indent-with-tabs', 0, 'VBasic']],
  'auto-indent': [['html-auto-indent', 6, 'HTML'], ['xml-auto-indent', 6, 'XML']],
  'fill-mode': [['html-auto-fill-mode', 1, 'HTML'], ['xml-auto-fill-mode', 0, 'XML'], ['tex-auto-fill-mode', 1, 'TeX']],
} satisfies Record<string, [name: string, initial: number, mode: string][]>;

type Governed = keyof typeof table;

const isWidth = (governed: string) => governed.endsWith('-size');

export const cAutoFillMode = numberVariable({
  name: 'c-auto-fill-mode',
  help: 'Once set, which comments C mode breaks as you type. 0: none. 1: those with no code before them. 2: all. See `fill-mode`.',
  initial: 1,
  actsOnceSet: true,
});

function byMode(governed: Governed): Map<string, Variable<number>> {
  const help = (mode: string) =>
    isWidth(governed)
      ? `Once set to a positive number, it is \`${governed}\` in ${mode} mode.`
      : `Once set, it turns \`${governed}\` on or off in ${mode} mode.`;
  const range: [number, number] | undefined = isWidth(governed) ? [-256, 256] : undefined;
  const throughVsCode = isWidth(governed) || governed === 'indent-with-tabs';
  return new Map(
    table[governed].map(([name, initial, mode]) => [
      mode,
      numberVariable({ name, help: help(mode), initial, range, actsOnceSet: true, throughVsCode }),
    ]),
  );
}

const settings = new Map((Object.keys(table) as Governed[]).map((governed) => [governed, byMode(governed)]));
settings.get('fill-mode')?.set('C', cAutoFillMode);

export const modeSettings = [...settings.values()].flatMap((modes) => [...modes.values()]);

/** What the user has set for the buffer's mode, if anything. */
export function modeSetting(editor: Editor, buffer: TextBuffer, governed: Governed): number | undefined {
  const mode = modeOf(editor, buffer);
  const family = mode.dialect ? 'C' : mode.name === 'LaTeX' ? 'TeX' : mode.name;
  const modes = settings.get(governed);
  const variable = modes?.get(mode.name) ?? modes?.get(family);
  const value = variable && editor.variables.onceSet(variable);
  if (value === undefined) return undefined;
  if (!isWidth(governed)) return Number(value !== 0);
  return value > 0 ? value : undefined;
}
