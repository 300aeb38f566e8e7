import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { commonNames, referenceEntries } from '../../../scripts/lib/eel-reference';
import { projectRoot } from '../../../scripts/lib/programs';
import { inert } from '../../../src/primitives/inert';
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

  it('has a case for each entry that the manual counts as existing', () => {
    const withoutEffect = inert.declarations.map(({ name }) => name.replaceAll('-', '_'));
    const left = referenceEntries.filter(
      ({ names }) => !names.every((name) => isUsed(name) && !withoutEffect.includes(name)),
    );
    const count = referenceEntries.length - left.length;
    const stated = /(\d+) exist/.exec(readFileSync(`${projectRoot}/docs/primitives.md`, 'utf8'))?.[1];
    assert.equal(count, Number(stated), `Without a case: ${left.map(({ names }) => names.join('/')).join(' ')}`);
  });

  it("has every name that is common in users' files", () => {
    assert.deepEqual(
      commonNames.filter((name) => !isUsed(name)),
      [],
    );
  });
});
