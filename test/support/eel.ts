import assert from 'node:assert/strict';
import { formatDiagnostic } from '../../src/eel/compiler/diagnostics';
import { loadSource, runTyped } from '../../src/eel/loading';
import { type MemoryEditor, type MemoryOptions, startInMemory } from './memory-editor';

export interface EelEditor extends MemoryEditor {
  /** Loads definitions as test.e, with eel.h included. Any diagnostic fails the test, unless `warns` matches them all. */
  load(source: string, warns?: RegExp): Promise<void>;
  /** Runs statements as one command. Rejects if that fails. */
  run(statements: string): Promise<void>;
  evaluate(expression: string): Promise<number | bigint | string>;
}

export function withEel(memory: MemoryEditor): EelEditor {
  const { editor, host } = memory;
  async function asCommand<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await editor.loop.submit(work);
    } finally {
      await editor.reader.settled();
      assert.deepEqual(host.errors, []);
    }
  }
  return {
    ...memory,
    async load(text, warns) {
      const { program, diagnostics } = await asCommand(() =>
        loadSource(editor, { file: '/project/test.e', text }, { withStockHeader: true }),
      );
      const messages = diagnostics.map(formatDiagnostic).join('\n');
      assert.ok(program, messages);
      assert.match(messages, warns ?? /^$/);
    },
    run: async (statements) => void (await asCommand(() => runTyped(editor, statements, ['statements']))),
    evaluate: async (expression) => (await asCommand(() => runTyped(editor, expression, ['expression']))) as number,
  };
}

export async function startWithEel(source: string, marked?: string, options?: MemoryOptions): Promise<EelEditor> {
  const eel = withEel(await startInMemory(marked, options));
  if (source !== '') await eel.load(source);
  return eel;
}

export async function runEel(statements: string, marked?: string, options?: MemoryOptions): Promise<EelEditor> {
  const eel = await startWithEel('', marked, options);
  await eel.run(statements);
  return eel;
}
