import type { ProgramRequest, RunningProgram } from '../../../core/host/programs';
import type { CompanionLink } from './link';

/** The exit code of a program that has lost its terminal. */
const hungUp = 129;

export class DistantPrograms {
  private readonly running = new Map<number, { request: ProgramRequest; end: (exitCode: number) => void }>();
  private lastProgram = 0;

  constructor(private readonly link: CompanionLink) {
    link.heard.listen((event) => {
      const program = 'program' in event ? this.running.get(event.program) : undefined;
      if (event.kind === 'output') program?.request.onOutput(event.text);
      if (event.kind === 'errorOutput') program?.request.onErrorOutput?.(event.text);
      if (event.kind === 'exited') program?.end(event.exitCode);
    });
    link.lost.listen(() => this.running.forEach(({ end }) => end(hungUp)));
  }

  /** `request.directory` is a path of the companion's machine. */
  async start(request: ProgramRequest): Promise<RunningProgram> {
    const { link, running } = this;
    const program = ++this.lastProgram;
    const exited = new Promise<number>((end) => running.set(program, { request, end }));
    void exited.then(() => running.delete(program));
    const data = { ...request, onOutput: undefined, onErrorOutput: undefined };
    await link.call('startProgram', program, data, request.onErrorOutput !== undefined).catch((error: unknown) => {
      running.delete(program);
      throw error;
    });
    return {
      exited,
      write: (text) => link.tell('writeToProgram', program, text),
      endInput: () => link.tell('signalProgram', program, 'endInput'),
      interrupt: () => link.tell('signalProgram', program, 'interrupt'),
      kill: () => link.tell('signalProgram', program, 'kill'),
    };
  }
}
