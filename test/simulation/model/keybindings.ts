// Finds what a key is bound to, as the window does: the last binding whose condition holds.
import type { Action, Keybinding } from '../../../scripts/manifest/keybinding';
import { placeOf, vscodeKeys } from '../../../src/interaction/keys/key-names';

export type ContextKeys = (name: string) => unknown;

const conditions = new Map<string, (get: ContextKeys) => unknown>();

/** Our conditions use only operators that JavaScript has too. */
export function holds(when: string, get: ContextKeys) {
  if (!conditions.has(when)) {
    const source = when.replace(/'[^']*'|[a-z][\w.-]*/gi, (token) => (token[0] === "'" ? token : `get('${token}')`));
    conditions.set(when, new Function('get', `return ${source}`) as (get: ContextKeys) => unknown);
  }
  return conditions.get(when)!(get);
}

/** The model's chords are named by their places already. */
const BY_PLACE = new Map(
  Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index)).map((name) => [
    placeOf(name),
    vscodeKeys(name),
  ]),
);

const indexes = new WeakMap<readonly Keybinding[], Map<string, Keybinding[]>>();

function startingWith(chord: string, bindings: readonly Keybinding[]) {
  const index = indexes.get(bindings) ?? new Map<string, Keybinding[]>();
  indexes.set(bindings, index);
  const startsSo = ({ key }: Keybinding) => `${BY_PLACE.get(key) ?? key} `.startsWith(`${chord} `);
  if (!index.has(chord)) index.set(chord, bindings.filter(startsSo));
  return index.get(chord)!;
}

export class Resolver {
  /** The first chord of two, once it has been pressed. */
  private pending?: string;

  constructor(private readonly bindings: readonly Keybinding[]) {}

  /** The key is `swallowed` if it begins a sequence, or ends one that is not bound. */
  resolve(chord: string, get: ContextKeys): Action | 'swallowed' | undefined {
    const { pending } = this;
    const keys = pending ? `${pending} ${chord}` : chord;
    const found = startingWith(keys, this.bindings).findLast(({ when }) => holds(when, get));
    this.pending = found?.key.includes(' ') && found.key !== keys ? keys : undefined;
    return this.pending || (pending && !found) ? 'swallowed' : found;
  }
}
