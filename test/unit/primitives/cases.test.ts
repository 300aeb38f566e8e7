import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { commonNames, referenceEntries } from '../../../scripts/lib/eel-reference';
import { projectRoot } from '../../../scripts/lib/programs';
import type { Declaration } from '../../../src/core/names/declarations';
import { eelName } from '../../../src/eel/definitions';
import { arrayPrimitives } from '../../../src/eel/library/arrays';
import { recordPrimitives } from '../../../src/eel/library/records';
import { stockMacros } from '../../../src/eel/stock-header';
import { libraryTopics } from '../../../src/primitives/library';
import { stockTopics } from '../../../src/stock';
import { allEelCases, runEelCase } from '../../support/eel-cases';

for (const [topic, cases] of allEelCases()) {
  describe(`primitives from EEL: ${topic}`, () => {
    for (const testCase of cases)
      it(testCase[1].replace(/\s+/g, ' ').slice(0, 70) || testCase[2]?.with, () => runEelCase(testCase));
  });
}

describe("Epsilon's library", () => {
  // A case fails on any name that the compiler does not know, so a name in one both exists and is exercised.
  const sources = allEelCases().flatMap(([, cases]) =>
    cases.map(([, statements, options]) => `${statements} ${options?.with ?? ''}`),
  );
  const namesIn = (source: string) =>
    source.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|\/\/.*/g, '').match(/\w+/g) ?? [];
  const used = new Set(sources.flatMap(namesIn));
  const isUsed = (name: string) => {
    const family = /^(suffix_|when_setting_)[A-Z]+$/.exec(name)?.[1];
    return family ? [...used].some((one) => one.startsWith(family)) : used.has(name);
  };

  const declarations = stockTopics.flatMap((topic) => topic.declarations);
  const declared = new Map(declarations.map((one) => [eelName(one.name), one]));
  const hasEffect = (one?: Declaration) =>
    one?.kind !== 'absent' && !(one && 'inertBecause' in one && one.inertBecause);

  it('has a case for each well-known name that has an effect', () => {
    const inert = stockMacros.filter(({ isInert }) => isInert).map(({ name }) => name);
    const names = referenceEntries.flatMap((entry) => entry.names);
    assert.deepEqual(
      names.filter((name) => !isUsed(name) && hasEffect(declared.get(name)) && !inert.includes(name)),
      [],
    );
  });

  it('has a test of each function and variable of the wider library that has an effect', () => {
    const hookTests = readFileSync(`${projectRoot}/test/unit/eel/hooks.test.ts`, 'utf8');
    const wider = [...libraryTopics.flatMap((topic) => topic.declarations), ...arrayPrimitives, ...recordPrimitives];
    const names = wider.filter((one) => hasEffect(one) && ['subroutine', 'variable'].includes(one.kind));
    assert.deepEqual(
      names.map(({ name }) => eelName(name)).filter((name) => !used.has(name) && !hookTests.includes(name)),
      [],
    );
  });

  it("has every name that is common in users' files", () => {
    assert.deepEqual(
      commonNames.filter((name) => !isUsed(name)),
      [],
    );
  });
});
