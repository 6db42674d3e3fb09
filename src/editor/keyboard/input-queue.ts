import type { Input } from '../../interaction/input';

/** The one queue that all input passes through, however it came. */
export class InputQueue {
  /** When the latest input came, by `performance.now`. */
  latestArrival = 0;
  /** How many inputs other than edits in the box have come. */
  keysSoFar = 0;
  private inputs: Input[] = [];
  private waiting: (() => void)[] = [];

  get isEmpty(): boolean {
    return this.inputs.length === 0;
  }

  push(inputs: Input[]): void {
    this.latestArrival = performance.now();
    for (const input of inputs) {
      this.inputs.push(input);
      if (input.kind !== 'edit') this.keysSoFar++;
    }
    this.wake();
  }

  unshift(inputs: Input[]): void {
    this.inputs = inputs.concat(this.inputs);
  }

  shift(): Input | undefined {
    return this.inputs.shift();
  }

  dropLeading(fits: (input: Input) => boolean): this {
    while (this.inputs.length > 0 && fits(this.inputs[0])) this.inputs.shift();
    return this;
  }

  /** Drops the first input that fits and, as a quit does in Emacs, all that was typed ahead of it. */
  dropThrough(fits: (input: Input) => boolean): boolean {
    return this.inputs.splice(0, this.inputs.findIndex(fits) + 1).length > 0;
  }

  /** Settles when there is input, or at `wake`. */
  arrival(): Promise<void> {
    return this.isEmpty ? new Promise((resolve) => this.waiting.push(resolve)) : Promise.resolve();
  }

  wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
