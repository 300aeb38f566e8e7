import type { Integer } from '../runtime/integers';
import { UnknownName } from './constants';
import { SourceError } from './diagnostics';
import type { ExpressionGenerator } from './generate-expressions';
import type { Token } from './lexer';
import { failure, literal, numberOf } from './operators';
import type { FunctionScope } from './scope';
import { maySkip } from './skipping';
import type { CaseLabel, Expression, Statement, StatementOf } from './syntax';

/** Lets the driver look at the clock, and so at the abort key. */
export const tick = 'if(--rt.fuel<0)yield;';

/** The statements that do not affect the flow of control, and what else the function around them supplies. */
export interface PlainStatements {
  declaration(statement: StatementOf<'declaration'>): string;
  save(statement: StatementOf<'save'>): string;
  readonly isSetUp: boolean;
  result(value: Expression): string;
}

const barredInOnExit = new Set(['switch', 'break', 'continue', 'return', 'goto', 'label', 'onExit', 'save']);

/**
 * Writes the flow of control. JavaScript has no goto, so a statement that a jump can land in is flattened into
 * numbered cases of one `switch(pc)`. All other statements keep their shape, and their speed.
 */
export class StatementGenerator {
  private lastPoint = 0;
  private breakCode: string | undefined;
  private continueCode: string | undefined;
  private readonly labels = new Map<string, { point: number; isPlaced: boolean; at: Token }>();
  private readonly caseCodes = new Map<Statement, string>();

  constructor(
    private readonly scope: FunctionScope,
    private readonly expressions: ExpressionGenerator,
    private readonly plain: PlainStatements,
  ) {}

  /** The function's outermost block shares the parameters' scope. */
  body(body: Statement): string {
    const code = this.sequence(body.kind === 'block' ? body.body : [body]);
    for (const [name, { isPlaced, at }] of this.labels)
      if (!isPlaced) this.scope.file.report.error(`No label is named ${name}.`, at);
    return code;
  }

  private sequence(statements: Statement[]): string {
    return statements.map((statement) => this.scope.file.report.attempt(() => this.statement(statement))).join('');
  }

  private statement(statement: Statement): string {
    const { scope, plain } = this;
    const { unknownNames } = scope;
    const code = this.bareStatement(statement);
    if (/^(block|case|label)$/.test(statement.kind)) return code;
    const isSkippable = maySkip(scope, statement, plain.isSetUp, scope.unknownNames > unknownNames);
    return isSkippable ? `try{${code}}catch(e){rt.skipStatement(e,site,ln)}` : code;
  }

  private bareStatement(statement: Statement): string {
    const { scope, plain } = this;
    const { at } = statement;
    if (scope.inOnExit && barredInOnExit.has(statement.kind))
      throw new SourceError(`on_exit cannot contain ${statement.kind === 'label' ? 'a label' : at.text}.`, at);
    if (statement.kind === 'block') return scope.inBlock(() => this.sequence(statement.body));
    if (statement.kind === 'case') return this.caseCodes.get(statement) ?? '';
    if (statement.kind === 'label') return this.placeLabel(statement.label);
    // Single-stepping finds the statements by this assignment.
    const start = `${this.beginExpression(statement.entered)}ln=${at.line};`;
    switch (statement.kind) {
      case 'expression':
        return start + `${this.expressions.value(statement.expression).code};`;
      case 'declaration':
        return start + plain.declaration(statement);
      case 'save':
        return start + plain.save(statement);
      case 'return':
        return `${start}return ${statement.value ? plain.result(statement.value) : 0};`;
      case 'goto':
        return start + jump(this.label(statement.label).point);
      case 'break':
      case 'continue': {
        const code = statement.kind === 'break' ? this.breakCode : this.continueCode;
        if (code) return start + code;
        throw new SourceError(
          `This ${at.text} is outside any loop${statement.kind === 'break' ? ' or switch' : ''}.`,
          at,
        );
      }
      case 'if':
        return start + this.ifStatement(statement);
      case 'loop':
        return start + scope.inLoop(() => this.loop(statement));
      case 'switch':
        return start + scope.inBlock(() => this.switchStatement(statement));
      case 'onExit':
        return start + this.onExit(statement.body);
    }
  }

  /** In flattened code, marks where a `setjmp` in the coming expression resumes. */
  private beginExpression(isFlat: boolean | undefined): string {
    this.scope.releaseTemporaries();
    this.scope.resumePoint = isFlat ? ++this.lastPoint : undefined;
    return isFlat ? `case ${this.lastPoint}:` : '';
  }

  private label(at: Token): { point: number; isPlaced: boolean } {
    const label = this.labels.get(at.text) ?? { point: ++this.lastPoint, isPlaced: false, at };
    this.labels.set(at.text, label);
    return label;
  }

  private placeLabel(at: Token): string {
    const label = this.label(at);
    if (label.isPlaced) throw new SourceError(`Two labels are named ${at.text}.`, at);
    label.isPlaced = true;
    return `case ${label.point}:`;
  }

  private ifStatement({ test, then, otherwise, entered }: StatementOf<'if'>): string {
    const [condition, first] = [this.expressions.test(test), this.statement(then)];
    const second = otherwise ? this.statement(otherwise) : '';
    if (!entered) return `if(${condition}){${first}}${second && `else{${second}}`}`;
    const [elsePoint, end] = [++this.lastPoint, ++this.lastPoint];
    return `if(!${condition})${jump(elsePoint)}${first}${jump(end)}case ${elsePoint}:${second}case ${end}:`;
  }

  private loop({ start, test, step, body, testsLast, entered }: StatementOf<'loop'>): string {
    const first = start ? this.statement(start) : '';
    const part = (expression: Expression | undefined) =>
      expression ? `(ln=${expression.at.line},${this.expressions.test(expression)})` : '1';
    const [top, next, end] = [++this.lastPoint, ++this.lastPoint, ++this.lastPoint];
    if (!entered) {
      const [check, advance] = [`if(!${part(test)})break l${end};`, `${part(step)};`];
      const inner = `l${next}:{${this.within(`break l${end};`, `break l${next};`, () => this.statement(body))}}`;
      const turn = testsLast ? inner + check : check + inner + advance;
      return `${first}l${end}:for(;;){${unboxing(turn)}while(--rt.fuel>=0){${turn}}yield}`;
    }
    const check = `${this.beginExpression(true)}if(!${part(test)})${jump(end)}`;
    const advance = `${this.beginExpression(true)}${part(step)};`;
    const inner = `${this.within(jump(end), jump(next), () => this.statement(body))}case ${next}:`;
    return `${first}case ${top}:${testsLast ? inner + check : check + inner + advance}${jump(top)}case ${end}:`;
  }

  private switchStatement({ value, body, cases, entered, at }: StatementOf<'switch'>): string {
    const selector = numberOf(this.expressions.value(value), at);
    const end = ++this.lastPoint;
    const seen = new Set<Integer | undefined>();
    const [dispatch, unknown]: string[][] = [[], []];
    for (const label of cases) {
      try {
        const head = this.caseHead(label, seen);
        if (entered) dispatch.push(head + jump(++this.lastPoint));
        this.caseCodes.set(label, entered ? `case ${this.lastPoint}:` : head);
      } catch (error) {
        if (!(error instanceof UnknownName)) throw error;
        this.scope.file.report.warn(
          `${error.missing} is unknown, so this switch fails if no other case matches.`,
          error.place,
        );
        unknown.push(`case ${failure(this.scope, error.missing)}:`);
      }
    }
    const inner = this.within(entered ? jump(end) : `break l${end};`, this.continueCode, () => this.sequence(body));
    // Declarations may stand before the first case, where nothing runs.
    if (!entered) return `l${end}:switch(${selector}){case NaN:${inner}${unknown.join('')}}`;
    return `switch(${selector}){${dispatch.join('')}${unknown.join('')}}${jump(end)}${inner}case ${end}:`;
  }

  private caseHead({ value, at }: CaseLabel, seen: Set<Integer | undefined>): string {
    const number = value && this.expressions.constant(value);
    if (seen.has(number))
      throw new SourceError(`This switch already has ${value ? `a case for ${number}` : 'a default'}.`, at);
    seen.add(number);
    return number === undefined ? 'default:' : `case ${literal(number).code}:`;
  }

  private within(breakCode: string, continueCode: string | undefined, generate: () => string): string {
    const outer = [this.breakCode, this.continueCode];
    [this.breakCode, this.continueCode] = [breakCode, continueCode];
    try {
      return generate();
    } finally {
      [this.breakCode, this.continueCode] = outer;
    }
  }

  private onExit(body: Statement): string {
    const { scope } = this;
    if (body.entered) throw new SourceError('on_exit cannot contain a label, a case or setjmp.', body.at);
    scope.hasExits = scope.inOnExit = true;
    try {
      const code = this.statement(body);
      return `rt.defer(exits,function*(){${scope.declareTemporaries()}let ln;try{${code}}catch(e){throw rt.locate(e,site,ln)}});`;
    } finally {
      scope.inOnExit = false;
    }
  }
}

/**
 * The engine boxes large numbers in a loop that they may enter boxed, as they do after a yield. So a loop's own
 * yield stands outside it, and the locals that it assigns are shown to be numbers on the way in.
 */
function unboxing(turn: string): string {
  const assigned = turn.includes('yield') ? [] : new Set(turn.match(/(?<=\()v\d+(?==[^=])/g));
  return [...assigned].map((local) => `${local}=typeof ${local}==="number"?${local}*1:unchanged(${local});`).join('');
}

function jump(point: number): string {
  return `{pc=${point};continue top}`;
}
