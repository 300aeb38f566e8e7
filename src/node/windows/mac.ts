// macOS, through System Events. It has no window ids and no maximized state: a window that fills the screen counts.
import type { WindowAction, WindowState } from '../../core/host/window-system';
import { CommandError, messageOf } from '../../core/errors';
import { type Desktop, type DesktopWindow, output, type ScreenRectangle } from './desktop';

/** JavaScript for Automation. A window is named by its title, which comes as data and never as code. */
const script = `
function run([request]) {
  ObjC.import('AppKit');
  const { processId, verb, title, value } = JSON.parse(request);
  const app = Application('System Events').processes.whose({ unixId: processId })[0];
  const window = () => app.windows.byName(title);
  const minimized = () => window().attributes.byName('AXMinimized');
  const verbs = {
    list: () => ({ titles: app.windows.name(), isFront: app.frontmost() }),
    describe: () => ({ isMinimized: minimized().value(), position: window().position(), size: window().size() }),
    minimize: () => { minimized().value = value; },
    raise: () => { window().actions.byName('AXRaise').perform(); app.frontmost = true; },
    move: () => { window().position = [value.x, value.y]; window().size = [value.width, value.height]; },
    screen() {
      const screen = $.NSScreen.screens.objectAtIndex(0);
      const { origin, size } = screen.visibleFrame;
      const y = screen.frame.size.height - origin.y - size.height;
      return { whole: screen.frame.size, usable: { x: origin.x, y, width: size.width, height: size.height } };
    },
  };
  return JSON.stringify(verbs[verb]() || null);
}`;

interface Answers {
  list: { titles: string[]; isFront: boolean };
  describe: { isMinimized: boolean; position: number[]; size: number[] };
  screen: { whole: { width: number; height: number }; usable: ScreenRectangle };
  minimize: null;
  raise: null;
  move: null;
}

const slackPixels = 10;

export class MacDesktop implements Desktop {
  readonly hasWindowIds = false;
  /** By id, less one. */
  private readonly titles: string[] = [];
  private beforeMaximizing: ScreenRectangle | undefined;

  constructor(
    private readonly processId: number,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  async windows(): Promise<DesktopWindow[]> {
    const { titles, isFront } = await this.ask('list');
    this.titles.push(...new Set(titles.filter((title) => !this.titles.includes(title))));
    const { processId } = this;
    return titles.map((title, depth) => ({
      id: this.titles.indexOf(title) + 1,
      title,
      processId,
      isActive: isFront && depth === 0,
    }));
  }

  async state(id: number): Promise<WindowState> {
    const [{ isMinimized, size }, { usable }] = await Promise.all([this.ask('describe', id), this.ask('screen')]);
    if (isMinimized) return 'minimized';
    return size[0] >= usable.width - slackPixels && size[1] >= usable.height - slackPixels ? 'maximized' : 'normal';
  }

  async change(id: number, action: WindowAction): Promise<void> {
    const state = await this.state(id);
    if (action === 'minimize' || state === 'minimized') await this.ask('minimize', id, action === 'minimize');
    if (action === 'foreground') await this.ask('raise', id);
    if (action === 'maximize' && state !== 'maximized') {
      this.beforeMaximizing = await this.bounds(id);
      await this.move(id, (await this.ask('screen')).usable);
    }
    if (action === 'restore' && state === 'maximized') {
      const { x, y, width, height } = await this.bounds(id);
      const smaller = { x, y, width: Math.round(width * 0.75), height: Math.round(height * 0.75) };
      await this.move(id, this.beforeMaximizing ?? smaller);
    }
  }

  async bounds(id: number): Promise<ScreenRectangle> {
    const { position, size } = await this.ask('describe', id);
    return { x: position[0], y: position[1], width: size[0], height: size[1] };
  }

  async move(id: number, bounds: ScreenRectangle): Promise<void> {
    await this.ask('move', id, bounds);
  }

  async screenSize(): Promise<{ width: number; height: number }> {
    return (await this.ask('screen')).whole;
  }

  private async ask<Verb extends keyof Answers>(verb: Verb, id = 0, value?: unknown): Promise<Answers[Verb]> {
    const request = JSON.stringify({ processId: this.processId, verb, title: this.titles[id - 1], value });
    try {
      return JSON.parse(
        await output('osascript', ['-l', 'JavaScript', '-e', script, request], this.env),
      ) as Answers[Verb];
    } catch (error) {
      if (!/assistive|not authori[sz]ed|-1719|-1743|-25211/i.test(messageOf(error))) throw error;
      throw new CommandError('macOS must allow VS Code under Privacy & Security, in Accessibility and in Automation.');
    }
  }
}
