// A prompt that picks from a list.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { BoxItem, Context } from '../frontend';
import { type Minibuffer, readString } from './minibuffer';

const MOST_SHOWN = 200;

/** Typing narrows the list to the labels that hold every word typed, and RET or a click takes one. A `section` heads its rows. */
export function* completingRead<T extends BoxItem & { section?: string }>(
  context: Context,
  prompt: string,
  candidates: readonly T[],
  /** Further candidates that the typed text itself spells out. */
  spelt: (text: string) => T[] = () => [],
): Task<T> {
  let typed: string | undefined;
  let shown: T[] = [];
  let active = 0;

  function narrow(text: string): T[] {
    if (text === typed) return shown;
    const words = text.toLowerCase().split(' ');
    const fitting = candidates.filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)));
    const isExact = ({ label }: T): number => Number(label.toLowerCase() === text.toLowerCase());
    [typed, active] = [text, 0];
    return (shown = [...fitting, ...spelt(text)].sort((a, b) => isExact(b) - isExact(a)).slice(0, MOST_SHOWN));
  }

  const move = (by: number) => (): void => void (active = (active + by + shown.length) % (shown.length || 1));
  const complete = (minibuffer: Minibuffer): void => minibuffer.set(shown[active]?.label ?? minibuffer.text);
  yield* readString(context, {
    prompt,
    items: (text) =>
      narrow(text).map((item, at) =>
        item.section === shown[at - 1]?.section ? item : { ...item, heading: item.section },
      ),
    adjustBox: (box) => ({ ...box, active }),
    keys: { '<down>': move(1), 'C-n': move(1), '<up>': move(-1), 'C-p': move(-1), TAB: complete },
    validate() {
      if (shown.length === 0) throw userError('No match');
    },
    pick(index, minibuffer) {
      active = Math.min(index, shown.length - 1);
      minibuffer.exit();
    },
  });
  return shown[active];
}
