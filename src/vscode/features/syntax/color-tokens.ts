import * as vscode from 'vscode';
import type { TextBuffer } from '../../../core/text/buffer';
import { ColorClasses, tokenTypes } from '../../../commands/syntax/color-classes';
import { Coloring } from '../../../commands/syntax/coloring';
import { recolorRange } from '../../../primitives/colors/recoloring';
import type { Parts } from '../../host/parts';
import { positionOf } from '../../host/positions';

/** Shows programs' colours as semantic tokens, the one way for an extension to use the theme's syntax colours. */
export class ColorTokens implements vscode.DocumentSemanticTokensProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeSemanticTokens = this.changed.event;
  /** We register for a language only once it has coloured text, so that its own provider is not disturbed. */
  private readonly registered = new Map<string, vscode.Disposable>();
  private readonly scrolling: vscode.Disposable;

  constructor(private readonly parts: Parts) {
    const { editor, buffers } = parts;
    editor.state(Coloring).changed.listen((buffer) => this.update(buffer));
    this.scrolling = vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
      const buffer = buffers.find(textEditor.document.uri);
      if (buffer && editor.get(recolorRange, buffer) !== 0) editor.reader.wake();
    });
  }

  provideDocumentSemanticTokens(document: vscode.TextDocument): vscode.SemanticTokens | undefined {
    const { editor, buffers } = this.parts;
    const buffer = buffers.find(document.uri);
    const runs = buffer && editor.state(Coloring).find(buffer);
    if (!runs || runs.isEmpty) return undefined;
    const { text } = buffer;
    const builder = new vscode.SemanticTokensBuilder();
    const typeOf = editor
      .state(ColorClasses)
      .byAppearance((look) => ('token' in look ? tokenTypes.indexOf(look.token) : undefined));
    for (const { from, to, color } of runs.within(0, text.length)) {
      const type = typeOf(color);
      // A token cannot span lines.
      for (let start = from; type !== undefined && start < to; start = text.lineEndAt(start) + 1) {
        const { line, character } = positionOf(text, start);
        const length = Math.min(to, text.lineEndAt(start)) - start;
        if (length > 0) builder.push(line, character, length, type);
      }
    }
    return builder.build();
  }

  dispose(): void {
    for (const disposable of [...this.registered.values(), this.scrolling, this.changed]) disposable.dispose();
  }

  private update(buffer: TextBuffer): void {
    const language = buffer.document?.language ?? buffer.language ?? 'plaintext';
    if (!this.registered.has(language)) {
      const legend = new vscode.SemanticTokensLegend(tokenTypes);
      this.registered.set(
        language,
        vscode.languages.registerDocumentSemanticTokensProvider({ language }, this, legend),
      );
    }
    this.changed.fire();
  }
}
