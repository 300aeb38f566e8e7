import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BufferList } from '../../../src/core/buffer-list';

it('gives a name the lowest number that is free', () => {
  const list = new BufferList();
  const [, second, third] = [1, 2, 3, 4].map(() => list.add('a'));
  list.remove(third);
  list.rename(second, 'b');
  assert.deepEqual(
    [1, 2, 3].map(() => list.add('a').name),
    ['a<2>', 'a<3>', 'a<5>'],
  );
  assert.equal(list.named('b'), second);
});

it('finds a buffer by the file that it has now', () => {
  const list = new BufferList((file) => file.toLowerCase());
  const [first, second] = [list.add('a', { file: '/A' }), list.add('a', { file: '/a' })];
  assert.equal(list.withFile('/a'), first);
  first.file = '/b';
  assert.deepEqual([list.withFile('/a'), list.withFile('/B')], [second, first]);
  list.remove(second);
  assert.equal(list.withFile('/a'), undefined);
});
