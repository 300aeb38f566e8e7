// Rules that hold across the whole source, which neither the type checker nor the linter can see.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { canonicalName } from '../../src/core/names/name-table';
import { parseSignature } from '../../src/core/names/signature';
import { stockTopics } from '../../src/stock';

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ file, text: readFileSync(`src/${file}`, 'utf8') }));
const subroutines = stockTopics.flatMap((topic) => topic.declarations).filter((one) => one.kind === 'subroutine');

test('no exported name has two meanings', () => {
  const declared = /^export (?:declare |abstract |async )*(?:const|let|class|interface|type|enum|function\*?) (\w+)/gm;
  // Each has one meaning: VS Code asks the first two of an entry point, and the manifest the last of a feature.
  const conventional = ['activate', 'deactivate', 'contributions'];
  const homes = new Map<string, Set<string>>();
  for (const { file, text } of sources)
    for (const [, name] of text.matchAll(declared)) homes.set(name, (homes.get(name) ?? new Set<string>()).add(file));
  assert.ok(homes.has('Editor'));
  assert.deepEqual(
    [...homes].filter(([name, files]) => files.size > 1 && !conventional.includes(name)),
    [],
  );
});

test('a subroutine that stock code calls by name says so in its declaration', () => {
  const call = /\.(?:call|tryCalling|intern|isReplaced)\(\s*['`]([\w-]+)(\$\{)?/g;
  const calls = sources.flatMap(({ text }) => [...text.matchAll(call)]);
  const called = subroutines.filter(({ name }) =>
    calls.some(([, written, goesOn]) =>
      goesOn ? canonicalName(name).startsWith(canonicalName(written)) : canonicalName(name) === canonicalName(written),
    ),
  );
  assert.ok(called.some(({ name }) => name === 'windows_minimize') && called.some(({ name }) => name === 'suffix_c'));
  assert.deepEqual(
    called.filter((one) => !one.calledByName).map(({ name }) => name),
    [],
  );
});

test('a parameter that is declared to take null is a string of that subroutine', () => {
  const lenient = subroutines.filter((one) => one.mayBeNull);
  assert.ok(lenient.length > 0);
  for (const { signature, mayBeNull = [] } of lenient)
    for (const name of mayBeNull)
      assert.equal(parseSignature(signature).parameters.find((one) => one.name === name)?.type, 'string', signature);
});
