import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startInMemory } from '../../../support/memory-editor';

const pairs = Object.entries({ '(': ')', '[': ']', '{': '}', '"': '"', '/*': ' */' });

/** An editor whose host closes what is opened before anything but a word, and never types over a closer. */
async function withClosingHost(text: string) {
  const memory = await startInMemory(text);
  const buffer = memory.host.shown!;
  const type = async (typed: string) => {
    for (const { point } of buffer.cursors) {
      for (const character of typed) {
        const at = point.position;
        const before = buffer.slice(0, at) + character;
        const closer = /\w/.test(buffer.characterAfter(at)) ? '' : pairs.find(([open]) => before.endsWith(open))?.[1];
        buffer.applyOutsideEdit({ from: at, to: at, text: character + (/\\"$/.test(before) ? '' : (closer ?? '')) });
        point.position = at + 1;
      }
    }
    return true;
  };
  Object.assign(memory.host.typing, { isAvailable: () => true, type });
  return memory;
}

describe('a closer that the host added', () => {
  const cases = [
    ['‸', 'f(g(x),[1]);', 'f(g(x),[1]);‸'],
    ['‸', '{ <Enter> a C-O <Enter> }', '{\na\n}‸'],
    ['‸', 'f("{","\\"","1)")', 'f("{","\\"","1)")‸'],
    ['‸', '/*a*/b', '/*a*/b‸'],
    ['‸\n‸', 'f(x);', 'f(x);‸\nf(x);‸'],
    ['a\n‸', '(b A-< x A-> C-B )', 'xa\n(b)‸'],
    // The user's own closers, and those that the user has accepted, stay.
    ['(a‸)', ')', '(a)‸)'],
    ['‸', '(a C-E ; C-B C-B )', '(a)‸);'],
    ['‸', '(a C-B ( C-F )', '((a)‸)'],
    ['‸', '(a C-Q )', '(a)‸)'],
    ['‸', '( C-X ( f(x) C-X )', '(f(x)‸)'],
  ];
  for (const [before, keys, after] of cases) {
    it(`${JSON.stringify(before)} ${keys}`, async () => {
      const memory = await withClosingHost(before);
      await memory.press(keys);
      assert.equal(memory.text(), after);
    });
  }

  it('gives way also if a server added it a moment later', async () => {
    const memory = await withClosingHost('‸');
    const buffer = memory.host.shown!;
    const serverAdds = (before: string, after: string) => {
      const { point } = buffer;
      buffer.applyOutsideEdit({ from: point, to: point, text: before + after });
      buffer.point = point + before.length;
    };
    await memory.press('<a <Space> b=');
    serverAdds('"', '"');
    await memory.press('"c">');
    serverAdds('', '</a>');
    await memory.press('d</');
    serverAdds('a>', '');
    await memory.press('a>');
    assert.equal(memory.text(), '<a b="c">d</a>‸');
  });

  it('gives way to late keys, which are plain edits', async () => {
    const memory = await withClosingHost('‸');
    await memory.press('{[(');
    memory.host.typing.isAvailable = () => false;
    await memory.press('f(x))] <Enter> }');
    assert.equal(memory.text(), '{[(f(x))]\n}‸');
  });
});
