import { cellsOf, describeType, isAggregate, missingName, type Type } from '../types';
import { UnknownName } from './constants';
import { SourceError } from './diagnostics';
import { ExpressionGenerator } from './generate-expressions';
import { type PlainStatements, StatementGenerator, tick } from './generate-statements';
import { layOut } from './initializers';
import type { Token } from './lexer';
import { addressOf, assignment, type Location } from './locations';
import { converted, literal, narrowed, received, repointed } from './operators';
import type { CompiledFunction } from '../program';
import { type FileScope, FunctionScope, type Local } from './scope';
import { isSetUp } from './skipping';
import type { Declared, Expression, FunctionSyntax, StatementOf } from './syntax';

/** Writes one function: its locals, what it saves, and the frame around its statements. */
export class FunctionGenerator implements PlainStatements {
  readonly isSetUp: boolean;
  private readonly scope: FunctionScope;
  private readonly expressions: ExpressionGenerator;
  private readonly locals: Local[] = [];

  constructor(
    private readonly syntax: FunctionSyntax,
    file: FileScope,
  ) {
    this.isSetUp = isSetUp(syntax);
    this.scope = new FunctionScope(file);
    this.expressions = new ExpressionGenerator(this.scope);
  }

  generate(): CompiledFunction {
    const { scope, syntax } = this;
    const { at, isCommand, comment, result } = syntax;
    const bindings = syntax.bindings.flatMap((binding) => this.binding(binding));
    const receiving = syntax.parameters.map(({ at, type }, index) => {
      if (type.kind === 'struct') throw new SourceError(`A ${type.name} cannot be passed whole. Pass its address.`, at);
      return `${assignment(this.addLocal(at, type), narrowed(received(scope, `p${index}`, type), type), at)};`;
    });
    const body = new StatementGenerator(scope, this.expressions, this).body(syntax.body);
    return {
      name: at.text,
      place: at,
      isCommand,
      isSetUp: this.isSetUp,
      comment,
      result,
      parameters: syntax.parameters.map((parameter) => ({ name: parameter.at.text, type: parameter.type })),
      code: this.frame(receiving, body),
      references: scope.references,
      layouts: [...scope.layouts.keys()],
      calls: [...scope.calls],
      bindings,
    };
  }

  private frame(receiving: string[], body: string): string {
    const { scope, syntax } = this;
    const inMemory = this.locals.filter((local) => local.inMemory);
    const cells = inMemory.reduce((sum, local) => sum + cellsOf(local.type), 0);
    const allocations = inMemory.map(({ code, type }) => `${code}=allocate(${cellsOf(type)},${scope.layout(type)});`);
    let steps = `${body}return 0;`;
    if (syntax.body.entered) steps = `${tick}switch(pc){case 0:${steps}}`;
    if (scope.usesSetjmp) steps = `try{${steps}}catch(e){pc=jumps.land(rt.locate(e,site,ln))}`;
    if (syntax.body.entered) steps = `let pc=0;top:for(;;){${steps}}`;
    const cleanUp = [
      cells > 0 ? `rt.localCells-=${cells};` : '',
      this.isSetUp ? 'rt.setUpDepth-=+site.isSetUp;' : '',
      scope.usesSetjmp ? 'jumps.isLive=false;' : '',
      scope.hasExits ? 'yield exits;' : '',
    ].join('');
    return [
      `function*(${receiving.map((_, index) => `p${index}=0`).join()}){`,
      `if(arguments.length>${receiving.length})throw rt.wrongArguments(site,arguments.length);`,
      scope.declareTemporaries(),
      `let ${[`ln=${syntax.at.line}`, ...this.locals.map(({ code }) => `${code}=0`), 'exits'].join()};`,
      scope.hasExits ? 'exits=[];' : '',
      this.isSetUp ? 'rt.setUpDepth+=+site.isSetUp;' : '',
      scope.usesSetjmp ? 'const jumps=rt.newJumps();' : '',
      `try{${cells > 0 ? `rt.claimLocalCells(${cells});` : ''}${allocations.join('')}${receiving.join('')}${tick}${steps}}`,
      `catch(e){throw rt.locate(e,site,ln)}${cleanUp && `finally{${cleanUp}}`}}`,
    ].join('');
  }

  private binding({ table, key }: FunctionSyntax['bindings'][number]): CompiledFunction['bindings'] {
    const meaning = this.scope.lookUp(table.text);
    if (meaning && meaning.kind !== 'table') throw new SourceError(`${table.text} is not a key table.`, table);
    try {
      if (!meaning) throw new UnknownName(table.text, table);
      const code = Number(this.expressions.constant(key));
      if (code < 0 || code >= 2 ** 24) throw new SourceError(`${code} is not a key.`, key.at);
      return [{ table: table.text, key: code }];
    } catch (error) {
      if (!(error instanceof UnknownName)) throw error;
      this.scope.file.report.warn(`${error.missing} is unknown, so this key is not bound.`, error.place);
      return [];
    }
  }

  private addLocal(at: Token, type: Type): Location {
    const { scope, syntax } = this;
    const inMemory = isAggregate(type) || syntax.addressed.has(at.text);
    const local: Local = { kind: 'local', type, code: `v${this.locals.length}`, inMemory };
    if (!scope.declare(at.text, local)) throw new SourceError(`${at.text} is declared twice.`, at);
    this.locals.push(local);
    const span = { firstLine: syntax.at.line, lastLine: syntax.lastLine };
    scope.file.report.define({ name: at.text, kind: 'local', place: at, detail: describeType(type, at.text), span });
    return inMemory
      ? { kind: 'memory', base: local.code, index: '0', type }
      : { kind: 'register', code: local.code, type };
  }

  declaration({ variables }: StatementOf<'declaration'>): string {
    return variables.map((variable) => this.local(variable)).join('');
  }

  private local(declared: Declared): string {
    const { scope } = this;
    const { at, initializer } = declared;
    if (declared.type.kind === 'function') {
      scope.declare(at.text, { kind: 'function', result: declared.type.result });
      return '';
    }
    const { type, cells } = layOut(declared);
    if (type.kind === 'array' && type.length === undefined) throw new SourceError(`${at.text} needs a size.`, at);
    if (type.kind === 'struct' && !type.members) scope.file.report.warn(`${missingName(type)} is unknown.`, at);
    const location = this.addLocal(at, type);
    const stores = cells.map((cell) => {
      const target =
        location.kind === 'memory' ? { ...location, index: String(cell.offset), type: cell.type } : location;
      return `${assignment(target, converted(scope, this.expressions.value(cell.value), cell.type, cell.value.at), at)};`;
    });
    return (initializer && isAggregate(type) ? `rt.clear(${addressOf(location, at)});` : '') + stores.join('');
  }

  save({ items, asSpot, at }: StatementOf<'save'>): string {
    const { scope, expressions } = this;
    scope.hasExits = true;
    const saveOne = (item: Expression) => {
      const steps = (item.kind === 'unary' || item.kind === 'postfix') && /^(\+\+|--)$/.test(item.at.text);
      const named = item.kind === 'assign' ? item.left : steps ? item.operand : item;
      const target = expressions.location(named);
      if (isAggregate(target.type) || (named.kind === 'name' && scope.lookUp(named.at.text)?.kind === 'local'))
        throw new SourceError(`${at.text} takes a global number or pointer, which ${named.at.text} is not.`, named.at);
      const address = scope.temporary();
      const saved: Location = { kind: 'memory', base: address, index: '0', type: target.type };
      const saving = `rt.defer(exits,rt.${asSpot ? 'saveSpot' : 'saveValue'}(${address}=${addressOf(target, at)}));`;
      if (item.kind === 'assign')
        return `${saving}${expressions.assign(saved, expressions.value(item.right), item.at).code};`;
      return steps ? `${saving}${expressions.update(saved, item.at.text[0], literal(1), item.at).code};` : saving;
    };
    return items.map(saveOne).join('');
  }

  /** Most functions leave their type out, whatever they return, so only a narrower one is enforced. */
  result(value: Expression): string {
    const { code, type } = this.expressions.value(value);
    if (type.kind === 'struct') throw new SourceError(`A ${type.name} cannot be returned whole.`, value.at);
    const { result } = this.syntax;
    return narrowed(repointed(this.scope, { code, type }, result), result);
  }
}
