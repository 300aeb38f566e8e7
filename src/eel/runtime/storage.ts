import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/text/buffer';
import type { CompiledVariable } from '../program';
import { layoutOf } from '../layouts';
import { type Cell, type Pointer, pointerToCells } from './memory';

/** The memory of an EEL global. A buffer or window gets its own copy of the default when it first uses one. */
export class Storage {
  readonly shared: Pointer;
  private readonly scope: CompiledVariable['scope'];
  private readonly byBuffer = new WeakMap<TextBuffer, Pointer>();
  private readonly byWindow = new Map<unknown, Pointer>();

  constructor(
    private readonly editor: Editor,
    { scope, type }: CompiledVariable,
    cells: Cell[],
  ) {
    this.scope = scope;
    this.shared = pointerToCells(cells, layoutOf(type));
  }

  /** For reading only: it may be the default. */
  peek(buffer = this.editor.buffer): Pointer {
    if (this.scope === 'global') return this.shared;
    return (this.scope === 'buffer' ? this.byBuffer.get(buffer) : this.byWindow.get(this.window())) ?? this.shared;
  }

  own(buffer = this.editor.buffer): Pointer {
    const found = this.peek(buffer);
    if (found !== this.shared || this.scope === 'global') return found;
    const copy = pointerToCells(found.block.cells.slice(), found.block.layout);
    if (this.scope === 'buffer') this.byBuffer.set(buffer, copy);
    else this.byWindow.set(this.window(), copy);
    return copy;
  }

  /** Gives each buffer its own copy, before the default changes. */
  keepPresentValues(): void {
    if (this.scope === 'buffer') for (const buffer of this.editor.buffers.all()) this.own(buffer);
  }

  /** For `copy_buffer_variables`. Without `from`, the buffer goes back to the default. */
  copyBetween(to: TextBuffer, from: TextBuffer | undefined): void {
    const copied = from && this.byBuffer.get(from);
    if (copied) this.own(to).block.cells = copied.block.cells.slice();
    else this.byBuffer.delete(to);
  }

  /** Makes these the cells of the default, and of every buffer and window. */
  reset(cells: Cell[]): void {
    const copies = this.editor.buffers.all().flatMap((buffer) => this.byBuffer.get(buffer) ?? []);
    for (const { block } of [this.shared, ...copies, ...this.byWindow.values()]) block.cells = cells.slice();
  }

  private window(): unknown {
    const handle = this.editor.variables.named('window-handle');
    return handle && this.editor.get(handle);
  }
}
