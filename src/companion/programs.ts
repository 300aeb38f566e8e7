import { requireTrustToRun } from '../commands/programs/program-policy';
import type { Answers } from '../core/host/companion';
import type { RunningProgram } from '../core/host/programs';
import { startLocalProgram } from '../node/programs';
import type { EventQueue } from './events';

export class ServedPrograms {
  private readonly running = new Map<number, RunningProgram>();
  private isDisposed = false;

  constructor(
    private readonly events: EventQueue,
    private readonly isTrusted: () => boolean,
  ) {}

  readonly answers: Answers<'startProgram' | 'writeToProgram' | 'signalProgram'> = {
    startProgram: async (program, request, separatesErrors) => {
      const { events, running } = this;
      // Any extension can call us, so the caller's own check is not enough.
      requireTrustToRun(this.isTrusted());
      const started = await startLocalProgram({
        ...request,
        onOutput: (text) => events.add({ kind: 'output', program, text }),
        onErrorOutput: separatesErrors ? (text) => events.add({ kind: 'errorOutput', program, text }) : undefined,
      });
      running.set(program, started);
      if (this.isDisposed) started.kill();
      void started.exited.then((exitCode) => {
        running.delete(program);
        events.add({ kind: 'exited', program, exitCode });
      });
    },
    writeToProgram: (program, text) => this.running.get(program)?.write(text),
    signalProgram: (program, action) => this.running.get(program)?.[action](),
  };

  dispose(): void {
    this.isDisposed = true;
    this.running.forEach((program) => program.kill());
  }
}
