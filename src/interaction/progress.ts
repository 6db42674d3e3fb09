import type { Frontend } from './frontend';

const INTERVAL_MILLISECONDS = 250;

/** Gives a function to call often during long work. Now and then it puts `describe()` in the echo area. */
export function progressReporter(frontend: Frontend, describe: () => string): () => void {
  let last = performance.now();
  return () => {
    if (performance.now() - last < INTERVAL_MILLISECONDS) return;
    last = performance.now();
    frontend.message(describe());
  };
}
