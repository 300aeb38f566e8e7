import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatString } from '../../../src/primitives/format';

test('format strings', () => {
  const cases: [string, unknown[], string][] = [
    ['100%%', [], '100%'],
    ['%d %x %o %c %s', [-12, 255, 8, 65, 'hi'], '-12 ff 10 A hi'],
    ["%'d %'d %'d", [9999, 12345, -1234567], '9999 12,345 -1,234,567'],
    ['[%5d][%-5d][%05d][%05d]', [42, 42, 42, -42], '[   42][42   ][00042][-0042]'],
    ['[%*s][%*s][%.2s][%.*s]', [4, 'a', -4, 'b', 'cde', 0, 'f'], '[   a][b   ][cd][]'],
    ['%x %d', [-1, 2n ** 62n], 'ffffffffffffffff 4611686018427387904'],
    ['%r %r', ['/a/b/c', '/d'], 'b/c /d'],
    ['%c', [0x1f600], '😀'],
    ['%s', ['%d $& stays'], '%d $& stays'],
  ];
  for (const [template, args, text] of cases) assert.equal(formatString(template, args, { directory: '/a' }), text);
});

test('a bad format names the cause', () => {
  const cases: [string, unknown[], RegExp][] = [
    ['%d', [], /%d .* has no argument/],
    ['%d', ['x'], /needs a number/],
    ['%s', [5], /needs a string/],
    ['%s', [null], /null pointer/],
    ['%999999999d', [1], /over 1000000 characters/],
  ];
  for (const [template, args, message] of cases) assert.throws(() => formatString(template, args), message);
});
