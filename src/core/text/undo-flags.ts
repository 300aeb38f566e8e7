interface Flag {
  value: number;
  /** How many undo steps come before it. */
  depth: number;
}

const mostFlags = 1000;

/** Numbers that programs leave between undo steps, so that they can undo back to one. */
export class UndoFlags {
  private pending: { value: number; version: number }[] = [];
  private done: Flag[] = [];
  private undone: Flag[] = [];

  /** @param version That of the text now. */
  add(value: number, version: number): void {
    if (this.pending.push({ value, version }) > mostFlags) this.pending.shift();
  }

  /** Call as a step ends. A step cannot be divided, so a flag goes before it if any of its edits came later. */
  place(depthBefore: number, depth: number, version: number): void {
    if (this.pending.length === 0 && (depth === depthBefore || this.done.length + this.undone.length === 0)) return;
    const added = this.pending.splice(0).map((flag) => ({
      value: flag.value,
      depth: flag.version === version ? depth : depthBefore,
    }));
    this.windTo(depthBefore);
    this.done = [...this.done, ...added].slice(-mostFlags);
    this.undone = [];
  }

  /** Passes the next flag in that direction, if no step lies before it. */
  pass(direction: 'undo' | 'redo', depth: number): number | undefined {
    this.windTo(depth);
    const [from, to] = direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    if (from.at(-1)?.depth !== depth) return undefined;
    to.push(...from.splice(-1));
    return to[to.length - 1].value;
  }

  clear(): void {
    [this.pending, this.done, this.undone] = [[], [], []];
  }

  /** The user's own undo and redo go past flags without a look. */
  private windTo(depth: number): void {
    const { done, undone } = this;
    while ((done.at(-1)?.depth ?? -1) > depth) undone.push(...done.splice(-1));
    while ((undone.at(-1)?.depth ?? Infinity) < depth) done.push(...undone.splice(-1));
  }
}
