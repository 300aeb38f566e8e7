import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { commandKey, keysOfText } from '../../../../src/core/keys/codes';
import { describeKeys, formatKeys, parseKeys, parseSpacedKeys } from '../../../../src/core/keys/notation';
import { NameTable } from '../../../../src/core/names/name-table';
import { physicalKeys } from '../../../../src/vscode/keys/physical-keys';

describe('key notation', () => {
  it('reads back any keys that it writes', () => {
    const names = new NameTable();
    const key = fc.oneof(
      fc.constantFrom(...physicalKeys.map(({ key }) => key)),
      // The characters that could be taken for notation.
      fc.constantFrom(...keysOfText('ACSFNM-<>\\!12+ Home😄'), ...parseKeys('F-1F-2C-SC-FA-CA-<A-\\C-\\')),
      fc.constant(commandKey(names.intern('some-command').index)),
    );
    const property = fc.property(fc.array(key), (keys) =>
      assert.deepEqual(parseKeys(formatKeys(keys, names), names), keys),
    );
    fc.assert(property, { seed: 1984, numRuns: 5000 });
  });

  it('reads back text that looks like a key name', () => {
    for (const keys of [keysOfText('<Home>'), [...parseKeys('A-<'), ...keysOfText('Home>')], keysOfText('C-X')]) {
      assert.deepEqual(parseKeys(formatKeys(keys)), keys);
    }
  });

  for (const [written, spelled] of [
    ['C-X C-Z', 'Ctrl-x Ctrl-z'],
    ['C-x A-n', 'Ctrl-x Alt-n'],
    ['C-C #', 'Ctrl-c #'],
    ['A-F-3', 'Alt-F3'],
    ['C-M', '<Enter>'],
    ['C-X C-M', 'Ctrl-x Ctrl-m'],
    ['A-Q', 'Alt-Shift-q'],
    ['C-<PageDown>', 'Ctrl-<PgDn>'],
  ]) {
    it(`spells ${written} as ${spelled}`, () => assert.equal(describeKeys(parseSpacedKeys(written)), spelled));
  }
});
