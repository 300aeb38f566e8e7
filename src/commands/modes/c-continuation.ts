// Where a line of C belongs when it goes on with a statement.
import type { Editor } from '../../core/editor';
import { type BracketScope, headsWithParentheses, isBlock, isOutermost } from '../syntax/c-outline';
import type { Ruler } from './c-ruler';
import { cAlignContinLines, cAlignExtraSpace, cContinOffset, closeback, cTopContin, cTopStruct } from './c-style';

/** The columns for a line of the scope's unfinished statement that has nothing to line up with. */
export function continuationStep(editor: Editor, ruler: Ruler, scope: BracketScope): number {
  const { variables } = editor;
  const { statement } = scope;
  if (statement && isOutermost(scope) && scope.heads.length === 0) {
    const isType = /^\s*(typedef\s+)?(struct|union|class)\b[^(=]*$/.test(ruler.line(statement.anchor));
    const columns = (isType ? variables.onceSet(cTopStruct) : undefined) ?? variables.onceSet(cTopContin);
    if (columns !== undefined) return columns;
  }
  if (!variables.isAssigned(cContinOffset) && !variables.isAssigned(cAlignContinLines)) return ruler.step;
  return ruler.step * (editor.get(cAlignContinLines) ? 2 : 1) + editor.get(cContinOffset);
}

export function inParentheses(editor: Editor, ruler: Ruler, scope: BracketScope, token: string): number {
  const isCloser = token === ')' || token === ']';
  if (isCloser && editor.get(closeback) === 2) return ruler.indentation(scope.openerAt);
  let block = scope;
  while (block.parent && !isBlock(block)) block = block.parent;
  const base = ruler.indentation(scope.owner);
  const aligned = scope.firstInside === undefined ? Infinity : ruler.column(scope.firstInside);
  if (aligned <= (editor.variables.onceSet(cAlignContinLines) ?? Number.MAX_VALUE)) {
    if (isCloser) return ruler.column(scope.openerAt);
    const looksLikeBody = aligned === base + ruler.step && headsWithParentheses.test(block.statement?.word ?? '');
    return aligned + (looksLikeBody ? (editor.variables.onceSet(cAlignExtraSpace) ?? 0) : 0);
  }
  if (isCloser) return base;
  // The inside of square brackets is a list, and no continued statement.
  const step = scope.opener === '[' ? ruler.step : continuationStep(editor, ruler, block);
  return base + step + (/^[.?:]$/.test(token) ? ruler.step : 0);
}
