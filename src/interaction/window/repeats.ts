// A key that is held a moment too long, or pressed again since nothing seems to happen, must not answer the next
// question or reach the document.
import { type Task, wait } from '../../base/task';
import { type Input, keyOf } from '../keys/input';
import { takeInput } from './input-reader';
import type { Terminal } from './terminal';

/** Work that takes longer than this is noticed. */
const LONG_WORK_MILLISECONDS = 400;
/** Keys repeat faster than this. */
const REPEAT_MILLISECONDS = 200;
/** These answer all questions, so nobody means a second one. Any other key may be meant for the text, as in Emacs. */
const FOR_ALL = ['!', 'Y'];

/** An answer, from when it is read until the command next reads or ends. */
export class Answer {
  private readonly readAt = performance.now();
  /** The time that went into waiting for the window. On a slow connection that is no sign of long work. */
  private waited = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly input: Input,
  ) {}

  *waitingFor<T>(task: Task<T>): Task<T> {
    const start = performance.now();
    try {
      return yield* task;
    } finally {
      this.waited += performance.now() - start;
    }
  }

  /** Drops the repeats that have come during its work, and those that follow them. */
  *dropRepeats(hasEnded: boolean): Task {
    const { keyboard, window } = this.terminal;
    const isLong = performance.now() - this.readAt - this.waited > LONG_WORK_MILLISECONDS;
    const [name, place] = this.input.kind === 'key' ? [this.input.key, this.input.place] : [];
    if (!name || !(isLong || (hasEnded && FOR_ALL.includes(place ?? name)))) return;
    // Work that never paused has kept them from the queue.
    if (!hasEnded) yield* wait(window.roundTrip());
    for (let input: Input | undefined; (input = takeInput(keyboard.queue, {}));) {
      if (keyOf(input) !== name) return keyboard.queue.unshift([input]);
      yield* wait(keyboard.queue.arrival(REPEAT_MILLISECONDS));
    }
  }
}
