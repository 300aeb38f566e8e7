import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { PageFrame, Page } from '../../core/host/viewer';
import type { TextBuffer } from '../../core/text/buffer';
import { PopUp } from '../../help/viewer/pop-up';
import { checkViewable, textPage } from '../../help/viewer/text-page';
import { Viewer } from '../../help/viewer/viewer';

/** Well clear of the numbers of tiled windows. */
const firstHandle = 10_000;

export function bufferPage(buffer: TextBuffer): Page {
  checkViewable(buffer.name, buffer.end - buffer.start);
  return textPage(buffer.name, buffer.slice());
}

/** The pop-ups that programs have made with add_popup. Each follows the text of its buffer. */
export class PopUps {
  private readonly byHandle = new Map<number, { popUp: PopUp; buffer: TextBuffer; version: number }>();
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
    const window = this.byHandle.get(handle);
    if (!window) throw new CommandError(`No pop-up window has the handle ${handle}.`);
    return window.popUp;
  }

  /** Returns whether the handle was a pop-up's. */
  remove(handle: number): boolean {
    const window = this.byHandle.get(handle);
    if (window) void this.editor.state(Viewer).remove(window.popUp);
    return this.byHandle.delete(handle);
  }

  private followBuffers(): void {
    for (const window of this.byHandle.values()) {
      if (window.version === window.buffer.version) continue;
      window.version = window.buffer.version;
      try {
        window.popUp.current.page = bufferPage(window.buffer);
      } catch (error) {
        if (!(error instanceof CommandError)) throw error;
        window.popUp.current.page = textPage(window.buffer.name, error.message);
      }
      this.editor.state(Viewer).redraw();
    }
  }
}
