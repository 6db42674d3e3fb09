// Opening the palette ends a search. If the user then picks one of the commands for inside a search, it goes on.
import type { Buffer } from '../../engine/buffer/buffer';
import type { Search } from './search';

const kept = new WeakMap<Buffer, Search>();

export function keepForPalette(search: Search): void {
  if (!search.sequence) kept.set(search.now.buffer, search);
}

/** The search that was left in `buffer`, unless point has moved since. */
export function takeKeptSearch(buffer: Buffer): Search | undefined {
  const search = kept.get(buffer);
  kept.delete(buffer);
  search?.followEdits();
  return search?.now.point === buffer.point ? search : undefined;
}
