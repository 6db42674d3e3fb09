import type { Task } from '../../base/task';
import type { Frontend, View } from '../frontend';
import { keyOf } from './input';

/**
 * Reads what follows C-u: more C-u, a minus and digits. The input after those is left to be read again, and so is a
 * minus that has a job of its own.
 */
export function* readPrefixArgument(frontend: Frontend, view: View = {}, takesMinus = true): Task<number> {
  let times = 1;
  let typed = '';
  for (;;) {
    const input = yield* frontend.read({ ...view, echo: `${'C-u '.repeat(times)}${typed}`.trim() + '-' });
    const pressed = keyOf(input) ?? '';
    if (/^\d$/.test(pressed) || (pressed === '-' && !typed && takesMinus)) typed += pressed;
    else if (pressed === 'C-u' && !typed) times++;
    else {
      // After digits, C-u only ends the number. The keyboard is kept for the key that the number is meant for.
      frontend.unread(pressed === 'C-u' ? yield* frontend.read({ ...view, echo: `C-u ${typed} C-u-` }) : input);
      return typed === '-' ? -1 : typed ? Number(typed) : 4 ** times;
    }
  }
}
