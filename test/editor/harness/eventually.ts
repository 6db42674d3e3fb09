import { setTimeout as sleep } from 'node:timers/promises';

/** Calls `assertion` until it stops throwing, and gives its value. After the time is up, its last error stands. */
export async function eventually<T>(assertion: () => T | Promise<T>, milliseconds = 30_000): Promise<T> {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(25);
    }
  }
}
