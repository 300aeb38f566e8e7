import type { Edit } from './edit';

/** A stack of text changes. Each call moves one step, and does nothing at the stack's end. */
export interface TextHistory {
  /** Ends the step that the latest edits belong to. */
  seal(): void;
  undo(): Promise<void> | void;
  redo(): Promise<void> | void;
  /** Moves many steps with one wait, where waits are dear. Each step must be told to `UndoLog.noteHostUndo`. */
  windMany?(direction: 'undo' | 'redo', steps: number): Promise<void>;
}

interface Editable {
  readonly text: { slice(from: number, to: number): string };
  applyOutsideEdit(edit: Edit): void;
}

const mostSteps = 1000;

/** The history of a buffer that has no document, and so no undo stack in VS Code. */
export class LocalHistory implements TextHistory {
  private open: Edit[] = [];
  private done: Edit[][] = [];
  private undone: Edit[][] = [];

  constructor(private readonly buffer: Editable) {}

  /** Call before the edit is made. */
  record(edit: Edit): void {
    this.open.push(this.inverseOf(edit));
    if (this.undone.length > 0) this.undone = [];
  }

  seal(): void {
    if (this.open.length === 0) return;
    if (this.done.push(this.open) > mostSteps) this.done.shift();
    this.open = [];
  }

  undo(): void {
    this.move(this.done, this.undone);
  }

  redo(): void {
    this.move(this.undone, this.done);
  }

  clear(): void {
    [this.open, this.done, this.undone] = [[], [], []];
  }

  private move(source: Edit[][], target: Edit[][]): void {
    const edits = source.pop();
    if (!edits) return;
    const inverses = edits.reverse().map((edit) => {
      const inverse = this.inverseOf(edit);
      this.buffer.applyOutsideEdit(edit);
      return inverse;
    });
    target.push(inverses);
  }

  private inverseOf({ from, to, text }: Edit): Edit {
    return { from, to: from + text.length, text: this.buffer.text.slice(from, to) };
  }
}
