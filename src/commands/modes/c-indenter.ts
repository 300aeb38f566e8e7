// Where a line of C belongs. A statement follows the one before it, so a file keeps the style that it has.
import type { Editor } from '../../core/editor';
import { numberVariable } from '../../core/names/declarations';
import { columnsIn } from '../../core/text/columns';
import { tabSize } from '../../core/variables';
import { modeOf } from '../syntax/buffer-modes';
import { indentStep, lineTextAt } from '../text/indentation';
import {
  continuesStatement,
  type Dialect,
  endStatement,
  firstToken,
  hasPreprocessor,
  isBlock,
  type Outline,
} from '../syntax/c-outline';
import { outlineBefore } from '../syntax/c-outline-cache';

export const cIndent = numberVariable({
  name: 'c-indent',
  help: 'The columns in one step of indentation in C mode. With 0 it is `soft-tab-size`, or else `tab-size`.',
  initial: 0,
  perBuffer: true,
  range: [0, 256],
});

export const cCaseOffset = numberVariable({
  name: 'c-case-offset',
  help: "How many columns right of a block's statements C mode puts the first case label. Negative means left.",
  initial: 0,
  range: [-256, 256],
});

export const closeback = numberVariable({
  name: 'closeback',
  help: `If nonzero, C mode puts a block's braces under its statement; if zero, under the block's body.
    With 2, a line that starts with a closing parenthesis goes under the start of the line that opens it.`,
  initial: 1,
});

export const topindent = numberVariable({
  name: 'topindent',
  help: "If zero, C mode leaves a function's outermost statements at the left margin.",
  initial: 1,
});

/** Measures the whole text, since an anchor may be outside the narrowing. */
class Ruler {
  readonly step: number;

  constructor(private readonly editor: Editor) {
    this.step = editor.get(cIndent) || indentStep(editor);
  }

  line(position: number): string {
    const { text } = this.editor.buffer;
    return text.slice(text.lineStartAt(position), text.lineEndAt(position));
  }

  column(position: number): number {
    const { text } = this.editor.buffer;
    return this.width(text.slice(text.lineStartAt(position), position));
  }

  indentation(position: number): number {
    return this.width(/^[ \t]*/.exec(this.line(position))?.[0] ?? '');
  }

  private width(text: string): number {
    return columnsIn(text, 0, this.editor.get(tabSize));
  }
}

function inComment(ruler: Ruler, opener: number, lineStart: number, text: string): number | undefined {
  if (text.startsWith('*')) return ruler.column(opener) + 1;
  if (text !== '') return undefined;
  const above = ruler.line(lineStart - 1);
  if (lineStart - 1 - above.length > opener) return ruler.indentation(lineStart - 1);
  return ruler.column(opener) + (/\/\*+\s*$/.test(above) ? 1 : 3);
}

function inParentheses(editor: Editor, ruler: Ruler, { scope }: Outline, token: string): number {
  const isCloser = token === ')' || token === ']';
  if (isCloser && editor.get(closeback) === 2) return ruler.indentation(scope.openerAt);
  if (scope.firstInside !== undefined) return ruler.column(isCloser ? scope.openerAt : scope.firstInside);
  return ruler.indentation(scope.owner) + ruler.step * (isCloser ? 0 : /^[.?:]$/.test(token) ? 2 : 1);
}

function inBlock(editor: Editor, ruler: Ruler, outline: Outline, text: string, dialect: Dialect): number {
  const { scope } = outline;
  const { step } = ruler;
  const token = firstToken(text);
  // The block may open far away, and reading there is the slowest step.
  const outer = () => (scope.parent ? ruler.indentation(scope.owner) : 0);
  const isUnderBrace = () =>
    scope.isFunction
      ? !editor.get(topindent)
      : !editor.get(closeback) && scope.parent?.parent !== undefined && scope.owner === scope.openerAt;
  const body = () => outer() + (!scope.parent || isUnderBrace() ? 0 : step);
  if (token === '}') return editor.get(closeback) ? outer() : body();
  if (scope.statement && token === '{' && outline.lastToken !== ',') return ruler.indentation(scope.statement.anchor);
  if (scope.statement && continuesStatement(outline, token)) {
    const first = ruler.indentation(scope.statement.anchor);
    const latest = scope.lineAnchor > scope.statement.anchor ? ruler.indentation(scope.lineAnchor) : first;
    return latest > first ? latest : first + step;
  }
  if (scope.statement) endStatement(scope);

  const head = scope.heads.at(-1);
  if (head) return ruler.indentation(head.anchor) + (token === '{' && editor.get(closeback) ? 0 : step);
  const partner = token === 'else' ? scope.endedHeads.findLast(({ word }) => word === 'if') : undefined;
  if (partner) return ruler.indentation(partner.anchor);
  const label = scope.caseLabel === undefined ? undefined : ruler.indentation(scope.caseLabel);
  const isCase = /^(case\b(?!\s*:)|default\s*:)/.test(text);
  if (isCase && label !== undefined) return label;
  if (isCase && scope.previous === undefined) return Math.max(0, body() + editor.get(cCaseOffset));
  if (dialect === 'c' && /^(public|private|protected)\b[\w ]*:(?!:)/.test(text)) return outer();
  if (dialect === 'c' && token !== 'default' && /^\w+:\s*($|\/[/*])/.test(text)) return 0;
  if (scope.previous !== undefined) return ruler.indentation(scope.previous);
  return label === undefined ? body() : label + (token === '{' ? 0 : step);
}

/** The column for point's line. Undefined if it is not code, such as the inside of a string. */
export function cIndentation(editor: Editor): number | undefined {
  const { buffer } = editor;
  const dialect = modeOf(editor).dialect ?? 'c';
  const outline = outlineBefore(buffer, buffer.point, dialect);
  const ruler = new Ruler(editor);
  const text = lineTextAt(buffer).trim();
  if (outline.open?.closer === '*/') return inComment(ruler, outline.open.at, buffer.lineStart(), text);
  if (outline.open || outline.inDirective) return undefined;
  if (hasPreprocessor(dialect) && /^#(?!(end)?region)/.test(text)) return 0;
  // JSX nests by tags, which the outline does not follow.
  const isMarkup = (line: string) => /^\s*<[\w/>]|^\s*\/?>/.test(line);
  if (dialect === 'javascript' && !/^[)}]/.test(text) && [text, ruler.line(outline.scope.lineAnchor)].some(isMarkup))
    return undefined;
  return isBlock(outline.scope)
    ? inBlock(editor, ruler, outline, text, dialect)
    : inParentheses(editor, ruler, outline, firstToken(text));
}
