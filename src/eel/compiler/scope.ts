import { type Layout, layoutOf } from '../layouts';
import type { Type } from '../types';
import type { Report } from './diagnostics';
import type { GlobalName, Library } from './library';
import type { Reference } from '../program';

/** A local lives in the JavaScript variable `code`. If it is `inMemory`, that holds a pointer to it. */
export interface Local {
  kind: 'local';
  type: Type;
  code: string;
  inMemory: boolean;
}

export type Meaning = GlobalName | Local | { kind: 'constant'; value: number };

/** The global names of one file: its own, then the library's. */
export class FileScope {
  readonly declared = new Map<string, GlobalName>();
  readonly colorClasses = new Set<string>();
  private readonly fromLibrary = new Map<string, Meaning | undefined>();

  constructor(
    readonly library: Library,
    readonly report: Report,
  ) {}

  lookUp(name: string): Meaning | undefined {
    const own = this.declared.get(name);
    if (own) return own;
    if (!this.fromLibrary.has(name)) {
      const value = this.library.constant(name);
      this.fromLibrary.set(name, value === undefined ? this.library.lookUp(name) : { kind: 'constant', value });
    }
    return this.fromLibrary.get(name);
  }
}

/** The names, temporaries and outside references of the function being generated. */
export class FunctionScope {
  readonly references: Reference[] = [];
  readonly layouts = new Map<Layout, string>();
  readonly calls = new Set<string>();
  /** Where a `setjmp` in the present expression resumes. Undefined where there can be none. */
  resumePoint: number | undefined;
  usesSetjmp = false;
  hasExits = false;
  inOnExit = false;
  loopDepth = 0;
  /** Counts the mentions of names that are not known. */
  unknownNames = 0;
  private readonly blocks = [new Map<string, Meaning>()];
  private readonly referenceCodes = new Map<string, string>();
  private temporariesInUse = 0;
  private temporariesNeeded = 0;

  constructor(readonly file: FileScope) {}

  lookUp(name: string): Meaning | undefined {
    return this.blocks.findLast((block) => block.has(name))?.get(name) ?? this.file.lookUp(name);
  }

  /** Returns false if the innermost block has the name already. */
  declare(name: string, meaning: Meaning): boolean {
    const block = this.blocks[this.blocks.length - 1];
    return !block.has(name) && Boolean(block.set(name, meaning));
  }

  inBlock<T>(work: () => T): T {
    this.blocks.push(new Map());
    try {
      return work();
    } finally {
      this.blocks.pop();
    }
  }

  inLoop<T>(work: () => T): T {
    this.loopDepth++;
    try {
      return this.inBlock(work);
    } finally {
      this.loopDepth--;
    }
  }

  /** The JavaScript variable that holds it. */
  refer(kind: Reference['kind'], text: string): string {
    const key = `${kind} ${text}`;
    const code = this.referenceCodes.get(key) ?? `k${this.references.push({ kind, text }) - 1}`;
    this.referenceCodes.set(key, code);
    return code;
  }

  /** The JavaScript variable that holds its layout. */
  layout(type: Type): string {
    const layout = layoutOf(type);
    const code = this.layouts.get(layout) ?? `l${this.layouts.size}`;
    this.layouts.set(layout, code);
    return code;
  }

  /** A variable that lasts until the next statement. */
  temporary(): string {
    this.temporariesNeeded = Math.max(this.temporariesNeeded, ++this.temporariesInUse);
    return `t${this.temporariesInUse}`;
  }

  releaseTemporaries(): void {
    this.temporariesInUse = 0;
  }

  /** `t0` holds the result of a call. */
  declareTemporaries(): string {
    return `let ${Array.from({ length: this.temporariesNeeded + 1 }, (_, index) => `t${index}`).join()};`;
  }
}
