// The editor's windows, and what they show.
import type { TextBuffer } from '../text/buffer';
import { Service } from './service';

/** Lines count from 0, and both ends are included. */
export interface LineSpan {
  first: number;
  last: number;
}

/** What a window shows. Where lines wrap, it may show only a part of the first and the last. */
export interface View extends LineSpan {
  /** How many characters of the first line are above the window. */
  cutAbove: number;
  /** How many characters of the last line are below it. */
  cutBelow: number;
}

/** A `line` is a row of the screen, and a `page` is two rows less than the window. A `bufferLine` may wrap or be folded. */
export type ScrollUnit = 'line' | 'page' | 'bufferLine' | 'column';

/** VS Code's arrangement of editor groups. Each level runs across the one above it. */
export interface WindowLayout {
  orientation?: number;
  size?: number;
  groups?: WindowLayout[];
}

/** Scrolling that is lengthened while it is under way. */
export interface Gliding {
  /** The current window animates, and its lines have been evenly spaced so far. */
  readonly isPossible: boolean;
  /** Scrolls by the lines that `more` gives, and asks it again and again until the view is at rest. */
  glide(more: () => number): Promise<void>;
}

export interface Windows {
  /** The buffer in the window that has the focus. */
  current(): TextBuffer | undefined;
  /** The buffer in each window, in screen order; undefined where a window shows something else. */
  all(): (TextBuffer | undefined)[];
  /** The index in `all()` of the window that has the buffer's tab, or else of the current one. */
  indexOf(buffer?: TextBuffer): number;
  /** What each window shows. */
  views(): { buffer: TextBuffer; lines: LineSpan }[];
  /** Gives the focus to the window with that index. */
  select(window: number): Promise<void>;
  /** Shows the buffer, with its point, in the current window or in the one with that index, and focuses it. */
  show(buffer: TextBuffer, window?: number): Promise<void>;
  /** Closes the current window, and moves its tabs behind those of another. */
  close(): Promise<void>;
  /** The lines in view. The gaps between spans are folded. */
  visibleLines(): LineSpan[];
  /** The view, once any animation of it is over. */
  viewAtRest(): Promise<View>;
  /** Scrolls toward the end, or the start if `count` is negative. Point is left alone. */
  scroll(count: number, unit: ScrollUnit): Promise<void>;
  /** Only a host that animates its scrolls has it. */
  readonly gliding?: Gliding;
  /** @param character Which row of a wrapped line is meant: the one with that character of it. */
  reveal(line: number, where: 'top' | 'center' | 'bottom', character?: number): Promise<void>;
  /** Makes the current window larger by that many lines or columns. Returns whether it has a neighbour that way. */
  resize(dimension: 'height' | 'width', cells: number): Promise<boolean>;
  /** Undefined if the host does not arrange its windows. */
  layout(): Promise<WindowLayout | undefined>;
  setLayout(layout: WindowLayout): Promise<void>;
  /** Whether the host has brought back a folder or tabs by itself. */
  hasOwnSession(): boolean;
}

/** The rows into which a window wraps long lines. */
export interface ScreenRows {
  wraps(buffer: TextBuffer): boolean;
  /** Moves the current window's cursors by `rows`, once for each press. Returns where each move left point. */
  move(buffer: TextBuffer, how: { rows: number; presses: number; selects: boolean }): Promise<number[]>;
}

export const screenRows = new Service<ScreenRows>('Lines do not wrap here.');

/** A window that does not have the focus. It has its own point, even if it shows the current buffer. */
export interface OtherWindow {
  buffer: TextBuffer;
  point: number;
  moveTo(position: number): void;
}

export interface ComparisonView {
  /** Throws unless there is a next window and it shows text. */
  nextWindow(): OtherWindow;
  /** Shows the host's own view of the differences, with the focus on `after`. */
  showDifferences(before: TextBuffer, after: TextBuffer, title: string): Promise<void>;
  isShowingDifferences(): boolean;
}

export const comparisonView = new Service<ComparisonView>('There are no windows to compare here.');

export const showsLineNumbers = new Service<(buffer: TextBuffer) => boolean | undefined>(
  'There are no line numbers here.',
);

/** Asks whether the current window has the keyboard. It works only in a window that can be typed in. */
export const keyboardProbe = new Service<() => Promise<boolean>>('It is not known here what has the keyboard.');
