import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { PageBlock, PageFrame, Page } from '../../core/host/viewer';
import type { TextBuffer } from '../../core/text/buffer';
import { PopUp } from '../../help/viewer/pop-up';
import { checkViewable, textPage } from '../../help/viewer/text-page';
import { Viewer } from '../../help/viewer/viewer';
import { borderAround, borderStyles } from '../../help/viewer/variables';

/** Well clear of the numbers of tiled windows. */
const firstHandle = 10_000;

export function bufferPage(buffer: TextBuffer): Page {
  checkViewable(buffer.name, buffer.end - buffer.start);
  return textPage(buffer.name, buffer.slice());
}

interface PopUpWindow {
  popUp: PopUp;
  buffer: TextBuffer;
  version: number;
  /** The windows of a dialog share one pop-up, which ends in this row of buttons. */
  buttons?: PageBlock;
}

/** The pop-ups that programs have made with add_popup. Each follows the text of its buffer. */
export class PopUps {
  private readonly byHandle = new Map<number, PopUpWindow>();
  private nextHandle = firstHandle;

  constructor(private readonly editor: Editor) {
    editor.reader.idle.listen(() => this.followBuffers());
    editor.buffers.removed.listen((removed) => {
      for (const [handle, { buffer }] of this.byHandle) if (buffer === removed) this.remove(handle);
    });
  }

  add(buffer: TextBuffer, frame: PageFrame): number {
    const popUp = new PopUp(bufferPage(buffer), frame);
    this.editor.state(Viewer).open(popUp);
    this.byHandle.set(this.nextHandle, { popUp, buffer, version: buffer.version });
    return this.nextHandle++;
  }

  get handles(): number[] {
    return [...this.byHandle.keys()];
  }

  get(handle: number): PopUp {
    return this.windowOf(handle).popUp;
  }

  /** Shows the windows one above another, in the first one's place and as tall as they need. */
  joinInDialog(handles: number[], title: string, buttons: PageBlock): void {
    const windows = handles.map((handle) => this.windowOf(handle));
    const [{ popUp }] = windows;
    const viewer = this.editor.state(Viewer);
    for (const window of windows) {
      if (window.popUp !== popUp) void viewer.remove(window.popUp);
      Object.assign(window, { popUp, buttons });
    }
    const { current } = popUp;
    const titles = title === '' ? [] : [{ edge: 'top' as const, position: 0, text: title }];
    const border = borderAround(borderStyles.BSINGLE);
    current.frame = { ...current.frame, width: undefined, height: undefined, border, titles };
    current.page = this.pageOf(windows[0]);
    viewer.open(popUp);
  }

  /** Returns whether the handle was a pop-up's. */
  remove(handle: number): boolean {
    const window = this.byHandle.get(handle);
    if (!window) return false;
    this.byHandle.delete(handle);
    const sharers = this.windowsIn(window.popUp);
    if (sharers.length === 0) void this.editor.state(Viewer).remove(window.popUp);
    else sharers[0].version = -1;
    return true;
  }

  private windowOf(handle: number): PopUpWindow {
    const window = this.byHandle.get(handle);
    if (!window) throw new CommandError(`No pop-up window has the handle ${handle}.`);
    return window;
  }

  private windowsIn(popUp: PopUp): PopUpWindow[] {
    return [...this.byHandle.values()].filter((window) => window.popUp === popUp);
  }

  private pageOf({ popUp, buttons }: PopUpWindow): Page {
    const pages = this.windowsIn(popUp).map(({ buffer }) => bufferPage(buffer));
    return buttons ? { ...pages[0], blocks: [...pages.flatMap(({ blocks }) => blocks), buttons] } : pages[0];
  }

  private followBuffers(): void {
    for (const window of this.byHandle.values()) {
      if (window.version === window.buffer.version) continue;
      window.version = window.buffer.version;
      try {
        window.popUp.current.page = this.pageOf(window);
      } catch (error) {
        if (!(error instanceof CommandError)) throw error;
        window.popUp.current.page = textPage(window.buffer.name, error.message);
      }
      this.editor.state(Viewer).redraw();
    }
  }
}
