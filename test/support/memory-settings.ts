import type { Settings } from '../../src/core/host/settings';

export function memorySettings(values: Map<string, unknown>): Settings {
  return {
    get: (name) => values.get(name),
    set: async (name, value) => void values.set(name, value),
    isOverridden: () => false,
    customizationDirectory: () => undefined,
  };
}
