import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { localFiles } from '../../src/core/host/files';
import { createLocalFiles } from '../../src/node/local-files';
import { startInMemory } from '../support/memory-editor';
import { type Figure, timeOf } from './measure';

const piece = new Uint8Array(4096).fill(120);

export async function measure(): Promise<Figure[]> {
  const directory = mkdtempSync(path.join(tmpdir(), 'epsilon-bench-'));
  const { editor, host } = await startInMemory();
  editor.services.provide(
    localFiles,
    createLocalFiles((file) => (file === '/local' ? path.join(directory, 'out') : undefined)),
  );
  const writing = (file: string, megabytes: number) => async () => {
    host.files.contents.delete(file);
    const handle = await editor.call('lowopen', file, 3);
    for (let left = megabytes * 256; left > 0; left--) {
      if ((await editor.call('lowwrite', handle, piece, piece.length)) !== piece.length)
        throw new Error('lowwrite failed');
    }
    if ((await editor.call('lowclose', handle)) !== 0) throw new Error('lowclose failed');
  };
  const figure = async (kind: string, file: string): Promise<Figure> => ({
    what: `lowwrite 100 MB in 4 KB pieces, ${kind}`,
    baseline: 'the same for 10 MB',
    theirs: await timeOf(writing(file, 10), 3),
    ours: await timeOf(writing(file, 100), 3),
    target: 'about 10 times',
  });
  try {
    return [await figure('local file', '/local'), await figure('whole-file back end', '/project/out')];
  } finally {
    rmSync(directory, { recursive: true });
  }
}
