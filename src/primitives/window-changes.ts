import type { Editor } from '../core/editor';
import type { TextBuffer } from '../core/text/buffer';
import { keepingBuffer } from './declaring';

/**
 * An assignment cannot wait for the host. So it takes effect on the current buffer at once, and on the screen when the
 * program next waits or ends. A loop that only looks at each window never moves the focus.
 */
export class WindowChanges {
  private focus: number | undefined;
  /** Where point was when the program came to that window. */
  private arrival: { buffer: TextBuffer; point: number } | undefined;
  /** The windows that must be given a buffer, with its point. */
  private readonly shown = new Map<number, TextBuffer>();

  constructor(private readonly editor: Editor) {}

  get current(): number {
    return this.focus ?? this.editor.host.windows.indexOf();
  }

  get buffer(): TextBuffer | undefined {
    return this.shown.get(this.current) ?? this.editor.host.windows.all()[this.current];
  }

  select(index: number): void {
    if (index < 0 || index >= this.editor.host.windows.all().length) return;
    this.defer();
    this.leave();
    this.focus = index;
    const { buffer } = this;
    this.arrival = buffer && { buffer, point: buffer.point };
    this.editor.buffer = buffer ?? this.editor.buffer;
  }

  show(buffer: TextBuffer): void {
    this.defer();
    this.shown.set(this.current, buffer);
  }

  /** A window that merely gets the focus would put its own point back. */
  private leave(): void {
    const { arrival, current } = this;
    if (arrival && arrival.buffer.point !== arrival.point && !this.shown.has(current))
      this.shown.set(current, arrival.buffer);
    this.arrival = undefined;
  }

  private defer(): void {
    if (this.focus === undefined && this.shown.size === 0) this.editor.deferred.push(() => this.apply());
  }

  private async apply(): Promise<void> {
    const { editor, current } = this;
    this.leave();
    const shown = [...this.shown];
    this.focus = undefined;
    this.shown.clear();
    await keepingBuffer(editor, async () => {
      for (const [index, buffer] of shown) if (editor.buffers.has(buffer)) await editor.show(buffer, index);
      const { windows } = editor.host;
      if (windows.indexOf() !== current) await editor.throughHost(() => windows.select(current));
    });
  }
}
