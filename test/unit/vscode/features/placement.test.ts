import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { cures, keyHostOf } from '../../../../src/vscode/features/placement/cures';
import { Lateness } from '../../../../src/vscode/features/placement/lateness';

/** Types 400 keys, 150 ms apart. `before` runs ahead of each. */
function isOftenLate(before: (lateness: Lateness, key: number, now: number) => unknown): boolean {
  const lateness = new Lateness();
  for (let key = 0; key < 400; key++) {
    before(lateness, key, key * 150);
    lateness.noteKey(key * 150);
    if (lateness.isOften) return true;
  }
  return false;
}

describe('keys are often late', () => {
  it('beside a neighbour that is busy each second, and over a slow link', () => {
    assert.ok(isOftenLate((lateness, key, now) => key % 7 === 0 && lateness.noteStall(300, now)));
    assert.ok(isOftenLate((lateness) => lateness.noteRoundTrip(100)));
  });

  it('but not for rare stalls, for stalls between keys, or over a quick link', () => {
    assert.ok(!isOftenLate((lateness, key, now) => key % 30 === 0 && lateness.noteStall(300, now)));
    assert.ok(!isOftenLate((lateness, _, now) => lateness.noteStall(300, now - 100)));
    assert.ok(!isOftenLate((lateness) => lateness.noteRoundTrip(20)));
  });

  it('and not for all the keys that one long stall held', () => {
    const lateness = new Lateness();
    lateness.noteStall(5000, 0);
    for (let key = 0; key < 40; key++) lateness.noteKey(1);
    assert.deepEqual([lateness.lateKeys, lateness.longest], [1, 5000]);
  });
});

describe('the cure', () => {
  const desktop = { hasSystem: true, isBrowser: false, isOnRemote: false, hasAffinity: false };
  const cureFor = (facts: Partial<typeof desktop>) => cures[keyHostOf({ ...desktop, ...facts })];

  it('is a process that nobody shares on the desktop, and the worker in a browser', () => {
    assert.equal(cureFor({})?.setting, 'extensions.experimental.affinity');
    assert.deepEqual([cureFor({})?.value({}), cureFor({})?.value({ 'a.b': 1, 'c.d': 3, 'e.f': 'x' })], [1, 4]);
    assert.deepEqual(cureFor({ isBrowser: true, isOnRemote: true })?.value({}), ['web']);
  });

  it('is not offered where it would change nothing', () => {
    for (const facts of [{ hasAffinity: true }, { hasSystem: false }, { isOnRemote: true }])
      assert.equal(cureFor(facts), undefined);
  });
});
