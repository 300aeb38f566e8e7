import { finish, type Work } from '../../regex/work';
import { limits } from '../limits';
import { LimitError, type Place, SourceError } from './diagnostics';
import { type Token, tokenize, tokensPerSlice } from './lexer';

interface Macro {
  parameters: string[] | undefined;
  body: Token[];
}

/** The macros defined so far, and their expansion. */
export class PreprocessorMacros {
  private readonly byName = new Map<string, Macro>();
  private readonly expanding = new Set<string>();
  private tokensAdded = 0;
  private steps = 0;

  has(name: string): boolean {
    return this.byName.has(name);
  }

  remove(name: string): void {
    this.byName.delete(name);
  }

  /** `rest` is what follows the name in a `#define`. */
  define(name: Token, rest: Token[]): void {
    if (rest[0]?.text !== '(' || rest[0].spaceBefore) {
      this.byName.set(name.text, { parameters: undefined, body: rest });
      return;
    }
    const close = rest.findIndex((token) => token.text === ')');
    const list = rest.slice(1, close);
    const isList = list.every((token, index) => (index % 2 ? token.text === ',' : token.kind === 'name'));
    if (close === -1 || !isList) throw new SourceError(`The parameters of ${name.text} are malformed.`, name);
    const parameters = list.filter((token) => token.kind === 'name').map((token) => token.text);
    if (parameters.length > limits.arguments)
      throw new LimitError(`${name.text} has over ${limits.arguments} parameters.`, name);
    this.byName.set(name.text, { parameters, body: rest.slice(close + 1) });
  }

  charge(tokens: number, place: Place): void {
    if ((this.tokensAdded += tokens) <= limits.expandedTokens) return;
    throw new LimitError(`Macros and includes expand to over ${limits.expandedTokens} tokens.`, place);
  }

  *expand(tokens: Token[], output: Token[] = [], depth = 0): Work<Token[]> {
    // A stack, so that an expansion can take its arguments from what follows it. A string marks the end of a macro.
    const pending: (Token | string)[] = tokens.toReversed();
    const next = (): Token | undefined => {
      while (typeof pending.at(-1) === 'string') this.expanding.delete(pending.pop() as string);
      return pending.pop() as Token | undefined;
    };
    try {
      for (let token = next(); token; token = next()) {
        if (++this.steps % tokensPerSlice === 0) yield;
        const macro = token.kind === 'name' && !token.spent ? this.byName.get(token.text) : undefined;
        if (!macro || this.expanding.has(token.text)) {
          output.push(macro ? { ...token, spent: true } : (builtIn(token) ?? token));
          continue;
        }
        if (depth + this.expanding.size >= limits.nesting)
          throw new LimitError(`Macros are nested over ${limits.nesting} deep.`, token);
        const open = macro.parameters && next();
        if (macro.parameters && open?.text !== '(') {
          output.push(token);
          if (open) pending.push(open);
          continue;
        }
        const body = yield* this.substitute(token, macro, open ? this.readArguments(token, macro, next) : [], depth);
        this.expanding.add(token.text);
        pending.push(token.text);
        for (let index = body.length - 1; index >= 0; index--) pending.push(body[index]);
      }
    } finally {
      for (const item of pending) if (typeof item === 'string') this.expanding.delete(item);
    }
    return output;
  }

  private readArguments(name: Token, { parameters = [] }: Macro, next: () => Token | undefined): Token[][] {
    const args: Token[][] = [[]];
    for (let open = 0, token = next(); open > 0 || token?.text !== ')'; token = next()) {
      if (!token) throw new SourceError(`The arguments of the macro ${name.text} never end.`, name);
      this.charge(1, name);
      open += token.text === '(' ? 1 : token.text === ')' ? -1 : 0;
      if (open === 0 && token.text === ',') args.push([]);
      else args[args.length - 1].push(token);
    }
    if (args.length === parameters.length || (args.length === 1 && args[0].length === 0)) return args;
    throw new SourceError(`The macro ${name.text} takes ${parameters.length} arguments, not ${args.length}.`, name);
  }

  private *substitute(call: Token, { parameters = [], body }: Macro, args: Token[][], depth: number): Work<Token[]> {
    const { file, line, column, length } = call;
    const atCall = (token: Token): Token => ({ ...token, file, line, column, length, comment: undefined });
    const argumentFor = (token: Token | undefined) => token && args[parameters.indexOf(token.text)];
    const result: Token[] = [];
    let pastesOnto = false;
    for (let index = 0; index < body.length; index++) {
      const token = body[index];
      if (token.text === '##') continue;
      const quoted = token.text === '#' ? argumentFor(body[index + 1]) : undefined;
      const pasted = body[index - 1]?.text === '##';
      if (quoted) index++;
      let tokens = argumentFor(token);
      if (quoted) tokens = [{ ...atCall(token), kind: 'string', text: quote(quoted, call) }];
      else if (!tokens) tokens = [atCall(token)];
      else if (!pasted && body[index + 1]?.text !== '##') tokens = yield* this.expand(tokens, [], depth + 1);
      this.charge(tokens.length + 1, call);
      if (pasted && pastesOnto && tokens.length > 0) {
        const joined = finish(tokenize({ file, text: (result.pop()?.text ?? '') + tokens[0].text })).slice(0, -1);
        tokens = [...joined.map(atCall), ...tokens.slice(1)];
      }
      pastesOnto = tokens.length > 0 || (pasted && pastesOnto);
      for (const each of tokens) result.push(each);
    }
    return result;
  }
}

export function spell(tokens: Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.spaceBefore ? ' ' : '') + token.text).join('');
}

function quoteText(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function quote(tokens: Token[], call: Token): string {
  const text = spell(tokens);
  if (text.length <= limits.tokenLength) return quoteText(text);
  throw new LimitError(`A token is over ${limits.tokenLength} characters long.`, call);
}

function builtIn(token: Token): Token | undefined {
  if (token.text === '__LINE__') return { ...token, kind: 'number', text: String(token.line) };
  return token.text === '__FILE__' ? { ...token, kind: 'string', text: quoteText(token.file) } : undefined;
}
