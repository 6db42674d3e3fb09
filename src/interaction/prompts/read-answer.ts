// Questions that one key answers.
import { Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { BoxItem, Context } from '../frontend';
import { key as keyNamed, keyFitting, printingCharacter } from '../keys/input';

const NAMED_KEYS: Partial<Record<string, string>> = { RET: '\r', TAB: '\t', DEL: '\x7f' };

/** Reads keys until one gives a character, which must be among `accepted` if that is given. */
export function* readAnswer(
  { frontend, buffer }: Context,
  title: string,
  accepted?: string[],
  items: BoxItem[] = [],
): Task<string> {
  const box = { title, value: '', items, keepClear: { start: buffer.point, end: buffer.point } };
  for (;;) {
    const input = yield* frontend.read({ box, isQuestion: true });
    const key = keyFitting(input, (name) => accepted?.includes(name) ?? true) ?? '';
    const isLeaving = input.kind === 'leave' || input.kind === 'command';
    if (isLeaving) frontend.unread(input);
    if (isLeaving || key === 'C-g' || key === 'ESC') throw new Quit(key !== 'C-g');
    const typed = NAMED_KEYS[key] ?? printingCharacter(keyNamed(key));
    if (typed && (accepted?.includes(typed) ?? true)) return typed;
  }
}

/** Emacs's `y-or-n-p`. The question ends with a space. */
export function* yOrN(context: Context, question: string): Task<boolean> {
  const items = [
    { label: 'y', description: 'yes', key: 'y' },
    { label: 'n', description: 'no', key: 'n' },
  ];
  return 'y '.includes(yield* readAnswer(context, `${question}(y or n)`, ['y', ' ', 'n', '\x7f'], items));
}
