import { editBetween } from '../../engine/buffer/span';
import { type Input, printingCharacter } from '../keys/input';
import { isOtherScript } from './layout';

/** The one queue that all input passes through, however it came. */
export class InputQueue {
  /** When the latest key or edit in the box came, by `performance.now`. */
  latestTyping = -Infinity;
  /** How many inputs other than edits in the box have come. */
  keysSoFar = 0;
  /** That of the key whose text is about to come, and whether its layout is known not to be Latin. */
  private announced?: { place: string; isOtherLayout: boolean };
  private inputs: Input[] = [];
  private waiting: (() => void)[] = [];

  get isEmpty(): boolean {
    return this.inputs.length === 0;
  }

  get next(): Input | undefined {
    return this.inputs[0];
  }

  has(fits: (input: Input) => boolean): boolean {
    return this.inputs.some(fits);
  }

  push(inputs: Input[]): void {
    for (const input of inputs) {
      this.inputs.push(this.withPlace(input));
      if (input.kind !== 'edit') this.keysSoFar++;
      if (input.kind === 'key' || input.kind === 'edit') this.latestTyping = performance.now();
    }
    this.wake();
  }

  announce(place: string, isOtherLayout: boolean): void {
    this.announced = { place, isOtherLayout };
  }

  unshift(inputs: Input[]): void {
    this.inputs = inputs.concat(this.inputs);
  }

  shift(): Input | undefined {
    return this.inputs.shift();
  }

  /** Says whether it dropped any. */
  dropLeading(fits: (input: Input) => boolean): boolean {
    const kept = this.inputs.findIndex((input) => !fits(input));
    return this.inputs.splice(0, kept < 0 ? Infinity : kept).length > 0;
  }

  /** Drops the first input that fits and, as a quit does in Emacs, all that was typed ahead of it. */
  dropThrough(fits: (input: Input) => boolean): boolean {
    return this.inputs.splice(0, this.inputs.findIndex(fits) + 1).length > 0;
  }

  /** Settles when there is input, at `wake`, or after the time given. */
  arrival(milliseconds?: number): Promise<void> {
    if (!this.isEmpty) return Promise.resolve();
    return new Promise((resolve) => {
      const timer = milliseconds === undefined ? undefined : setTimeout(resolve, milliseconds);
      this.waiting.push(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }

  private withPlace(input: Input): Input {
    const { announced } = this;
    this.announced = undefined;
    if (!announced || (input.kind !== 'key' && input.kind !== 'edit')) return input;
    const typed = input.kind === 'key' ? printingCharacter(input) : editBetween(input.before, input.after).text;
    return typed && (announced.isOtherLayout || isOtherScript(typed)) ? { ...input, place: announced.place } : input;
  }
}
