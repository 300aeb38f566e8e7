// Where a line of C belongs. A statement follows the one before it, so a file keeps the style that it has.
import type { Editor } from '../../core/editor';
import { matchedAt, patternIn } from '../../core/find';
import type { Variable } from '../../core/names/declarations';
import { modeOf } from '../syntax/buffer-modes';
import { lineTextAt } from '../text/indentation';
import {
  type BracketScope,
  continuesStatement,
  type Dialect,
  emptyOutline,
  endStatement,
  firstToken,
  hasPreprocessor,
  isBlock,
  isOutermost,
  kindOfBlock,
  type Outline,
  outlineLine,
} from '../syntax/c-outline';
import { outlineBefore } from '../syntax/c-outline-cache';
import { continuationStep, inParentheses } from './c-continuation';
import { Ruler } from './c-ruler';
import * as style from './c-style';

const mostParameterLines = 40;

function inComment(ruler: Ruler, opener: number, lineStart: number, text: string): number | undefined {
  if (text.startsWith('*')) return ruler.column(opener) + 1;
  if (text !== '') return undefined;
  const above = ruler.line(lineStart - 1);
  if (lineStart - 1 - above.length > opener) return ruler.indentation(lineStart - 1);
  return ruler.column(opener) + (/\/\*+\s*$/.test(above) ? 1 : 3);
}

/** How far a statement's brace is indented when it starts a line. */
function nestedBraceOffset(editor: Editor, ruler: Ruler): number {
  return (editor.get(style.closeback) ? 0 : ruler.step) + editor.get(style.cBraceOffset);
}

/** The same for the brace that would end the unfinished statement. */
function braceOffset(editor: Editor, ruler: Ruler, outline: Outline): number {
  const kind = kindOfBlock(outline);
  if (kind === 'statement') return nestedBraceOffset(editor, ruler);
  return kind === 'function' || (kind === 'outermost' && !editor.get(style.closeback))
    ? editor.get(style.cTopBraces)
    : 0;
}

const startsWithBrace = (scope: BracketScope) => scope.owner === scope.openerAt;

function indentsItsBody(editor: Editor, scope: BracketScope): boolean {
  const { kind } = scope;
  if (!scope.parent) return false;
  if (kind === 'namespace') return editor.get(style.cIndentAfterNamespace) !== 0;
  if (kind === 'extern') return editor.get(style.cIndentAfterExternC) !== 0;
  if (kind === 'function' && !editor.get(style.topindent)) return false;
  const isBraceIndented = startsWithBrace(scope) && (kind === 'statement' || editor.get(style.cTopBraces) > 0);
  return editor.get(style.closeback) !== 0 || !isBraceIndented;
}

/** Places the lines between `f(a, b)` and the body of a function whose parameters are declared in the old style. */
function amongOldParameters(editor: Editor, ruler: Ruler, text: string): number | undefined {
  if (!editor.get(style.cParamDecl) && !editor.get(style.cTopBraces)) return undefined;
  let start = ruler.lineStart(editor.buffer.point);
  for (let count = 0; count < mostParameterLines && start > 0; count++) {
    start = ruler.lineStart(start - 1);
    const line = ruler
      .line(start)
      .replace(/\/[/*].*/, '')
      .trimEnd();
    if (line.endsWith(';')) continue;
    const names = /\w ?\(([\w\s,]+)\)$/.exec(line)?.[1].split(',');
    if (!names?.every((name) => /^(?!void$)\w+$/.test(name.trim()))) return undefined;
    if (text.startsWith('{')) return ruler.indentation(start) + editor.get(style.cTopBraces);
    const declaresOne =
      text.includes(';') && text.split(/\W+/).some((word) => names.some((name) => name.trim() === word));
    return declaresOne || text === '' ? ruler.indentation(start) + editor.get(style.cParamDecl) : undefined;
  }
  return undefined;
}

function isBlockMacro(editor: Editor, variable: Variable<string>, line: string): boolean {
  return matchedAt(patternIn(editor, variable, false), line.trimStart()) > 0;
}

/** The column of a statement that follows the one at `previous`. */
function afterStatement(editor: Editor, ruler: Ruler, scope: BracketScope, previous: number, text: string): number {
  const line = ruler.line(previous);
  const steps =
    Number(isBlockMacro(editor, style.cBlockMacroOpen, line)) -
    Number(isBlockMacro(editor, style.cBlockMacroClose, text));
  // The body of an old-style function is a statement of its own.
  const braces = isOutermost(scope) && /^\s*\{/.test(line) ? editor.get(style.cTopBraces) : 0;
  return ruler.indentation(previous) + steps * ruler.step - braces;
}

/** The column of a line that goes on with the unfinished statement. Undefined if the line starts another. */
function inStatement(editor: Editor, ruler: Ruler, outline: Outline, text: string): number | undefined {
  const { scope } = outline;
  if (!scope.statement) return undefined;
  const token = firstToken(text);
  const first = ruler.indentation(scope.statement.anchor);
  if (token === '{' && outline.lastToken !== ',') return first + braceOffset(editor, ruler, outline);
  const isLoneParenthesis = /^\(\s*($|\/[/*])/.test(text) && !editor.get(style.cAlignOpenParen);
  if (!isLoneParenthesis && !continuesStatement(outline, token)) return undefined;
  const latest = scope.lineAnchor > scope.statement.anchor ? ruler.indentation(scope.lineAnchor) : first;
  return latest > first ? latest : first + continuationStep(editor, ruler, scope);
}

function inBlock(editor: Editor, ruler: Ruler, outline: Outline, text: string, dialect: Dialect): number {
  const { scope } = outline;
  const { step } = ruler;
  const token = firstToken(text);
  // The block may open far away, and reading there is the slowest step.
  const outer = () => (scope.parent ? ruler.indentation(scope.owner) : 0);
  const body = () => outer() + (indentsItsBody(editor, scope) ? step : 0);
  if (token === '}') return editor.get(style.closeback) || startsWithBrace(scope) ? outer() : body();
  const continued = inStatement(editor, ruler, outline, text);
  if (continued !== undefined) return continued;
  if (scope.statement) endStatement(scope);

  const inward = token === '{' ? nestedBraceOffset(editor, ruler) : step;
  const head = scope.heads.at(-1);
  if (head) return ruler.indentation(head.anchor) + inward;
  const partner = token === 'else' ? scope.endedHeads.findLast(({ word }) => word === 'if') : undefined;
  if (partner) return ruler.indentation(partner.anchor);
  const parameter = dialect === 'c' && isOutermost(scope) ? amongOldParameters(editor, ruler, text) : undefined;
  if (parameter !== undefined) return parameter;
  const label = scope.caseLabel === undefined ? undefined : ruler.indentation(scope.caseLabel);
  const isCase = /^(case\b(?!\s*:)|default\s*:)/.test(text);
  if (label !== undefined && (isCase || (token === 'break' && editor.get(style.cAlignBreakWithCase)))) return label;
  if (isCase && scope.previous === undefined) return body() + editor.get(style.cCaseOffset);
  if (dialect === 'c' && /^(public|private|protected)\b[\w ]*:(?!:)/.test(text)) {
    const offset = editor.get(style.cAccessSpecOffset);
    return (offset < 0 ? body() : outer()) + offset;
  }
  if (dialect === 'c' && token !== 'default' && /^\w+:\s*($|\/[/*])/.test(text)) return editor.get(style.cLabelIndent);
  if (scope.previous !== undefined) return afterStatement(editor, ruler, scope, scope.previous, text);
  return label === undefined ? body() : label + inward;
}

/** Reads the lines above point that belong to its preprocessor line, as if they were the inside of a block. */
function outlineOfDirective(editor: Editor, ruler: Ruler, dialect: Dialect): Outline {
  const end = ruler.lineStart(editor.buffer.point);
  let start = end;
  while (start > 0 && ruler.line(start - 1).endsWith('\\')) start = ruler.lineStart(start - 1);
  const outline = emptyOutline();
  outlineLine(outline, '{', start, dialect);
  outline.scope.kind = 'outermost';
  for (let at = start; at < end; at += ruler.line(at).length + 1) {
    const line = ruler.line(at).slice(0, -1);
    const name = at === start ? (/^\s*#\s*(define\s+\w+(\([^)]*\))?|\w*)/.exec(line)?.[0].length ?? 0) : 0;
    // What follows the name starts no line, but it may open a bracket.
    if (at !== start || /[({]/.test(line.slice(name))) outlineLine(outline, line.slice(name), at + name, dialect);
  }
  return outline;
}

function columnOfCode(editor: Editor, ruler: Ruler, outline: Outline, text: string, dialect: Dialect): number {
  const column = isBlock(outline.scope)
    ? inBlock(editor, ruler, outline, text, dialect)
    : inParentheses(editor, ruler, outline.scope, firstToken(text));
  return Math.max(0, column);
}

/** The column for point's line. Undefined if it is not code, such as the inside of a string. */
export function cIndentation(editor: Editor): number | undefined {
  const { buffer } = editor;
  const dialect = modeOf(editor).dialect ?? 'c';
  const outline = outlineBefore(buffer, buffer.point, dialect);
  const ruler = new Ruler(editor);
  const text = lineTextAt(buffer).trim();
  if (outline.open?.closer === '*/') return inComment(ruler, outline.open.at, buffer.lineStart(), text);
  if (outline.open || (outline.inDirective && !editor.get(style.indentPreprocessorContin))) return undefined;
  if (outline.inDirective)
    return columnOfCode(editor, ruler, outlineOfDirective(editor, ruler, dialect), text.replace(/\\$/, ''), dialect);
  if (hasPreprocessor(dialect) && /^#(?!(end)?region)/.test(text)) return 0;
  // JSX nests by tags, which the outline does not follow.
  const isMarkup = (line: string) => /^\s*<[\w/>]|^\s*\/?>/.test(line);
  if (dialect === 'javascript' && !/^[)}]/.test(text) && [text, ruler.line(outline.scope.lineAnchor)].some(isMarkup))
    return undefined;
  return columnOfCode(editor, ruler, outline, text, dialect);
}
