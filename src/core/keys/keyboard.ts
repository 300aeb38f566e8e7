import { CommandError } from '../errors';
import { Signal } from '../signal';
import { characterKey, type Key, withCtrl } from './codes';

/** Work that takes its turn among the keys. */
export interface Job {
  /** Also runs while a command is waiting for a key. Others wait for that command to end. */
  anyLevel: boolean;
  run(): Promise<void>;
}

export interface Playback {
  readonly keys: readonly Key[];
  next: number;
  repeatsLeft: number;
  stopped: boolean;
  /** Each of its commands is an undo step of its own. */
  inSteps: boolean;
}

const mostRecentKeys = 60;
const mostFedKeys = 10_000;

/** The one source of keys: those put back, then a running macro, then what the user has pressed. */
export class Keyboard {
  /** The latest key read. */
  key: Key = 0;
  abortKey = withCtrl(characterKey('g'));
  recording: Key[] | undefined;
  recordingPaused = false;
  playbacks: Playback[] = [];
  /** While it is active, each key must be read by itself, so that the user's getkey sees it. */
  getkey: { isActive: boolean } | undefined;
  keysTaken = 0;
  /** Whether the latest key, other than one put back, came from a macro. */
  isKeyFromMacro = false;
  /** The latest keys that the user pressed, oldest first. */
  readonly recent: Key[] = [];
  readonly arrived = new Signal();
  /** Keys from the user are about to join the queue. */
  readonly willPress = new Signal();

  private queue: (Key | Job)[] = [];
  private putBack: { key: Key; record: boolean }[] = [];
  private lastWasRecorded = false;

  press(keys: readonly Key[]): void {
    if (keys.length > 0) this.willPress.emit();
    for (const key of keys) this.queue.push(key);
    this.arrived.emit();
  }

  /** For a job that turns out to be keys: they keep its place in the queue. */
  pressFirst(keys: readonly Key[]): void {
    this.queue = [...keys, ...this.queue];
  }

  /** Presses keys that mean something only while `isWanted`, which is asked when their turn comes. */
  pressIf(isWanted: () => boolean, keys: readonly Key[]): void {
    this.enqueue({ anyLevel: true, run: async () => void (isWanted() && this.pressFirst(keys)) });
  }

  enqueue(job: Job): void {
    this.queue.push(job);
    this.arrived.emit();
  }

  get inMacro(): boolean {
    return this.playbacks.length > 0;
  }

  /** Whether a macro is running that will be undone all at once. */
  get isOneUndoStep(): boolean {
    return this.playbacks.at(-1)?.inSteps === false;
  }

  /** Gives a macro's keys to whatever reads next. */
  feed({ keys, repeatsLeft }: Playback): void {
    if (this.putBack.length + keys.length * repeatsLeft > mostFedKeys) {
      throw new CommandError(`A macro can give a prompt at most ${mostFedKeys} keys.`);
    }
    for (let left = repeatsLeft; left > 0; left--) {
      for (const key of keys.toReversed()) this.putBack.push({ key, record: false });
    }
  }

  /** Whether the next key will come from a macro. */
  get hasMacroKey(): boolean {
    return this.playbacks.some(hasKeysLeft);
  }

  get hasKey(): boolean {
    return this.putBack.length > 0 || this.hasMacroKey || this.queue.some((item) => typeof item === 'number');
  }

  /** Whether `take` would return something. */
  hasInput(atTopLevel: boolean): boolean {
    return this.putBack.length > 0 || this.hasMacroKey || this.nextInQueue(atTopLevel) !== -1;
  }

  /** Whether the next key of `playback`, or one put back from it, is still to be read. */
  isPlaying(playback: Playback): boolean {
    return hasKeysLeft(playback) || (!playback.stopped && this.putBack.length > 0);
  }

  take(atTopLevel: boolean): Key | Job | undefined {
    const back = this.putBack.pop();
    if (back) return this.deliver(back.key, back.record);
    const playback = this.playbacks.findLast(hasKeysLeft);
    if (playback) {
      const key = playback.keys[playback.next++];
      if (playback.next === playback.keys.length && --playback.repeatsLeft > 0) playback.next = 0;
      this.isKeyFromMacro = true;
      return this.deliver(key, false);
    }
    const at = this.nextInQueue(atTopLevel);
    if (at === -1) return undefined;
    const [item] = this.queue.splice(at, 1);
    return typeof item === 'number' ? this.deliverPressed(item) : item;
  }

  /** Takes the user's next key if it is already here, and `wanted`. */
  takePressedIf(wanted: (key: Key) => boolean): Key | undefined {
    const next = this.getkey?.isActive ? undefined : this.queue[0];
    if (typeof next !== 'number' || this.putBack.length > 0 || this.hasMacroKey || !wanted(next)) return undefined;
    this.queue.shift();
    return this.deliverPressed(next);
  }

  /** Makes `key` the next one read. */
  unread(key: Key): void {
    const record = this.lastWasRecorded && key === this.key;
    if (record) this.recording?.pop();
    this.lastWasRecorded = false;
    this.putBack.push({ key, record });
  }

  /** The key put back last, if it is still to be read. Assigning replaces it. */
  get unreadKey(): Key | undefined {
    return this.putBack.at(-1)?.key;
  }

  set unreadKey(key: Key | undefined) {
    this.putBack.pop();
    if (key !== undefined) this.unread(key);
  }

  /** Adds keys to the macro being recorded as if the user had pressed them. */
  record(keys: readonly Key[]): void {
    if (!this.recordingPaused && !this.inMacro) this.recording?.push(...keys);
  }

  /** Removes the abort key from the queue, ahead of its turn. The keys around it stay. */
  takeAbortKey(): boolean {
    const at = this.queue.indexOf(this.abortKey);
    if (at !== -1) this.queue.splice(at, 1);
    return at !== -1;
  }

  stopMacros(): void {
    for (const playback of this.playbacks) playback.stopped = true;
    // More than one can only be the rest of a macro that was fed to a prompt.
    if (this.putBack.length > 1) this.putBack = [];
  }

  private nextInQueue(atTopLevel: boolean): number {
    return this.queue.findIndex((item) => typeof item === 'number' || atTopLevel || item.anyLevel);
  }

  private deliverPressed(key: Key): Key {
    if (this.recent.push(key) > mostRecentKeys) this.recent.shift();
    this.isKeyFromMacro = false;
    return this.deliver(key, true);
  }

  private deliver(key: Key, record: boolean): Key {
    this.lastWasRecorded = record && this.recording !== undefined && !this.recordingPaused;
    if (this.lastWasRecorded) this.recording?.push(key);
    this.keysTaken++;
    return (this.key = key);
  }
}

function hasKeysLeft(playback: Playback): boolean {
  return !playback.stopped && playback.next < playback.keys.length;
}
