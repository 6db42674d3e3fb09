/** Maps `items` in order, with up to `width` of them under way at once. `work` must not reject. */
export async function* readAhead<T, R>(
  items: AsyncIterable<T>,
  width: number,
  work: (item: T) => Promise<R>,
): AsyncGenerator<R> {
  const underWay: Promise<R>[] = [];
  for await (const item of items) {
    underWay.push(work(item));
    if (underWay.length >= width) yield underWay.shift()!;
  }
  while (underWay.length > 0) yield underWay.shift()!;
}
