import { codeOfCharacter } from './character-names';
import type { Match } from './regex';
import { RegexError } from './syntax';

type CaseChange = (text: string) => string;

/** A stretch of the replacement under one case switch. A number stands for that group's text. */
interface Stretch {
  changeCase?: CaseChange;
  parts: (string | number)[];
}

function capitalize(text: string): string {
  return text.replace(
    /([\p{L}\p{N}])([\p{L}\p{M}\p{N}]*)/gu,
    (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase(),
  );
}

const caseSwitches = new Map<string, CaseChange | undefined>([
  ['U', (text) => text.toUpperCase()],
  ['L', (text) => text.toLowerCase()],
  ['C', capitalize],
  ['E', undefined],
]);

/** The text that replaces a match, with `#1` and the like. */
export class Replacement {
  /** It needs a match that was found with the `groups` option. */
  usesGroups = false;
  private readonly stretches: Stretch[] = [{ parts: [] }];

  /** Throws `RegexError` on a `#` that means nothing, or that names a group past `groupCount`. */
  constructor(template: string, groupCount: number) {
    for (const { 0: token, index } of template.matchAll(/#<[^][^>]*>|#[^]?|[^#]+/gu)) {
      const { parts } = this.stretches[this.stretches.length - 1];
      const code = token.slice(1);
      if (token[0] !== '#') parts.push(token);
      else if (code === '#') parts.push('#');
      else if (caseSwitches.has(code)) this.stretches.push({ changeCase: caseSwitches.get(code), parts: [] });
      else if (/^\d$/.test(code)) {
        if (Number(code) > groupCount) throw new RegexError(`the pattern has no group ${code}`, index);
        this.usesGroups ||= code !== '0';
        parts.push(Number(code));
      } else if (code.length > 2) {
        const named = codeOfCharacter(code.slice(1, -1));
        if (named === undefined) throw new RegexError(`${code} names no character`, index);
        parts.push(String.fromCodePoint(named));
      } else throw new RegexError(`${token} means nothing (## is a plain #)`, index);
    }
  }

  /** The text for every match alike, if it copies nothing and switches no case. */
  get fixedText(): string | undefined {
    const [{ parts }] = this.stretches;
    return this.stretches.length === 1 && parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
  }

  expand(match: Match, text: { slice(from: number, to: number): string }): string {
    let result = '';
    for (const { changeCase, parts } of this.stretches) {
      let stretch = '';
      for (const part of parts) {
        if (typeof part === 'string') stretch += part;
        else {
          const group = part === 0 ? match : match.groups?.[part];
          if (group) stretch += text.slice(group.from, group.to);
        }
      }
      result += changeCase ? changeCase(stretch) : stretch;
    }
    return result;
  }
}
