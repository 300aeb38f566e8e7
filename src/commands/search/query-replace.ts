// Replacing in one buffer, with a question at each match.
import type { Editor } from '../../core/editor';
import { Canceled } from '../../core/errors';
import { BACKSPACE, characterKey, characterOf, ENTER, ESCAPE, genericKey, type Key } from '../../core/keys/codes';
import { parseKeys } from '../../core/keys/notation';
import { ask, type Choice } from '../../core/prompt/choice';
import type { TextBuffer } from '../../core/text/buffer';
import type { Edit, Range } from '../../core/text/edit';
import type { Match } from '../../regex';
import type { Direction } from '../text/boundaries';
import { PatternError } from '../../core/find';
import { highlightMatches, removeHighlights } from './highlights';
import { inBrief, type Query, titleWithModes, withModeToggled } from './query';
import { positionAfter, rangeAfter, type SearchScope } from './scope';
import { replaceAll, Substitution } from './substitution';

const [recursiveEditKey, recenterKey] = parseKeys('C-RC-L');
const mostRemembered = 100;

const answers: (Choice & { key: string })[] = [
  { key: 'y', alias: ' ', label: 'Replace this one', description: 'y or Space' },
  { key: 'n', label: 'Skip this one', description: 'n or Backspace' },
  { key: '!', label: 'Replace the rest of this buffer' },
  { key: '*', label: 'Replace all the rest, in other files too' },
  { key: '.', label: 'Replace this one and stop', description: '. (period)' },
  { key: ',', label: 'Replace this one and show the result', description: ', (comma)' },
  { key: '^', label: 'Go back to the previous match' },
];

/** What carries over from one buffer to the next. */
export interface ReplaceRun {
  substitution: Substitution;
  direction: Direction;
  asks: boolean;
  /** The user has ended it. */
  stopped: boolean;
  replaced: number;
}

/** A match that has been offered, or the text that replaced it. */
interface Offer extends Range {
  /** Undefined once it is replaced. */
  match: Match | undefined;
  /** The buffer's version when `match` was found. */
  version: number;
}

/** Unlike `rangeAfter`, this leaves out what is put in at either end. */
function textAfter(edit: Edit, { from, to }: Range): Range {
  const growth = edit.text.length - (edit.to - edit.from);
  if (edit.to <= from) return { from: from + growth, to: to + growth };
  return edit.from >= to ? { from, to } : rangeAfter(edit, { from, to });
}

export class QueryReplace {
  private readonly buffer: TextBuffer;
  private readonly earlier: Offer[] = [];
  /** Replacements that the user has gone back past. Their text must not be replaced again. */
  private readonly ahead: Offer[] = [];
  private offer: Offer | undefined;
  private startingPoint: number;
  private remark = '';
  private stopFollowing = (): void => {};

  constructor(
    private readonly editor: Editor,
    private readonly scope: SearchScope,
    private readonly run: ReplaceRun,
  ) {
    this.buffer = scope.buffer;
    this.startingPoint = this.buffer.point;
  }

  async replaceFrom(position: number): Promise<void> {
    const { editor, buffer, run } = this;
    if (!run.asks) return this.replaceRest(position);
    this.stopFollowing = buffer.changing.listen((edit) => this.follow(edit));
    try {
      await this.offerFrom(position);
      while (this.offer && !run.stopped) await this.askAbout(this.offer);
    } catch (error) {
      if (error instanceof Canceled) buffer.point = this.startingPoint;
      throw error;
    } finally {
      this.stopFollowing();
      removeHighlights(buffer);
      editor.echo.note('');
    }
  }

  private follow(edit: Edit): void {
    this.scope.follow(edit);
    this.startingPoint = positionAfter(edit, this.startingPoint);
    for (const offer of new Set([...this.earlier, ...this.ahead, this.offer]))
      if (offer) Object.assign(offer, offer.match ? rangeAfter(edit, offer) : textAfter(edit, offer));
  }

  private nearEnd({ from, to }: Range): number {
    return this.run.direction > 0 ? from : to;
  }

  private farEnd({ from, to }: Range): number {
    return this.run.direction > 0 ? to : from;
  }

  private isOriginal({ from, to }: Match): boolean {
    return !this.ahead.some((done) =>
      from === to ? done.from <= from && to <= done.to : done.from < to && from < done.to,
    );
  }

  private async offerFrom(from: number, isOnward?: (match: Match) => boolean): Promise<void> {
    const { substitution, direction } = this.run;
    const wanted = (match: Match) => this.isOriginal(match) && (isOnward?.(match) ?? true);
    const match = await this.scope.find(substitution.regex, { from, direction, ...substitution.searchOptions }, wanted);
    this.offer = match && { from: match.from, to: match.to, match, version: this.buffer.version };
  }

  private async offerNext(offer: Offer): Promise<void> {
    if (this.earlier.push(offer) > mostRemembered) this.earlier.shift();
    const from = this.farEnd(offer);
    // An empty match that touches this one would be offered for ever.
    await this.offerFrom(from, (match) => this.farEnd(match) !== from);
  }

  private async askAbout(offer: Offer): Promise<void> {
    const { editor, buffer, run } = this;
    const { keyboard } = editor;
    buffer.point = this.farEnd(offer);
    // Each replacement is an undo step of its own, which includes the move to the next match.
    if (!keyboard.inMacro) editor.checkpoint();
    if (!keyboard.hasKey) this.show(offer);
    let key = await editor.readKey();
    this.remark = '';
    if (!keyboard.inMacro && editor.followWindow()) return this.stopAndRun(key);
    if (key === keyboard.abortKey) throw new Canceled();
    while (characterOf(key) === '?' || editor.boundName(key) === 'help') key = await this.keyFromList();
    if (key === keyboard.abortKey) return;
    const answer = genericKey(key) === BACKSPACE ? 'n' : characterOf(key)?.toLowerCase();
    const toggled = withModeToggled(run.substitution.query, key);
    if (toggled) await this.changeModes(offer, toggled);
    else if (key === recursiveEditKey) await this.editRecursively(offer);
    else if (key === recenterKey) await editor.loop.runKey(key);
    else if ([ESCAPE, ENTER].includes(genericKey(key))) run.stopped = true;
    else if (!(await this.obey(offer, answer))) this.stopAndRun(key);
  }

  /** Returns whether `answer` is one. */
  private async obey(offer: Offer, answer: string | undefined): Promise<boolean> {
    if (answer === 'n') await this.offerNext(offer);
    else if (answer === '^') this.goBack();
    else if (answer === '!' || answer === '*') {
      if (answer === '*') this.run.asks = false;
      if (!offer.match) await this.offerNext(offer);
      if (this.offer) await this.replaceRest(this.nearEnd(this.offer));
      this.offer = undefined;
    } else if (answer === 'y' || answer === ' ' || answer === '.' || answer === ',') {
      if (!(await this.replace(offer))) return true;
      if (answer === '.') this.run.stopped = true;
      else if (answer !== ',') await this.offerNext(offer);
    } else return false;
    return true;
  }

  /** Returns false, with another match on offer, if this one has been edited away since it was shown. */
  private async replace(offer: Offer): Promise<boolean> {
    const { buffer, run } = this;
    if (offer.match && offer.version !== buffer.version) {
      await this.offerFrom(this.nearEnd(offer));
      if (this.offer?.from !== offer.from || this.offer.to !== offer.to) {
        this.remark = 'that match was changed';
        return false;
      }
      offer.match = this.offer.match;
      this.offer = offer;
    }
    if (!offer.match) return true;
    const { from, to, text } = run.substitution.editFor(buffer, offer.match);
    buffer.replace(from, to, text);
    Object.assign(offer, { from, to: from + text.length, match: undefined });
    buffer.point = this.farEnd(offer);
    run.replaced++;
    return true;
  }

  private async replaceRest(from: number): Promise<void> {
    const { editor, scope, run } = this;
    this.stopFollowing();
    run.replaced += await replaceAll(editor, scope, run.substitution, { from, direction: run.direction }, (match) =>
      this.isOriginal(match),
    );
  }

  private goBack(): void {
    const previous = this.earlier.pop();
    if (previous && this.offer && !this.offer.match) this.ahead.push(this.offer);
    if (previous) this.offer = previous;
    else this.remark = 'no previous match';
  }

  private async changeModes(offer: Offer, query: Query): Promise<void> {
    try {
      this.run.substitution = new Substitution(this.editor, query, this.run.substitution.template);
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      this.remark = error.message;
      return;
    }
    this.earlier.length = 0;
    if (offer.match) await this.offerFrom(this.nearEnd(offer));
  }

  private async editRecursively(offer: Offer): Promise<void> {
    const { editor, buffer } = this;
    removeHighlights(buffer);
    editor.echo.note('Ctrl-x Ctrl-z goes back to replacing.');
    await editor.loop.run();
    if (!editor.buffers.has(buffer)) this.run.stopped = true;
    else {
      if (editor.buffer !== buffer) await editor.show(buffer);
      if (offer.match) await this.offerFrom(this.nearEnd(offer));
    }
  }

  private stopAndRun(key: Key): void {
    this.run.stopped = true;
    this.editor.keyboard.unread(key);
    // If that key ends the macro being recorded, the questions must still end when the macro is played.
    this.editor.keyboard.record([ESCAPE]);
  }

  /** Lists the answers. Any key closes the list and is returned; a chosen answer is returned as its key. */
  private async keyFromList(): Promise<Key> {
    const { keyboard } = this.editor;
    let pressed = keyboard.abortKey;
    const { index } = await ask(this.editor, {
      title: 'Replace this match?',
      detail: 'Also: Ctrl-r edits, and Ctrl-t, Ctrl-w and Ctrl-c toggle modes',
      choices: answers,
      onOtherKey(key) {
        pressed = key;
        keyboard.unread(keyboard.abortKey);
      },
    });
    return index === undefined ? pressed : characterKey(answers[index].key);
  }

  private show(offer: Offer): void {
    const { query, template, regex } = this.run.substitution;
    const question = offer.match ? `Replace ${inBrief(query.text)} with ${inBrief(template)}?` : 'Replaced. Go on?';
    const remark = this.remark && `  [${this.remark}]`;
    this.editor.echo.note(`${titleWithModes(query, question)} (y, n, !, ? for more)${remark}`);
    highlightMatches(this.scope, regex, offer);
  }
}
