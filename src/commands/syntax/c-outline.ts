// Reads C and its relatives a line at a time, keeping only what indenting needs. Places are buffer positions.
import type { Range } from '../../core/text/edit';
import { cFamilySyntax, type Mode } from './languages';
import { endOfLiteral, type Literal, LiteralScanner } from './scanner';

export type Dialect = NonNullable<Mode['dialect']>;

/** An `if`, `for` or the like, whose body has not ended. */
interface Head {
  word: string;
  anchor: number;
}

interface Statement {
  word: string;
  anchor: number;
  startsLine: boolean;
  tokens: number;
  /** As in `int a,`, where a comma does not end a list item. */
  isDeclaration: boolean;
}

/** What a pair of braces holds. An `outermost` one is a type or a list, outside any function. */
export type BlockKind = 'function' | 'namespace' | 'extern' | 'outermost' | 'statement';

/** The inside of a pair of brackets, or the top level. An anchor is a place on the line whose indentation others follow. */
export interface BracketScope {
  parent: BracketScope | undefined;
  opener: string;
  openerAt: number;
  /** The anchor of the statement that opened it. */
  owner: number;
  kind?: BlockKind;
  /** The first token inside, if that is on the opener's line. */
  firstInside?: number;
  /** The latest line that started in this scope. */
  lineAnchor: number;
  statement?: Statement;
  /** The latest finished statement that started a line. */
  previous?: number;
  caseLabel?: number;
  heads: Head[];
  /** Those of the statement that has just ended, for an `else` to go back to. */
  endedHeads: Head[];
}

export interface Outline {
  scope: BracketScope;
  lastToken: string;
  /** A comment or string that goes on past the line's end. */
  open?: { closer: string; at: number };
  inDirective: boolean;
  /** The scope at each open `#if`, since each branch starts from the same one. */
  conditionals: BracketScope[];
}

export function emptyOutline(): Outline {
  const scope = { parent: undefined, opener: '', openerAt: 0, owner: 0, lineAnchor: 0 };
  return { scope: { ...scope, heads: [], endedHeads: [] }, lastToken: ';', inDirective: false, conditionals: [] };
}

/** Only the innermost scope is ever changed in place, so copies share the rest. */
export function copyOutline(outline: Outline): Outline {
  return { ...outline, scope: { ...outline.scope } };
}

export const headsWithParentheses = /^(if|for|foreach|while|switch|catch|using|lock|synchronized)$/;
const accessWords = /^(public|private|protected|signals)$/;
const wordStart = /^[\p{L}_$]/u;
const tokenPattern = /\d[\w.']*|[\p{L}\p{N}_$]+|::|\+\+|--|\.\.\.|\S/gu;

const scanners: Partial<Record<Dialect, LiteralScanner>> = {};
const scannerOf = (dialect: Dialect) => (scanners[dialect] ??= LiteralScanner.for(cFamilySyntax(dialect)));

/** A string on one line is a token. A comment or a longer string is known by its opener. */
function tokenOf(line: string, { kind, from, to, opener, closer }: Literal): string {
  return kind === 'string' && !closer ? line.slice(from, to) : opener;
}

export const isBlock = ({ opener }: BracketScope): boolean => opener === '{' || opener === '';

/** Whether the scope is outside every function and type. */
export const isOutermost = ({ parent, kind }: BracketScope): boolean =>
  !parent || kind === 'namespace' || kind === 'extern';

/** What a brace would open, if it came next. */
export function kindOfBlock({ scope, lastToken }: Outline): BlockKind {
  const word = scope.statement?.word ?? '';
  if (!isOutermost(scope) || scope.heads.length > 0 || word === 'try' || word === 'finally') return 'statement';
  if (word === 'namespace') return word;
  if (word === 'extern' && lastToken.startsWith('"')) return word;
  // A semicolon ends the old-style declarations of parameters.
  return /^([);]|const|noexcept)$/.test(lastToken) ? 'function' : 'outermost';
}

export function firstToken(text: string): string {
  tokenPattern.lastIndex = 0;
  const match = tokenPattern.exec(text);
  const literal = match && scannerOf('c').at(text, match.index);
  return literal ? tokenOf(text, literal) : (match?.[0] ?? '');
}

/** Whether a line that starts with `token` goes on with the unfinished statement. Some statements have no semicolon. */
export function continuesStatement({ scope, lastToken }: Outline, token: string): boolean {
  if (!scope.statement) return false;
  if (/^([-+/%=&|^?:.,<]|return|extends|implements|throws)$/.test(lastToken)) return true;
  if (lastToken === '*') return !scope.statement.isDeclaration || scope.parent !== undefined;
  return /^([-+*/%=&|^?:.<>]|".*|extends|implements|throws)$/.test(token);
}

/** What is known once the unfinished statement is taken to have ended. */
export function endStatement(scope: BracketScope): void {
  const { statement, heads } = scope;
  if (!statement && heads.length === 0) return;
  scope.previous = heads[0]?.anchor ?? (statement?.startsLine ? statement.anchor : scope.previous);
  Object.assign(scope, { statement: undefined, heads: [], endedHeads: heads });
}

function startStatement(scope: BracketScope, word: string, at: number, startsLine: boolean): void {
  const anchor = startsLine ? at : (scope.heads.at(-1)?.anchor ?? scope.previous ?? at);
  if (word === 'else') {
    const index = scope.endedHeads.findLastIndex((head) => head.word === 'if');
    scope.heads = [
      ...scope.endedHeads.slice(0, Math.max(0, index)),
      { word, anchor: scope.endedHeads[index]?.anchor ?? anchor },
    ];
  } else if (word === 'do') scope.heads = [...scope.heads, { word, anchor }];
  else scope.statement = { word, anchor, startsLine, tokens: 1, isDeclaration: false };
}

function takeColon(scope: BracketScope, { word, anchor, tokens }: Statement, dialect: Dialect): void {
  if (word === 'case' || (word === 'default' && tokens === 2))
    Object.assign(scope, { statement: undefined, previous: undefined, caseLabel: anchor });
  else if (dialect === 'c' && (tokens === 2 || accessWords.test(word))) scope.statement = undefined;
}

function takeInBlock(outline: Outline, token: string, at: number, startsLine: boolean, dialect: Dialect): void {
  const { scope } = outline;
  const opens = token === '{' || (token === '(' && dialect !== 'javascript');
  if (startsLine && scope.statement && !opens && !continuesStatement(outline, token)) endStatement(scope);
  const { statement } = scope;
  if (token === ';' || (token === ',' && !statement?.isDeclaration)) return endStatement(scope);
  if (!statement) return startStatement(scope, token, at, startsLine);
  const isDeclaration = statement.tokens === 1 ? wordStart.test(token) || token === '*' : statement.isDeclaration;
  scope.statement = { ...statement, tokens: statement.tokens + 1, isDeclaration };
  if (token === ':') takeColon(scope, scope.statement, dialect);
}

function close(outline: Outline, token: string): void {
  let closed: BracketScope | undefined = outline.scope;
  // A brace also closes any parentheses left open inside it, so that one slip does not spoil the rest of the file.
  while (token === '}' && closed && !isBlock(closed)) closed = closed.parent;
  if (!closed?.parent || (token !== '}' && isBlock(closed))) return;
  const scope = (outline.scope = { ...closed.parent });
  const { statement } = scope;
  if (token === '}') endStatement(scope);
  else if (token === ')' && statement && statement.tokens <= 3 && headsWithParentheses.test(statement.word))
    Object.assign(scope, { statement: undefined, heads: [...scope.heads, statement] });
}

function take(outline: Outline, token: string, at: number, startsLine: boolean, dialect: Dialect): void {
  const { scope } = outline;
  if (token === ')' || token === ']' || token === '}') return close(outline, token);
  if (startsLine) scope.lineAnchor = at;
  else if (outline.lastToken === scope.opener) scope.firstInside ??= at;
  if (isBlock(scope)) takeInBlock(outline, token, at, startsLine, dialect);
  if (token !== '(' && token !== '[' && token !== '{') return;
  const { lineAnchor, statement } = scope;
  const owner = token === '{' && !startsLine && statement ? statement.anchor : lineAnchor;
  outline.scope = {
    parent: scope,
    opener: token,
    openerAt: at,
    owner,
    kind: token === '{' ? kindOfBlock(outline) : undefined,
    lineAnchor,
    heads: [],
    endedHeads: [],
  };
}

function takeDirective(outline: Outline, name: string): void {
  const { conditionals } = outline;
  if (name.startsWith('if')) outline.conditionals = [...conditionals, { ...outline.scope }];
  else if (name === 'endif') outline.conditionals = conditionals.slice(0, -1);
  else if (name.startsWith('el') && conditionals.length > 0)
    outline.scope = { ...conditionals[conditionals.length - 1] };
}

export const hasPreprocessor = (dialect: Dialect): boolean => dialect === 'c' || dialect === 'csharp';

/**
 * Brings `outline` past one line, which starts at `start`.
 * @param literals Gets the line's comments and strings. One that runs to the end of the line includes the line end.
 */
export function outlineLine(outline: Outline, line: string, start: number, dialect: Dialect, literals?: Range[]): void {
  const nextLine = start + line.length + 1;
  const directive = !outline.open && !outline.inDirective && hasPreprocessor(dialect) && /^\s*#\s*(\w*)/.exec(line);
  if (directive) takeDirective(outline, directive[1]);
  const isCode = !directive && !outline.inDirective;
  let startsLine = outline.open === undefined || outline.open.closer === '*/';
  const scanner = scannerOf(dialect);
  for (let index = 0; ;) {
    if (outline.open) {
      const end = endOfLiteral(line, index, outline.open.closer);
      literals?.push({ from: outline.open.at, to: end === undefined ? nextLine : start + end });
      if (end === undefined) break;
      index = end;
      outline.open = undefined;
    }
    tokenPattern.lastIndex = index;
    const match = tokenPattern.exec(line);
    if (!match) break;
    const literal = scanner.at(line, match.index, outline.lastToken);
    if (literal?.kind === 'lineComment') {
      literals?.push({ from: start + match.index, to: nextLine });
      break;
    }
    const token = literal ? tokenOf(line, literal) : match[0];
    index = match.index + token.length;
    if (literal?.closer) outline.open = { closer: literal.closer, at: start + match.index };
    else if (literal) literals?.push({ from: start + match.index, to: start + index });
    if (!isCode || literal?.kind === 'blockComment') continue;
    take(outline, token, start + match.index, startsLine, dialect);
    outline.lastToken = token;
    startsLine = false;
  }
  outline.inDirective = !isCode && line.endsWith('\\');
}
