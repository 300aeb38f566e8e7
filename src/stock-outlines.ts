// The build works these out (scripts/lib/bundling.mjs), and bundles the result in place of this file and all that it imports.
import { apiName, isExported } from './api/api-values';
import type { Declaration, Topic } from './core/names/declarations';
import type { TopicsOutline } from './core/names/deferred';
import { canonicalName } from './core/names/name-table';
import { pointerTopics } from './eel/pointer-topics';
import { libraryTopics } from './primitives/library';

const namesOf = (declarations: Declaration[]) => declarations.map(({ name }) => canonicalName(name));

function outlineOf(topics: Topic[]): TopicsOutline {
  const all = topics.flatMap((topic) => topic.declarations);
  const bound = all.find((one) => one.kind === 'keyTable' || (one.kind === 'command' && one.keys));
  if (bound)
    throw new Error(`${bound.name} has keys, so start-up needs it. Declare it in a topic that is not deferred.`);
  return {
    names: namesOf(all),
    commands: namesOf(all.filter(({ kind }) => kind === 'command')),
    idleHooks: namesOf(all.filter((one) => one.kind === 'subroutine' && one.calledByName && one.inertBecause)),
    exported: topics
      .flatMap((topic) => (topic.isEelOnly ? [] : topic.declarations.filter(isExported)))
      .map((one) => [apiName(one), one.kind === 'variable']),
  };
}

export const outlines = { pointers: outlineOf(pointerTopics), library: outlineOf(libraryTopics) };
