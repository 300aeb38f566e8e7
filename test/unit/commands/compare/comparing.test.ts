import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { lineDifferences } from '../../../../src/commands/compare/differences';
import { comparisonView } from '../../../../src/core/host/windows';
import { finish } from '../../../../src/regex';
import { startInMemory } from '../../../support/memory-editor';

async function beside(marked: string, otherText: string) {
  const started = await startInMemory(marked);
  const buffer = started.editor.buffers.add('other');
  buffer.reset(otherText);
  started.editor.services.provide(comparisonView, {
    nextWindow: () => ({ buffer, point: buffer.point, moveTo: (position) => void (buffer.point = position) }),
    showDifferences: async () => {},
    isShowingDifferences: () => false,
  });
  const both = () => [started.text(), `${buffer.slice(0, buffer.point)}‸${buffer.slice(buffer.point)}`];
  return { ...started, both };
}

describe('comparing', () => {
  it('finds differences that turn one text into the other', () => {
    const lines = fc.array(fc.constantFrom('a', 'b', 'c', ''), { maxLength: 25, size: 'max' });
    const property = fc.property(lines, lines, fc.integer({ min: 1, max: 4 }), (one, other, matchLines) => {
      const patched = [...one];
      for (const [here, there] of finish(lineDifferences(one, other, matchLines)).reverse()) {
        const added = other.slice(there.from, there.to);
        assert.notDeepEqual(patched.splice(here.from, here.to - here.from, ...added), added);
      }
      assert.deepEqual(patched, other);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });

  it('compare-windows takes turns at finding a difference and passing it', async () => {
    const { press, both, editor } = await beside('‸a 😀 0123456789abcdef end', 'a\t 😁!! 0123456789abcdef\t end');
    await press('C-F-2');
    assert.deepEqual(both(), ['a ‸😀 0123456789abcdef end', 'a\t ‸😁!! 0123456789abcdef\t end']);
    await press('C-F-2');
    assert.deepEqual(both(), ['a 😀‸ 0123456789abcdef end', 'a\t 😁!!‸ 0123456789abcdef\t end']);
    await press('C-F-2');
    assert.deepEqual(both(), ['a 😀 0123456789abcdef end‸', 'a\t 😁!! 0123456789abcdef\t end‸']);
    assert.equal(editor.echo.message, 'No difference.');
  });

  it('compare-windows obeys its variables', async () => {
    const { press, both } = await beside('‸a b cd e', 'a  b cd f');
    await press(
      'F-8 compare-windows-ignores-space <Enter> 0 <Enter> F-8 resynch-match-chars <Enter> 2 <Enter> C-F-2 C-F-2',
    );
    assert.deepEqual(both(), ['a ‸b cd e', 'a  ‸b cd f']);
  });

  it('diff reports additions and deletions, apart once diff-match-lines allows it', async () => {
    const { press, text } = await beside('‸a\nb\nc\nd\n', 'x\ny\na\nb\nd\n');
    await press('F-8 diff-match-lines <Enter> 1 <Enter> A-x diff <Enter>');
    assert.equal(text(), '‸diff case.txt other\n0a1,2\n> x\n> y\n3d4\n< c\n');
  });

  it('merge-diff guards lines that only one side has, and refuses a bad symbol', async () => {
    const { press, text, editor } = await beside('‸x\na\nb\nc\n', 'a\nb\nc\ny\n');
    await press('A-x merge-diff <Enter> 1 <Enter>');
    assert.match(editor.echo.message, /"1" is not a name/);
    await press('A-x merge-diff <Enter> B <Enter>');
    assert.equal(text(), '‸#ifndef B\nx\n#endif\na\nb\nc\n#ifdef B\ny\n#endif\n');
  });

  it('compare-sorted-windows pairs repeated lines one for one', async () => {
    const { press, editor } = await beside('‸a\na\nb\n', 'A\nb\nb\nc\n');
    await press('A-x compare-sorted-windows <Enter>');
    const texts = ['#inboth#', '#only1#', '#only2#'].map((name) => editor.buffers.named(name)?.slice());
    assert.deepEqual(texts, ['a\nb\n', 'a\n', 'b\nc\n']);
  });
});
