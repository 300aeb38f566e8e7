import type { CompanionEvent } from '../core/host/companion';
import { Signal } from '../core/signal';

/** What the keys' host has yet to fetch. All that gathers during one round trip goes in one reply. */
export class EventQueue {
  private events: CompanionEvent[] = [];
  private readonly added = new Signal();

  add(event: CompanionEvent): void {
    const last = this.events.at(-1);
    if (last && 'text' in last && 'text' in event && last.kind === event.kind && last.program === event.program)
      last.text += event.text;
    else this.events.push(event);
    this.added.emit();
  }

  async take(): Promise<CompanionEvent[]> {
    if (this.events.length === 0) await this.added.next();
    return this.events.splice(0);
  }
}
