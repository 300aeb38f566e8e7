// The definitions in C and its relatives, for which VS Code has no language server of its own.
import { cFamilySyntax } from '../syntax/languages';
import { LiteralScanner } from '../syntax/scanner';

export interface CDefinition {
  name: string;
  /** Where the name is in the text. */
  at: number;
}

/** The bits of `tag-declarations`. */
const declarationBits = { functions: 1, variables: 2 };

const tokenPattern = /\\?\n|@?[\p{L}\p{N}_$]+|\S/gu;
const directiveStart = /(?<=^[ \t]*)#(?:[ \t]*define[ \t]+(\w+))?/my;
const containers = /^(struct|union|enum|class|namespace|interface)$/;
const closers: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const isName = (token: CDefinition | undefined) => token !== undefined && /^[\p{L}_$]/u.test(token.name);

class Scanner {
  readonly found: CDefinition[] = [];
  private readonly tokens: CDefinition[] = [];
  private next = 0;

  constructor(
    text: string,
    private readonly declarations: number,
  ) {
    const literals = LiteralScanner.for(cFamilySyntax('c'));
    let inDirective = false;
    tokenPattern.lastIndex = 0;
    for (let match; (match = tokenPattern.exec(text));) {
      const { 0: name, index: at } = match;
      const literal = literals.at(text, at);
      if (literal) tokenPattern.lastIndex = literal.to;
      if (name === '\n') inDirective = false;
      if (inDirective || name.endsWith('\n') || (literal && literal.kind !== 'string')) continue;
      directiveStart.lastIndex = at;
      const directive = name === '#' && directiveStart.exec(text);
      if (!directive) this.tokens.push({ name: literal ? text.slice(at, literal.to) : name, at });
      else if (directive[1])
        this.found.push({ name: directive[1], at: directiveStart.lastIndex - directive[1].length });
      inDirective = Boolean(directive);
    }
  }

  scan(): void {
    // For each open block whose inside is read: what it is, and how the statement goes on after it.
    const open: { kind: string; rest: CDefinition[] }[] = [];
    let statement: CDefinition[] = [];
    while (this.next < this.tokens.length) {
      const token = this.tokens[this.next++];
      const kind = open.at(-1)?.kind ?? 'namespace';
      const ends = token.name === ';' || token.name === '}' || (token.name === ',' && kind === 'enum');
      if (ends) {
        if (kind === 'enum') this.add(statement[0]);
        else if (kind === 'namespace') this.addDeclared(statement);
        else if (this.declarations & declarationBits.functions) this.addDeclared(statement, true);
        statement = token.name === '}' ? (open.pop()?.rest ?? []) : [];
      } else if (token.name === '{') {
        const block = this.blockOpenedBy(statement);
        if (block) open.push({ kind: block, rest: block === 'namespace' ? [] : statement.slice(0, 1).concat(token) });
        else this.skipTo('{');
        if (block || !statement.some(({ name }) => name === '=')) statement = [];
      } else if (token.name.startsWith('@')) {
        if (this.tokens[this.next]?.name === '(') this.skipTo(this.tokens[this.next++].name);
      } else {
        const [star, pointer] = this.tokens.slice(this.next, this.next + 2);
        const isFunctionPointer = token.name === '(' && star?.name === '*' && isName(pointer);
        statement.push(...(isFunctionPointer ? [pointer, { ...token, name: '[' }] : [token]));
        if (token.name === '(' || token.name === '[') this.skipTo(token.name);
      }
    }
  }

  private add(token: CDefinition | undefined): void {
    if (token && isName(token)) this.found.push(token);
  }

  private skipTo(opener: string): void {
    for (let depth = 1; depth > 0 && this.next < this.tokens.length;) {
      const { name } = this.tokens[this.next++];
      depth += Number(name === opener) - Number(name === closers[opener]);
    }
  }

  /** Notes what a brace defines. Returns the kind of block if there may be definitions inside. */
  private blockOpenedBy(statement: CDefinition[]): string | undefined {
    const names = statement.map(({ name }) => name);
    if (names.includes('=')) return undefined;
    if (names.includes('(')) return void this.add(statement[names.indexOf('(') - 1]);
    if (names[0] === 'extern') return 'namespace';
    const keyword = names.findLastIndex((name) => containers.test(name));
    if (keyword === -1) return undefined;
    this.add(statement[keyword + 1]);
    return names[keyword - 1] === 'enum' ? 'enum' : names[keyword];
  }

  /** The variables or type names of a statement. A prototype or an `extern` counts only if `declarations` says so. */
  private addDeclared(statement: CDefinition[], isMember = false): void {
    const isForward = statement.length === 2 && containers.test(statement[0].name);
    if (isForward || /^(using|import|package)$/.test(statement[0]?.name ?? '')) return;
    const isTypedef = statement[0]?.name === 'typedef';
    const wantsFunctions = (isTypedef && !isMember) || (this.declarations & declarationBits.functions) !== 0;
    const wantsVariables =
      !isMember && (statement[0]?.name !== 'extern' || (this.declarations & declarationBits.variables) !== 0);
    let isNamed = false;
    statement.forEach((token, index) => {
      const following = statement[index + 1]?.name ?? ',';
      if (token.name === ',' || token.name === '(') isNamed = token.name === '(';
      if (isNamed || index === 0 || !isName(token) || !/^[,=[(]$/.test(following)) return;
      if (following === '(' ? wantsFunctions : wantsVariables) this.add(token);
      isNamed = true;
    });
  }
}

export function cDefinitions(text: string, declarations = 0): CDefinition[] {
  const scanner = new Scanner(text, declarations);
  scanner.scan();
  return scanner.found.sort((one, other) => one.at - other.at);
}
