// Choosing the editor's window, and refusing to claim success. test/vscode/launcher/window-system.test.ts uses a real X11.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { openDesktop } from '../../../../src/node/windows';
import { type Clues, DesktopMainWindow } from '../../../../src/node/windows/main-window';
import { createWin32 } from '../../../../src/node/windows/win32';
import { X11Desktop } from '../../../../src/node/windows/x11';
import { scratchDirectory } from '../../../support/launcher';
import { startInMemory } from '../../../support/memory-editor';

const windows = [
  { id: 1, title: 'alpha - Code - Browser', processId: 9, isActive: false },
  { id: 2, title: 'a.c - alpha - Code', processId: 5, isActive: false },
  { id: 3, title: 'Code', processId: 5, isActive: true },
  { id: 4, title: 'b.c - Code', processId: 5, isActive: false },
];

/** On a desktop that takes every request, and does nothing. */
function windowWith(clues: Partial<Clues>) {
  const rectangle = { x: 0, y: 0, width: 500, height: 500 };
  const desktop = {
    hasWindowIds: true,
    windows: async () => windows,
    state: async () => 'normal' as const,
    change: async () => {},
    bounds: async () => rectangle,
    move: async () => {},
    screenSize: async () => rectangle,
  };
  const usual = {
    processIds: [5],
    surelyInTitle: [],
    workspaceName: '',
    tabLabel: '',
    isFocused: false,
    whyMissing: 'Why.',
  };
  return new DesktopMainWindow(desktop, { clues: () => ({ ...usual, ...clues }), pixelsFor: () => 1 }, 0);
}

describe('the main window', () => {
  test('is found by process, title and focus, or not at all', async () => {
    assert.equal(await windowWith({ workspaceName: 'alpha' }).id(), 2);
    assert.equal(await windowWith({ isFocused: true }).id(), 3);
    assert.equal(await windowWith({ tabLabel: 'b.c' }).id(), 4);
    await assert.rejects(windowWith({}).id(), /Several VS Code windows look alike/);
    await assert.rejects(windowWith({ processIds: [7] }).id(), /not on this desktop\. Why\./);
  });

  test('a request that the window manager ignores is a failure', async () => {
    const window = windowWith({ workspaceName: 'alpha' });
    for (const action of ['maximize', 'minimize', 'foreground'] as const)
      await assert.rejects(window.change(action), /The window manager did not/);
    await assert.rejects(window.place({ left: 100 }), /did not make the window 500 by 500 pixels at 100,0/);
  });

  test('what is missing is named', { skip: process.platform !== 'linux' }, async () => {
    const empty = scratchDirectory();
    assert.throws(() => openDesktop(empty, { WAYLAND_DISPLAY: 'wayland-0' }), /Wayland/);
    assert.throws(() => openDesktop(empty, {}), /no X11 display/);
    await assert.rejects(new X11Desktop({ PATH: empty }).state(1), /needs the program xprop/);
    await assert.rejects(createWin32(empty).windows(), /build for Windows/);
  });

  test('without DDE its primitives give 0, as does a screen that does not exist', async () => {
    const { editor } = await startInMemory();
    const calls = [
      ['dde_open', 'a', 'b'],
      ['dde_execute', 1, 'x', 10],
      ['dde_close', 1],
      ['screen_to_window_id', 1],
    ] as const;
    for (const [name, ...args] of calls) assert.equal(await editor.call(name, ...args), 0);
  });
});
