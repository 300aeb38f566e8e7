import type { CompanionEvent } from '../core/host/companion';
import { Signal } from '../core/signal';

/** A program may write on while the network is down. What is kept is more than any command accepts. */
const unfetched = { most: 100_000_000, kept: 60_000_000 };

/** What the keys' host has yet to fetch. All that gathers during one round trip goes in one reply. */
export class EventQueue {
  private events: CompanionEvent[] = [];
  private readonly added = new Signal();

  add(event: CompanionEvent): void {
    const last = this.events.at(-1);
    if (last && 'text' in last && 'text' in event && last.kind === event.kind && last.program === event.program) {
      last.text += event.text;
      if (last.text.length > unfetched.most) last.text = last.text.slice(-unfetched.kept);
    } else this.events.push(event);
    this.added.emit();
  }

  async take(): Promise<CompanionEvent[]> {
    if (this.events.length === 0) await this.added.next();
    return this.events.splice(0);
  }
}
