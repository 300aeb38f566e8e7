import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/text/buffer';
import { WindowChanges } from '../../primitives/window-changes';
import type { CompiledVariable } from '../program';
import { layoutOf } from '../layouts';
import { type Cell, type Pointer, pointerToCells } from './memory';

const copyOf = ({ block }: Pointer) => pointerToCells(block.cells.slice(), block.layout);

/** The memory of an EEL global. A buffer or window gets its own copy of the default when it first uses one. */
export class Storage {
  readonly shared: Pointer;
  private readonly scope: CompiledVariable['scope'];
  private readonly byBuffer = new WeakMap<TextBuffer, Pointer>();
  private readonly byWindow: (Pointer | undefined)[] = [];
  /** The windows, when they were last looked at. */
  private seen = { count: Infinity, current: 0 };

  constructor(
    private readonly editor: Editor,
    { scope, type }: CompiledVariable,
    cells: Cell[],
  ) {
    this.scope = scope;
    this.shared = pointerToCells(cells, layoutOf(type));
    if (scope === 'window') editor.loop.willRun.listen(() => this.window());
  }

  /** For reading only: it may be the default. */
  peek(buffer = this.editor.buffer): Pointer {
    if (this.scope === 'global') return this.shared;
    return (this.scope === 'buffer' ? this.byBuffer.get(buffer) : this.byWindow[this.window()]) ?? this.shared;
  }

  own(buffer = this.editor.buffer): Pointer {
    const found = this.peek(buffer);
    if (found !== this.shared || this.scope === 'global') return found;
    const copy = copyOf(found);
    if (this.scope === 'buffer') this.byBuffer.set(buffer, copy);
    else this.byWindow[this.window()] = copy;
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
    for (const { block } of [this.shared, ...copies, ...this.byWindow.flatMap((own) => own ?? [])])
      block.cells = cells.slice();
  }

  /** The current window's place. A window that has appeared was split from the one that was current, and gets its value. */
  private window(): number {
    const { editor, byWindow, seen } = this;
    const [count, { current }] = [editor.host.windows.all().length, editor.state(WindowChanges)];
    const inherited = byWindow[seen.current];
    if (count === seen.count + 1) byWindow.splice(seen.current + 1, 0, inherited && copyOf(inherited));
    this.seen = { count, current };
    return current;
  }
}
