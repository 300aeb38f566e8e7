import type { Editor } from './editor';
import { AwaitsConsent, CommandError, messageOf } from './errors';
import { resolveKey } from './names/bindings';
import { commandIndexOf, type Key, SHIFT, special } from './keys/codes';
import type { KeyTable } from './keys/key-table';
import { describeKeys } from './keys/notation';
import type { Command } from './names/declarations';
import { type Entry, hostCommandPrefix } from './names/name-table';
import { parseSignature } from './names/signature';
import { playMacro } from './play-macro';
import { Signal } from './signal';
import { forEachCursor } from './text/each-cursor';
import { shiftSelects } from './variables';

/** Reads keys and runs what they are bound to. */
export class CommandLoop {
  /** The numeric argument: how many more times the command will run, unless it uses the number itself. */
  iter = 1;
  hasArgument = false;
  /** A tag that a command leaves for the next one, such as `kill`. 0 is none. */
  thisCommand: string | number = 0;
  previousCommand: string | number = 0;
  /** The name table index of the command that a key or Alt-x started. */
  runningIndex = 0;
  /** Counts the commands that the user has started. */
  commandNumber = 0;
  /** The number of the latest command that came from `submit`, not from a key. */
  submittedNumber = -1;
  /** Where the current command's keys start in the macro being recorded. */
  recordedBefore = 0;
  /** How many keys had been read before the current command's first. */
  keysBefore = 0;
  /** The prefix keys read so far and the tables that the next key goes to, while it is awaited. */
  prefix: { keys: Key[]; tables: KeyTable[] } | undefined;
  /** The tables in which the latest key was looked up, if it followed a prefix. */
  lastPrefixTables: KeyTable[] | undefined;
  /** Set while a pop-up is left on the screen. It sees each command's first key, and returns true to consume it. */
  intercept: ((key: Key) => Promise<boolean>) | undefined;
  /** Set while something shows what may follow a prefix. It removes that before the next key is acted on. */
  removePrefixHint: (() => Promise<void>) | undefined;
  /** Before a key or Alt-x runs something. */
  readonly willRun = new Signal<[Entry]>();
  readonly failed = new Signal<[unknown]>();

  private readonly levels: { result: number | undefined }[] = [];

  constructor(private readonly editor: Editor) {}

  /** How many recursive edits are in progress. */
  get depth(): number {
    return Math.max(0, this.levels.length - 1);
  }

  /** Runs commands until `leave`. The first call is the main loop; one from a command is a recursive edit. */
  async run(): Promise<number> {
    const level: { result: number | undefined } = { result: undefined };
    const { iter, hasArgument, runningIndex } = this;
    this.levels.push(level);
    while (level.result === undefined) {
      try {
        await this.runNext();
      } catch (error) {
        this.report(error);
      }
      if (!this.editor.keyboard.isOneUndoStep) this.editor.checkpoint();
    }
    this.levels.pop();
    Object.assign(this, { iter, hasArgument, runningIndex });
    return level.result;
  }

  /** Ends the innermost loop once the current command is done. */
  leave(result = 0): void {
    this.levels[this.levels.length - 1].result = result;
  }

  /** Runs `work` as a command of its own, in turn with the keys. Its failure is shown, and also rejects the promise. */
  submit<T>(work: () => T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const run = async () => {
        this.editor.reader.atTopLevel = false;
        this.begin();
        this.submittedNumber = this.commandNumber;
        try {
          resolve(await work());
        } catch (error) {
          this.report(error);
          reject(error instanceof Error ? error : new Error(messageOf(error)));
        }
        this.previousCommand = this.thisCommand;
        this.editor.checkpoint();
      };
      this.editor.keyboard.enqueue({ anyLevel: false, run });
    });
  }

  /** Runs `key` as a whole command, with no numeric argument so far. For prompts and other loops of their own. */
  async runKey(key: Key): Promise<void> {
    this.iter = 1;
    this.hasArgument = false;
    this.thisCommand = 0;
    if (!this.editor.prompt) this.keysBefore = this.editor.keyboard.keysTaken - 1;
    if (!this.intercept || !(await this.intercept(key))) await this.dispatch(key);
    if (this.editor.deferred.length > 0) await this.editor.runDeferred();
    this.previousCommand = this.thisCommand;
  }

  /** Reads the rest of a sequence that starts with `key`. `entry` is undefined if it is not bound. */
  async readSequence(key: Key, label = '', within?: KeyTable[]): Promise<{ keys: Key[]; entry: Entry | undefined }> {
    const { editor } = this;
    const keys = [key];
    let tables = within ?? editor.keyTables;
    this.lastPrefixTables = within;
    for (;;) {
      const named = commandIndexOf(key);
      if (named !== undefined) return { keys, entry: editor.names.at(named) };
      const binding = resolveKey(editor.names, tables, key);
      if (!binding || 'entry' in binding) return { keys, entry: binding?.entry };
      this.prefix = { keys, tables: (tables = this.lastPrefixTables = binding.tables) };
      try {
        key = await this.readPending(label + describeKeys(keys));
      } finally {
        this.prefix = undefined;
        if (this.removePrefixHint) await this.removePrefixHint();
      }
      if (key === editor.keyboard.abortKey) return { keys: [key], entry: editor.names.intern('abort') };
      keys.push(key);
    }
  }

  /** Reads a key while the status bar shows what it continues. */
  async readPending(shown: string): Promise<Key> {
    const { echo } = this.editor;
    echo.pending = this.hasArgument ? `Arg ${this.iter} ${shown}`.trim() : shown;
    try {
      return await this.editor.reader.read({ anyKey: true });
    } finally {
      echo.pending = '';
    }
  }

  /** Runs whatever `key` starts, with the numeric argument so far. */
  async dispatch(key: Key, within?: KeyTable[]): Promise<void> {
    const { keys, entry } = await this.readSequence(key, '', within);
    // The user may have clicked elsewhere since the prefix or the argument.
    if ((keys.length > 1 || this.hasArgument) && !this.editor.keyboard.inMacro && this.editor.followWindow()) {
      this.previousCommand = 0;
    }
    const selecting = entry ? undefined : this.shiftedMovement(keys);
    const target = entry ?? selecting;
    if (!target) throw new CommandError(`${describeKeys(keys)} is not bound to a command.`);
    await this.execute(target, selecting !== undefined);
  }

  /** Runs an entry as the user's command: the numeric argument repeats it unless it uses the number. */
  async execute(entry: Entry, selecting = false): Promise<void> {
    const { editor } = this;
    const { definition } = entry;
    if (editor.prompt && (definition?.kind === 'command' ? !definition.inPrompts : !definition)) {
      throw new CommandError(`${entry.name} cannot run while a prompt is waiting.`);
    }
    if (definition?.kind === 'subroutine' && parseSignature(definition.signature).parameters[0]?.optional === false) {
      throw new CommandError(`${entry.name} is a subroutine that takes parameters, not a command.`);
    }
    if (!editor.prompt) this.runningIndex = entry.index;
    this.willRun.emit(entry);
    if (definition?.kind === 'command' && definition.moves) {
      for (const cursor of editor.buffer.cursors) cursor.beforeMoving(selecting);
    }
    if (definition?.kind === 'command' && definition.repeats && this.iter < 1) return;
    do {
      const [{ iter, hasArgument }, { key }] = [this, editor.keyboard];
      try {
        const running = this.invoke(entry, []);
        if (running instanceof Promise) await running;
      } catch (error) {
        if (!(error instanceof AwaitsConsent)) throw error;
        await error.consent;
        Object.assign(this, { iter, hasArgument });
        editor.keyboard.key = key;
        await this.invoke(entry, []);
      }
      if (editor.reader.isOverdue && this.iter > 1) await editor.reader.breathe();
    } while (--this.iter > 0);
  }

  /** Runs an entry once. The result is a promise if it has to wait. */
  invoke({ name, definition }: Entry, args: readonly unknown[]): unknown {
    switch (definition?.kind) {
      case 'command':
        return this.runCommand(definition);
      case 'subroutine':
        return definition.run(this.editor, ...(args as never[]));
      case 'macro':
        return this.play(definition.keys, this.iter);
      case 'absent':
        throw new CommandError(`${name} is not available. ${definition.help} Nearest: ${definition.nearest}.`);
      case undefined:
        if (name.startsWith(hostCommandPrefix))
          return this.editor.runHostCommand(name.slice(hostCommandPrefix.length), ...args);
        throw new CommandError(`No command is named ${name}.`);
      default:
        throw new CommandError(`${name} is a ${definition?.kind}, not a command.`);
    }
  }

  /** Plays keys as if they were typed. Any failure ends it. */
  play(keys: readonly Key[], times = 1): Promise<void> {
    return playMacro(this.editor, keys, times);
  }

  /** Shows why a command failed, and stops any macro. */
  report(error: unknown): void {
    const { echo, host, keyboard } = this.editor;
    keyboard.stopMacros();
    // A macro that fails as it is recorded would fail every time it is played.
    keyboard.recording?.splice(this.recordedBefore);
    this.previousCommand = this.thisCommand = 0;
    if (error instanceof CommandError) {
      if (error.message !== '') echo.complain(error.message);
    } else {
      host.workbench.logError(error);
      echo.complain(`Internal error: ${messageOf(error)} (see the Epsilon output channel)`);
    }
    this.failed.emit(error);
  }

  private async runNext(): Promise<void> {
    const { keyboard, reader, echo } = this.editor;
    this.recordedBefore = Infinity;
    const key = await reader.read({ topLevel: true });
    echo.note('');
    this.begin();
    if (keyboard.recording?.at(-1) === key && !keyboard.recordingPaused) this.recordedBefore--;
    await this.runKey(key);
  }

  private begin(): void {
    const { editor } = this;
    if (editor.followWindow()) this.previousCommand = 0;
    if (!editor.keyboard.isOneUndoStep) editor.checkpoint();
    this.commandNumber++;
    this.keysBefore = editor.keyboard.keysTaken;
    this.recordedBefore = editor.keyboard.recording?.length ?? 0;
    this.iter = 1;
    this.hasArgument = false;
    this.thisCommand = 0;
    editor.reader.beginWork();
  }

  private runCommand(command: Command): void | Promise<void> {
    const { editor, hasArgument } = this;
    const { buffer } = editor;
    const context = { editor, buffer, count: this.iter, hasArgument, key: editor.keyboard.key };
    if (!command.repeats) this.iter = 1;
    if (!command.eachCursor || buffer.cursors.length === 1) return command.run(context);
    return forEachCursor(buffer, () => command.run(context));
  }

  /** The movement command that Shift with an otherwise unbound key stands for. */
  private shiftedMovement([key, ...rest]: Key[]): Entry | undefined {
    const { editor } = this;
    if (rest.length > 0 || !(key & SHIFT) || key < special.Home || !editor.get(shiftSelects)) return undefined;
    const binding = resolveKey(editor.names, editor.keyTables, key & ~SHIFT);
    const entry = binding && 'entry' in binding ? binding.entry : undefined;
    return entry?.definition?.kind === 'command' && entry.definition.moves ? entry : undefined;
  }
}
