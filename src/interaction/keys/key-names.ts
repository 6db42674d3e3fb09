// Emacs's names for keys in VS Code's spelling. Shifted symbols are where a US keyboard has them.

const MODIFIERS: Record<string, string> = { C: 'ctrl', S: 'shift', M: 'alt', s: 'cmd' };
const NAMES: Record<string, string> = {
  RET: 'enter',
  SPC: 'space',
  DEL: 'backspace',
  TAB: 'tab',
  ESC: 'escape',
  '<return>': 'enter',
  '<prior>': 'pageup',
  '<next>': 'pagedown',
};
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const UNSHIFTED = "`1234567890-=[]\\;',./abcdefghijklmnopqrstuvwxyz";

const PLACES: Record<string, string> = {
  '`': 'Backquote',
  '-': 'Minus',
  '=': 'Equal',
  '[': 'BracketLeft',
  ']': 'BracketRight',
  '\\': 'Backslash',
  ';': 'Semicolon',
  "'": 'Quote',
  ',': 'Comma',
  '.': 'Period',
  '/': 'Slash',
};

function chordOf(key: string): string {
  const [, prefixes, base] = /^((?:[CMSs]-)*)(.+)$/.exec(key)!;
  const shifted = base.length === 1 ? SHIFTED.indexOf(base) : -1;
  const held = Object.keys(MODIFIERS).filter((name) => prefixes.includes(name) || (name === 'S' && shifted >= 0));
  const name = UNSHIFTED[shifted] ?? NAMES[base] ?? base.replace(/^<(.+)>$/, '$1');
  return [...held.map((modifier) => MODIFIERS[modifier]), name].join('+');
}

/** The key that types a character on a US keyboard, whatever it types on the user's: `N` is `shift+[KeyN]`. */
export function placeOf(character: string): string {
  return chordOf(character).replace(
    /.$/,
    (name) => `[${PLACES[name] ?? (/\d/.test(name) ? `Digit${name}` : `Key${name.toUpperCase()}`)}]`,
  );
}

/** `C-M-%` is `ctrl+shift+alt+5`, and `M-s o` is `alt+s o`. */
export function vscodeKeys(keys: string): string {
  return keys.split(' ').map(chordOf).join(' ');
}
