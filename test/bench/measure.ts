export interface Figure {
  what: string;
  baseline: string;
  /** In milliseconds, unless `unit` says otherwise. */
  ours: number;
  theirs?: number;
  unit?: string;
  target: string;
}

export function median(values: number[]): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)];
}

export function percentile(values: number[], percent: number): number {
  return values.toSorted((one, other) => one - other)[Math.ceil((values.length * percent) / 100) - 1];
}

/** The median time of `work` in milliseconds, after one run to warm up. */
export async function timeOf(work: () => unknown, runs = 5): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run <= runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times.slice(1));
}

/** Text like a C program, of about `size` characters. */
export function sourceText(size: number): string {
  const lines: string[] = [];
  for (let length = 0, line = 0; length < size; line++) {
    lines.push(
      line % 7 === 0
        ? `/* Step ${line} of the walk. */`
        : `    total_${line % 97} = combine(values[${line}], "label", ${line % 13});`,
    );
    length += lines[line].length + 1;
  }
  return lines.join('\n');
}
