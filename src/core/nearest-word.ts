/** How many characters must be added, dropped, changed or swapped to turn one word into the other. */
function slipsBetween(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= one.length; row++) {
    const [above, counts] = [rows[row - 1], [row]];
    for (let column = 1; column <= other.length; column++) {
      const changed = above[column - 1] + Number(one[row - 1] !== other[column - 1]);
      const isSwap = row > 1 && one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      const swapped = isSwap ? rows[row - 2][column - 2] + 1 : Infinity;
      counts.push(Math.min(changed, swapped, above[column] + 1, counts[column - 1] + 1));
    }
    rows.push(counts);
  }
  return rows[one.length][other.length];
}

/** The candidate that `word` is probably a slip for: one slip away, or two if it is long. */
export function nearestWord(word: string, candidates: readonly string[]): string | undefined {
  const allowed = word.length > 10 ? 2 : 1;
  const near = candidates
    .filter((candidate) => Math.abs(candidate.length - word.length) <= allowed)
    .map((candidate) => ({ candidate, slips: slipsBetween(word, candidate) }))
    .filter(({ slips }) => slips <= allowed);
  return near.sort((one, other) => one.slips - other.slips).at(0)?.candidate;
}
