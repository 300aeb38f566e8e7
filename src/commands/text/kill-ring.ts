import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { numberVariable } from '../../core/names/declarations';
import { withPlainLineEnds } from '../../core/text/edit';
import type { RegionText } from './region-text';

export const killBuffers = numberVariable({
  name: 'kill-buffers',
  help: 'How many kills are kept for `yank-pop`.',
  initial: 10,
  range: [1, 10_000],
});

export const clipboardAccess = numberVariable({
  name: 'clipboard-access',
  help: 'If nonzero, kills go to the clipboard, and `yank` takes what another program has put there.',
  initial: 1,
});

/** One piece for each cursor. A command that stopped partway has left none for the later ones. */
type Kill = (RegionText | undefined)[];

function joined(kill: Kill): RegionText {
  const pieces = kill.filter((piece) => piece !== undefined);
  return pieces.length === 1 ? pieces[0] : { type: 'normal', text: pieces.map(({ text }) => text).join('\n') };
}

/** Recent kills, newest first, kept in step with the clipboard. */
export class KillRing {
  private kills: Kill[] = [];
  private position = 0;
  /** The clipboard's text when we last wrote or read it. Anything else there is from another program. */
  private knownClipboard: string | undefined;
  private isClipboardStale = false;
  private checkedAtCommand = -1;
  private writing: Promise<void> = Promise.resolve();

  constructor(private readonly editor: Editor) {
    // Not at each kill: a macro may make thousands.
    editor.reader.idle.listen(() => this.updateClipboard());
  }

  /** Keeps text from the current cursor. It joins the previous kill if that was the previous command. */
  add(piece: RegionText, { before = false } = {}): void {
    const { buffer, loop } = this.editor;
    const index = buffer.cursorIndex;
    const latest = this.kills.at(0);
    const joins =
      loop.previousCommand === 'kill' && latest?.length === buffer.cursors.length && piece.type !== 'rectangle';
    if (index === 0 && !(joins && latest[0]?.type !== 'rectangle')) this.push(buffer.cursors.map(() => undefined));
    const earlier = this.kills[0].at(index);
    if (!earlier) this.kills[0][index] = piece;
    else
      this.kills[0][index] = { type: 'normal', text: before ? piece.text + earlier.text : earlier.text + piece.text };
    loop.thisCommand = 'kill';
    this.position = 0;
    this.isClipboardStale = true;
  }

  /** Makes what another program has copied the newest kill. A macro looks only once. */
  async takeInClipboard(): Promise<void> {
    const { editor } = this;
    if (
      this.isClipboardStale ||
      !editor.get(clipboardAccess) ||
      (this.checkedAtCommand === editor.loop.commandNumber && editor.keyboard.inMacro)
    )
      return;
    this.checkedAtCommand = editor.loop.commandNumber;
    await this.writing;
    const text = withPlainLineEnds(await editor.reader.interruptibly(editor.host.clipboard.read()));
    if (text !== '' && text !== this.knownClipboard) this.push([{ type: 'normal', text }]);
    this.knownClipboard = text;
  }

  /** Goes to an older kill, or a newer one if `count` is negative, and around at the ends. */
  rotate(count: number): void {
    const { length } = this.kills;
    this.position = length && (((this.position + count) % length) + length) % length;
  }

  /** All the kills, newest first. */
  list(): RegionText[] {
    return this.kills.map(joined);
  }

  /** Goes to the kill with that index in `list`. */
  goTo(index: number): void {
    this.position = index;
  }

  /** What the current cursor yanks: its own piece if the kill had as many cursors, else all of it. */
  current(): RegionText {
    const { cursors, cursorIndex } = this.editor.buffer;
    const kill = this.kills.at(this.position);
    if (!kill) throw new CommandError('Nothing has been killed yet.');
    return kill.length === cursors.length ? (kill[cursorIndex] ?? { type: 'normal', text: '' }) : joined(kill);
  }

  /** Puts text on the clipboard that is not a kill. */
  async writeClipboard(text: string): Promise<void> {
    this.isClipboardStale = false;
    this.checkedAtCommand = -1;
    await this.writing;
    await this.editor.host.clipboard.write(text);
  }

  /** The clipboard's text, once our own latest kill has reached it. */
  async readClipboard(): Promise<string> {
    this.updateClipboard();
    await this.writing;
    return withPlainLineEnds(await this.editor.reader.interruptibly(this.editor.host.clipboard.read()));
  }

  private push(kill: Kill): void {
    this.kills = [kill, ...this.kills].slice(0, this.editor.get(killBuffers));
    this.position = 0;
  }

  private updateClipboard(): void {
    if (!this.isClipboardStale) return;
    this.isClipboardStale = false;
    const { host } = this.editor;
    if (!this.editor.get(clipboardAccess)) return;
    const { text } = joined(this.kills[0]);
    this.knownClipboard = withPlainLineEnds(text);
    this.writing = this.writing.then(() => host.clipboard.write(text)).catch((error) => host.workbench.logError(error));
  }
}

/** Kills the text between `from` and `position`. A backward kill goes in front of the one that it joins. */
export function killTo(editor: Editor, position: number, from = editor.buffer.point): void {
  const { buffer, loop } = editor;
  const text = buffer.slice(Math.min(from, position), Math.max(from, position));
  if (text === '' && buffer.cursors.length === 1) {
    if (loop.previousCommand === 'kill') loop.thisCommand = 'kill';
    return;
  }
  buffer.delete(from, position);
  editor.state(KillRing).add({ type: 'normal', text }, { before: position < from });
}
