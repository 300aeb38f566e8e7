import type { CompiledFunction } from '../program';
import type { Frame } from './driver';

interface Usage {
  calls: number;
  /** With the primitives that it calls, but without other EEL functions, or waiting. */
  milliseconds: number;
}

/** Where the time of EEL functions goes. */
export class Profile {
  readonly usage = new Map<CompiledFunction, Usage>();
  /** More than one when a primitive calls back into EEL. */
  private readonly running: (Usage | undefined)[] = [];
  private since = 0;

  count(frame: Frame): void {
    const usage = this.usageOf(frame);
    if (usage) usage.calls++;
  }

  resume(frame: Frame): void {
    this.charge();
    this.running.push(this.usageOf(frame));
  }

  suspend(): void {
    this.charge();
    this.running.pop();
  }

  private charge(): void {
    const [now, usage] = [performance.now(), this.running.at(-1)];
    if (usage) usage.milliseconds += now - this.since;
    this.since = now;
  }

  private usageOf({ site }: Frame): Usage | undefined {
    if (site && !this.usage.has(site)) this.usage.set(site, { calls: 0, milliseconds: 0 });
    return site && this.usage.get(site);
  }
}
