import type { Editor } from '../core/editor';
import type { Value } from '../core/names/declarations';

/**
 * What `activate()` returns: the stock primitives, variables and constants under their EEL names.
 * A primitive that waits takes its turn among the keys, and returns a promise.
 */
export function createApi(editor: Editor): Record<string, unknown> {
  const api: Record<string, unknown> = {};
  for (const declaration of editor.topics.flatMap((topic) => topic.declarations)) {
    const name = declaration.name.replaceAll('-', '_');
    if (declaration.kind === 'constant') api[name] = declaration.value;
    if (declaration.kind === 'variable') {
      const set = (value: Value) => editor.set(declaration, value);
      Object.defineProperty(api, name, { enumerable: true, get: () => editor.get(declaration), set });
    }
    if (declaration.kind !== 'subroutine') continue;
    api[name] = (...args: unknown[]) => {
      if (declaration.waits) return editor.loop.submit(() => editor.call(name, ...args));
      editor.reader.wake();
      return editor.call(name, ...args);
    };
  }
  return api;
}
