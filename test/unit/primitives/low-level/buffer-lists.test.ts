import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startInMemory } from '../../../support/memory-editor';

async function start() {
  const { editor, host } = await startInMemory('‸', { name: 'main.c' });
  editor.echo.say('The log is a buffer too.');
  await host.documents.open('/other/main.c');
  editor.buffers.add('notes');
  return { editor, call: (name: string, ...args: unknown[]): any => editor.call(name, ...args) };
}

test("the manual's walk lists the buffers forward and backward", async () => {
  const { editor, call } = await start();
  let name = call('buffer_list', 1);
  do call('say', 'Forward %d: %s', call('name_to_bufnum', name), name);
  while ((name = call('buffer_list', 0)));
  let number = call('buf_list', 0, 2);
  do call('say', 'Back %d: %s', number, call('bufnum_to_name', number));
  while ((number = call('buf_list', -1, 1)));
  call('say', 'Done.');
  const listed = ['1: main.c', '2: #messages#', '3: main.c<2>', '4: notes'];
  assert.deepEqual(editor.buffers.named('#messages#')!.slice().trim().split('\n').slice(1), [
    ...listed.map((line) => `Forward ${line}`),
    ...listed.toReversed().map((line) => `Back ${line}`),
    'Done.',
  ]);
});

test('buffers may close and open during a walk', async () => {
  const { editor, call } = await start();
  const remove = (number: number) => editor.buffers.remove(editor.buffers.numbered(number)!);
  assert.deepEqual([call('buffer_list', 1), call('buffer_list', 0)], ['main.c', '#messages#']);
  assert.equal(call('buf_list', 1, 0), 2);
  remove(2);
  editor.buffers.add('late');
  assert.deepEqual(
    [0, 0, 0, 0, 0].map((start) => call('buffer_list', start)),
    ['main.c<2>', 'notes', 'late', null, null],
  );
  assert.deepEqual([call('buf_list', 0, 1), call('buf_list', 1, 1)], [0, 3]);
  remove(3);
  assert.equal(call('buf_list', -1, 1), 1);
});

test('what does not exist is 0 or null', async () => {
  const { call } = await start();
  assert.deepEqual([call('buf_list', -1, 0), call('buf_list', 1, 2), call('buf_list', 0, 3)], [0, 0, 0]);
  assert.deepEqual([call('name_to_bufnum', 'none'), call('bufnum_to_name', 99)], [0, null]);
});
