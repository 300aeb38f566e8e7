import assert from 'node:assert/strict';
import { Editor } from '../../src/core/editor';
import type { Declaration } from '../../src/core/names/declarations';
import type { TopicList } from '../../src/core/names/deferred';
import { Cursor } from '../../src/core/text/cursor';
import { stockList } from '../../src/stock';
import { type CaseOptions, formatMarked, keysOf, parseMarked } from './cases';
import { MemoryHost } from './memory-host';

export interface MemoryEditor {
  editor: Editor;
  host: MemoryHost;
  /** Presses keys as one burst, and waits until they are handled. */
  press(script: string): Promise<void>;
  /** The current window's text, with its cursors. */
  text(): string;
}

export interface MemoryOptions extends Pick<CaseOptions, 'name' | 'files'> {
  declarations?: Declaration[];
  /** In place of the stock ones. */
  topics?: TopicList;
  /** Runs before the command loop starts: the place to provide services. */
  prepare?(editor: Editor, host: MemoryHost): void;
}

/** A running editor on the in-memory host, showing `marked` as a file in /project. */
export async function startInMemory(marked = '‸', options: MemoryOptions = {}): Promise<MemoryEditor> {
  let host!: MemoryHost;
  const topics = [...(options.topics ?? stockList), { title: 'Test', declarations: options.declarations ?? [] }];
  const editor = new Editor(topics, (editor) => (host = new MemoryHost(editor)));
  const { text, selections } = parseMarked(marked);
  const name = options.name ?? 'case.txt';
  for (const [file, content] of Object.entries({ ...options.files, [name]: text })) {
    host.files.put(file.startsWith('/') ? file : `/project/${file}`, content);
  }
  options.prepare?.(editor, host);

  const buffer = (host.shown = await host.documents.open(`/project/${name}`));
  const plain = (offset: number) => text.slice(0, offset).replaceAll('\r', '').length;
  const cursors = selections.map(([anchor, point]) => {
    const cursor = new Cursor(plain(point));
    if (anchor !== point) cursor.select(plain(anchor), { transient: true });
    return cursor;
  });
  if (cursors.length > 0) buffer.setCursors(cursors);
  buffer.undoLog.clear();
  editor.followWindow();
  const started = editor.reader.settled();
  void editor.loop.run();
  await started;

  return {
    editor,
    host,
    async press(script) {
      editor.keyboard.press(keysOf(script));
      await editor.reader.settled();
      assert.deepEqual(host.errors, []);
    },
    text() {
      const shown = host.shown;
      if (!shown) return '';
      return formatMarked({
        text: shown.text.slice(),
        selections: shown.cursors.map(({ anchor, point }) => [anchor, point.position]),
      });
    },
  };
}
