import { loadInitFile } from '../../src/customize/init-file';
import { type Problem, Problems } from '../../src/customize/problems';
import { type MemoryOptions, startInMemory } from './memory-editor';

export const einit = '/home/user/.epsilon/einit.ecm';

/** An editor that has started with this einit.ecm. */
export async function startWith(contents: string | Uint8Array | undefined, marked = '‸', options: MemoryOptions = {}) {
  const found = new Map<unknown, Problem[]>();
  const memory = await startInMemory(marked, options);
  const { editor, host } = memory;
  if (contents !== undefined) host.files.put(einit, contents);
  editor.state(Problems).found.listen((source, problems) => found.set(source, problems));
  const outcome = await editor.loop.submit(() => loadInitFile(editor));
  return {
    ...memory,
    outcome,
    value: (name: string) => editor.get(editor.variables.named(name)!),
    /** Each as `line severity: message`, with lines counted from 1. */
    problems: (file = einit) =>
      (found.get(file) ?? []).map(({ line, severity, message }) => `${line + 1} ${severity}: ${message}`),
    saved: () => host.files.textOf(einit),
  };
}
