import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { startWithEel } from '../../../support/eel';

const exact: Record<string, (left: bigint, right: bigint) => bigint> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << (b & 63n),
  '>>': (a, b) => a >> (b & 63n),
  '<': (a, b) => BigInt(a < b),
  '==': (a, b) => BigInt(a === b),
};

it('EEL arithmetic is exact in 64 bits, inside loops and outside', async () => {
  const forms = Object.entries(exact).map(([operator, compute]) => ({ code: `a ${operator} b`, compute }));
  for (const mask of [0xffn, 0xffffffffn]) forms.push({ code: `a & ${mask}`, compute: (a) => a & mask });
  const source = forms.map(
    ({ code }, index) => `plain${index}(a, b) { return ${code}; } loop${index}(a, b) { for (;;) return ${code}; }`,
  );
  const { editor } = await startWithEel(source.join('\n'));
  // Values cluster at the powers of two, where representations change.
  const nearPower = fc
    .tuple(fc.constantFrom(0n, 4n, 5n, 26n, 27n, 31n, 32n, 52n, 53n, 63n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([power, offset, sign]) => BigInt.asIntN(64, sign * (1n << power) + offset));
  const integer = fc.oneof(
    nearPower,
    nearPower,
    fc.bigInt(-(2n ** 53n), 2n ** 53n),
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  );
  const property = fc.property(integer, integer, (a, b) => {
    forms.forEach(({ code, compute }, index) => {
      if (b === 0n && /[/%]/.test(code)) return;
      const wanted = BigInt.asIntN(64, compute(a, b));
      const normal = Number.isSafeInteger(Number(wanted)) ? Number(wanted) : wanted;
      for (const name of ['plain', 'loop']) {
        assert.equal(editor.call(name + index, a, b), normal, `${name}: ${code}`);
      }
    });
  });
  editor.reader.sliceMs = Infinity;
  fc.assert(property, { seed: 64, numRuns: 1000 });
});
