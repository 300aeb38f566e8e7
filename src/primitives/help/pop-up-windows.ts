import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { PageBlock, PageFrame, Page, PageSpan } from '../../core/host/viewer';
import type { TextBuffer } from '../../core/text/buffer';
import type { Range } from '../../core/text/edit';
import { hasHighlightedText, regionOf } from '../../core/text/region';
import { PopUp } from '../../help/viewer/pop-up';
import { checkViewable, textPage, withVisibleControls } from '../../help/viewer/text-page';
import { Viewer } from '../../help/viewer/viewer';
import { borderAround, borderStyles } from '../../help/viewer/variables';
import { Regions } from '../drawn-regions';

/** Well clear of the numbers of tiled windows. */
const firstHandle = 10_000;

export function bufferPage(buffer: TextBuffer): Page {
  checkViewable(buffer.name, buffer.end - buffer.start);
  return textPage(buffer.name, buffer.slice());
}

/** What a window marks in its text: the highlighted region, one from `add_region`, or point if it is the current window. */
function markedRange(editor: Editor, buffer: TextBuffer, isCurrent: boolean): Range | undefined {
  if (hasHighlightedText(buffer)) return regionOf(buffer);
  const added = editor.state(Regions).runsIn(buffer).at(-1);
  return added ?? (isCurrent ? { from: buffer.point, to: buffer.point } : undefined);
}

function markedPage(buffer: TextBuffer, marked: Range | undefined): Page {
  const page = bufferPage(buffer);
  if (!marked) return page;
  const { from, to } = marked;
  const span = (start: number, end: number) => ({ text: withVisibleControls(buffer.slice(start, end)) });
  const middle: PageSpan = { ...span(from, to), style: from < to ? 'highlighted' : 'point' };
  return { ...page, blocks: [{ kind: 'verbatim', spans: [span(buffer.start, from), middle, span(to, buffer.end)] }] };
}

interface PopUpWindow {
  popUp: PopUp;
  buffer: TextBuffer;
  version: number;
  marked?: Range;
  /** The windows of a dialog share one pop-up, which ends in this row of buttons. */
  buttons?: PageBlock;
}

/** The pop-ups that programs have made with add_popup. Each follows the text of its buffer. */
export class PopUps {
  private readonly byHandle = new Map<number, PopUpWindow>();
  private nextHandle = firstHandle;
  /** The handle of the pop-up that a program has made the current window. It lasts until the command ends. */
  current: number | undefined;

  constructor(private readonly editor: Editor) {
    editor.reader.idle.listen(() => {
      if (editor.reader.atTopLevel) this.current = undefined;
      this.followBuffers();
    });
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

  get currentBuffer(): TextBuffer | undefined {
    return this.current === undefined ? undefined : this.windowOf(this.current).buffer;
  }

  /** Makes it the current window. Any other handle leaves the pop-ups. Returns whether it was a pop-up's. */
  select(handle: number): boolean {
    this.current = this.byHandle.has(handle) ? handle : undefined;
    this.editor.buffer = this.currentBuffer ?? this.editor.buffer;
    return this.current !== undefined;
  }

  /** Shows the buffer in the current window, if that is a pop-up. Returns whether it is. */
  show(buffer: TextBuffer): boolean {
    if (this.current !== undefined) Object.assign(this.windowOf(this.current), { buffer, version: -1 });
    return this.current !== undefined;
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
    if (handle === this.current) {
      this.current = undefined;
      this.editor.buffer = this.editor.host.windows.current() ?? this.editor.buffer;
    }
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
    const pages = this.windowsIn(popUp).map(({ buffer, marked }) => markedPage(buffer, marked));
    return buttons ? { ...pages[0], blocks: [...pages.flatMap(({ blocks }) => blocks), buttons] } : pages[0];
  }

  private followBuffers(): void {
    for (const [handle, window] of this.byHandle) {
      const marked = markedRange(this.editor, window.buffer, handle === this.current);
      const isMarkedAlike = marked?.from === window.marked?.from && marked?.to === window.marked?.to;
      if (window.version === window.buffer.version && isMarkedAlike) continue;
      Object.assign(window, { version: window.buffer.version, marked });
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
