// Splits a command file into statements. What they mean is in statements.ts.
import { CommandError } from '../core/errors';
import { parseNumber } from '../core/prompt/numbers';
import type { Range } from '../core/text/edit';

export const commandFileLanguage = 'epsilon-command-file';

export interface Argument {
  kind: 'string' | 'number' | 'word';
  /** As written, without a string's quotes. A key list has escapes of its own, so it is read from this. */
  written: string;
  value: string | number;
}

export type Form =
  | { kind: 'call'; name: string; args: Argument[] }
  | { kind: 'variable'; name: string; perBuffer: boolean; value: Argument }
  | { kind: 'binding'; table: string; keys: string; command: string }
  | { kind: 'exists'; name: string; what: string }
  | { kind: 'table'; name: string }
  /** A variable that holds a pointer, a structure or an array of numbers. */
  | { kind: 'unreadable'; name: string }
  | { kind: 'color' }
  | { kind: 'malformed'; reason: string };

/** Lines count from 0. */
export type CommandStatement = Form & Range & { line: number; column: number; text: string };

const space = /\s+|[;#][^\r\n]*/y;
const restOfLine = /[^\r\n]*/y;
const word = /'(?:\\.|[^\\\r\n])'|[^\s()";]+/uy;
const numeral = /^(?:[-+]?(?:0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)|'.+')$/i;
/** A statement that is still open ends before such a line, so one missing quote spoils only its own. */
const startOfStatement = /[ \t]*\(|[+~&][\w-]+ /y;
const lastQuote = /"\)[ \t]*(?:[;#][^"\r\n]*)?(?:[\r\n]|$)/y;
const lineEnds = /\r\n?|\n/g;
const controls: Record<string, string> = { n: '\n', t: '\t', r: '\r', z: '\0' };

/** Only `\"` and `\\` are escapes in what people write, so that a Windows path survives. Epsilon's own lines have more. */
function unescaped(written: string, byEpsilon: boolean): string {
  const escape = byEpsilon ? /\\(["\\<ntrz]|[ACFMNS](?=-))/g : /\\(["\\])/g;
  const text = written.replace(escape, (_, character: string) => controls[character] ?? character);
  // In a saved array, the remains of an older value follow the zero.
  return byEpsilon ? text.split('\0', 1)[0] : text;
}

class Scanner {
  at = 0;
  /** No string that crosses a boundary closes before here. Without this, stray quotes could take quadratic time. */
  private unclosedUntil = 0;

  constructor(readonly text: string) {}

  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** Whether the text ends here, or a new statement starts after a line end here. */
  get isAtBoundary(): boolean {
    const character = this.text[this.at];
    if (character !== '\n' && character !== '\r') return character === undefined;
    startOfStatement.lastIndex = this.at + 1;
    return startOfStatement.test(this.text);
  }

  /** Skips space and comments inside a statement. Returns whether more of it may follow. */
  skipInside(): boolean {
    while (!this.isAtBoundary) if (!this.take(/\s|[;#][^\r\n]*/y)) return true;
    return false;
  }

  argument(byEpsilon = false): Argument {
    if (this.text[this.at] === '"') return this.string(byEpsilon);
    const written = this.take(word);
    if (written === undefined) throw new CommandError('Commands do not nest: a ) is missing before this (.');
    if (/^[“”„]/.test(written)) throw new CommandError('A string needs plain " quotes, not typographic ones.');
    if (!numeral.test(written)) return { kind: 'word', written, value: written };
    return { kind: 'number', written, value: parseNumber(written) };
  }

  private string(byEpsilon: boolean): Argument {
    const start = ++this.at;
    let crossesBoundary = false;
    for (let isEscaped = false; this.at < this.text.length && (isEscaped || this.text[this.at] !== '"'); this.at++) {
      crossesBoundary ||= this.isAtBoundary;
      if (crossesBoundary && this.at < this.unclosedUntil) break;
      isEscaped = !isEscaped && this.text[this.at] === '\\';
    }
    // Beyond a boundary, a quote opens another statement's string, unless it ends a statement.
    lastQuote.lastIndex = this.at;
    if (this.at === this.text.length || (crossesBoundary && !lastQuote.test(this.text))) {
      this.unclosedUntil = Math.max(this.unclosedUntil, this.at);
      throw new CommandError('A string lacks its closing quote.');
    }
    const written = this.text.slice(start, this.at++).replace(lineEnds, '\n');
    return { kind: 'string', written, value: unescaped(written, byEpsilon) };
  }
}

function call(scanner: Scanner): Form {
  const args: Argument[] = [];
  for (scanner.at++; ; args.push(scanner.argument())) {
    if (!scanner.skipInside()) throw new CommandError('The closing ) is missing.');
    if (scanner.take(/\)/y)) break;
  }
  if (args[0]?.kind !== 'word') throw new CommandError("A command's name must follow the (.");
  return { kind: 'call', name: args[0].written, args: args.slice(1) };
}

function argumentsIn(text: string): Argument[] {
  const scanner = new Scanner(text);
  const args: Argument[] = [];
  while (scanner.skipInside()) args.push(scanner.argument(true));
  return args;
}

function variableLine(line: string): Form {
  const [, name, type, rest] = /^\+(\S+)((?:\s+[\w*-]+){0,6}?)\s+variable\s*(?::(.*))?$/is.exec(line) ?? [];
  const isPlain = /\b(char|short|int|int32|byte)$/i.test(type) || type === '';
  if (name && !isPlain && !(/\bchar\b/i.test(type) && rest?.includes('"'))) return { kind: 'unreadable', name };
  if (name && rest === undefined) return { kind: 'exists', name, what: 'variable' };
  const values = argumentsIn(rest ?? '');
  const [value, ...extra] = values[0]?.kind === 'number' && values[1]?.kind === 'string' ? values.slice(1) : values;
  if (!value || extra.length > 0) throw new CommandError('This line should be like: +margin-right short variable: 78');
  return { kind: 'variable', name, perBuffer: /\bbuffer\b/i.test(type), value };
}

function bindingLine(line: string): Form {
  const scanner = new Scanner(line);
  const table = scanner.take(/~[^\s"]+\s*(?=")/y);
  const keys = table ? scanner.argument().written : '';
  const command = /^\s*:\s*([^\s;]+)\s*(?:[;#].*)?$/s.exec(line.slice(scanner.at))?.[1];
  if (!table || !command) throw new CommandError('This line should be like: ~cx-tab "C-J": goto-line');
  return { kind: 'binding', table: table.slice(1).trim(), keys, command };
}

/** The syntax without parentheses, which Epsilon itself writes. */
function plainLine(line: string): Form {
  const [, name, kind, rest] =
    /^[^\w\s]?([\w-]+)\s+(?:(?:auto-?load|eel|keyboard|built-?in) )?(command|subroutine|function|primitive|macro|key ?table|colou?r (?:class|scheme))(?:\s*:(.*))?$/is.exec(
      line,
    ) ?? [];
  if (/^colo/i.test(kind ?? '')) return { kind: 'color' };
  if (/^key/i.test(kind ?? '')) return { kind: 'table', name };
  if (name && !rest) return { kind: 'exists', name, what: kind.toLowerCase() };
  if (kind?.toLowerCase() === 'macro')
    return {
      kind: 'call',
      name: 'define-macro',
      args: [{ kind: 'word', written: name, value: name }, ...argumentsIn(rest)],
    };
  if (line[0] === '+') return variableLine(line);
  if (line[0] === '~') return bindingLine(line);
  if (line[0] === '&') return { kind: 'color' };
  throw new CommandError('This is neither a command in parentheses, nor a line that starts with +, ~, & or ;.');
}

/** Never throws: what cannot be read is a `malformed` statement, and reading goes on at the next line. */
export function* statementsIn(text: string): Generator<CommandStatement> {
  const scanner = new Scanner(text);
  for (let line = 0, lineStart = 0, counted = 0; ;) {
    while (scanner.take(space));
    const from = scanner.at;
    if (from >= text.length) return;
    for (const { index, 0: lineEnd } of text.slice(counted, from).matchAll(lineEnds)) {
      line++;
      lineStart = counted + index + lineEnd.length;
    }
    counted = from;
    let form: Form;
    try {
      form = text[from] === '(' ? call(scanner) : plainLine(scanner.take(restOfLine)?.trimEnd() ?? '');
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      form = { kind: 'malformed', reason: error.message };
      scanner.at = from;
      scanner.take(restOfLine);
    }
    const written = text.slice(from, scanner.at).trimEnd().replace(lineEnds, '\n');
    yield { ...form, from, to: scanner.at, line, column: from - lineStart, text: written };
  }
}
