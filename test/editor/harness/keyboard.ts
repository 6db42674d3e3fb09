// Emacs's key names in Playwright's spelling, for a US keyboard.
import type { Keyboard } from 'playwright-core';

const MODIFIERS: Record<string, string> = { C: 'Control', M: 'Alt', S: 'Shift', s: 'Meta' };
const NAMES: Record<string, string> = {
  RET: 'Enter',
  SPC: 'Space',
  DEL: 'Backspace',
  TAB: 'Tab',
  ESC: 'Escape',
  '<return>': 'Enter',
  '<right>': 'ArrowRight',
  '<left>': 'ArrowLeft',
  '<up>': 'ArrowUp',
  '<down>': 'ArrowDown',
  '<prior>': 'PageUp',
  '<next>': 'PageDown',
};
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?';
const SHIFTED_CODES = [
  'Backquote',
  ...[...'1234567890'].map((digit) => `Digit${digit}`),
  ...['Minus', 'Equal', 'BracketLeft', 'BracketRight', 'Backslash', 'Semicolon', 'Quote', 'Comma', 'Period', 'Slash'],
];

/** Turns one key, such as `C-M-%`, `S-<right>` or `<f1>`, into Playwright's name for it. */
export function playwrightKey(key: string): string {
  const [, prefixes, base] = /^((?:[CMSs]-)*)(.+)$/.exec(key)!;
  return [...(prefixes.match(/\w/g) ?? []).map((prefix) => MODIFIERS[prefix]), baseKey(base)].join('+');
}

/** With Shift where a typist holds it. Playwright's own `type` sends a capital as Caps Lock would. */
export async function typeText(keyboard: Keyboard, text: string): Promise<void> {
  for (const character of text) {
    const isShifted = baseKey(character).startsWith('Shift+');
    await (isShifted ? keyboard.press(baseKey(character)) : keyboard.type(character));
  }
}

function baseKey(base: string): string {
  if (/^[A-Z]$/.test(base)) return `Shift+Key${base}`;
  if (base.length === 1 && SHIFTED.includes(base)) return `Shift+${SHIFTED_CODES[SHIFTED.indexOf(base)]}`;
  return NAMES[base] ?? base.replace(/^<(.)(.*)>$/, (_, first: string, rest: string) => first.toUpperCase() + rest);
}
