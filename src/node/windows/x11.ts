// X11, through the window manager's standard hints. wmctrl cannot minimize, and xdotool cannot maximize.
import type { WindowAction, WindowState } from '../../core/host/window-system';
import { CommandError } from '../../core/errors';
import { type Desktop, type DesktopWindow, output, type ScreenRectangle } from './desktop';

const northWestGravity = 1;

export class X11Desktop implements Desktop {
  readonly hasWindowIds = true;

  constructor(private readonly env: NodeJS.ProcessEnv) {}

  async windows(): Promise<DesktopWindow[]> {
    const [listing, root] = await Promise.all([
      this.run('wmctrl', '-l', '-p').catch(async (error: unknown) => {
        const managed = await this.run('xprop', '-root', '_NET_SUPPORTING_WM_CHECK');
        throw managed.includes('0x') ? error : new CommandError('No window manager is running on this X11 display.');
      }),
      this.run('xprop', '-root', '_NET_ACTIVE_WINDOW'),
    ]);
    const active = Number(/0x[\da-f]+/.exec(root)?.[0]);
    return [...listing.matchAll(/^(0x[\da-f]+) +\S+ +(\d+) +\S+ ?(.*)$/gm)].map(([, id, processId, title]) => ({
      id: Number(id),
      title,
      processId: Number(processId),
      isActive: Number(id) === active,
    }));
  }

  async state(id: number): Promise<WindowState> {
    const hints = await this.run('xprop', '-id', id, '_NET_WM_STATE');
    if (hints.includes('_NET_WM_STATE_HIDDEN')) return 'minimized';
    return hints.includes('_MAXIMIZED_VERT') && hints.includes('_MAXIMIZED_HORZ') ? 'maximized' : 'normal';
  }

  async change(id: number, action: WindowAction): Promise<void> {
    if (action === 'minimize') return void (await this.run('xdotool', 'windowminimize', id));
    const isMinimized = (await this.state(id)) === 'minimized';
    if (isMinimized || action === 'foreground') await this.run('wmctrl', '-i', '-a', id);
    if (action === 'foreground' || (action === 'restore' && isMinimized)) return;
    const verb = action === 'maximize' ? 'add' : 'remove';
    await this.run('wmctrl', '-i', '-r', id, '-b', `${verb},maximized_vert,maximized_horz`);
  }

  async bounds(id: number): Promise<ScreenRectangle> {
    const [info, frame] = await Promise.all([this.run('xwininfo', '-id', id), this.frame(id)]);
    const [x, y, width, height] = ['Absolute upper-left X', 'Absolute upper-left Y', 'Width', 'Height'].map((label) =>
      Number(new RegExp(`^ +${label}: +(-?\\d+)$`, 'm').exec(info)?.[1]),
    );
    return { x: x - frame.x, y: y - frame.y, width: width + frame.width, height: height + frame.height };
  }

  async move(id: number, { x, y, width, height }: ScreenRectangle): Promise<void> {
    const frame = await this.frame(id);
    const wanted = [northWestGravity, x, y, width - frame.width, height - frame.height];
    await this.run('wmctrl', '-i', '-r', id, '-e', wanted.join(','));
  }

  async screenSize(): Promise<{ width: number; height: number }> {
    const [, width, height] = /Width: (\d+)\s+Height: (\d+)/.exec(await this.run('xwininfo', '-root')) ?? [];
    return { width: Number(width), height: Number(height) };
  }

  /** What the window manager's frame adds: on the left, on top, and in all. */
  private async frame(id: number): Promise<ScreenRectangle> {
    const extents = (await this.run('xprop', '-id', id, '_NET_FRAME_EXTENTS')).match(/\d+/g) ?? [];
    const [left = 0, right = 0, top = 0, bottom = 0] = extents.map(Number);
    return { x: left, y: top, width: left + right, height: top + bottom };
  }

  private run(program: string, ...args: (string | number)[]): Promise<string> {
    // wmctrl gives titles in the locale's encoding.
    return output(program, args.map(String), { ...this.env, LC_ALL: 'C.UTF-8' });
  }
}
