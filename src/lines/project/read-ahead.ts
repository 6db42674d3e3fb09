// Each read is a message to another process and back. Sent a thousand at a time, they cost a third as much.

const FIRST_BATCH = 32;
const LARGEST_BATCH = 1024;
/** A batch is made small enough to bring in about this many bytes, going by the one before. */
const BATCH_BYTES = 32 * 2 ** 20;

/** Maps `items` in order, while the next batch of them is under way. `read` must not reject. */
export async function* readAhead<T, R>(
  items: AsyncIterator<T>,
  read: (item: T) => Promise<R>,
  sizeOf: (result: R) => number,
): AsyncGenerator<R> {
  async function start(count: number): Promise<Promise<R>[]> {
    const batch: T[] = [];
    for (let next; batch.length < count && !(next = await items.next()).done;) batch.push(next.value);
    return batch.map((item) => read(item));
  }

  let count = FIRST_BATCH;
  for (let batch = await start(count); batch.length > 0;) {
    const following = start(count);
    let bytes = 1;
    for (const pending of batch) {
      const result = await pending;
      bytes += sizeOf(result);
      yield result;
    }
    count = Math.min(4 * count, LARGEST_BATCH, Math.ceil((BATCH_BYTES * batch.length) / bytes));
    batch = await following;
  }
}
