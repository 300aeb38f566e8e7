import type { Editor } from '../editor';
import { Canceled, CommandError } from '../errors';
import { characterKey, commandKey, ENTER, ESCAPE, genericKey, type Key, NEWLINE, SPACE, TAB } from '../keys/codes';
import { parseKeys } from '../keys/notation';
import { TextBuffer } from '../text/buffer';
import { editBetween } from '../text/edit';
import { insertDefaultResponse } from '../variables';
import { endPrompt, errorIfPrompting, listStepOf } from './common';
import { PromptHistory, recallId } from './history';
import type { PromptItem, PromptView } from './view';

export interface Candidate extends PromptItem {
  /** The whole response that choosing it gives, if that is not its label. */
  text?: string;
  /** Choosing it only extends the response, as a directory does. */
  partial?: boolean;
}

export interface PromptOptions {
  /** A function is asked again after each key. */
  title: string | (() => string);
  /** What an empty response means. It starts typed in and highlighted, unless `initial` is given. */
  fallback?: string;
  /** Text that starts typed in, with point after it. */
  initial?: string;
  /** Prompts with the same name here share their earlier answers. The default is the title. */
  history?: string;
  /** What to list for the response so far, best first. Those that start with it also complete it. */
  candidates?(response: string): Candidate[] | Promise<Candidate[]>;
  /** Enter completes the response before taking it, if only one candidate fits. */
  completeOnEnter?: boolean;
  /** Hears which item of the list is active, if any, whenever the prompt is about to wait for a key. */
  preview?(active: Candidate | undefined): Promise<void>;
  /** Sees each key first, and returns true to consume it. */
  onKey?(key: Key, response: TextBuffer): boolean;
}

const mostListed = 200;
const [typeDefault, typeDefaultToo, typeLastAnswer, listAnswers, pullWord, listAll] =
  parseKeys('C-SC-RA-eA-C-PA-<Down>?');

/** The keys that put `text` in a prompt as it is, with no completion. */
export function literalKeys(editor: Editor, text: string): Key[] {
  const quote = commandKey(editor.names.intern('quoted-insert').index);
  return Array.from(text, characterKey).flatMap((key) => (key <= SPACE || key === listAll ? [quote, key] : [key]));
}

/** The keys that make `text` the whole response. */
export function keysToRetype(editor: Editor, text: string): Key[] {
  const clear = ['mark-whole-buffer', 'delete-region'].map((name) => commandKey(editor.names.intern(name).index));
  return [...clear, ...literalKeys(editor, text)];
}

/** Reads a line of text. The abort key throws `Canceled`. */
export async function readLine(editor: Editor, options: PromptOptions): Promise<string> {
  errorIfPrompting(editor);
  const { buffer, loop } = editor;
  const { iter, hasArgument, previousCommand, thisCommand } = loop;
  const prompt = new LinePrompt(editor, options, buffer);
  editor.prompt = prompt;
  editor.buffer = prompt.buffer;
  loop.previousCommand = 0;
  try {
    return await prompt.read();
  } finally {
    endPrompt(editor);
    editor.buffer = buffer;
    Object.assign(loop, { iter, hasArgument, previousCommand, thisCommand });
  }
}

const textOf = (candidate: Candidate) => candidate.text ?? candidate.label;

class LinePrompt implements PromptView {
  readonly buffer = new TextBuffer('prompt');
  readonly placeholder: string | undefined;
  items: Candidate[] = [];
  active = -1;
  private readonly historyName: string;
  private listingAnswers = false;
  private remark = '';
  /** Where the next word pulled from the buffer starts. */
  private pullFrom: number;

  constructor(
    private readonly editor: Editor,
    private readonly options: PromptOptions,
    private readonly source: TextBuffer,
  ) {
    const { fallback, initial } = options;
    this.historyName = editor.get(recallId) || (options.history ?? this.title);
    this.placeholder = fallback;
    this.pullFrom = source.point;
    const offered = initial === undefined && editor.get(insertDefaultResponse) ? fallback : undefined;
    this.buffer.reset(initial ?? offered ?? '');
    this.buffer.undoLog.restAt(this.buffer.end);
    if (offered) this.buffer.cursor.select(0, { transient: true });
  }

  get title(): string {
    const { title } = this.options;
    return (typeof title === 'string' ? title : title()) + (this.remark && `  [${this.remark}]`);
  }

  pick(index: number): void {
    const item = this.items[index];
    this.pressWhileOpen([...keysToRetype(this.editor, textOf(item)), ...(item.partial ? [] : [ENTER])]);
  }

  dismiss(isWanted = () => true): void {
    const { keyboard } = this.editor;
    keyboard.pressIf(() => this.editor.prompt === this && isWanted(), [keyboard.abortKey]);
  }

  /** The second half of a double click must not run in the document. */
  private pressWhileOpen(keys: Key[]): void {
    this.editor.keyboard.pressIf(() => this.editor.prompt === this, keys);
  }

  async read(): Promise<string> {
    const { editor } = this;
    for (;;) {
      // A macro that runs itself here never ends, so it must be open to the abort key.
      if (editor.keyboard.unreadKey !== undefined && editor.reader.isOverdue) await editor.reader.breathe();
      if (!editor.keyboard.hasKey) await this.updateList();
      if (this.options.preview && !editor.keyboard.hasKey) await this.options.preview(this.items[this.active]);
      const key = await editor.readKey();
      this.remark = '';
      if (key === editor.keyboard.abortKey) throw new Canceled();
      if (await this.handle(key)) break;
      editor.checkpoint();
    }
    const answer = this.response || (this.options.fallback ?? '');
    editor.state(PromptHistory).remember(this.historyName, answer);
    return answer;
  }

  private get response(): string {
    return this.buffer.slice();
  }

  private set response(text: string) {
    this.buffer.replace(0, this.buffer.end, text);
    this.buffer.point = this.buffer.end;
    this.resetList();
  }

  private get earlierAnswers(): string[] {
    return this.editor.state(PromptHistory).answers.get(this.historyName) ?? [];
  }

  /** The untouched default narrows nothing: typing would replace it. */
  private get typed(): string {
    return this.buffer.cursor.highlighted && this.response === this.options.fallback ? '' : this.response;
  }

  private resetList(): void {
    this.active = -1;
    this.listingAnswers = false;
  }

  private async updateList(): Promise<void> {
    const items = this.listingAnswers
      ? this.earlierAnswers.map((label) => ({ label, description: 'earlier answer' }))
      : ((await this.options.candidates?.(this.typed)) ?? []);
    this.items = items.slice(0, mostListed);
  }

  /** Returns whether the response is final. */
  private async handle(key: Key): Promise<boolean> {
    const { options } = this;
    const generic = genericKey(key);
    const step = listStepOf(this.editor, key);
    if (options.onKey?.(key, this.buffer)) return false;
    if (generic === ENTER || generic === NEWLINE) return this.accept();
    if (options.candidates && generic === ESCAPE) return this.active === -1 ? this.complete() : this.accept();
    if (options.candidates && (generic === TAB || generic === SPACE)) await this.complete(generic === SPACE);
    else if (options.candidates && key === listAll && !this.response.match(/[*[{]/)) await this.moveInList(1);
    else if (step) await this.moveInList(step);
    else if (key === listAnswers) await this.moveInList(-1);
    else if (key === typeDefault || key === typeDefaultToo) this.response ||= options.fallback ?? '';
    else if (key === typeLastAnswer) this.response = this.earlierAnswers[0] ?? this.response;
    else if (key === pullWord) this.pullWord();
    else if (generic === TAB) this.buffer.insert('\t');
    else await this.edit(key);
    return false;
  }

  private async edit(key: Key): Promise<void> {
    const { version } = this.buffer;
    try {
      await this.editor.loop.runKey(key);
    } catch (error) {
      if (!(error instanceof CommandError) || error instanceof Canceled || this.editor.keyboard.hasMacroKey)
        throw error;
      this.remark = error.message;
    } finally {
      // A user's command may have chosen another buffer, where the next keys must not land.
      this.editor.buffer = this.buffer;
    }
    if (this.buffer.version !== version) this.resetList();
  }

  private async accept(): Promise<boolean> {
    const chosen = this.items[this.active] as Candidate | undefined;
    if (chosen) {
      this.response = textOf(chosen);
      return !chosen.partial;
    }
    if (!this.options.completeOnEnter || this.response === '') return true;
    const fitting = await this.fitting();
    if (fitting.length === 0 || fitting.some((candidate) => textOf(candidate) === this.response)) return true;
    return this.complete();
  }

  private async fitting(): Promise<Candidate[]> {
    const typed = this.response;
    const candidates = (await this.options.candidates?.(typed)) ?? [];
    const exactly = candidates.filter((candidate) => textOf(candidate).startsWith(typed));
    if (exactly.length > 0) return exactly;
    return candidates.filter((candidate) => textOf(candidate).toLowerCase().startsWith(typed.toLowerCase()));
  }

  /** Extends the response as far as is certain. Returns whether that makes it the one whole candidate. */
  private async complete(orInsertSpace = false): Promise<boolean> {
    const chosen = this.items[this.active] as Candidate | undefined;
    const fitting = chosen ? [chosen] : await this.fitting();
    const texts = fitting.map(textOf);
    // A name with a space in it can be typed straight through.
    if (
      orInsertSpace &&
      !chosen &&
      (texts.length === 0 || texts.some((text) => text.startsWith(`${this.response} `)))
    ) {
      this.buffer.insert(' ');
      return false;
    }
    if (fitting.length !== 1) this.remark = fitting.length === 0 ? 'No match' : `${fitting.length} matches`;
    if (fitting.length === 0) return false;
    const shared = texts.reduce((start, text) => start.slice(0, editBetween(start, text).from));
    if (shared.length >= this.response.length || chosen) this.response = shared;
    return fitting.length === 1 && !fitting[0].partial;
  }

  /** Going up from the response lists earlier answers; going on up then reaches older ones. */
  private async moveInList(step: number): Promise<void> {
    if (this.active === -1 && step < 0) this.listingAnswers = true;
    await this.updateList();
    const distance = this.listingAnswers ? -step : step;
    this.active = Math.max(-1, Math.min(this.active + distance, this.items.length - 1));
    if (this.active === -1) this.resetList();
  }

  private pullWord(): void {
    const ahead = this.source.slice(this.pullFrom, this.source.lineEnd(this.pullFrom));
    const word = /^[^\p{L}\p{N}_]*[\p{L}\p{N}_]*/u.exec(ahead)?.[0] ?? '';
    this.response = this.typed + word;
    this.pullFrom += word.length;
  }
}
