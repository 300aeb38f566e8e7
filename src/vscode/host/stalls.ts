import * as vscode from 'vscode';
import { Signal } from '../../core/signal';
import { roundTrip } from './waiting';

const beatMs = 100;
/** A gap between beats above this means that something held up the extension host. */
const stallMs = 200;
/** A neighbour that never rests must not keep the keys waiting for good. */
const mostRoundTrips = 3;

/**
 * Notices when the extension host has been held up. What the user did meanwhile is then still on its way here,
 * so what we know of the window is out of date until a round trip has ended.
 */
export class Stalls implements vscode.Disposable {
  /** Gives the length of the stall, in milliseconds. */
  readonly noticed = new Signal<[number]>();
  /** As `noticed`, but only if keys could have been waiting: not at start-up, or after a time in the background. */
  readonly heldUp = new Signal<[number]>();
  private lastBeat = -Infinity;
  private timer: ReturnType<typeof setInterval> | undefined;
  private catchingUp: Promise<void> | undefined;

  get isBehind(): boolean {
    this.check();
    return this.catchingUp !== undefined;
  }

  /** Undefined, so that nothing need be awaited, if we are up to date. */
  catchUp(): Promise<void> | undefined {
    return this.isBehind ? this.untilCaughtUp() : undefined;
  }

  /** Looks for a stall now, since what waited during one may arrive before the timer fires. */
  check(): void {
    const wasWatching = this.timer !== undefined;
    // A window in the background gets no keys, and should not wake the processor.
    this.timer ??= setInterval(() => (vscode.window.state.focused ? this.check() : this.dispose()), beatMs);
    const now = performance.now();
    const gap = now - this.lastBeat;
    this.lastBeat = now;
    if (gap <= stallMs) return;
    const end = () => void (this.catchingUp === trip && (this.catchingUp = undefined));
    const trip: Promise<void> = (this.catchingUp = roundTrip().then(end, end));
    this.noticed.emit(gap);
    if (wasWatching) this.heldUp.emit(gap);
  }

  dispose(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private async untilCaughtUp(): Promise<void> {
    for (let trips = 0; trips < mostRoundTrips && this.isBehind; trips++) await this.catchingUp;
  }
}
