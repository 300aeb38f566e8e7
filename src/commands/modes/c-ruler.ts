import type { Editor } from '../../core/editor';
import { columnsIn } from '../../core/text/columns';
import { tabSize } from '../../core/variables';
import { modeOf } from '../syntax/buffer-modes';
import { hasOwnValue } from '../syntax/mode-variables';
import { indentStep } from '../text/indentation';
import { cIndent, javaIndent, javascriptIndent } from './c-style';

function stepOf(editor: Editor): number {
  const { dialect } = modeOf(editor);
  const variable = dialect === 'java' ? javaIndent : dialect === 'javascript' ? javascriptIndent : undefined;
  const ofDialect = variable && !hasOwnValue(editor, cIndent) ? editor.get(variable) : 0;
  return ofDialect > 0 ? ofDialect : editor.get(cIndent) || indentStep(editor);
}

/** Measures the whole text for the C indenter, since an anchor may be outside the narrowing. */
export class Ruler {
  readonly step: number;

  constructor(private readonly editor: Editor) {
    this.step = stepOf(editor);
  }

  lineStart(position: number): number {
    return this.editor.buffer.text.lineStartAt(position);
  }

  line(position: number): string {
    const { text } = this.editor.buffer;
    return text.slice(text.lineStartAt(position), text.lineEndAt(position));
  }

  column(position: number): number {
    return this.width(this.editor.buffer.text.slice(this.lineStart(position), position));
  }

  indentation(position: number): number {
    return this.width(/^[ \t]*/.exec(this.line(position))?.[0] ?? '');
  }

  private width(text: string): number {
    return columnsIn(text, 0, this.editor.get(tabSize));
  }
}
