/** A longer wait would overflow, and end at once. */
const longestWaitMs = 2 ** 31 - 1;

/** A timer for work that is done when nothing else is. It does not keep the process from ending. */
export function backgroundTimer(run: () => void, waitMs: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(run, Math.min(Math.max(0, waitMs), longestWaitMs));
  // In a web worker it is only a number.
  (timer as { unref?(): void }).unref?.();
  return timer;
}
