// The manual is written with Epsilon's default keys. This turns them into the reader's own.
import type { Editor } from '../../core/editor';
import type { PageSpan } from '../../core/host/viewer';
import { describeKeys, parseSpacedKeys } from '../../core/keys/notation';
import { allBindings } from '../../core/names/bindings';
import type { Declaration } from '../../core/names/declarations';

const namedKey = /^<?(F\d\d?|Enter|Esc|Tab|Space|Backspace|Home|End|PgUp|PgDn|Ins|Del|Up|Down|Left|Right)>?( |$)/;

/** Regular expressions name characters so. */
const namedCharacter = /^<(Enter|Esc|Tab|Space|Backspace)>$/;

export function looksLikeKeys(text: string): boolean {
  if (namedCharacter.test(text)) return false;
  return /^(Ctrl|Alt|Shift|Cmd)-\S/.test(text) || namedKey.test(text);
}

/** The manual may write `Alt-Down` for `Alt-<Down>`, and `Ctrl-Space` for `Ctrl-@`. */
export function plainSpelling(keys: string): string {
  return keys.replace(/<(\w+)>/g, '$1').replace('Ctrl-Space', 'Ctrl-@');
}

/** Those that it has in every mode, plainly spelled. */
export function defaultKeysOf(declaration: Declaration): string[] {
  if (declaration.kind !== 'command' || declaration.table) return [];
  return (declaration.keys ?? []).map((keys) => plainSpelling(describeKeys(parseSpacedKeys(keys))));
}

/** A snapshot of the keys outside any mode, since the manual does not speak of the current buffer. */
export class ReadersKeys {
  private readonly defaultCommands = new Map<string, string>();
  private readonly current = new Map<string, string[]>();

  constructor(editor: Editor) {
    for (const declaration of editor.topics.flatMap(({ declarations }) => declarations)) {
      for (const keys of defaultKeysOf(declaration)) this.defaultCommands.set(keys, declaration.name);
    }
    const bound = allBindings(editor.names, [editor.rootKeys]).sort((a, b) => a.keys.length - b.keys.length);
    for (const { keys, entry } of bound) this.current.set(entry.name, [...this.of(entry.name), describeKeys(keys)]);
  }

  /**
   * How to show keys that the manual names, in a passage whose words in backticks are `neighbours`. A single key may
   * mean something else there, as Ctrl-w does in a search. So unless the passage names its command it stays, with a note.
   */
  show(written: string, neighbours: string[]): PageSpan[] {
    const key = (text: string): PageSpan => ({ text, style: 'key' });
    const helpLetter = /^F1( \w)$/.exec(written)?.[1];
    if (helpLetter) return [key(this.show('F1', ['help'])[0].text + helpLetter)];
    const name = this.defaultCommands.get(plainSpelling(written));
    if (!name || this.of(name).map(plainSpelling).includes(plainSpelling(written))) return [key(written)];
    const now = this.added(name) ?? this.of(name).at(0) ?? `${this.of('named-command').at(0) ?? 'Alt-x'} ${name}`;
    if (neighbours.includes(name) || written.includes(' ')) return [key(now)];
    return [key(written), { text: ` (for ${name} you have `, style: 'quiet' }, key(now), { text: ')', style: 'quiet' }];
  }

  /** A key that the reader has given to a command which by default has none. */
  ownKeyFor(name: string): string | undefined {
    const added = this.added(name);
    return added && ![...this.defaultCommands.values()].includes(name) ? added : undefined;
  }

  private added(name: string): string | undefined {
    return this.of(name).find((keys) => this.defaultCommands.get(plainSpelling(keys)) !== name);
  }

  private of(name: string): string[] {
    return this.current.get(name) ?? [];
  }
}
