// A pattern as a nondeterministic automaton, by Thompson's construction.
import { type CharacterSet, newline } from './character-sets';
import { outside } from './source';
import type { Assertion, Direction, Node } from './syntax';

export type Instruction =
  | { op: 'character'; set: CharacterSet; next: number }
  | { op: 'assertion'; assertion: Assertion; next: number }
  | { op: 'save'; slot: number; next: number }
  /** The preferred branch comes first. */
  | { op: 'split'; branches: number[] }
  | { op: 'match' };

export interface RegexProgram {
  instructions: Instruction[];
  entry: number;
  /** The way in which it reads the text. */
  direction: Direction;
  assertions: Assertion[];
  usesColor: boolean;
}

export function buildProgram(root: Node, direction: Direction): RegexProgram {
  const instructions: Instruction[] = [{ op: 'match' }];
  const assertions: Assertion[] = [];
  const add = (instruction: Instruction) => instructions.push(instruction) - 1;

  function build(node: Node, next: number): number {
    switch (node.kind) {
      case 'character':
        return add({ op: 'character', set: node.set, next });
      case 'assertion':
        assertions.push(node.assertion);
        return add({ op: 'assertion', assertion: node.assertion, next });
      case 'save':
        return add({ op: 'save', slot: node.slot, next });
      case 'sequence':
        return (direction > 0 ? node.items.toReversed() : node.items).reduce((rest, item) => build(item, rest), next);
      case 'choice':
        return add({ op: 'split', branches: node.items.map((item) => build(item, next)) });
      case 'repeat': {
        const branches: number[] = [];
        const split = add({ op: 'split', branches });
        const body = build(node.item, node.many ? split : next);
        branches.push(body, next);
        return node.optional ? split : body;
      }
    }
  }

  const entry = build(root, 0);
  return { entry, instructions, direction, assertions, usesColor: assertions.some(({ test }) => test === 'color') };
}

/** Whether an assertion is true between two characters, the second of which has that color. */
export function holds(assertion: Assertion, before: number, after: number, color: string): boolean {
  switch (assertion.test) {
    case 'lineStart':
      return before === outside || before === newline;
    case 'lineEnd':
      return after === outside || after === newline;
    case 'textStart':
      return before === outside;
    case 'textEnd':
      return after === outside;
    case 'color':
      return assertion.accepts(color);
  }
  const wasIn = before !== outside && assertion.set.has(before);
  const isIn = after !== outside && assertion.set.has(after);
  switch (assertion.test) {
    case 'runStart':
      return isIn && !wasIn;
    case 'runEnd':
      return wasIn && !isIn;
    case 'runEdge':
      return wasIn !== isIn;
    case 'notInsideRun':
      return !(wasIn && isIn);
  }
}
