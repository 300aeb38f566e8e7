import { CommandError } from '../core/errors';
import {
  type Answers,
  type CallName,
  type MachineFacts,
  type CallOutcome,
  outcomeOfCall,
} from '../core/host/companion';
import { nodeSystem } from '../node/system';
import { ServedClients } from './clients';
import { EventQueue } from './events';
import { ServedFiles } from './files';
import { ServedPrograms } from './programs';
import { listTree, searchFiles } from './searching';

export function factsOfThisMachine(): MachineFacts {
  const { platform, homeDirectory } = nodeSystem;
  return { platform, homeDirectory, variables: { ...process.env } };
}

/** All that the companion holds for one run of the keys' host. */
export class CompanionSession {
  readonly events = new EventQueue();
  readonly clients = new ServedClients(this.events);
  private readonly files = new ServedFiles();
  private readonly programs: ServedPrograms;
  private readonly answers: Answers<CallName>;

  constructor(isTrusted: () => boolean) {
    this.programs = new ServedPrograms(this.events, isTrusted);
    this.answers = {
      nextEvents: () => this.events.take(),
      listTree,
      searchFiles,
      ...this.programs.answers,
      ...this.files.answers,
      ...this.clients.answers,
    };
  }

  answer(name: string, args: unknown[]): Promise<CallOutcome<unknown>> {
    return outcomeOfCall(() => {
      if (!Object.hasOwn(this.answers, name)) throw new CommandError(`Epsilon's companion has no call named ${name}.`);
      return (this.answers[name as CallName] as (...args: unknown[]) => unknown)(...args);
    });
  }

  dispose(): void {
    this.programs.dispose();
    this.files.dispose();
  }
}
