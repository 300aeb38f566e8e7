// Which statements are skipped, when a file or a mode that is being set up reaches a name that we lack.
import type { FunctionScope } from './scope';
import type { Expression, FunctionSyntax, Statement } from './syntax';

const setUpName = /^(when_loading|when_restoring|start_up|(do_when_restoring|suffix)_\w+|\w+_mode(_hook)?)$/i;

/** A wrong value in one of these would make later statements change the wrong text. */
const placeVariable = /^(point|mark|bufnum|bufname|narrow_start|narrow_end|matchstart|matchend)$/;

/** The variable that an assignment or a `strcpy` sets, or whose element it sets. */
function targetOf(expression: Expression): string | undefined {
  const isCopy = expression.kind === 'call' && /^(strn?cpy|strn?cat|sprintf)$/.test(expression.at.text);
  const target = expression.kind === 'assign' ? expression.left : isCopy ? expression.args.at(0) : undefined;
  const named = target?.kind === 'index' ? target.left : target;
  return named?.kind === 'name' || named?.kind === 'default' ? named.at.text : undefined;
}

/** Whether the function sets up a file or a mode, by its name or because it chooses the buffer's mode. */
export function isSetUp({ at, body }: FunctionSyntax): boolean {
  const choosesMode = (statement: Statement) =>
    statement.kind === 'expression' && /^(major_mode|mode_keys)$/.test(targetOf(statement.expression) ?? '');
  return setUpName.test(at.text) || (body.kind === 'block' && body.body.some(choosesMode));
}

/** In a loop, only what cannot be the loop's way forward counts. */
function isSetting(scope: FunctionScope, expression: Expression): boolean {
  const name = targetOf(expression);
  if (name === undefined || placeVariable.test(name)) return false;
  const kind = scope.lookUp(name)?.kind;
  if (kind !== undefined && kind !== 'table' && (kind !== 'variable' || scope.loopDepth > 0)) return false;
  return expression.kind !== 'assign' || expression.right.kind !== 'assign' || isSetting(scope, expression.right);
}

/**
 * A set-up function skips any statement, and a loop as a whole. A function that it calls skips only settings.
 * @param namesUnknown The statement mentions a name that the compiler does not know.
 */
export function maySkip(scope: FunctionScope, statement: Statement, inSetUp: boolean, namesUnknown: boolean): boolean {
  if (statement.entered || scope.inOnExit || /^(return|goto|break|continue|onExit)$/.test(statement.kind)) return false;
  if (inSetUp && scope.loopDepth === 0) return true;
  return namesUnknown && statement.kind === 'expression' && isSetting(scope, statement.expression);
}
