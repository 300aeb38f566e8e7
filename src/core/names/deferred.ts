// Topics whose code is evaluated only when one of their definitions is first wanted. Until then each name has its
// entry and its index as usual, so nothing else need know.
import type { Topic } from './declarations';
import type { Definition, Entry } from './name-table';

/** What start-up must know of some topics without evaluating them. */
export interface TopicsOutline {
  /** Canonical, in the order of their declarations. */
  names: string[];
  /** Those that are commands, which VS Code must be told of. */
  commands: string[];
  /** Those that are hooks which do nothing, and so need not be called. */
  idleHooks: string[];
  /** The API's names for those that it has. */
  exported: [name: string, isVariable: boolean][];
}

export interface DeferredTopics {
  outline: TopicsOutline;
  load(): readonly Topic[];
}

export type TopicList = readonly (Topic | DeferredTopics)[];

export function isDeferred(item: Topic | DeferredTopics): item is DeferredTopics {
  return 'outline' in item;
}

export function evaluatedTopics(list: TopicList): Topic[] {
  return list.flatMap((item) => (isDeferred(item) ? item.load() : item));
}

/** The topics that may declare a name. Only those are evaluated. */
export function topicsFor(list: TopicList, name: string): Topic[] {
  return evaluatedTopics(list.filter((item) => !isDeferred(item) || item.outline.names.includes(name)));
}

export function commandNamesIn(list: TopicList): string[] {
  return list.flatMap((item) =>
    isDeferred(item)
      ? item.outline.commands
      : item.declarations.filter(({ kind }) => kind === 'command').map(({ name }) => name),
  );
}

/** One name table's share of some deferred topics. */
export class Deferral {
  readonly entries: DeferredEntry[] = [];
  isPending = true;

  constructor(
    readonly topics: DeferredTopics,
    private readonly setUp: (topic: Topic) => void,
  ) {}

  define(): void {
    if (!this.isPending) return;
    const topics = this.topics.load();
    this.isPending = false;
    topics
      .flatMap((topic) => topic.declarations)
      .forEach((declaration, at) => {
        if (declaration.kind !== 'keyTable') this.entries[at].definition = this.entries[at].original = declaration;
      });
    for (const topic of topics) this.setUp(topic);
  }
}

/** Reading or writing its definition first defines all the names that were deferred with it. */
export class DeferredEntry implements Entry {
  value: Entry['value'];
  private current: Definition | undefined;
  private first: Definition | undefined;

  constructor(
    readonly index: number,
    public name: string,
    readonly deferral: Deferral,
  ) {}

  get definition(): Definition | undefined {
    this.deferral.define();
    return this.current;
  }

  set definition(definition: Definition | undefined) {
    this.deferral.define();
    this.current = definition;
  }

  get original(): Definition | undefined {
    this.deferral.define();
    return this.first;
  }

  set original(definition: Definition | undefined) {
    this.deferral.define();
    this.first = definition;
  }
}

export function isPending(entry: Entry | undefined): entry is DeferredEntry {
  return entry instanceof DeferredEntry && entry.deferral.isPending;
}
