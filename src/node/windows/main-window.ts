// Finds the editor's own window on the desktop, acts on it, and checks the result.
import { setTimeout as pause } from 'node:timers/promises';
import type { Placement } from '../../core/host/request';
import type { MainWindow, WindowAction, WindowState } from '../../core/host/window-system';
import { CommandError } from '../../core/errors';
import type { Desktop, DesktopWindow, ScreenRectangle } from './desktop';

/** What is known of the editor's window. VS Code does not tell which one it is. */
export interface Clues {
  /** It belongs to one of these. Undefined for a browser, whose process is unknown. */
  processIds: number[] | undefined;
  /** Its title has all of these. */
  surelyInTitle: string[];
  /** Its title has these two, unless the user has changed it. */
  workspaceName: string;
  tabLabel: string;
  isFocused: boolean;
  /** Why it may be missing from the desktop. */
  whyMissing: string;
}

export interface WindowSurroundings {
  clues(): Clues;
  /** The pixels that a window needs for that many columns or lines of text. */
  pixelsFor(dimension: 'width' | 'height', cells: number): number;
}

/** Invisible borders and size steps keep a window from being exactly where it was put. */
const slackPixels = 20;

export class DesktopMainWindow implements MainWindow {
  private lastFound: number | undefined;

  /** @param patienceMs How long a window manager may take. */
  constructor(
    private readonly desktop: Desktop,
    private readonly surroundings: WindowSurroundings,
    private readonly patienceMs = 4000,
  ) {}

  async id(): Promise<number> {
    if (!this.desktop.hasWindowIds) throw new CommandError('Only X11 and Windows give their windows an id.');
    return this.find();
  }

  async state(): Promise<WindowState> {
    return this.desktop.state(await this.find());
  }

  async change(action: WindowAction): Promise<void> {
    const { desktop } = this;
    const id = await this.find();
    const before = await desktop.state(id);
    await desktop.change(id, action);
    const hasFollowed = async () => {
      const state = await desktop.state(id);
      if (action === 'maximize' || action === 'minimize') return state === `${action}d`;
      // A window that was maximized before it was minimized comes back maximized.
      if (action === 'restore') return before === 'minimized' ? state !== 'minimized' : state === 'normal';
      return state !== 'minimized' && (await desktop.windows()).some((one) => one.id === id && one.isActive);
    };
    await this.confirm(hasFollowed, action === 'foreground' ? 'bring the window to the front' : `${action} the window`);
  }

  async place({ columns, lines, left, top, right, bottom }: Placement): Promise<void> {
    const { desktop, surroundings } = this;
    const id = await this.find();
    for (const state of ['minimized', 'maximized'])
      if ((await desktop.state(id)) === state) await this.change('restore');
    const [before, screen] = await Promise.all([desktop.bounds(id), desktop.screenSize()]);
    const width = columns === undefined ? before.width : surroundings.pixelsFor('width', columns);
    const height = lines === undefined ? before.height : surroundings.pixelsFor('height', lines);
    const x = right === undefined ? (left ?? before.x) : screen.width - width - right;
    const y = bottom === undefined ? (top ?? before.y) : screen.height - height - bottom;
    const wanted: ScreenRectangle = { x, y, width, height };
    await desktop.move(id, wanted);
    await this.confirm(async () => {
      const now = await desktop.bounds(id);
      return (['x', 'y', 'width', 'height'] as const).every(
        (part) => Math.abs(now[part] - wanted[part]) <= slackPixels,
      );
    }, `make the window ${width} by ${height} pixels at ${x},${y}`);
  }

  private async find(): Promise<number> {
    const { processIds, surelyInTitle, workspaceName, tabLabel, isFocused, whyMissing } = this.surroundings.clues();
    let candidates = (await this.desktop.windows()).filter(
      ({ processId, title }) =>
        (processIds?.includes(processId) ?? true) && surelyInTitle.every((part) => title.includes(part)),
    );
    const preferences: ((window: DesktopWindow) => boolean)[] = [
      ({ id }) => id === this.lastFound,
      ({ title }) => title.includes(workspaceName),
      ({ isActive }) => isActive === isFocused,
      ({ title }) => title.includes(tabLabel),
    ];
    for (const isLikely of preferences) if (candidates.some(isLikely)) candidates = candidates.filter(isLikely);
    if (candidates.length === 0)
      throw new CommandError(`VS Code's window is not on this desktop. ${whyMissing}`.trim());
    if (candidates.length > 1) throw new CommandError('Several VS Code windows look alike, and any may be this one.');
    return (this.lastFound = candidates[0].id);
  }

  private async confirm(hasFollowed: () => Promise<boolean>, what: string): Promise<void> {
    for (const deadline = Date.now() + this.patienceMs; !(await hasFollowed()); await pause(50)) {
      if (Date.now() > deadline) throw new CommandError(`The window manager did not ${what}.`);
    }
  }
}
