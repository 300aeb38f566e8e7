import type { Key } from '../../core/keys/codes';
import { resolveKey } from '../../core/names/bindings';
import type { KeySource } from './claimed-key-list';
import { physicalKeys } from './physical-keys';
import { canWorkLists, type ListAction, stockListKeys } from './widgets';

/** What a key does in a list, by the user's bindings outside any mode. */
export function listActionOf({ names, rootKeys, keyboard }: KeySource, key: Key): ListAction | undefined {
  if (key === keyboard.abortKey) return 'abort';
  const binding = resolveKey(names, [rootKeys], key);
  const name = binding && 'entry' in binding ? binding.entry.name : '';
  return Object.hasOwn(stockListKeys, name) ? (name as ListAction) : undefined;
}

/** The value of `epsilon.listKeys`, given that of `epsilon.keys`. */
export function listKeyList(source: KeySource, claimed: string): string {
  const entries = physicalKeys.filter(canWorkLists).flatMap(({ key }) => {
    const action = claimed.includes(`,${key},`) && listActionOf(source, key);
    return action ? [`${key}:${action}`] : [];
  });
  return `,${entries.join(',')},`;
}
