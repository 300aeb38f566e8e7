import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import {
  BACKSPACE,
  characterOf,
  ENTER,
  ESCAPE,
  genericKey,
  isPrintable,
  type Key,
  NEWLINE,
  TAB,
} from '../../core/keys/codes';
import { parseKeys } from '../../core/keys/notation';
import { command, numberVariable, type Topic } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import { type Direction, word } from '../boundaries';
import { KillRing } from '../kill-ring';
import { caseFold, compilePattern, findInBuffer, regexFirstEnd, regexShortest } from './find';

const searchWraps = numberVariable({
  name: 'search-wraps',
  help: 'If nonzero, repeating an incremental search that has failed starts again from the other end.',
  initial: 1,
});

const [forward, backward, quote, pullWord, toggleCase, yank] = parseKeys('C-SC-RC-QA-<Down>C-CC-Y');
const linesHighlightedAround = 150;

class LastSearch {
  text = '';
}

interface Step {
  text: string;
  direction: Direction;
  /** The latest match; for a failing step, that of the last one that did not fail. */
  match: Range;
  failing: boolean;
}

class IncrementalSearch {
  private readonly steps: Step[];
  private foldCase: boolean;

  constructor(
    private readonly editor: Editor,
    private readonly buffer: TextBuffer,
    direction: Direction,
  ) {
    this.steps = [{ text: '', direction, match: { from: buffer.point, to: buffer.point }, failing: false }];
    this.foldCase = editor.get(caseFold) !== 0;
  }

  private get step(): Step {
    return this.steps[this.steps.length - 1];
  }

  async run(): Promise<void> {
    const { editor, buffer } = this;
    const { keyboard } = editor;
    try {
      for (;;) {
        if (!keyboard.hasKey) this.show();
        const key = await editor.readKey();
        const movedAway = !keyboard.inMacro && editor.followWindow();
        if (movedAway || !(await this.handle(key))) return this.finish(key, movedAway);
        const { match, direction, failing, text } = this.step;
        buffer.point = direction > 0 ? match.to : match.from;
        if (failing && keyboard.inMacro) throw new CommandError(`Not found: ${text}`);
      }
    } finally {
      buffer.highlights.delete('match');
      buffer.highlights.delete('currentMatch');
      editor.echo.note('');
    }
  }

  private finish(key: Key, movedAway: boolean): void {
    const { keyboard } = this.editor;
    this.editor.state(LastSearch).text = this.step.text || this.editor.state(LastSearch).text;
    if (!movedAway && [ENTER, ESCAPE].includes(genericKey(key))) return;
    keyboard.unread(key);
    // If that key ends the macro being recorded, the search must still end when the macro is played.
    keyboard.record([ENTER]);
  }

  /** Returns whether the search goes on. */
  private async handle(key: Key): Promise<boolean> {
    const { editor, buffer, step } = this;
    const generic = genericKey(key);
    if (key === editor.keyboard.abortKey) this.abort();
    else if (key === forward || key === backward) this.repeat(key === forward ? 1 : -1);
    else if (generic === BACKSPACE) this.shorten();
    else if (key === quote) this.extend(characterOf(await editor.loop.readPending('Quote')) ?? '');
    else if (key === pullWord) this.extend(buffer.slice(step.match.to, word(editor, step.match.to, 1)));
    else if (key === yank) this.extend(await this.latestKill());
    else if (key === toggleCase) {
      this.foldCase = !this.foldCase;
      this.search(step.text, step.direction, step.direction > 0 ? step.match.from : step.match.to);
    } else if (isPrintable(generic) || generic === TAB || generic === NEWLINE) this.extend(characterOf(generic) ?? '');
    else return false;
    return true;
  }

  private async latestKill(): Promise<string> {
    const ring = this.editor.state(KillRing);
    await ring.takeInClipboard();
    return ring.current().text;
  }

  private abort(): void {
    if (this.step.failing) {
      while (this.step.failing) this.steps.pop();
      return;
    }
    this.buffer.point = this.steps[0].match.from;
    throw new Canceled();
  }

  private extend(more: string): void {
    const { text, direction, match } = this.step;
    const longer = text + more;
    const backFrom =
      text === '' ? match.to : Math.min(match.from + longer.length, Math.max(match.to, this.steps[0].match.to));
    this.search(longer, direction, direction > 0 ? match.from : backFrom);
  }

  private shorten(): void {
    const shorter = Array.from(this.step.text).slice(0, -1).join('');
    while (this.step.text.length > shorter.length) this.steps.pop();
    if (this.step.text !== shorter) this.extend(shorter.slice(this.step.text.length));
  }

  private repeat(direction: Direction): void {
    const { buffer, editor, step } = this;
    if (direction !== step.direction) this.steps.push({ ...step, direction, failing: false });
    if (direction !== step.direction && !step.failing) return;
    if (step.text === '') this.extend(editor.state(LastSearch).text);
    else if (step.failing && direction === step.direction && editor.get(searchWraps)) {
      this.search(step.text, direction, direction > 0 ? buffer.start : buffer.end);
    } else this.search(step.text, direction, buffer.point);
  }

  private search(text: string, direction: Direction, from: number): void {
    if (text === '') return;
    const match = this.find(text, from, direction);
    this.steps.push({ text, direction, match: match ?? this.step.match, failing: !match });
  }

  private find(text: string, from: number, direction: Direction, limit?: number): Range | undefined {
    const regex = compilePattern(this.editor, text, { literal: true, foldCase: this.foldCase });
    return findInBuffer(this.buffer, regex, { from, direction, limit });
  }

  private show(): void {
    const { buffer } = this;
    const { text, direction, match, failing } = this.step;
    const modes = [failing && 'Failing', !this.foldCase && 'Case-sensitive', direction < 0 && 'Reverse', 'I-search:'];
    this.editor.echo.note(`${modes.filter(Boolean).join(' ')} ${text}`);
    const others: Range[] = [];
    const limit = buffer.startOfLine(buffer.lineAt() + linesHighlightedAround);
    let from = buffer.startOfLine(buffer.lineAt() - linesHighlightedAround);
    for (let found; text !== '' && others.length < 2000 && (found = this.find(text, from, 1, limit)); from = found.to) {
      others.push(found);
    }
    buffer.highlights.set('match', others);
    buffer.highlights.set('currentMatch', [match]);
  }
}

export const incrementalSearch: Topic = {
  title: 'Searching',
  declarations: [
    command({
      name: 'incremental-search',
      keys: ['C-S'],
      help: `Search forward while you type. Ctrl-s and Ctrl-r go to the next and previous match, or recall the last search.
        Backspace shortens the text, Alt-<Down> adds the next word, Ctrl-c toggles \`case-fold\`, and Ctrl-q quotes a key.
        Enter stops here, Ctrl-g goes back, and any other key stops and then runs.`,
      run: ({ editor }) => new IncrementalSearch(editor, editor.requireBuffer(), 1).run(),
    }),
    command({
      name: 'reverse-incremental-search',
      keys: ['C-R'],
      help: 'Search backward while you type. See `incremental-search`.',
      run: ({ editor }) => new IncrementalSearch(editor, editor.requireBuffer(), -1).run(),
    }),
    caseFold,
    searchWraps,
    regexFirstEnd,
    regexShortest,
  ],
};
