import { withoutPausing } from '../core/long-work';
import type { Editor } from '../core/editor';
import type { Subroutine, Topic, Value, Variable } from '../core/names/declarations';
import { type DeferredTopics, isDeferred, type TopicList } from '../core/names/deferred';
import type { Signature } from '../core/names/signature';
import { OutsideCalls } from '../core/outside-calls';
import type { TextBuffer } from '../core/text/buffer';
import {
  apiName,
  checkedArguments,
  checkedValue,
  exportedSignature,
  isForEelOnly,
  resultFor,
  withoutBoolean,
} from './api-values';

/**
 * Runs other extensions' calls. They act on the current window's buffer, whatever a command in progress is using.
 * A buffer that a call makes current stays so for the calls that follow it without a pause.
 */
class Caller {
  private chosen: TextBuffer | undefined;
  private unfinished = 0;
  private pause: ReturnType<typeof setTimeout> | undefined;
  private isFlushQueued = false;
  /** The command after which the machine was last idle; undefined once a call may have changed something. */
  private idleAfter: number | undefined;
  /** `last_index` as the user's latest command, or our latest call, left it. Any other value is an extension's choice. */
  private automaticIndex = 0;

  constructor(private readonly editor: Editor) {
    editor.loop.willRun.listen(() => (this.automaticIndex = editor.loop.runningIndex));
    editor.reader.idle.listen(() => (this.idleAfter = editor.loop.commandNumber));
  }

  now<T>(work: () => T): T {
    const { editor } = this;
    if (this.mayFollowWindow && editor.followWindow()) editor.loop.previousCommand = 0;
    const leave = this.enter();
    try {
      return work();
    } finally {
      leave();
    }
  }

  changing<T>(work: () => T): T {
    try {
      return this.now(work);
    } finally {
      this.flushSoon();
    }
  }

  async inTurn<T>(work: () => T): Promise<T> {
    this.unfinished++;
    try {
      return await this.editor.state(OutsideCalls).inTurn(async () => {
        const leave = this.enter();
        try {
          return await work();
        } finally {
          leave();
        }
      });
    } finally {
      this.unfinished--;
    }
  }

  /** The user's latest command is over, so help at this call's prompt is on the call itself. */
  async runningAs<T>(name: string, work: () => T): Promise<T> {
    const { loop, names } = this.editor;
    const before = loop.runningIndex;
    if (before !== this.automaticIndex) return work();
    const own = (loop.runningIndex = this.automaticIndex = names.intern(name).index);
    try {
      return await work();
    } finally {
      if (loop.runningIndex === own) loop.runningIndex = this.automaticIndex = before;
    }
  }

  /** Not while our own cursors are on their way out: the host's would be the older ones. */
  private get mayFollowWindow(): boolean {
    const { reader, loop, host, buffer } = this.editor;
    const isFlushed = reader.isIdle || this.idleAfter === loop.commandNumber;
    return reader.atTopLevel && (isFlushed || (host.windows.current() ?? buffer) !== buffer);
  }

  /** Returns the function that gives the machine its own buffer back. */
  private enter(): () => void {
    const { editor } = this;
    const own = editor.buffer;
    const shown = editor.host.windows.current();
    const entered = this.chosen && editor.buffers.has(this.chosen) ? this.chosen : (shown ?? own);
    editor.buffer = entered;
    return () => {
      const nowShown = editor.host.windows.current();
      if (editor.buffer !== entered) this.choose(editor.buffer === nowShown ? undefined : editor.buffer);
      else if (this.chosen) this.choose(this.chosen);
      editor.buffer = own === shown ? (nowShown ?? own) : own;
    };
  }

  private choose(buffer: TextBuffer | undefined): void {
    this.chosen = buffer;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.unfinished === 0 && (this.chosen = undefined));
  }

  /** A job, not a mere wake: only after one does the flush send the cursors too. */
  private flushSoon(): void {
    this.idleAfter = undefined;
    if (this.isFlushQueued) return;
    this.isFlushQueued = true;
    this.editor.keyboard.enqueue({ anyLevel: true, run: async () => void (this.isFlushQueued = false) });
  }
}

function functionFor(editor: Editor, { name, waits, aboutLastCommand }: Subroutine, signature: Signature): unknown {
  const caller = editor.state(Caller);
  const callingOut =
    (callback: (...args: unknown[]) => unknown) =>
    async (...args: unknown[]) =>
      withoutBoolean(await editor.state(OutsideCalls).waitFor(() => callback(...args)));
  if (!waits) {
    return (...given: unknown[]) => {
      const args = checkedArguments(signature, given);
      const result = caller.changing(() => withoutPausing(editor, () => editor.call(name, ...args)));
      return resultFor(signature, result);
    };
  }
  return async (...given: unknown[]) => {
    const args = checkedArguments(signature, given).map((value) =>
      typeof value === 'function' ? callingOut(value as (...args: unknown[]) => unknown) : value,
    );
    const call = () => editor.call(name, ...args);
    return resultFor(signature, await caller.inTurn(aboutLastCommand ? call : () => caller.runningAs(name, call)));
  };
}

function propertyFor(editor: Editor, stock: Variable): PropertyDescriptor {
  const caller = editor.state(Caller);
  const variable = () => editor.variables.named(stock.name) ?? stock;
  return {
    get: () => caller.now(() => editor.get(variable())),
    set(given: unknown) {
      const value = checkedValue(apiName(stock), typeof stock.initial === 'number' ? 'number' : 'string', given);
      caller.changing(() => editor.set(variable(), (value ?? '') as Value));
    },
  };
}

function defineExports(editor: Editor, api: object, { declarations, isEelOnly }: Topic): void {
  for (const declaration of isEelOnly ? [] : declarations) {
    if (isForEelOnly(declaration)) continue;
    const define = (property: PropertyDescriptor) =>
      Object.defineProperty(api, apiName(declaration), { enumerable: true, ...property });
    if (declaration.kind === 'constant') define({ value: declaration.value });
    if (declaration.kind === 'variable') define(propertyFor(editor, declaration));
    if (declaration.kind !== 'subroutine') continue;
    const signature = exportedSignature(declaration.signature);
    if (signature) define({ value: functionFor(editor, declaration, signature) });
  }
}

/** Each property passes on to the real one, which is made when the first of them is used. */
function defineDeferredExports(editor: Editor, api: object, { outline, load }: DeferredTopics): void {
  let made: Record<string, unknown> | undefined;
  const real = () => (made ??= exportsOf(editor, load()));
  for (const [name, isVariable] of outline.exported)
    Object.defineProperty(api, name, {
      enumerable: true,
      get: () => real()[name],
      set: isVariable ? (value: unknown) => void (real()[name] = value) : undefined,
    });
}

function exportsOf(editor: Editor, topics: TopicList): Record<string, unknown> {
  const api: Record<string, unknown> = {};
  for (const topic of topics) {
    if (isDeferred(topic)) defineDeferredExports(editor, api, topic);
    else defineExports(editor, api, topic);
  }
  // Every extension gets this same object, and a misspelled variable should not pass for an assignment.
  return Object.freeze(api);
}

/**
 * What `activate()` returns: the stock primitives, variables and constants under their EEL names.
 * A primitive that waits takes its turn among the keys, and returns a promise.
 */
export function createApi(editor: Editor): Record<string, unknown> {
  return exportsOf(editor, editor.topicList);
}
