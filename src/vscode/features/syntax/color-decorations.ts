import * as vscode from 'vscode';
import type { TextBuffer } from '../../../core/text/buffer';
import { type Appearance, ColorClasses, type ColorPair } from '../../../commands/syntax/color-classes';
import { Coloring } from '../../../commands/syntax/coloring';
import { Regions } from '../../../primitives/drawn-regions';
import type { Range } from '../../../core/text/edit';
import { DrawnRanges } from '../../host/drawn-ranges';
import type { Parts } from '../../host/parts';

/** A region whose class has no background would not look highlighted. */
const plainRegion: Appearance = { themeBackground: 'editor.wordHighlightBackground' };

const cssColor = (color: number) => `rgb(${color & 255}, ${(color >> 8) & 255}, ${(color >> 16) & 255})`;

function stylesOf({ foreground, background }: ColorPair): vscode.ThemableDecorationRenderOptions {
  return { color: cssColor(foreground), backgroundColor: background === undefined ? undefined : cssColor(background) };
}

/** Draws the colours that no token stands for: backgrounds, users' own colours, and highlighted regions. */
export class ColorDecorations implements vscode.Disposable {
  private readonly types = new Map<string, vscode.TextEditorDecorationType>();
  private readonly drawn = new DrawnRanges();

  constructor(private readonly parts: Parts) {
    parts.display.flushed.listen(() => {
      for (const view of vscode.window.visibleTextEditors) {
        const buffer = parts.buffers.find(view.document.uri);
        if (buffer?.hasCopy) this.draw(view, buffer);
      }
    });
  }

  dispose(): void {
    for (const type of this.types.values()) type.dispose();
  }

  private draw(view: vscode.TextEditor, buffer: TextBuffer): void {
    const { editor } = this.parts;
    const runs = editor.state(Coloring).find(buffer)?.within(0, buffer.size) ?? [];
    const regions = editor.state(Regions).runsIn(buffer);
    if (runs.length + regions.length === 0) return this.drawn.replace(view, buffer, new Map());
    const typeOf = editor.state(ColorClasses).byAppearance((look) => this.typeFor(look));
    const wanted = new Map<vscode.TextEditorDecorationType, Range[]>();
    [...runs, ...regions].forEach((run, index) => {
      const type = typeOf(run.color) ?? (index < runs.length ? undefined : this.typeFor(plainRegion));
      if (type && !wanted.has(type)) wanted.set(type, []);
      if (type) wanted.get(type)?.push(run);
    });
    this.drawn.replace(view, buffer, wanted);
  }

  private typeFor(look: Appearance): vscode.TextEditorDecorationType | undefined {
    if ('token' in look) return undefined;
    const key = JSON.stringify(look);
    const type =
      this.types.get(key) ??
      vscode.window.createTextEditorDecorationType({
        rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
        ...('dark' in look
          ? { dark: stylesOf(look.dark), light: stylesOf(look.light) }
          : { backgroundColor: new vscode.ThemeColor(look.themeBackground) }),
      });
    this.types.set(key, type);
    return type;
  }
}
