// Epsilon's variables and functions for things that VS Code decides. These apply only to names that we do not define.
import { canonicalName } from '../core/names/name-table';
import { LeftToVsCode } from './problems';

// prettier-ignore
const subjects: [names: RegExp, advice: string][] = [
  [/colou?r|scheme$|^display-look-/, "colours come from VS Code's theme (workbench.colorTheme)"],
  [/(^|-)fonts?(-|$)/, "fonts are VS Code's (editor.fontFamily, editor.fontSize)"],
  [/^(virtual-)?(normal|insert|overwrite)(-gui)?-cursor$|^cursor-/, "the cursor is VS Code's (editor.cursorStyle)"],
  [/auto-save/, 'VS Code keeps safety copies of unsaved text by itself (files.hotExit)'],
  [/^mode-(line|start|end)/, "VS Code's tabs and status bar take the mode line's place"],
  [/title/, "the window's title is VS Code's (window.title)"],
  [/tool-?bar|menu|scroll-?bar/, "menus, tool bars and scroll bars are VS Code's"],
  [/^(mouse|wheel)-/, "the mouse is VS Code's"],
  [/^print-/, 'VS Code does not print'],
  [/bell|^beep-/, "sounds are VS Code's (accessibility.signals)"],
  [/line-number|^draw-column-markers$/, "margins and rulers are VS Code's (editor.lineNumbers, editor.rulers)"],
  [/^virtual-space$/, "VS Code's cursor cannot sit beyond the end of a line"],
  [/^completion-pops-up$/, 'a prompt always lists its choices'],
  [/^file-date-tolerance$/, 'VS Code itself notices that a file has changed on disk'],
  [/^(default-write-encoding|detect-encodings)$/, "encodings are VS Code's (files.encoding)"],
  [/spell/, 'spelling is checked by other extensions'],
];

/** Throws `LeftToVsCode` if the name is about such a thing. */
export function refuseIfLeftToVsCode(name: string): void {
  const advice = subjects.find(([names]) => names.test(canonicalName(name)))?.[1];
  if (advice) throw new LeftToVsCode(`${name} has no effect here: ${advice}.`);
}
