import { limits } from '../limits';
import type { Integer } from '../runtime/integers';
import { bytesOf, cellsOf, describeType, integerBytes, intType, missingName, pointerTo, spotType } from '../types';
import type { IntegerName, Member, StructType, Type } from '../types';
import { UnknownName } from './constants';
import { LimitError, SourceError, stockHeaderFile } from './diagnostics';
import type { Token } from './lexer';
import { mayBeStockName } from './library';
import { ExpressionParser } from './parse-expressions';
import type { Declared, Expression, Initializer } from './syntax';
import { isIdentifier } from './token-cursor';

const modifierWords = new Set([
  'buffer',
  'window',
  'user',
  'volatile',
  'zeroed',
  'command',
  'typedef',
  'static',
  'unsigned',
]);
const typeWords = new Set([...Object.keys(integerBytes), 'spot', 'struct', 'union']);

export interface Specifiers {
  base: Type;
  modifiers: Set<string>;
}

export interface Declarator {
  at: Token | undefined;
  type: Type;
  /** Present if it declares a function. */
  parameters: ParsedParameter[] | undefined;
}

export interface ParsedParameter {
  at: Token | undefined;
  type: Type;
}

/** A declarator is read from the name outward, but its type is built from the outside in. */
type Shape = Omit<Declarator, 'type'> & { wrappers: ((inner: Type) => Type)[] };

export abstract class TypeParser extends ExpressionParser {
  /** Innermost last. A variable maps to undefined, since it hides a type of the same name. */
  protected readonly typeScopes = [new Map<string, Type | undefined>([['void', intType]])];
  private readonly depths = new WeakMap<Type, number>();

  protected abstract constant(expression: Expression): Integer;

  private namedType(name: string): Type | undefined {
    return this.typeScopes.findLast((scope) => scope.has(name))?.get(name);
  }

  protected nameType(name: string, type: Type | undefined): void {
    this.typeScopes[this.typeScopes.length - 1].set(name, type);
  }

  private startsType(ahead: number): boolean {
    const { text, kind } = this.peek(ahead);
    return kind === 'name' && (typeWords.has(text) || modifierWords.has(text) || this.namedType(text) !== undefined);
  }

  protected startsTypeName(ahead: number): boolean {
    return this.startsType(ahead) || this.seesUnknownCast(ahead);
  }

  /** No expression looks like `(NAME *)` or `(NAME) x`, so those are casts even if we lack the type. */
  private seesUnknownCast(ahead: number): boolean {
    if (!this.sees('(', ahead - 1) || !isIdentifier(this.peek(ahead))) return false;
    if (this.sees('*', ahead + 1)) return this.sees(')', ahead + 2);
    const operand = this.peek(ahead + 2);
    const isOperand = !operand.startsLine && (isIdentifier(operand) || operand.kind === 'number');
    return this.sees(')', ahead + 1) && isOperand && !mayBeStockName(this.peek(ahead).text);
  }

  protected startsDeclaration(): boolean {
    return this.startsType(0) || this.seesUnknownType();
  }

  /** `NAME name` and `NAME *name;` can only be declarations. */
  private seesUnknownType(): boolean {
    if (!isIdentifier(this.peek()) || this.peek(1).startsLine) return false;
    if (isIdentifier(this.peek(1))) return [';', ',', '=', '[', '(', ')'].includes(this.peek(2).text);
    const stars = this.sees('*', 2) ? 2 : 1;
    return this.sees('*', 1) && isIdentifier(this.peek(stars + 1)) && /^[;,=()[]$/.test(this.peek(stars + 2).text);
  }

  protected typeName(): Type {
    return this.declarator(this.startsType(0) ? this.specifiers().base : this.unknownType()).type;
  }

  protected specifiers(): Specifiers {
    const modifiers = new Set<string>();
    let base: Type | undefined;
    for (;;) {
      const token = this.peek();
      if (modifierWords.has(token.text)) {
        if (base && /^[;,=[)]$/.test(this.peek(1).text)) throw this.expected('a name');
        modifiers.add(this.next().text);
      } else if (base) return { base, modifiers };
      else if (!(base = this.baseType())) return { base: intType, modifiers };
    }
  }

  private baseType(): Type | undefined {
    const { text } = this.peek();
    if (text === 'struct' || text === 'union') return this.nested(() => this.structType());
    if (this.accept('spot')) return spotType;
    if (typeWords.has(text)) {
      this.next();
      if (text === 'short') this.accept('int');
      return { kind: 'integer', name: text as IntegerName };
    }
    const named = this.namedType(text);
    if (named) this.next();
    return named ?? (this.seesUnknownType() ? this.unknownType() : undefined);
  }

  private unknownType(): Type {
    const name = this.next();
    this.report.warn(`The type ${name.text} is unknown.`, name);
    return { kind: 'unknown', cause: name.text };
  }

  private structType(): Type {
    const keyword = this.next().text;
    const tag = this.sees('{') ? undefined : this.identifier();
    const name = tag ? `${keyword} ${tag.text}` : keyword;
    let type = tag && (this.namedType(name) as StructType | undefined);
    if (!type || (type.members && this.sees('{'))) {
      type = { kind: 'struct', name, members: undefined, cells: 0, bytes: 0, isStock: tag?.file === stockHeaderFile };
      this.nameType(name, type);
    }
    if (!this.accept('{')) return type;
    if (tag) this.report.define({ name: tag.text, kind: 'type', place: tag, detail: name });
    const members = new Map<string, Member>();
    while (!this.accept('}')) {
      const { base } = this.specifiers();
      for (const member of this.commaList(() => this.namedDeclarator(base))) {
        if (members.has(member.at.text))
          throw new SourceError(`${name} has two members named ${member.at.text}.`, member.at);
        const missing = missingName(member.type);
        if (missing === name) this.report.error(`${name} cannot contain itself.`, member.at);
        // Its size is fixed now, so a definition that comes later must not fill it in.
        if (missing) member.type = { kind: 'unknown', cause: missing };
        const overlaps = keyword === 'union' && members.size > 0;
        members.set(member.at.text, { type: member.type, offset: overlaps ? 0 : type.cells, overlaps });
        // What a union has beyond its first member is kept as bytes.
        const addedBytes = Math.max(0, bytesOf(member.type) - (overlaps ? type.bytes : 0));
        type.cells += overlaps ? addedBytes : cellsOf(member.type);
        type.bytes += addedBytes;
        this.deepen(type, member.type);
      }
      this.expect(';');
    }
    const last = [...members.values()].at(-1);
    if (last?.type.kind === 'array' && (last.type.length ?? 0) <= 1) last.overlaps = true;
    type.members = members;
    return type;
  }

  /** Typedefs could otherwise build a type too deep to walk. */
  private deepen(outer: Type, inner: Type): Type {
    const depth = Math.max(this.depths.get(outer) ?? 0, (this.depths.get(inner) ?? 0) + 1);
    if (depth > limits.nesting) throw new LimitError(`This type is nested over ${limits.nesting} deep.`, this.peek());
    this.depths.set(outer, depth);
    if (cellsOf(outer) <= limits.blockElements) return outer;
    throw new SourceError(`This has over ${limits.blockElements} elements.`, this.peek(-1));
  }

  protected namedDeclarator(base: Type): Declarator & { at: Token } {
    const { at, type, parameters } = this.declarator(base);
    if (!at) throw this.expected('a name');
    return { at, type, parameters };
  }

  private declarator(base: Type): Declarator {
    const { at, parameters, wrappers } = this.shape();
    return { at, parameters, type: wrappers.reduceRight((inner, wrap) => this.deepen(wrap(inner), inner), base) };
  }

  private shape(): Shape {
    return this.nested(() => {
      if (this.accept('*')) {
        const pointed = this.shape();
        pointed.wrappers.push(pointerTo);
        return pointed;
      }
      let shape: Shape = { at: undefined, parameters: undefined, wrappers: [] };
      if (isIdentifier(this.peek())) shape.at = this.next();
      else if (this.sees('(') && !this.sees(')', 1) && !this.startsType(1)) {
        this.next();
        shape = this.shape();
        this.expect(')');
      }
      for (; ; this.chain()) {
        const at = this.peek();
        if (this.accept('[')) shape.wrappers.push(this.arraySuffix());
        else if (this.accept('(')) {
          const parameters = this.parameterList();
          if (shape.wrappers.length === 0) shape.parameters = parameters;
          shape.wrappers.push((result) => {
            if (result.kind !== 'array' && result.kind !== 'struct' && result.kind !== 'function')
              return { kind: 'function', result };
            throw new SourceError(`A function cannot return ${describeType(result)}, only a pointer to it.`, at);
          });
        } else return shape;
      }
    });
  }

  private arraySuffix(): (of: Type) => Type {
    if (this.accept(']')) return (of) => ({ kind: 'array', of, length: undefined });
    const size = this.assignment();
    this.expect(']');
    try {
      const length = Number(this.constant(size));
      if (length < 1) throw new SourceError('An array needs at least one element.', size.at);
      return (of) => ({ kind: 'array', of, length });
    } catch (error) {
      if (!(error instanceof UnknownName)) throw error;
      this.report.warn(`${error.missing} is unknown, so this array cannot be used.`, error.place);
      return () => ({ kind: 'unknown', cause: error.missing });
    }
  }

  private parameterList(): ParsedParameter[] {
    if (this.sees('void') && this.sees(')', 1)) this.next();
    if (this.accept(')')) return [];
    const parameters = this.commaList((): ParsedParameter[] => {
      // Our own header marks optional parameters, and the rest, as the manual does.
      this.accept('?');
      if (this.accept('...')) return [];
      if (!this.startsDeclaration() && !isIdentifier(this.peek())) throw this.expected('a parameter');
      const isUnnamed = !this.startsType(0) && this.sees('*', 1) && /^[,)]$/.test(this.peek(2).text);
      const { at, type } = this.declarator(isUnnamed ? this.unknownType() : this.specifiers().base);
      return [{ at, type: asParameter(type) }];
    });
    if (parameters.length > limits.arguments)
      throw new LimitError(`A function has over ${limits.arguments} parameters.`, this.peek());
    this.expect(')');
    return parameters.flat();
  }

  /** Finishes a variable or typedef. Returns nothing for a typedef. */
  protected variable({ at, type }: Declared, { modifiers }: Specifiers): Declared[] {
    if (modifiers.has('typedef')) {
      this.nameType(at.text, type);
      this.report.define({ name: at.text, kind: 'type', place: at, detail: `typedef ${describeType(type, at.text)}` });
      return [];
    }
    if (this.namedType(at.text)) this.nameType(at.text, undefined);
    return [{ at, type, initializer: this.accept('=') ? this.initializer() : undefined }];
  }

  private initializer(): Initializer {
    const at = this.peek();
    if (!this.accept('{')) return this.assignment();
    const items: Initializer[] = [];
    while (!this.sees('}') && items.push(this.nested(() => this.initializer())) && this.accept(','));
    this.expect('}');
    return { kind: 'list', at, items };
  }
}

export function asParameter(type: Type): Type {
  return type.kind === 'array' ? pointerTo(type.of) : type.kind === 'function' ? pointerTo(type) : type;
}
