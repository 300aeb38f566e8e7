import type { Editor } from '../../core/editor';
import type { Page, PageFrame } from '../../core/host/viewer';
import { numberVariable, stringVariable, type Variable } from '../../core/names/declarations';

export const borderStyles = { BNONE: 0, BBLANK: 1, BSINGLE: 2, BDOUBLE: 3 };

export function borderOn(side: number, style: number): number {
  return (style & 3) << (side * 2);
}

export function borderAround(style: number): number {
  return [0, 1, 2, 3].reduce((border, side) => border | borderOn(side, style), 0);
}

function margin(side: string, unit: string, initial: number): Variable<number> {
  const help = `How many ${unit} the viewer leaves free at the ${side} of its panel. See \`view_buf\`.`;
  return numberVariable({ name: `_view_${side}`, help, initial, system: true, range: [0, 32767] });
}

const left = margin('left', 'columns', 2);
const top = margin('top', 'lines', 2);
const right = margin('right', 'columns', 2);
const bottom = margin('bottom', 'lines', 6);

const border = numberVariable({
  name: '_view_border',
  help: "The viewer's border, as `ALL_BORD` or `BORD` makes it.",
  initial: borderAround(borderStyles.BSINGLE),
  system: true,
});

const title = stringVariable({
  isNullWhenEmpty: true,
  name: '_view_title',
  help: "The title on the viewer's top border. See `view_buf`.",
  initial: '',
  system: true,
});

export const pagingRetainsView = numberVariable({
  name: 'paging-retains-view',
  help: 'If nonzero, paging past either end of the viewer leaves it open.',
  initial: 0,
});

export const viewerVariables = [left, top, right, bottom, border, title, pagingRetainsView];

/** The frame that the variables describe at this moment. A caller may put them back as soon as the pop-up exists. */
export function currentFrame(editor: Editor): PageFrame {
  const text = editor.get(title);
  return {
    left: editor.get(left),
    top: editor.get(top),
    right: editor.get(right),
    bottom: editor.get(bottom),
    border: editor.get(border),
    titles: text ? [{ edge: 'top', position: 0, text }] : [],
  };
}

export function frameFor(editor: Editor, { fillsPanel }: Page): PageFrame {
  const isChosen = [left, top, right, bottom, border].some((variable) => editor.get(variable) !== variable.initial);
  if (!fillsPanel || isChosen || editor.get(title)) return currentFrame(editor);
  return { left: 0, top: 0, right: 0, bottom: 0, border: 0, titles: [] };
}
