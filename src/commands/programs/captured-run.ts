import type { Editor } from '../../core/editor';
import type { RunningProgram } from '../../core/host/programs';
import { shownName } from '../../core/paths';
import { lineText } from '../files/listing';
import { freeProcessBuffer, type ProcessBuffer, startInBuffer } from './process-buffer';
import { waitForProgram } from './running';

/** One command line, with its output in the buffer named output, or at the end of a process buffer. */
export class CapturedRun {
  private constructor(
    private readonly editor: Editor,
    readonly line: string,
    readonly process: ProcessBuffer,
    readonly program: RunningProgram,
  ) {}

  static async start(
    editor: Editor,
    line: string,
    directory: string,
    name: 'output' | 'process' = 'output',
  ): Promise<CapturedRun> {
    const buffer = freeProcessBuffer(editor, name);
    const earlier = name === 'output' ? '' : buffer.text.slice();
    buffer.reset(`${earlier}${earlier === '' || earlier.endsWith('\n') ? '' : '\n'}${shownName(directory)}> ${line}\n`);
    const process = await startInBuffer(editor, buffer, { command: line, directory });
    const program = process.program as RunningProgram;
    program.endInput();
    return new CapturedRun(editor, line, process, program);
  }

  /** The latest line that the program wrote. */
  get lastLine(): string {
    const { buffer, commandStart, outputEnd, typePoint, program } = this.process;
    const end = (program ? typePoint : outputEnd).position;
    return end > commandStart.position ? lineText(buffer, end - 1).slice(0, 200) : '';
  }

  get progress(): string {
    const line = this.line.length > 40 ? `${this.line.slice(0, 39)}…` : this.line;
    return `${line}: ${this.lastLine || 'running'}`;
  }

  describeFailure(exitCode: number): string {
    return `${this.line} failed with exit code ${exitCode}. ${this.lastLine}`.trim();
  }

  /** Gives the exit code. The abort key ends the program, and throws. */
  wait(): Promise<number> {
    return waitForProgram(this.editor, this.program, () => this.progress);
  }
}
