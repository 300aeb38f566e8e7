import { bindKeys } from './bindings';
import { genericKey, MODIFIERS, SPACE } from '../keys/codes';
import { parseSpacedKeys } from '../keys/notation';
import type { Topic } from './declarations';
import { Deferral, isDeferred, type TopicList } from './deferred';
import type { NameTable } from './name-table';

export const rootTableName = 'reg-tab';

/** Defines the topics' names, and binds their default keys. A deferred topic goes to `setUp` once it is defined. */
export function installTopics(names: NameTable, topics: TopicList, setUp: (topic: Topic) => void = () => {}): void {
  for (const topic of topics) {
    if (isDeferred(topic)) {
      names.reserve(new Deferral(topic, setUp));
      continue;
    }
    // There are thousands, and nothing listens for definitions yet, so this does no more than it must.
    topic.declarations.forEach((declaration) => {
      const entry = names.intern(declaration.name);
      if (entry.definition) throw new Error(`${declaration.name} is declared twice`);
      if (declaration.kind === 'keyTable') names.createTable(declaration.name);
      else entry.definition = entry.original = declaration;
    });
  }
  bindDefaultKeys(names, topics);
}

export function bindDefaultKeys(names: NameTable, topics: TopicList): void {
  const bind = (table: string, sequence: string, name: string) => {
    // Enter, Tab, Backspace and Esc are bound as their control characters, which is how users' files rebind them.
    const keys = parseSpacedKeys(sequence).map((key) =>
      !(key & MODIFIERS) && genericKey(key) < SPACE ? genericKey(key) : key,
    );
    bindKeys(names, names.table(table), keys, names.intern(name).index, { createPrefixes: true });
  };
  const declarations = topics.flatMap((topic) =>
    isDeferred(topic) ? [] : topic.declarations.filter(({ kind }) => kind === 'keyTable' || kind === 'command'),
  );
  for (const declaration of declarations) {
    if (declaration.kind !== 'keyTable') continue;
    for (const [sequence, name] of Object.entries(declaration.bindings ?? {})) bind(declaration.name, sequence, name);
  }
  for (const declaration of declarations) {
    if (declaration.kind !== 'command') continue;
    for (const sequence of declaration.keys ?? []) bind(declaration.table ?? rootTableName, sequence, declaration.name);
  }
  names.table(rootTableName).printable = names.intern('normal-character').index;
}
