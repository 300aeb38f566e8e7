import type { Work } from '../../regex/work';
import { loadingHook } from '../definitions';
import { limits } from '../limits';
import { type Integer, narrow } from '../runtime/integers';
import { colorNames } from '../stock-header';
import { cellsOf, describeType, missingName, type Type } from '../types';
import { UnknownName } from './constants';
import { LimitError, SourceError } from './diagnostics';
import { ExpressionGenerator } from './generate-expressions';
import { FunctionGenerator } from './generate-function';
import { layOut } from './initializers';
import { commentText, type Token } from './lexer';
import type { CompiledColor, CompiledVariable, Program, Reference } from '../program';
import { warnIfBypassed } from './replacing';
import { type FileScope, FunctionScope } from './scope';
import type { ColorSyntax, Expression, FileSyntax, FunctionSyntax, GlobalSyntax } from './syntax';

/** Checks a file's top level, and gathers what it defines. */
export class ProgramGenerator {
  private readonly expressions: ExpressionGenerator;
  private globalCells = 0;

  constructor(private readonly scope: FileScope) {
    this.expressions = new ExpressionGenerator(new FunctionScope(scope));
  }

  constant(expression: Expression): Integer {
    return this.expressions.constant(expression);
  }

  /** The parser calls this at once, since the size of one array may depend on another's. */
  declare(global: GlobalSyntax): void {
    const { at, modifiers, comment } = global;
    const { declared, report } = this.scope;
    const earlier = declared.get(at.text);
    if (earlier && (earlier.kind === 'function') !== (global.type.kind === 'function'))
      throw new SourceError(`${at.text} is already a ${earlier.kind}.`, at);
    if (global.type.kind === 'function')
      return void declared.set(at.text, { kind: 'function', result: global.type.result });
    if (modifiers.has('command')) throw new SourceError(`The command ${at.text} needs "()" and a body.`, at);
    const { type } = layOut(global);
    if (earlier?.kind === 'variable' && !areCompatible(earlier.type, type))
      throw new SourceError(`${at.text} is already declared as ${describeType(earlier.type)}.`, at);
    if (type.kind === 'struct' && !type.members) report.warn(`${type.name} is unknown.`, at);
    declared.set(at.text, { kind: 'variable', type, hasDefault: modifiers.has('buffer') || modifiers.has('window') });
    report.define({
      name: at.text,
      kind: 'variable',
      place: at,
      detail: [...modifiers, describeType(type, at.text)].join(' '),
      comment,
    });
  }

  *generate(file: string, syntax: FileSyntax): Work<Program> {
    const { report } = this.scope;
    function* each<Item, Result>(items: Item[], work: (item: Item) => Result | undefined): Work<Result[]> {
      const results: Result[] = [];
      for (const item of items) {
        const result = report.attempt(() => work(item));
        if (result !== undefined) results.push(result);
        yield;
      }
      return results;
    }
    const keyTables = yield* each(syntax.keyTables, (name) => this.keyTable(name));
    const colors = yield* each(syntax.colors, (color) => this.color(color));
    yield* each(syntax.functions, (definition) => this.declareFunction(definition));
    const variables = yield* each(syntax.globals, (global) => this.variable(global));
    const functions = yield* each(syntax.functions, (definition) =>
      new FunctionGenerator(definition, this.scope).generate(),
    );
    return { file, keyTables, colors, variables, functions };
  }

  private keyTable(at: Token): string {
    const { declared, report } = this.scope;
    const earlier = declared.get(at.text);
    if (earlier && earlier.kind !== 'table') throw new SourceError(`${at.text} is already a ${earlier.kind}.`, at);
    declared.set(at.text, { kind: 'table' });
    report.define({ name: at.text, kind: 'keytable', place: at, detail: `keytable ${at.text}` });
    return at.text;
  }

  private color({ at, foreground, background }: ColorSyntax): CompiledColor {
    const { colorClasses, report } = this.scope;
    const name = at.text;
    if (!colorClasses.has(name))
      report.define({
        name,
        kind: 'colorClass',
        place: at,
        detail: `color_class ${name}`,
        comment: commentText(at.comment),
      });
    colorClasses.add(name);
    if (foreground?.kind === 'colorClass') return { name, definition: { like: foreground.at.text } };
    const definition = this.unlessUnknown('these colours are left out', () => {
      return (
        foreground && { foreground: this.colorValue(foreground), background: background && this.colorValue(background) }
      );
    });
    return { name, definition };
  }

  private colorValue(color: Expression): number {
    return colorNames.get(color.at.text) ?? Number(this.constant(color));
  }

  private declareFunction({ at, result, parameters, isCommand, comment, lastLine }: FunctionSyntax): void {
    const { declared, report } = this.scope;
    const name = at.text;
    const earlier = declared.get(name);
    if (earlier && earlier.kind !== 'function') throw new SourceError(`${name} is already a ${earlier.kind}.`, at);
    if (earlier?.arity && name !== loadingHook) report.warn(`${name} is defined twice. This definition wins.`, at);
    warnIfBypassed(this.scope, name, at);
    declared.set(name, {
      kind: 'function',
      result,
      arity: [parameters.length, parameters.length],
      parameters: parameters.map(({ type }) => type),
    });
    const head = `${name}(${parameters.map((parameter) => describeType(parameter.type, parameter.at.text)).join(', ')})`;
    const detail = isCommand ? `command ${head}` : describeType(result, head);
    const span = { firstLine: at.line, lastLine };
    report.define({ name, kind: isCommand ? 'command' : 'function', place: at, detail, comment, span });
  }

  private variable(global: GlobalSyntax): CompiledVariable | undefined {
    const { at, modifiers, comment, initializer } = global;
    const { type, cells } = layOut(global);
    // An array without a size only declares one that is defined elsewhere.
    if (type.kind === 'function' || missingName(type) || (type.kind === 'array' && !type.length)) return undefined;
    if ((this.globalCells += cellsOf(type)) > limits.liveElements || cellsOf(type) > limits.blockElements)
      throw new LimitError(
        `The globals of this file have too many elements: the limit is ${limits.liveElements}, and ${limits.blockElements} for one.`,
        at,
      );
    return this.unlessUnknown(`${at.text} is left undefined`, () => ({
      name: at.text,
      place: at,
      comment,
      type,
      scope: modifiers.has('buffer') ? 'buffer' : modifiers.has('window') ? 'window' : 'global',
      isUser: modifiers.has('user'),
      isVolatile: modifiers.has('volatile'),
      initial: initializer && cells.map((cell) => [cell.offset, this.initialValue(cell.value, cell.type)]),
    }));
  }

  private initialValue(value: Expression, type: Type): Integer | Reference {
    const inner = value.kind === 'cast' ? value.operand : value;
    if (inner.kind === 'colorClass') return { kind: 'colorClass', text: inner.at.text };
    if (inner.kind === 'string' && type.kind === 'pointer') return { kind: 'string', text: inner.value };
    if (inner.kind === 'name' && this.scope.lookUp(inner.at.text)?.kind === 'function')
      return { kind: 'name', text: inner.at.text };
    return narrow(type.kind === 'integer' ? type.name : 'int', this.constant(value));
  }

  private unlessUnknown<T>(consequence: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UnknownName)) throw error;
      this.scope.report.warn(`${error.missing} is unknown, so ${consequence}.`, error.place);
      return undefined;
    }
  }
}

function areCompatible(one: Type, other: Type): boolean {
  if (one.kind !== 'array' || other.kind !== 'array') return describeType(one) === describeType(other);
  return areCompatible(one.of, other.of) && (!one.length || !other.length || one.length === other.length);
}
