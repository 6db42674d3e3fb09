// C-r in a prompt: an incremental search through its history.
import type { Task } from '../../base/task';
import { downcase } from '../../engine/characters/case';
import { foldsCase } from '../../engine/search/query';
import type { Box, Context, View } from '../frontend';
import { keyOf, printingCharacter } from '../keys/input';

/** What the search needs of a prompt. */
interface Recalling {
  readonly context: Context;
  readonly entries: readonly string[];
  readonly position: number;
  recall(position: number): void;
  view(): View & { box: Box };
}

interface Step {
  wanted: string;
  position: number;
  failing: boolean;
}

export function* searchHistory(minibuffer: Recalling): Task {
  const { entries, context } = minibuffer;
  const steps: Step[] = [{ wanted: '', position: minibuffer.position, failing: false }];

  function find(wanted: string, from: number, older: boolean): void {
    const fold = foldsCase(wanted, false, context.settings) ? downcase : (text: string): string => text;
    const fits = (entry: string, index: number): boolean =>
      (older ? index >= from : index <= from) && fold(entry).includes(fold(wanted));
    const found = older ? entries.findIndex(fits) : entries.findLastIndex(fits);
    steps.push({ wanted, position: found < 0 ? steps.at(-1)!.position : found, failing: found < 0 });
  }

  for (;;) {
    const { wanted, position, failing } = steps.at(-1)!;
    if (position !== minibuffer.position) minibuffer.recall(position);
    const view = minibuffer.view();
    const title = `${failing ? 'Failing ' : ''}I-search backward in history: ${wanted}`;
    const input = yield* context.frontend.read({ ...view, box: { ...view.box, title, caret: undefined } });
    const pressed = keyOf(input);
    const character = printingCharacter(input);
    if (character) find(wanted + character, position, true);
    else if (pressed === 'C-r') find(wanted, position + 1, true);
    else if (pressed === 'C-s') find(wanted, position - 1, false);
    else if (pressed === 'DEL') steps.length = Math.max(1, steps.length - 1);
    else if (pressed === 'C-g') return minibuffer.recall(steps[0].position);
    else return pressed === 'RET' ? undefined : context.frontend.unread(input);
  }
}
