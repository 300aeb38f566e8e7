// Shares a known match among its groups, by following every path through the program at once (Pike's method).
import { holds, type RegexProgram } from './program';
import { characterBeside, type Subject, widthOf } from './source';
import type { Work } from './work';

const instructionsPerSlice = 1 << 14;

/** A way through the program, with the positions that it has noted. */
interface Path {
  at: number;
  slots: readonly number[];
}

/** The positions noted on the preferred path from `from` to `to`: earlier alternatives and longer repeats win. */
export function* fillSlots(program: RegexProgram, subject: Subject, from: number, to: number): Work<readonly number[]> {
  const { instructions } = program;
  const visitedAt = new Array<number>(instructions.length).fill(-1);
  let paths: Path[] = [{ at: program.entry, slots: [] }];
  let before = characterBeside(subject, from, -1);
  let effort = 0;
  for (let position = from; position <= to; position += widthOf(before)) {
    const after = characterBeside(subject, position, 1);
    const pending = paths.reverse();
    paths = [];
    for (let path = pending.pop(); path; path = pending.pop()) {
      if (visitedAt[path.at] === position) continue;
      visitedAt[path.at] = position;
      if (++effort % instructionsPerSlice === 0) yield;
      const instruction = instructions[path.at];
      const { slots } = path;
      if (instruction.op === 'match') {
        if (position === to) return slots;
      } else if (instruction.op === 'split') {
        for (let index = instruction.branches.length; index-- > 0;)
          pending.push({ at: instruction.branches[index], slots });
      } else if (instruction.op === 'save') {
        const noted = slots.slice();
        noted[instruction.slot] = position;
        pending.push({ at: instruction.next, slots: noted });
      } else if (instruction.op === 'assertion') {
        const color = instruction.assertion.test === 'color' ? (subject.colorAt?.(position) ?? '') : '';
        if (holds(instruction.assertion, before, after, color)) pending.push({ at: instruction.next, slots });
      } else if (position < to && instruction.set.has(after)) paths.push({ at: instruction.next, slots });
    }
    before = after;
  }
  return [];
}
