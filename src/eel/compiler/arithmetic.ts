import type { FunctionScope } from './scope';

// prettier-ignore
const helperNames: Record<string, string> = {
  '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'remainder',
  '&': 'and', '|': 'or', '^': 'xor', '<<': 'shiftLeft', '>>': 'shiftRight',
};

const largest = Number.MAX_SAFE_INTEGER;
const isLiteral = (code: string) => /^\d+$/.test(code);
const isPlain = (code: string) => /^v?\d+$/.test(code);

/** When JavaScript's own operator gives the exact result for two numbers, and that result. It may use `t0`. */
function shortcut(operator: string, left: string, right: string): [condition: string, result: string] {
  const checked = (result: string) => `(t0=${result})<=${largest}&&t0>=-${largest}`;
  const isSmall = (code: string) => `(${code}|0)===${code}`;
  switch (operator) {
    case '+':
    case '-':
      return [checked(left + operator + right), 't0'];
    case '*':
      return [checked(`${left}*${right}+0`), 't0'];
    case '/':
      return [`${right}!==0`, `Math.trunc(${left}/${right})+0`];
    case '%':
      return [`${left}>=0&&${right}>0`, `${left}%${right}`];
    case '<<':
      return [`${right}>=0&&${right}<31&&${checked(`${left}*(1<<${right})`)}`, 't0'];
    case '>>':
      return [`${isSmall(left)}&&${right}>=0&&${right}<32`, `${left}>>${right}`];
    case '&':
      // A mask of up to 32 bits needs only the low bits of what it is applied to.
      if (isLiteral(right) && Number(right) < 2 ** 32) return ['true', `(${left}&${right})>>>0`];
  }
  return [`${isSmall(left)}&&${isSmall(right)}`, left + operator + right];
}

/**
 * A call of the exact operation. In a loop the common case is also written out in place, where the engine can
 * learn what sort of numbers this one expression sees.
 */
export function arithmetic(scope: FunctionScope, operator: string, leftCode: string, rightCode: string): string {
  if (scope.loopDepth === 0) return `${helperNames[operator]}(${leftCode},${rightCode})`;
  let setUp = '';
  const keep = (code: string) => {
    const temporary = scope.temporary();
    setUp += `${temporary}=${code},`;
    return temporary;
  };
  const left = isLiteral(leftCode) || (isPlain(leftCode) && isPlain(rightCode)) ? leftCode : keep(leftCode);
  const right = isPlain(rightCode) ? rightCode : keep(rightCode);
  const areNumbers = [left, right].map((code) => (isLiteral(code) ? '' : `typeof ${code}==="number"&&`)).join('');
  const [condition, result] = shortcut(operator, left, right);
  return `(${setUp}${areNumbers}${condition}?${result}:${helperNames[operator]}(${left},${right}))`;
}
