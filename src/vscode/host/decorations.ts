import * as vscode from 'vscode';
import type { Editor } from '../../core/editor';
import type { HighlightStyle, TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import { regionRanges } from '../../core/text/region';
import { tabSize } from '../../core/variables';
import { DrawnRanges } from './drawn-ranges';

type Style = HighlightStyle | 'region' | 'hidden';

function tinted(background: string, border: string): vscode.DecorationRenderOptions {
  const [backgroundColor, outlineColor] = [background, border].map((name) => new vscode.ThemeColor(name));
  return { backgroundColor, outlineColor, outlineStyle: 'solid', outlineWidth: '1px' };
}

const styles: Record<Style, vscode.DecorationRenderOptions> = {
  match: tinted('editor.findMatchHighlightBackground', 'editor.findMatchHighlightBorder'),
  currentMatch: tinted('editor.findMatchBackground', 'editor.findMatchBorder'),
  flash: tinted('editor.findMatchBackground', 'editorCursor.foreground'),
  region: { backgroundColor: new vscode.ThemeColor('editor.selectionBackground') },
  hidden: { opacity: '0.3' },
};

/** Draws what a selection cannot show: matches, regions that are not of the normal type, and narrowing. */
export class Decorations {
  private readonly types = new Map<Style, vscode.TextEditorDecorationType>();
  private readonly drawn = new DrawnRanges();

  constructor(private readonly editor: Editor) {}

  draw(view: vscode.TextEditor, buffer: TextBuffer): void {
    const wanted = [...this.rangesOf(buffer)].map(([style, ranges]) => [this.typeOf(style), ranges] as const);
    this.drawn.replace(view, buffer, new Map(wanted));
  }

  dispose(): void {
    for (const type of this.types.values()) type.dispose();
  }

  private typeOf(style: Style): vscode.TextEditorDecorationType {
    const type = this.types.get(style) ?? vscode.window.createTextEditorDecorationType(styles[style]);
    this.types.set(style, type);
    return type;
  }

  private rangesOf(buffer: TextBuffer): Map<Style, Range[]> {
    const ranges = new Map<Style, Range[]>(buffer.highlights);
    const shaped = buffer.cursors.filter((cursor) => cursor.highlighted && cursor.regionType !== 'normal');
    if (shaped.length > 0)
      ranges.set(
        'region',
        shaped.flatMap((cursor) => regionRanges(buffer, this.editor.get(tabSize, buffer), cursor)),
      );
    if (buffer.hiddenBefore + buffer.hiddenAfter > 0) {
      ranges.set('hidden', [
        { from: 0, to: buffer.start },
        { from: buffer.end, to: buffer.size },
      ]);
    }
    return ranges;
  }
}
