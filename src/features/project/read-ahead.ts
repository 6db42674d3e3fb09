// Reads files in batches, which grow so that the first results come at once.

const FIRST_BATCH = 32;
/** A batch is made small enough to bring in about this many bytes, going by the one before. */
const BATCH_BYTES = 32 * 2 ** 20;

/** Maps `items` in order, up to `most` at a time, while the next batch is under way. `read` must not reject. */
export async function* readAhead<T, R>(
  items: AsyncIterator<T>,
  read: (item: T) => Promise<R>,
  sizeOf: (result: R) => number,
  most: number,
): AsyncGenerator<R[]> {
  async function start(count: number): Promise<Promise<R>[]> {
    const batch: T[] = [];
    for (let next; batch.length < count && !(next = await items.next()).done;) batch.push(next.value);
    return batch.map((item) => read(item));
  }

  let count = FIRST_BATCH;
  for (let batch = await start(count); batch.length > 0;) {
    const following = start(count);
    const results = await Promise.all(batch);
    const bytes = results.reduce((sum, result) => sum + sizeOf(result), 1);
    yield results;
    count = Math.min(4 * count, most, Math.ceil((BATCH_BYTES * batch.length) / bytes));
    batch = await following;
  }
}
