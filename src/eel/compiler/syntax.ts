import type { Integer } from '../runtime/integers';
import type { Type } from '../types';
import type { Token } from './lexer';

/** `at` is the name, literal or operator. */
export type Expression = { at: Token } & (
  | { kind: 'number'; value: Integer }
  | { kind: 'string'; value: string }
  | { kind: 'name' | 'default' | 'colorClass' }
  | { kind: 'unary' | 'postfix' | 'sizeofValue'; operand: Expression }
  | { kind: 'binary' | 'assign' | 'index'; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  | { kind: 'call'; callee: Expression; args: Expression[] }
  | { kind: 'member'; object: Expression; arrow: boolean }
  | { kind: 'cast'; type: Type; operand: Expression }
  | { kind: 'sizeofType'; type: Type }
);

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { kind: Kind };

export type Initializer = Expression | { kind: 'list'; at: Token; items: Initializer[] };

export interface Declared {
  at: Token;
  type: Type;
  initializer?: Initializer;
}

/** `at` is the first token. `entered` says that a jump from outside can land within it. */
export type Statement = { at: Token; entered?: boolean } & (
  | { kind: 'block'; body: Statement[] }
  | { kind: 'declaration'; variables: Declared[] }
  | { kind: 'expression'; expression: Expression }
  | { kind: 'if'; test: Expression; then: Statement; otherwise?: Statement }
  | { kind: 'loop'; start?: Statement; test?: Expression; step?: Expression; body: Statement; testsLast?: boolean }
  | { kind: 'switch'; value: Expression; body: Statement[]; cases: CaseLabel[] }
  | CaseLabel
  | { kind: 'break' | 'continue' }
  | { kind: 'label' | 'goto'; label: Token }
  | { kind: 'return'; value?: Expression }
  | { kind: 'save'; items: Expression[]; asSpot: boolean }
  | { kind: 'onExit'; body: Statement }
);

/** Without a value, it is `default`. */
export interface CaseLabel {
  kind: 'case';
  at: Token;
  value?: Expression;
}

export type StatementOf<Kind extends Statement['kind']> = Statement & { kind: Kind };

export interface FunctionSyntax {
  at: Token;
  isCommand: boolean;
  result: Type;
  parameters: Declared[];
  bindings: { table: Token; key: Expression }[];
  body: Statement;
  /** Names that follow an `&` in the body. */
  addressed: Set<string>;
  lastLine: number;
  comment: string | undefined;
}

export interface GlobalSyntax extends Declared {
  modifiers: Set<string>;
  comment: string | undefined;
}

export interface ColorSyntax {
  at: Token;
  scheme?: string;
  foreground?: Expression;
  background?: Expression;
}

export interface FileSyntax {
  functions: FunctionSyntax[];
  /** Variables and prototypes. */
  globals: GlobalSyntax[];
  keyTables: Token[];
  colors: ColorSyntax[];
}
