// Other systems' keyboards, by real keys. VS Code takes its system from the browser's user agent.
// The key events are what we recall those systems' layouts to send.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { eventually, sharedWorkbench, Workbench } from '../../support/workbench';

const agentOf = (system: string) =>
  `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36`;
const [alt, ctrl, shift] = [1, 2, 8];

const hasText = (workbench: Workbench, text: string) =>
  eventually(async () => assert.equal(await workbench.text(), text));

/** A key that gives `character` on the user's layout, unless a keybinding takes it. */
async function pressTyping({ page }: Workbench, modifiers: number, letter: string, character: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const code = (/\d/.test(letter) ? 'Digit' : 'Key') + letter;
  const key = { modifiers, code, key: character, windowsVirtualKeyCode: letter.charCodeAt(0) };
  await page.evaluate(
    `addEventListener('keydown', (event) => (window.lastKey = event), { capture: true, once: true })`,
  );
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
  // Chromium on Linux types nothing while Alt is down, so the character is sent as the other systems would.
  if (!(await page.evaluate('window.lastKey.defaultPrevented'))) await page.keyboard.insertText(character);
  await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
  await session.detach();
}

describe("other systems' keyboards", () => {
  let workbench: Workbench;
  before(async () => {
    workbench = await Workbench.start({ userAgent: agentOf('Macintosh; Intel Mac OS X 10_15_7') });
  });
  after(() => workbench?.stop());

  it("on a Mac, Option types, Esc stands in for Alt, Ctrl is Epsilon's and Cmd is VS Code's", async () => {
    await workbench.open('‸one two (a b)');
    await pressTyping(workbench, alt, '3', '#');
    await pressTyping(workbench, alt, 'L', '@');
    await pressTyping(workbench, alt | shift, '7', '\\');
    await hasText(workbench, '#@\\‸one two (a b)');
    await workbench.press('<Esc> f C-F C-T');
    await hasText(workbench, '#@\\onet‸ wo (a b)');
    await workbench.press('C-E A-C-B');
    await hasText(workbench, '#@\\onet wo ‸(a b)');
    await workbench.page.keyboard.press('Meta+KeyA');
    await hasText(workbench, '§#@\\onet wo (a b)‸');
  });

  it('on a Mac, the walkthrough makes Option the Alt key', async () => {
    await workbench.command('workbench.action.openWalkthrough', 'epsilon-emulation.epsilon-emulation#welcome');
    await workbench.page.locator('.getting-started-step', { hasText: 'Option as Alt' }).click();
    await workbench.page.locator('.getting-started-step .monaco-button', { hasText: 'Use Option as Alt' }).click();
    const chosen = () => workbench.inHost((code) => code.workspace.getConfiguration('epsilon').get('altKey'));
    await eventually(async () => assert.equal(await chosen(), 'runsCommands'));
    await workbench.open('‸one two');
    await pressTyping(workbench, alt, 'F', 'ƒ');
    await hasText(workbench, 'one‸ two');
  });

  it('on Windows, an Alt code gives one character, and AltGr types', async () => {
    const { page } = workbench;
    await workbench.configure({ 'epsilon.altKey': undefined });
    await workbench.reset();
    await workbench.inHost(() => void ((globalThis as any).isOldHost = true));
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setUserAgentOverride', { userAgent: agentOf('Windows NT 10.0; Win64; x64') });
    await page.reload();
    await eventually(async () => assert.ok(!(await workbench.inHost(() => (globalThis as any).isOldHost))), 120_000);
    await eventually(() => workbench.settle(), 120_000);
    await workbench.open('‸one two');
    for (const digit of '0233') {
      const key = { modifiers: alt, code: `Numpad${digit}`, key: digit, windowsVirtualKeyCode: 96 + Number(digit) };
      for (const type of ['rawKeyDown', 'keyUp'] as const)
        await session.send('Input.dispatchKeyEvent', { type, isKeypad: true, ...key });
    }
    await page.keyboard.insertText('é');
    await pressTyping(workbench, ctrl | alt, 'S', 'ś');
    await workbench.press('A-f');
    await hasText(workbench, 'éśone‸ two');
  });
});

describe('the menu bar', () => {
  it('does not get Alt-f, unless that key is handed back', async () => {
    const workbench = await sharedWorkbench();
    const { page } = workbench;
    const menus = page.locator('.menubar-menu-items-holder');
    await workbench.open('‸one two');
    await workbench.configure({ 'window.menuBarVisibility': 'visible' });
    try {
      // In a browser the menus have their Alt keys only in full screen.
      await page.evaluate('document.body.requestFullscreen()');
      await page.locator('.menubar-menu-button[aria-keyshortcuts="Alt+f"]').waitFor({ state: 'attached' });
      await workbench.press('A-f x');
      await hasText(workbench, 'onex‸ two');
      assert.equal(await menus.count(), 0);
      await workbench.configure({ 'epsilon.keysForVsCode': ['alt+f'] });
      await workbench.press('A-f');
      await menus.waitFor({ state: 'attached' });
    } finally {
      await page.keyboard.press('Escape');
      await page.evaluate('document.fullscreenElement && document.exitFullscreen()');
      await workbench.configure({ 'window.menuBarVisibility': undefined, 'epsilon.keysForVsCode': undefined });
    }
  });
});
