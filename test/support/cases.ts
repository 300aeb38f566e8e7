// A case is: the text before, the keys, the text after. It runs in memory, and by real keys in VS Code.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { type Key, keysOfText } from '../../src/core/keys/codes';
import { parseKeys } from '../../src/core/keys/notation';

export interface CaseOptions {
  /** The name of the file that holds the text. */
  name?: string;
  /** Other files in its directory. */
  files?: Record<string, string>;
  /** What files must hold afterwards; null for one that must not exist. */
  filesAfter?: Record<string, string | null>;
  /** What the echo area must say. Without this, it must not show an error. */
  says?: RegExp;
  /** What the mode indicators must say. */
  modes?: RegExp;
  /** The point is that all ends as it began. Without this, a case is rejected if it would pass with no keys. */
  unchanged?: true;
  /** Cases in VS Code share one editor, so one that needs a fresh editor, or leaves a setting changed, is for memory only. */
  only?: 'memory' | 'vscode';
}

/** In the texts, ‸ is a cursor and § the other end of its selection. */
export type Case = [before: string, keys: string, after: string, options?: CaseOptions];

export interface MarkedText {
  text: string;
  selections: [anchor: number, point: number][];
}

export function parseMarked(marked: string): MarkedText {
  const points: number[] = [];
  const anchors: number[] = [];
  const text = marked.replace(/[‸§]/g, (mark, at) => {
    const offset = at - points.length - anchors.length;
    (mark === '‸' ? points : anchors).push(offset);
    return '';
  });
  return { text, selections: points.map((point, index) => [anchors[index] ?? point, point]) };
}

export function formatMarked({ text, selections }: MarkedText): string {
  const marks = selections.flatMap(([anchor, point]) => [
    [point, '‸'] as const,
    ...(anchor === point ? [] : [[anchor, '§'] as const]),
  ]);
  for (const [at, mark] of marks.sort((one, other) => other[0] - one[0]))
    text = text.slice(0, at) + mark + text.slice(at);
  return text;
}

/** Words are keys (`C-X`, `A-f`, `F-9`, `<Enter>`, `<Space>`), or else text to type. */
export function keysOf(script: string): Key[] {
  const words = script.split(' ').filter((word) => word !== '');
  return words.flatMap((word) => (/^([ACSFN]-.|<\w\w+>$)/.test(word) ? parseKeys(word) : keysOfText(word)));
}

/** The `cases` of each module in a folder of test/cases, by its path there. */
export function casesIn<T>(kind: 'keys' | 'eel'): [topic: string, cases: T[]][] {
  const folder = path.join(__dirname, '../cases', kind);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- tests are declared synchronously
  const load = (file: string): T[] => require(path.join(folder, file)).cases;
  return files.sort().map((file) => [file.slice(0, -3).replaceAll(path.sep, '/'), load(file)]);
}

export const allCases = () => casesIn<Case>('keys');

export function titleOf([before, keys]: Case): string {
  return `${JSON.stringify(before.length > 40 ? `${before.slice(0, 40)}…` : before)} ${keys}`;
}

export interface Outcome {
  text: string;
  echo: string;
  isError: boolean;
  modes: string;
  fileText(name: string): string | undefined;
}

export function checkOutcome([, , after, options = {}]: Case, outcome: Outcome): void {
  assert.equal(
    outcome.text,
    after,
    `${JSON.stringify(outcome.text)} is not ${JSON.stringify(after)}; the echo area says "${outcome.echo}"`,
  );
  if (options.says) assert.match(outcome.echo, options.says);
  else assert.equal(outcome.isError ? outcome.echo : '', '');
  if (options.modes) assert.match(outcome.modes, options.modes);
  for (const [name, text] of Object.entries(options.filesAfter ?? {}))
    assert.equal(outcome.fileText(name) ?? null, text);
}

/** Rejects a case that is satisfied by `start`, the state before its keys, unless it says that this is the point. */
export function checkNeedsItsKeys(testCase: Case, start: Outcome): void {
  const check = () => checkOutcome(testCase, start);
  if (testCase[3]?.unchanged) assert.doesNotThrow(check, 'The case says `unchanged`, but expects a change.');
  else assert.throws(check, 'The case would pass if its keys did nothing. Check an effect, or say `unchanged: true`.');
}
