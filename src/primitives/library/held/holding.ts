import type { Value, Variable } from '../../../core/names/declarations';

type Defaults = Record<string, Value>;

/** Variables that govern nothing here. Each holds its value, so that programs and command files can use it. */
export function held(why: string, globals: Defaults, inEachBuffer: Defaults = {}): Variable[] {
  const help = `It holds its value and has no effect: ${why}.`;
  const declared = (defaults: Defaults, perBuffer: boolean) =>
    Object.keys(defaults).map((name): Variable => ({
      kind: 'variable',
      name: name.replaceAll('_', '-'),
      help,
      initial: defaults[name],
      perBuffer,
      system: true,
      inertBecause: why,
    }));
  return declared(globals, false).concat(declared(inEachBuffer, true));
}
