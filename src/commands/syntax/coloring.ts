import { Signal } from '../../core/signal';
import type { TextBuffer } from '../../core/text/buffer';
import { ColorRuns } from './color-runs';

/** The colours that programs have given to text. */
export class Coloring {
  /** Emitted by `announce`, for each buffer whose colours have changed. */
  readonly changed = new Signal<[TextBuffer]>();
  private readonly byBuffer = new WeakMap<TextBuffer, ColorRuns>();
  private readonly unannounced = new Set<TextBuffer>();

  find(buffer: TextBuffer): ColorRuns | undefined {
    return this.byBuffer.get(buffer);
  }

  runsOf(buffer: TextBuffer): ColorRuns {
    const known = this.byBuffer.get(buffer);
    if (known) return known;
    const runs = new ColorRuns();
    buffer.changing.listen((edit) => runs.follow(edit));
    this.byBuffer.set(buffer, runs);
    return runs;
  }

  paint(buffer: TextBuffer, from: number, to: number, color: number): void {
    this.runsOf(buffer).set(from, to, color);
    this.unannounced.add(buffer);
  }

  announce(): void {
    for (const buffer of this.unannounced) this.changed.emit(buffer);
    this.unannounced.clear();
  }
}
