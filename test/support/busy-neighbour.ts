import type { Workbench } from './workbench';

/** Has the driver extension hold up its host for `busyMs` of each `periodMs`, while `work` runs. */
export async function withBusyNeighbour<T>(
  workbench: Workbench,
  pace: { busyMs: number; periodMs: number },
  work: () => Promise<T>,
): Promise<T> {
  await workbench.inHost((_code, { busyMs, periodMs }) => {
    (globalThis as any).neighbour = setInterval(() => {
      for (const end = performance.now() + busyMs; performance.now() < end;);
    }, periodMs);
  }, pace);
  try {
    return await work();
  } finally {
    await workbench.inHost(() => clearInterval((globalThis as any).neighbour));
  }
}
