import fc from 'fast-check';

// No brackets, quotes or blank indentation among the typed text: VS Code's typing adds to those, by design.
const typed = ['a', 'b', 'ab', 'x', 'word', '1', '.', '<Space>', '<Enter>'];
// prettier-ignore
const moves = ['C-F', 'C-B', 'C-N', 'C-P', 'C-A', 'C-E', 'A-f', 'A-b', '<Left>', '<Right>', '<Up>', '<Down>', 'A-e', 'A-]', 'A-<', 'A->', '<Esc> f'];
// prettier-ignore
const edits = ['C-D', '<Backspace>', 'C-K', 'A-d', 'A-<Backspace>', 'C-Y', 'C-Y A-y', 'C-O', 'C-T', 'A-t', 'A-u', 'A-c', 'A-\\', 'C-X C-T', 'C-U 3 z'];
// prettier-ignore
const others = ['C-@ A-f C-W', 'C-@ C-N A-w', 'S-<Right>', 'C-X C-X', 'C-G', 'C-S a <Enter>', 'C-R b C-R <Enter>', 'C-X # C-N C-F C-W', 'C-X ( x C-F C-X ) C-U 3 C-X e', 'C-X g 2 <Enter>'];

/** Fills the kill ring, so that nothing from an earlier test can be yanked. */
export const freshKills = 'k C-@ C-B C-W '.repeat(10);

const step = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...typed) },
  { weight: 7, arbitrary: fc.constantFrom(...moves) },
  { weight: 3, arbitrary: fc.constantFrom(...edits) },
  { weight: 1, arbitrary: fc.constantFrom(...others) },
);

/** `count` commands, the same for the same seed. */
export function randomKeys(seed: number, count: number): string {
  return fc.sample(step, { seed, numRuns: count }).join(' ');
}
