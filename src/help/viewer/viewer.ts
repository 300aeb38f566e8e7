import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Page, type PageSpan, viewerScreen } from '../../core/host/viewer';
import { ESCAPE, genericKey, type Key, special } from '../../core/keys/codes';
import { describeKeys } from '../../core/keys/notation';
import type { TextBuffer } from '../../core/text/buffer';
import { actionOf, backKey, forwardKey } from './keys';
import { linksOf } from './page';
import { PopUp } from './pop-up';
import { frameFor, pagingRetainsView } from './variables';

/** What ended the user's look at a pop-up. */
export type Exit = 'abort' | 'offEnd' | 'offTop' | 'enter' | 'key' | 'closed';

export type Click = { on: 'link'; page: Page; index: number } | { on: 'back' | 'forward' | 'close' | 'elsewhere' };

/** The pop-ups, of which the panel shows the topmost, and the reading of keys for them. */
export class Viewer {
  private popUps: PopUp[] = [];
  /** The one that a command left on the screen as its last act. */
  private final: PopUp | undefined;
  /** The one that `read` is waiting on. */
  private listening: PopUp | undefined;
  /** The one whose link is being followed. */
  private following: PopUp | undefined;
  /** The buffer of the window that the user was in when the latest pop-up opened. */
  private home: TextBuffer | undefined;

  constructor(private readonly editor: Editor) {
    editor.reader.idle.listen(() => {
      if (editor.prompt && !this.following) void this.removeFinal();
    });
  }

  get isWaitingForKey(): boolean {
    return this.listening !== undefined;
  }

  /**
   * Shows a page, in the way that suits what is going on:
   * - `last`: returns at once, and the next key that is not the viewer's removes it and runs.
   * - `aside`: the same for the user, but it returns only then. Under a prompt, `last` becomes this.
   * - `modal`: returns once it is closed, and refuses other keys until then.
   */
  async view(page: Page, manner: 'last' | 'aside' | 'modal'): Promise<void> {
    const { editor, following } = this;
    editor.services.get(viewerScreen);
    if (manner === 'last' && following && this.popUps.includes(following)) {
      following.visit(page, frameFor(editor, page));
      return this.redraw();
    }
    const popUp = new PopUp(page, frameFor(editor, page));
    const replaced = following ? undefined : this.final;
    this.open(popUp);
    if (replaced) void this.remove(replaced);
    if (manner === 'last' && !editor.prompt) {
      this.final = popUp;
      editor.loop.intercept = (key) => this.intercept(popUp, key);
      return;
    }
    const refusal = `Close the viewer first, with ${describeKeys([editor.keyboard.abortKey])}.`;
    try {
      while ((await this.read(popUp)) === 'key') {
        const { key, inMacro } = editor.keyboard;
        if (manner !== 'modal') return editor.keyboard.unread(key);
        if (genericKey(key) === ESCAPE) return;
        if (inMacro) throw new CommandError(refusal);
        editor.echo.note(refusal);
      }
    } finally {
      if (editor.echo.message === refusal) editor.echo.note('');
      await this.remove(popUp);
    }
  }

  /** Puts a pop-up on top of the others. */
  open(popUp: PopUp): void {
    this.editor.services.get(viewerScreen);
    this.home = this.editor.host.windows.current() ?? this.home;
    popUp.isClosed = false;
    this.popUps = [...this.popUps.filter((other) => other !== popUp), popUp];
    this.redraw();
  }

  /** It is gone at once for the machine; the promise is for the screen. */
  async remove(popUp: PopUp): Promise<void> {
    if (!this.popUps.includes(popUp)) return;
    this.popUps = this.popUps.filter((other) => other !== popUp);
    if (popUp === this.final) this.final = this.editor.loop.intercept = undefined;
    if (popUp === this.listening) this.click({ on: 'close' });
    await this.draw();
    this.editor.reader.wake();
  }

  async removeFinal(): Promise<void> {
    if (this.final) await this.remove(this.final);
  }

  /** Lets the user scroll and follow links until something else happens. A waiting prompt is set aside meanwhile. */
  async read(popUp: PopUp): Promise<Exit> {
    const { editor } = this;
    const { prompt } = editor;
    editor.prompt = undefined;
    try {
      for (;;) {
        if (!this.popUps.includes(popUp)) return 'closed';
        this.listening = popUp;
        const key = await editor.readKey().finally(() => (this.listening = undefined));
        try {
          const exit = await this.act(popUp, key);
          if (exit) return exit;
        } catch (error) {
          if (!(error instanceof CommandError) || editor.keyboard.inMacro) throw error;
          editor.echo.complain(error.message);
        }
      }
    } finally {
      editor.prompt = prompt;
      // A linker may have made another buffer current, and the prompt's keys must not edit that one.
      editor.buffer = prompt?.buffer ?? editor.buffer;
    }
  }

  /** A click takes its turn in the queue, and then becomes the key that does the same. */
  click(click: Click): void {
    const { keyboard, reader } = this.editor;
    const popUp = this.listening ?? this.top;
    const run = async () => {
      const isFinal = popUp === this.final;
      if (click.on === 'elsewhere') return isFinal && !this.following ? this.removeFinal() : undefined;
      if (!popUp) return;
      if (click.on === 'close') {
        popUp.isClosed = true;
        if (popUp === this.listening) return keyboard.pressFirst([keyboard.abortKey]);
        return isFinal ? this.removeFinal() : this.draw();
      }
      if (popUp !== this.listening && !(isFinal && reader.atTopLevel)) return;
      if (click.on !== 'link') return keyboard.pressFirst([click.on === 'back' ? backKey : forwardKey]);
      if (click.page !== popUp.current.page) return;
      popUp.selectedLink = click.index;
      keyboard.pressFirst([special.Enter]);
    };
    keyboard.enqueue({ anyLevel: true, run });
  }

  /** Call this after changing a pop-up's page or frame. */
  redraw(): void {
    void this.draw();
  }

  private get top(): PopUp | undefined {
    return this.popUps.findLast(({ isClosed }) => !isClosed);
  }

  private async draw(): Promise<void> {
    const { top, editor } = this;
    const closeKey = describeKeys([editor.keyboard.abortKey]);
    const controls = top?.takesKeys
      ? { canGoBack: top.canStep(-1), canGoForward: top.canStep(1), closeKey }
      : undefined;
    try {
      await editor.services.get(viewerScreen).show(top && { ...top.current, controls });
    } catch (error) {
      editor.loop.report(error);
    }
  }

  private async intercept(popUp: PopUp, key: Key): Promise<boolean> {
    if (this.following) return false;
    const exit = this.editor.prompt ? 'key' : await this.act(popUp, key);
    if (!exit) return true;
    await this.remove(popUp);
    // While the panel had the focus, no buffer was current.
    this.editor.followWindow();
    return exit !== 'key';
  }

  private async act(popUp: PopUp, key: Key): Promise<Exit | undefined> {
    const { editor } = this;
    const action = actionOf(editor, key, popUp.current.page);
    if (!action) return 'key';
    if (action === 'abort') return popUp.isClosed ? 'closed' : 'abort';
    if (action === 'follow') return this.follow(popUp);
    if (action === 'back' || action === 'forward') {
      popUp.step(action === 'back' ? -1 : 1);
      return void this.redraw();
    }
    const { moved, link } = await editor.reader.interruptibly(editor.services.get(viewerScreen).move(action));
    popUp.selectedLink = link;
    if (moved || popUp.isClosed || editor.get(pagingRetainsView)) return undefined;
    return action === 'pageDown' ? 'offEnd' : action === 'pageUp' ? 'offTop' : undefined;
  }

  private async follow(popUp: PopUp): Promise<Exit | undefined> {
    const link = linksOf(popUp.current.page)[popUp.selectedLink] as PageSpan | undefined;
    if (!link) return 'enter';
    const { editor, home, following: outer } = this;
    // While the panel has the focus no window is current, but a link still acts on the user's buffer.
    if (editor.buffer.number < 0 && home && editor.buffers.has(home)) editor.buffer = home;
    this.following = popUp;
    try {
      await link.follow?.();
    } finally {
      this.following = outer;
    }
    return popUp.isClosed ? 'closed' : undefined;
  }
}
