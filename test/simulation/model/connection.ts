// How the extension host reaches the window: only by messages.
import type { Emitter } from '../../../src/base/events';
import { Channel } from './channel';
import type { Clock } from './clock';
import type { Workbench } from './workbench';

export class Connection {
  readonly toWindow: Channel;
  readonly toHost: Channel;

  constructor(
    readonly workbench: Workbench,
    clock: Clock,
    /** How long the next message takes. */
    delay: () => number,
  ) {
    [this.toWindow, this.toHost] = [new Channel(clock, delay), new Channel(clock, delay)];
  }

  /** Has the window's events reach the host. */
  on<T>(events: Emitter<T>, receive: (event: T) => void) {
    events.listen((event) => this.toHost.send(() => receive(event)));
  }

  /** Has the window do a job. Its answer comes after the events that the job has caused. */
  ask<T>(job: (workbench: Workbench) => T) {
    return new Promise<T>((resolve, reject) =>
      this.toWindow.send(() => {
        try {
          const answer = job(this.workbench);
          this.toHost.send(() => resolve(answer));
        } catch (error) {
          this.toHost.send(() => reject(error));
        }
      }),
    );
  }
}
