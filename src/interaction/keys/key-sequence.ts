// Reading a key sequence against a keymap.
import type { Task } from '../../base/task';
import type { Frontend, View } from '../frontend';
import { type Input, key, keyFitting } from './input';
import { type Keymap, META_PREFIXES } from './keymap';

export interface KeySequence<Name> {
  /** What the keymap binds it to, or the name of a command that was run directly and is among the keymap's. */
  name?: Name;
  inputs: Input[];
}

/** The view for a key that is no command by itself. It comes as a key, even from a box that is edited in place. */
export function midSequence(view: View): View {
  return { ...view, anyKey: true, watchesText: false, box: view.box && { ...view.box, caret: undefined } };
}

function withMeta(name: string): string {
  return name.replace(/^(C-)?(M-)?/, '$1M-');
}

export function* readKeySequence<Name extends string>(
  frontend: Pick<Frontend, 'read'>,
  view: View,
  keymap: Keymap<Name>,
): Task<KeySequence<Name>> {
  const known = [...Object.keys(keymap), ...META_PREFIXES];
  let keys: string[] = [];
  let meta = false;
  const leadsOn = (name: string): boolean => {
    const sequence = [...keys, meta ? withMeta(name) : name].join(' ');
    return known.some((bound) => `${bound} `.startsWith(`${sequence} `));
  };
  for (;;) {
    const input = yield* frontend.read(meta || keys.length > 0 ? midSequence(view) : view);
    const pressed = keyFitting(input, leadsOn);
    if (pressed === undefined) {
      const name = Object.values(keymap).find((bound) => input.kind === 'command' && bound === input.name);
      return { name, inputs: [input] };
    }
    // These two mean the same after any prefix, so there is always a way out.
    const quits = pressed === 'C-g' || (pressed === 'ESC' && !leadsOn(pressed));
    keys = quits ? [pressed] : [...keys, meta ? withMeta(pressed) : pressed];
    const prefix = META_PREFIXES.find((sequence) => ` ${keys.join(' ')}`.endsWith(` ${sequence}`));
    meta = prefix !== undefined;
    if (prefix) keys = keys.slice(0, -prefix.split(' ').length);
    const sequence = keys.join(' ');
    if (!meta && !known.some((bound) => bound.startsWith(`${sequence} `))) {
      return {
        name: Object.hasOwn(keymap, sequence) ? keymap[sequence] : undefined,
        inputs: keys.length === 1 && keys[0] === pressed ? [input] : keys.map(key),
      };
    }
  }
}
