// What the help viewer shows, and what it needs from the host to show it.
import { Service } from './service';

export interface PageSpan {
  text: string;
  /** A `marker` starts a list's item, and a `cellBreak` parts a row's cells. The last three draw a buffer's text. */
  style?:
    'key' | 'code' | 'quiet' | 'strong' | 'emphasis' | 'marker' | 'cellBreak' | 'sample' | 'highlighted' | 'point';
  /** Makes it a link. */
  follow?(): unknown;
}

export interface PageBlock {
  /** A `verbatim` block does not wrap. Neighbouring `cell`s flow in columns. A `headRow` starts a table. */
  kind:
    | 'heading'
    | 'subheading'
    | 'minorHeading'
    | 'text'
    | 'indented'
    | 'item'
    | 'subitem'
    | 'listing'
    | 'verbatim'
    | 'cell'
    | 'headRow'
    | 'row';
  spans: PageSpan[];
}

export interface BorderTitle {
  edge: 'top' | 'bottom';
  /** 0 centres it. Otherwise it counts from the left, or if negative from the right, and 1 is the corner. */
  position: number;
  text: string;
}

/** A pop-up's place in the panel, in columns and lines. A width or height stands in for the far margin. */
export interface PageFrame {
  left: number;
  top: number;
  right: number;
  bottom: number;
  width?: number;
  height?: number;
  /** Two bits for each side: left, top, right and bottom. */
  border: number;
  titles: BorderTitle[];
}

export interface Page {
  /** For the tab. */
  name: string;
  blocks: PageBlock[];
  /** The index of the block that is at the top when the page opens. */
  startAt?: number;
  /** It has no margins or border, unless the user has chosen some. */
  fillsPanel?: boolean;
}

export interface Scene {
  page: Page;
  frame: PageFrame;
  /** Undefined if the pop-up is only to be looked at. */
  controls?: { canGoBack: boolean; canGoForward: boolean; closeKey: string };
}

export type PageMotion =
  'pageDown' | 'pageUp' | 'lineDown' | 'lineUp' | 'left' | 'right' | 'top' | 'bottom' | 'nextLink' | 'previousLink';

export interface MotionResult {
  /** False if the view was already at that end. */
  moved: boolean;
  /** The index of the selected link; -1 for none. */
  link: number;
}

export interface Screen {
  /** Undefined closes the panel, and resolves once the windows and the focus are as they were. */
  show(scene: Scene | undefined): Promise<void>;
  move(motion: PageMotion): Promise<MotionResult>;
}

export const viewerScreen = new Service<Screen>('There is no viewer here.');
