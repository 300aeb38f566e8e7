import { CommandError } from '../../../core/errors';
import {
  type CallCompanion,
  type CallName,
  type CompanionCalls,
  type CompanionEvent,
  type CallOutcome,
  valueOfOutcome,
} from '../../../core/host/companion';
import { Signal } from '../../../core/signal';

const lostMessage = "Epsilon's companion on the workspace's machine has stopped.";

/** One session with the companion. Calls arrive there in the order in which they are made. */
export class CompanionLink {
  readonly heard = new Signal<[CompanionEvent]>();
  /** The companion's host has gone, and its programs with it. */
  readonly lost = new Signal();
  isLost = false;

  constructor(private readonly send: (name: string, ...args: unknown[]) => PromiseLike<unknown>) {}

  readonly call: CallCompanion = async (name, ...args) => {
    // A later session has other handles and programs under the same numbers.
    if (this.isLost) throw new CommandError(lostMessage);
    const outcome = await Promise.resolve(this.send(name, ...args)).catch(() => ({ failure: lostMessage }));
    return valueOfOutcome(outcome as CallOutcome<never>);
  };

  /** For a call whose only failure is the loss of the link, which `lost` reports. */
  tell<Name extends CallName>(name: Name, ...args: Parameters<CompanionCalls[Name]>): void {
    this.call(name, ...args).catch(() => undefined);
  }

  /** Passes on events until the link is lost. */
  async listen(logError: (error: unknown) => void): Promise<void> {
    for (let events; (events = await this.call('nextEvents').catch(() => undefined));) {
      for (const event of events) {
        try {
          this.heard.emit(event);
        } catch (error) {
          logError(error);
        }
      }
    }
    this.isLost = true;
    this.lost.emit();
  }
}
