import type { Page } from 'playwright-core';
import { characterOf, isPrintable, type Key, SPACE } from '../../src/core/keys/codes';
import { describeKey } from '../../src/core/keys/notation';
import { physicalKeys, typingKeys } from '../../src/vscode/keys/physical-keys';

// prettier-ignore
const codes: Record<string, string> = {
  ctrl: 'Control', alt: 'Alt', shift: 'Shift', up: 'ArrowUp', down: 'ArrowDown', left: 'ArrowLeft', right: 'ArrowRight',
  pageup: 'PageUp', pagedown: 'PageDown', '`': 'Backquote', '-': 'Minus', '=': 'Equal', '[': 'BracketLeft',
  ']': 'BracketRight', '\\': 'Backslash', ';': 'Semicolon', "'": 'Quote', ',': 'Comma', '.': 'Period', '/': 'Slash',
};

function codeOf(name: string): string {
  if (/^[a-z]$/.test(name)) return `Key${name.toUpperCase()}`;
  if (/^\d$/.test(name)) return `Digit${name}`;
  return codes[name] ?? name.replace(/(?:^|_)(\w)/g, (_, initial) => initial.toUpperCase());
}

/** Presses keys on the browser's keyboard, one straight after the other. */
export async function pressRealKeys(page: Page, keys: Key[]): Promise<void> {
  for (const key of keys) {
    const shifted = typingKeys().find((one) => one.key === key && one.name.startsWith('shift+') && key !== SPACE);
    if (isPrintable(key) && !shifted) {
      await page.keyboard.type(characterOf(key)!);
      continue;
    }
    const physical = shifted ?? physicalKeys.find((one) => one.key === key);
    if (!physical) throw new Error(`No keyboard has ${describeKey(key)}`);
    await page.keyboard.press(physical.name.split('+').map(codeOf).join('+'));
  }
}
