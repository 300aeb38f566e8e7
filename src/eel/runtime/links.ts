import { canonicalName, type Entry } from '../../core/names/name-table';
import { eelName, isEelFunction } from '../definitions';
import { type Accessor, accessorFor } from './accessors';
import { andThen } from './crossing';
import type { Frame } from './driver';
import { Fault, UndefinedName, unknownName } from './fault';
import { pointerToTable } from './key-tables';
import { type Cell, type Pointer, toNumber } from './memory';
import type { Runtime } from './runtime';
import { commandCall, primitiveCall, primitiveCost } from './stock-calls';

export type Call = (...args: Cell[]) => Cell | Frame | Promise<Cell>;

/** A global name, as compiled code holds it. It finds its definition on first use, and again after a redefinition. */
export class Link implements Accessor {
  call!: Call;
  get!: () => Cell;
  assign!: (value: Cell) => Cell;
  address!: () => Pointer;
  elements!: () => Cell;

  constructor(
    private readonly runtime: Runtime,
    private readonly name: string,
    private readonly wantsDefault: boolean,
  ) {
    this.reset();
  }

  /** The function pointer. */
  get index(): number {
    return this.runtime.editor.names.intern(this.name).index;
  }

  reset(): void {
    this.call = (...args) => (this.call = this.findCall())(...args);
    this.get = () => this.bind().get();
    this.assign = (value) => this.bind().assign(value);
    this.address = () => this.bind().address();
    this.elements = () => this.bind().elements();
  }

  private entry(): Entry & { definition: object } {
    const entry = this.runtime.editor.names.find(this.name);
    if (!entry?.definition || entry.definition.kind === 'constant') return unknownName(eelName(this.name));
    this.runtime.links.watch(entry, this);
    return entry as Entry & { definition: object };
  }

  private findCall(): Call {
    const { runtime } = this;
    const { loop } = runtime.editor;
    const entry = this.entry();
    const { definition } = entry;
    if (isEelFunction(definition)) return definition.routine.start;
    if (definition.kind === 'subroutine') return primitiveCall(runtime, definition);
    if (definition.kind === 'command') return commandCall(runtime, definition);
    if (definition.kind === 'absent')
      throw new UndefinedName(`${entry.name} is not available. ${definition.help} Nearest: ${definition.nearest}.`);
    if (definition.kind !== 'macro') throw new Fault(`${eelName(this.name)} is a ${definition.kind}, not a function.`);
    return () => {
      runtime.fuel -= primitiveCost;
      const { iter, hasArgument } = loop;
      return andThen(loop.play(definition.keys), () => (Object.assign(loop, { iter, hasArgument }), 0));
    };
  }

  private bind(): Accessor {
    const entry = this.entry();
    const { definition } = entry;
    if (definition.kind === 'variable')
      return Object.assign(this, accessorFor(this.runtime, entry, definition, this.wantsDefault));
    if (definition.kind === 'absent' && definition.isVariable)
      throw new UndefinedName(
        `${eelName(entry.name)} is not available. ${definition.help} Nearest: ${definition.nearest}.`,
      );
    const refuse = (): never => {
      throw new Fault(`${eelName(this.name)} is a ${definition.kind}, not a variable.`);
    };
    const get = () => (definition.kind === 'table' ? pointerToTable(definition.table) : entry.index);
    return Object.assign(this, {
      get,
      assign: refuse,
      address: refuse,
      elements: definition.kind === 'table' ? get : refuse,
    });
  }
}

export class Links {
  private readonly byName = new Map<string, Link>();
  private readonly bound = new Map<Entry, Set<Link>>();

  constructor(private readonly runtime: Runtime) {
    runtime.editor.names.defined.listen((entry) => this.refresh(entry));
  }

  named(written: string, wantsDefault = false): Link {
    const name = canonicalName(written);
    const key = wantsDefault ? `${name}.default` : name;
    let link = this.byName.get(key);
    if (!link) this.byName.set(key, (link = new Link(this.runtime, name, wantsDefault)));
    return link;
  }

  /** What a function pointer points to. */
  at(pointer: Cell): Link {
    const entry = this.runtime.editor.names.at(toNumber(pointer));
    if (entry) return this.named(entry.name);
    throw new Fault(
      pointer === 0 ? 'A null function pointer is called.' : `The number ${pointer} is called as a function.`,
    );
  }

  watch(entry: Entry, link: Link): void {
    this.bound.set(entry, (this.bound.get(entry) ?? new Set<Link>()).add(link));
  }

  refresh(entry: Entry): void {
    for (const link of this.bound.get(entry) ?? []) link.reset();
    this.bound.delete(entry);
  }
}
