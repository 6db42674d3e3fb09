// Virtual time. Tests stay synchronous: promise callbacks are run here, after each timer.
import FakeTimers from '@sinonjs/fake-timers';

/** More than any test needs, so that a loop of timers fails and does not hang. */
const MOST_STEPS = 2_000_000;

/** Node has no documented way to do this on demand. */
function runMicrotasks() {
  let hasRun = false;
  queueMicrotask(() => (hasRun = true));
  Reflect.get(process, '_tickCallback')();
  if (!hasRun) throw new Error('Virtual time cannot pass inside a promise callback, as after an `await`');
}

export class Clock {
  /** Milliseconds that pass at each look at the time. With 2, a task's every yield point lets others run. */
  drift = 0;
  private readonly fake = FakeTimers.createClock();
  private isInstalled = false;

  get now() {
    return this.fake.now;
  }

  after(milliseconds: number, act: () => void) {
    this.fake.setTimeout(act, milliseconds);
  }

  /** Runs code that sets timers or makes promises, with no time passing. An error that it logs is thrown. */
  run<T>(action: () => T): T {
    if (this.isInstalled) return action();
    const { fake } = this;
    const timers = { setTimeout, clearTimeout, setImmediate };
    const { error } = console;
    const logged: unknown[] = [];
    for (const name in timers) Reflect.set(globalThis, name, Reflect.get(fake, name));
    performance.now = () => (fake.now += this.drift);
    console.error = (fault) => logged.push(fault);
    this.isInstalled = true;
    try {
      const outcome = action();
      runMicrotasks();
      if (logged.length > 0) throw logged[0];
      return outcome;
    } finally {
      this.isInstalled = false;
      Object.assign(globalThis, timers);
      Reflect.deleteProperty(performance, 'now');
      console.error = error;
    }
  }

  /** Fires timers one by one, until `isDone` or none is left. Says whether it was the first. */
  runUntil(isDone: () => boolean): boolean {
    return this.run(() => {
      for (let steps = 0; steps < MOST_STEPS; steps++) {
        runMicrotasks();
        if (isDone()) return true;
        if (this.fake.countTimers() === 0) return false;
        this.fake.next();
      }
      throw new Error('The timers never come to rest');
    });
  }

  /** Fires the next timer: one message arrives, or one slice of work is done. False if there is none. */
  step() {
    let looks = 0;
    return this.runUntil(() => looks++ > 0);
  }

  wait(milliseconds: number) {
    let isOver = milliseconds <= 0;
    if (!isOver) this.after(milliseconds, () => (isOver = true));
    this.runUntil(() => isOver);
  }

  /** Waits until nothing more is going to happen. */
  settle() {
    this.runUntil(() => false);
  }
}
