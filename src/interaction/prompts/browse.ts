// A list of keys in a box, which stays while the user moves in it.
import type { Task } from '../../base/task';
import type { Box, BoxItem, Frontend, View } from '../frontend';
import { type Input, key, keyOf } from '../keys/input';

const PAGE = 10;
const MOVES: Record<string, number> = {
  '<down>': 1,
  'C-n': 1,
  '<up>': -1,
  'C-p': -1,
  '<next>': PAGE,
  '<prior>': -PAGE,
};

/** Gives the first input that does not move in the list. RET after moving stands for a click on that row. */
export function* browse(
  frontend: Frontend,
  view: View,
  box: Pick<Box, 'title' | 'placeholder'> & { items: BoxItem[] },
): Task<Input> {
  const { items } = box;
  for (let active: number | undefined; ;) {
    const input = yield* frontend.read({ ...view, box: { ...box, value: '', active } });
    const pressed = keyOf(input) ?? '';
    if (Object.hasOwn(MOVES, pressed)) active = moved(active, MOVES[pressed], items.length);
    else if (pressed !== 'RET' || active === undefined) return input;
    else return items[active].key ? key(items[active].key!) : { kind: 'pick', index: active };
  }
}

/** A move by one wraps around. A longer one stops at the end. */
function moved(from: number | undefined, by: number, count: number): number {
  const to = (from ?? (by > 0 ? -1 : count)) + by;
  return Math.abs(by) === 1 ? (to + count) % count : Math.max(0, Math.min(to, count - 1));
}
