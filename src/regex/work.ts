/** Long work that yields after each short slice, so that its caller may pause or drop it. */
export type Work<Result> = Generator<void, Result, void>;

/** Does all of the work now. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
