import { BufferList } from './buffer-list';
import { CommandLoop } from './command-loop';
import { EchoArea } from './echo-area';
import { CommandError } from './errors';
import { fileKey } from './file-names';
import type { Host } from './host';
import { KeyReader } from './key-reader';
import { commandIndexOf, type Key } from './keys/codes';
import { type KeyTable, lookUpInAll } from './keys/key-table';
import { Keyboard } from './keys/keyboard';
import type { Topic, Value, Variable } from './names/declarations';
import { evaluatedTopics, isDeferred, type TopicList } from './names/deferred';
import { installTopics, rootTableName } from './names/install';
import { NameTable } from './names/name-table';
import { Variables } from './names/variables';
import { OutsideCalls } from './outside-calls';
import type { PromptView } from './prompt/view';
import { Services } from './host/service';
import { TextBuffer } from './text/buffer';

/** What host work has to do with the current window. */
export type WindowUse = 'mayChangeIt' | 'actsInIt' | 'none';

/** Epsilon's machine. It holds the parts together, and is what commands are given. */
export class Editor {
  readonly names = new NameTable();
  readonly variables = new Variables(this);
  readonly buffers: BufferList = new BufferList((file) => fileKey(this, file));
  readonly echo = new EchoArea(this.buffers);
  readonly keyboard = new Keyboard();
  readonly reader = new KeyReader(this);
  readonly loop = new CommandLoop(this);
  readonly services = new Services();
  readonly host: Host;
  /** Functions that each give a word for the status bar, such as `Over`, or nothing. */
  readonly indicators: ((buffer: TextBuffer) => string | undefined)[] = [];
  /** Run in turn once a command has shown a buffer, such as to choose its mode. */
  readonly afterShow: (() => void | Promise<void>)[] = [];
  /** Host work that an assignment asked for, such as showing a buffer. It is done before the next flush or command. */
  readonly deferred: (() => Promise<void>)[] = [];
  /** The buffer that commands act on. Each command starts in the current window's, or in the prompt's. */
  buffer: TextBuffer;
  prompt: PromptView | undefined;
  rootKeys: KeyTable;
  /** The global current directory. */
  directory: string;

  /** Current when no window shows text. */
  private readonly noBuffer = Object.assign(new TextBuffer('', -1), { readOnly: true });
  private readonly states = new Map<unknown, unknown>();

  constructor(
    readonly topicList: TopicList,
    createHost: (editor: Editor) => Host,
  ) {
    installTopics(this.names, topicList, (topic) => topic.setUp?.(this));
    this.rootKeys = this.names.table(rootTableName);
    this.buffer = this.noBuffer;
    this.host = createHost(this);
    this.directory = this.host.environment.startDirectory;
    for (const topic of topicList) if (!isDeferred(topic)) topic.setUp?.(this);
  }

  /** This evaluates the deferred ones, so start-up goes by `topicList`. */
  get topics(): Topic[] {
    return evaluatedTopics(this.topicList);
  }

  /** This editor's one instance of a class, made on first use. It is where a topic keeps its state. */
  state<T>(type: new (editor: Editor) => T): T {
    if (!this.states.has(type)) this.states.set(type, new type(this));
    return this.states.get(type) as T;
  }

  get<T extends Value>(variable: Variable<T>, buffer = this.buffer): T {
    return this.variables.get(variable, buffer);
  }

  set<T extends Value>(variable: Variable<T>, value: T, buffer = this.buffer): void {
    this.variables.set(variable, value, buffer);
  }

  /** The tables for the next key, in order of precedence. */
  get keyTables(): KeyTable[] {
    const { modeKeys } = this.buffer;
    if (modeKeys?.base) return [modeKeys, modeKeys.base, this.rootKeys];
    return modeKeys ? [modeKeys, this.rootKeys] : [this.rootKeys];
  }

  /** The name of what `key` runs by itself, if anything. */
  boundName(key: Key): string | undefined {
    return this.names.at(commandIndexOf(key) ?? lookUpInAll(this.keyTables, key)[0] ?? 0)?.name;
  }

  readKey(): Promise<Key> {
    return this.reader.read();
  }

  /** Calls a command, subroutine or macro through the name table, so that a user's definition is the one that runs. */
  call(name: string, ...args: unknown[]): unknown {
    return this.loop.invoke(this.names.intern(name), args);
  }

  /** Calls a hook, if it is defined. Returns whether it was. */
  async tryCalling(name: string): Promise<boolean> {
    if (this.names.isIdleHook(name)) return true;
    if (!this.names.find(name)) return false;
    await this.call(name);
    return true;
  }

  /** Sends all changes to the host now. This happens by itself whenever the machine waits for a key. */
  async refresh({ afterCommands = true } = {}): Promise<void> {
    if (this.deferred.length > 0) await this.runDeferred();
    this.checkpoint();
    this.buffers.edited.clear();
    await this.host.display.flush(afterCommands);
    this.reader.noteFlushed();
  }

  async runDeferred(): Promise<void> {
    for (const work of this.deferred.splice(0)) await work();
  }

  /** Ends the current undo step. */
  checkpoint(): void {
    for (const buffer of this.buffers.edited) buffer.undoLog.checkpoint(this.loop.commandNumber);
    this.buffer.undoLog.checkpoint(this.loop.commandNumber);
  }

  /** Makes the current window's buffer current, with its cursors. Returns whether that changed anything. */
  followWindow(): boolean {
    const moved = this.host.display.pull();
    const shown = this.host.windows.current() ?? this.noBuffer;
    if (this.prompt?.buffer) return false;
    const switched = shown !== this.buffer;
    this.buffer = shown;
    if (shown !== this.noBuffer) this.buffers.noteShown(shown);
    return moved || switched;
  }

  /** Has the host do something with the text and cursors as they now are, and takes in the result. */
  async throughHost<T>(action: (host: Host) => Promise<T>, window: WindowUse = 'mayChangeIt'): Promise<T> {
    await this.refresh();
    const { host } = this;
    const work = () => action(host);
    try {
      const keepsWindow = window === 'actsInIt';
      return await this.reader.interruptibly(window === 'none' ? work() : host.display.inFront(work, { keepsWindow }));
    } finally {
      this.followWindow();
    }
  }

  /** The command may be another extension's, which calls our API and waits for it. */
  async runHostCommand(id: string, ...args: unknown[]): Promise<unknown> {
    await this.refresh();
    try {
      const work = () => this.state(OutsideCalls).waitFor(() => this.host.workbench.run(id, ...args));
      return await this.host.display.inFront(work, { keepsWindow: false });
    } finally {
      this.followWindow();
    }
  }

  /** Shows a buffer in the current window, or in the one with that index, and makes it current. */
  async show(buffer: TextBuffer, window?: number): Promise<void> {
    await this.throughHost((host) => host.windows.show(buffer, window));
    for (const step of this.afterShow) await step();
  }

  /** The current buffer, for commands that make no sense without one. */
  requireBuffer(): TextBuffer {
    if (!this.buffers.has(this.buffer)) throw new CommandError('No text file is open here.');
    return this.buffer;
  }
}
