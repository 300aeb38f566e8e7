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
import { numberVariable } from '../../core/names/declarations';
import { PromptHistory } from '../../core/prompt/history';
import { readLine } from '../../core/prompt/line-prompt';
import { matching } from '../../core/prompt/readers';
import type { TextBuffer } from '../../core/text/buffer';
import type { Edit } from '../../core/text/edit';
import type { Match, Regex } from '../../regex';
import { type Direction, word } from '../text/boundaries';
import { KillRing } from '../text/kill-ring';
import { PatternError } from '../../core/find';
import { highlightMatches, removeHighlights } from './highlights';
import { compileQuery, inBrief, LastSearch, type Query, searchHistory, titleWithModes, withModeToggled } from './query';
import { positionAfter, rangeAfter, type SearchScope } from './scope';

export const searchWraps = numberVariable({
  name: 'search-wraps',
  help: 'If nonzero, repeating an incremental search that has failed starts again from the other end.',
  initial: 1,
});

const [forward, backward, quote, pullWord, yank, lastAnswer, listAnswers] = parseKeys('C-SC-RC-QA-<Down>C-YA-eA-C-P');
export const [incrementalModeKey] = parseKeys('C-O');

export interface SearchRequest {
  query: Query;
  direction: Direction;
}

/** The state after one key. Backspace and the abort key go back to earlier ones. */
interface Step {
  text: string;
  direction: Direction;
  /** Where the search for this match began. A longer string or another mode is looked for from here again. */
  origin: number;
  /** The latest match; for a step that found none, that of the last one that did. */
  match: Match;
  failing: boolean;
  /** What is wrong with the pattern so far. */
  fault?: PatternError;
}

function quoteForRegex(text: string): string {
  return text.replace(/[|()+*?[\].$%<^!]/g, '%$&');
}

export class IncrementalSearch {
  private readonly buffer: TextBuffer;
  private readonly steps: Step[];
  private modes: Query;

  constructor(
    private readonly editor: Editor,
    private readonly scope: SearchScope,
    { query, direction }: SearchRequest,
  ) {
    this.buffer = scope.buffer;
    this.modes = query;
    const { point } = this.buffer;
    const match = { from: point, to: point, point };
    this.steps = [{ text: '', direction, origin: scope.origin(direction), match, failing: false }];
  }

  private get step(): Step {
    return this.steps[this.steps.length - 1];
  }

  private get query(): Query {
    return { ...this.modes, text: this.step.text };
  }

  /** Returns the search so far if the user wants to go on with it at a prompt instead. */
  async run(): Promise<SearchRequest | undefined> {
    const { editor, buffer } = this;
    const { keyboard } = editor;
    const stopFollowing = buffer.changing.listen((edit) => this.follow(edit));
    try {
      await this.extend(this.modes.text);
      for (;;) {
        buffer.point = this.step.match.point;
        if (!keyboard.hasKey) this.show();
        const key = await editor.readKey();
        const movedAway = !keyboard.inMacro && editor.followWindow();
        if (key === incrementalModeKey && !movedAway) {
          buffer.point = this.steps[0].match.point;
          return { query: this.query, direction: this.step.direction };
        }
        if (movedAway || !(await this.handle(key))) return void this.finish(key, movedAway);
      }
    } catch (error) {
      if (error instanceof Canceled) buffer.point = this.steps[0].match.point;
      throw error;
    } finally {
      stopFollowing();
      removeHighlights(buffer);
      editor.echo.note('');
    }
  }

  /** Keeps the steps in place when a formatter or a running program changes the text. */
  private follow(edit: Edit): void {
    this.scope.follow(edit);
    for (const step of this.steps) {
      step.origin = positionAfter(edit, step.origin);
      step.match = { ...rangeAfter(edit, step.match), point: positionAfter(edit, step.match.point) };
    }
  }

  private finish(key: Key, movedAway: boolean): void {
    const { keyboard } = this.editor;
    this.editor.state(LastSearch).remember(this.query, this.step.direction);
    const isEndKey = !movedAway && [ENTER, ESCAPE].includes(genericKey(key));
    if (this.step.fault && (isEndKey || keyboard.inMacro)) throw this.step.fault;
    this.stopMacroIfFailing();
    if (isEndKey) return;
    keyboard.unread(key);
    // If that key ends the macro being recorded, the search must still end when the macro is played.
    keyboard.record([ENTER]);
  }

  /** Not after each character: a pattern that fails half typed may match once it is whole. */
  private stopMacroIfFailing(): void {
    if (this.step.failing && this.editor.keyboard.inMacro)
      throw new CommandError(`Not found: ${inBrief(this.step.text)}`);
  }

  /** Returns whether the search goes on. */
  private async handle(key: Key): Promise<boolean> {
    const { editor, buffer, step } = this;
    const generic = genericKey(key);
    const toggled = withModeToggled(this.modes, key);
    if (key === editor.keyboard.abortKey) this.abort();
    else if (toggled) await this.changeModes(toggled);
    else if (key === forward || key === backward) await this.repeat(key === forward ? 1 : -1);
    else if (generic === BACKSPACE) await this.shorten();
    else if (key === quote) await this.extend(characterOf(await editor.loop.readPending('Quote')) ?? '');
    else if (key === pullWord) await this.extendLiterally(buffer.slice(step.match.to, word(editor, step.match.to, 1)));
    else if (key === yank) await this.extend(await this.latestKill());
    else if (key === listAnswers) await this.chooseEarlier();
    else if (key === lastAnswer && step.text === '')
      await this.extend(editor.state(LastSearch).latest?.query.text ?? '');
    else if (isPrintable(generic) || generic === TAB || generic === NEWLINE)
      await this.extend(characterOf(generic) ?? '');
    else if (editor.boundName(key) === 'help') await editor.call('help_on_current', 1);
    else return false;
    return true;
  }

  private async chooseEarlier(): Promise<void> {
    const { editor } = this;
    const earlier = editor.state(PromptHistory).answers.get(searchHistory) ?? [];
    const candidates = (typed: string) =>
      matching(
        earlier.map((label) => ({ label })),
        typed,
      );
    const text = await readLine(editor, { title: 'Earlier search', history: searchHistory, candidates });
    this.steps.length = 1;
    await this.extend(text || (earlier[0] ?? ''));
  }

  private async latestKill(): Promise<string> {
    const ring = this.editor.state(KillRing);
    await ring.takeInClipboard();
    return ring.current().text;
  }

  private abort(): void {
    const isStuck = () => this.step.failing || this.step.fault !== undefined;
    if (!isStuck()) throw new Canceled();
    while (isStuck()) this.steps.pop();
  }

  /** Earlier steps were found in other modes, so they are dropped. */
  private async changeModes(modes: Query): Promise<void> {
    const { text, direction, origin } = this.step;
    this.modes = modes;
    this.steps.length = 1;
    this.steps.push({ ...this.step, direction, origin });
    await this.extend(text);
  }

  private extendLiterally(more: string): Promise<void> {
    return this.extend(this.modes.regex ? quoteForRegex(more) : more);
  }

  private async extend(more: string): Promise<void> {
    if (more === '') return;
    const { step, modes } = this;
    const { direction, origin, match } = step;
    const text = step.text + more;
    // Longer plain text cannot match any sooner, so there is no need to read the same stretch again.
    if (modes.regex || modes.wholeWords || step.text === '') await this.search(text, direction, origin);
    else if (step.failing) this.steps.push({ ...step, text });
    else if (direction > 0) await this.search(text, direction, origin, match.from);
    else {
      const furthest = Math.max(match.to, origin, this.steps[0].origin);
      await this.search(text, direction, origin, Math.min(match.from + text.length, furthest));
    }
  }

  private async shorten(): Promise<void> {
    const shorter = Array.from(this.step.text).slice(0, -1).join('');
    while (this.step.text.length > shorter.length) this.steps.pop();
    await this.extend(shorter.slice(this.step.text.length));
  }

  private async repeat(direction: Direction): Promise<void> {
    const { buffer, editor, scope, step } = this;
    const { text, match, failing } = step;
    const turns = direction !== step.direction;
    if (turns && !failing) {
      const [near, far] = direction > 0 ? [match.from, match.to] : [match.to, match.from];
      const origin = text === '' ? scope.origin(direction) : near;
      this.steps.push({ ...step, direction, origin, match: { ...match, point: far } });
    } else if (text === '') await this.extend(editor.state(LastSearch).textFor(this.modes));
    else if (failing && !turns && editor.get(searchWraps)) {
      this.stopMacroIfFailing();
      await this.search(text, direction, scope.edge(direction));
    } else await this.addStep(text, direction, buffer.point, (regex) => scope.findOnward(regex, direction));
  }

  private search(text: string, direction: Direction, origin: number, from = origin): Promise<void> {
    return this.addStep(text, direction, origin, (regex) => this.scope.find(regex, { from, direction }));
  }

  private async addStep(
    text: string,
    direction: Direction,
    origin: number,
    find: (regex: Regex) => Promise<Match | undefined>,
  ): Promise<void> {
    const step = { text, direction, origin, match: this.step.match, failing: false };
    try {
      const match = await find(compileQuery(this.editor, { ...this.modes, text }));
      this.steps.push(match ? { ...step, match } : { ...step, failing: true });
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      this.steps.push({ ...step, fault: error });
    }
  }

  private show(): void {
    const { editor } = this;
    const { text, direction, match, failing, fault } = this.step;
    const title = titleWithModes(this.modes, `${direction < 0 ? 'Reverse ' : ''}I-search`);
    const remark = fault ? `  [${fault.incomplete ? 'incomplete' : fault.message}]` : '';
    const place = this.scope.isRegion ? ' in region' : '';
    editor.echo.note(`${failing ? 'Failing ' : ''}${title}${place}: ${inBrief(text)}${remark}`);
    const regex = text === '' || fault || failing ? undefined : compileQuery(editor, this.query);
    highlightMatches(this.scope, regex, match);
  }
}
