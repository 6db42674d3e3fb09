// What the benchmarks share: timing, and printing figures as docs/performance.md has them.

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** How many milliseconds `work` takes. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Calls `measure` so many times, one after the other. */
export async function repeat<T>(times: number, measure: () => T | Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < times) results.push(await measure());
  return results;
}

export const ms = (time: number): string => `${time.toFixed(time < 10 ? 1 : 0)} ms`;

export function printTable(header: string[], rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]): string => `| ${cells.join(' | ')} |`;
  console.log([line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line), ''].join('\n'));
}
