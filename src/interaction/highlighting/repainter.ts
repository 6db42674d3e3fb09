// Keeps decorations true to a text that changes: each request cancels the painting that is under way.
import { Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Background } from '../ports/background';

export interface RepaintOptions {
  /** A burst of requests is painted once, this long after the last. */
  delay: number;
  /** Asked between slices with the milliseconds spent so far. An error that it gives stops the painting. */
  watch?(spent: number): Error | undefined;
}

export class Repainter {
  private requests = 0;

  constructor(
    private readonly background: Background,
    private readonly paint: () => Task,
    private readonly options: RepaintOptions,
  ) {}

  request(): void {
    const request = ++this.requests;
    const start = performance.now() + this.options.delay;
    this.background.start(this.paintAfterDelay(request), () =>
      request === this.requests ? this.options.watch?.(performance.now() - start) : new Quit(),
    );
  }

  cancel(): void {
    this.requests++;
  }

  private *paintAfterDelay(request: number): Task {
    yield* this.background.sleep(this.options.delay);
    if (request === this.requests) yield* this.paint();
  }
}
