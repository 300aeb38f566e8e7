// The calls into user32.dll. They may block, so only the worker thread makes them.
import type { WindowAction, WindowState } from '../../core/host/window-system';
import type { DesktopWindow, ScreenRectangle } from './desktop';

type Argument = number | bigint | string | Uint8Array | Int32Array | Uint32Array | null;

/** The part of koffi that we use. It is no dependency: only the VSIX for Windows carries it. */
export interface Koffi {
  load(library: string): { func(prototype: string): (...args: Argument[]) => number | bigint };
  proto(prototype: string): unknown;
  pointer(type: unknown): unknown;
  register(callback: (first: number | bigint) => number, type: unknown): bigint;
}

export interface Win32Calls {
  windows(): DesktopWindow[];
  state(id: number): WindowState;
  change(id: number, action: WindowAction): void;
  bounds(id: number): ScreenRectangle;
  move(id: number, bounds: ScreenRectangle): void;
  screenSize(): { width: number; height: number };
  open(server: string, topic: string): number;
  execute(conversation: number, message: string, timeoutMs: number): boolean;
  close(conversation: number): boolean;
}

export type DdeCall = 'open' | 'execute' | 'close';

/** Handles are declared as integers, which is how the primitives return them. */
export function declareFunctions<Name extends string>(
  koffi: Koffi,
  prototypes: Record<Name, string>,
): Record<Name, (...args: Argument[]) => number> {
  const user32 = koffi.load('user32.dll');
  const entries = Object.entries<string>(prototypes).map(([name, prototype]) => {
    const call = user32.func(prototype.replace('(', ` __stdcall ${name}(`));
    return [name, (...args: Argument[]) => Number(call(...args))];
  });
  return Object.fromEntries(entries) as Record<Name, (...args: Argument[]) => number>;
}

const showCommands = { maximize: 3, minimize: 6, restore: 9 };
const keepOrderAndFocus = 0x4 | 0x10;

export function windowCalls(koffi: Koffi): Omit<Win32Calls, DdeCall> {
  const user = declareFunctions(koffi, {
    EnumWindows: 'int(void *, intptr_t)',
    IsWindowVisible: 'int(intptr_t)',
    InternalGetWindowText: 'int(intptr_t, void *, int)',
    GetWindowThreadProcessId: 'uint32_t(intptr_t, void *)',
    GetForegroundWindow: 'intptr_t()',
    SetForegroundWindow: 'int(intptr_t)',
    SwitchToThisWindow: 'int(intptr_t, int)',
    IsIconic: 'int(intptr_t)',
    IsZoomed: 'int(intptr_t)',
    ShowWindowAsync: 'int(intptr_t, int)',
    GetWindowRect: 'int(intptr_t, void *)',
    SetWindowPos: 'int(intptr_t, intptr_t, int, int, int, int, uint32_t)',
    GetSystemMetrics: 'int(int)',
  });
  let listed: number[] = [];
  const visitorType = koffi.pointer(koffi.proto('int __stdcall WindowVisitor(intptr_t, intptr_t)'));
  // A nonzero result goes on to the next window.
  const collect = koffi.register((id) => listed.push(Number(id)), visitorType);

  function describe(id: number): DesktopWindow {
    const [text, processId] = [Buffer.alloc(2048), new Uint32Array(1)];
    const length = user.InternalGetWindowText(id, text, text.length / 2);
    user.GetWindowThreadProcessId(id, processId);
    const title = text.toString('utf16le', 0, length * 2);
    return { id, title, processId: processId[0], isActive: id === user.GetForegroundWindow() };
  }

  return {
    windows() {
      listed = [];
      user.EnumWindows(collect, 0);
      return listed
        .filter((id) => user.IsWindowVisible(id))
        .map(describe)
        .filter(({ title }) => title !== '');
    },
    state: (id) => (user.IsIconic(id) ? 'minimized' : user.IsZoomed(id) ? 'maximized' : 'normal'),
    change(id, action) {
      if (action !== 'foreground') return void user.ShowWindowAsync(id, showCommands[action]);
      if (user.IsIconic(id)) user.ShowWindowAsync(id, showCommands.restore);
      if (!user.SetForegroundWindow(id)) user.SwitchToThisWindow(id, 1);
    },
    bounds(id) {
      const edges = new Int32Array(4);
      user.GetWindowRect(id, edges);
      const [x, y, right, bottom] = edges;
      return { x, y, width: right - x, height: bottom - y };
    },
    move: (id, { x, y, width, height }) => void user.SetWindowPos(id, 0, x, y, width, height, keepOrderAndFocus),
    screenSize: () => ({ width: user.GetSystemMetrics(0), height: user.GetSystemMetrics(1) }),
  };
}
