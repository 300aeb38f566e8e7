import type * as vscode from 'vscode';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import { rangeOf } from './positions';

type RangesByType = ReadonlyMap<vscode.TextEditorDecorationType, readonly Range[]>;

function areSame(one: readonly Range[], other: readonly Range[]): boolean {
  return one.length === other.length && one.every(({ from, to }, at) => from === other[at].from && to === other[at].to);
}

/** Remembers the decorations that each editor has, so that only changes are sent to the window. */
export class DrawnRanges {
  private readonly drawn = new WeakMap<vscode.TextEditor, { version: number; ranges: RangesByType }>();

  replace(view: vscode.TextEditor, buffer: TextBuffer, wanted: RangesByType): void {
    const before = this.drawn.get(view);
    const { version } = view.document;
    const ranges = new Map<vscode.TextEditorDecorationType, Range[]>();
    for (const type of new Set([...(before?.ranges.keys() ?? []), ...wanted.keys()])) {
      const [had, now] = [before?.ranges.get(type) ?? [], wanted.get(type) ?? []];
      if (now.length > 0)
        ranges.set(
          type,
          now.map(({ from, to }) => ({ from, to })),
        );
      // VS Code moves decorations with each edit, so after one we no longer know where they are.
      if (areSame(had, now) && (now.length === 0 || before?.version === version)) continue;
      view.setDecorations(
        type,
        now.map((range) => rangeOf(buffer.text, range)),
      );
    }
    this.drawn.set(view, { version, ranges });
  }
}
