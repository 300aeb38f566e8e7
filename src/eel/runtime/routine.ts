import type { CompiledFunction } from '../program';
import type { Frame } from './driver';
import { unknownName } from './fault';
import * as integers from './integers';
import { advance, allocate, type Cell, load, Pointer, store, textAt, toNumber } from './memory';
import { distance, pointAs, receivedPointer, samePointer } from './overlays';
import type { Runtime } from './runtime';

type Start = (...args: Cell[]) => Frame;

/** All that compiled code can name, besides `rt`, `site` and its references. */
const helpers = {
  ...integers,
  ...{ advance, allocate, distance, load, pointAs, received: receivedPointer, samePointer, store, toNumber },
  isValue: (result: unknown) => typeof result !== 'object' || result instanceof Pointer,
  unchanged: (value: Cell) => value,
  missing: (name: Cell) => unknownName(textAt(name)),
};

/** A loaded function. JavaScript sees its code only when it is first called, which keeps loading fast. */
export class Routine {
  private made: Start | undefined;
  private stepping = false;
  private references: unknown[] | undefined;

  constructor(
    private readonly runtime: Runtime,
    readonly compiled: CompiledFunction,
  ) {}

  get start(): Start {
    return (this.made ??= this.make());
  }

  /** Whether it stops before each statement. */
  get isStepping(): boolean {
    return this.stepping;
  }

  set isStepping(value: boolean) {
    this.stepping = value;
    this.made = undefined;
  }

  private make(): Start {
    const { runtime, compiled } = this;
    const references = (this.references ??= compiled.references.map((reference) => runtime.resolve(reference)));
    const code = this.stepping
      ? compiled.code.replace(/ln=\d+;/g, '$&yield rt.stepper.pause(site,ln);')
      : compiled.code;
    const constants = [
      `{${Object.keys(helpers).join()}}=helpers`,
      ...references.map((_, index) => `k${index}=references[${index}]`),
      ...compiled.layouts.map((_, index) => `l${index}=site.layouts[${index}]`),
    ];
    const body = `"use strict";const rt=runtime,${constants.join()};return ${code}`;
    const start = new Function('helpers', 'references', 'runtime', 'site', body)(
      helpers,
      references,
      runtime,
      compiled,
    ) as Start;
    // Each frame inherits this, so the driver knows whose it is at no cost.
    (start.prototype as Frame).site = compiled;
    return start;
  }
}
