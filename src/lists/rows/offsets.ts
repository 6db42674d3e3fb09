// Markers in bulk. A list can have a hundred thousand, and a replace as many edits: here they meet in one pass.
import { type Change, ChangeSet } from '../../engine/buffer/change-set';
import type { Revision } from '../../engine/buffer/marker';

export function changesSince(revision: Revision): Change[] {
  const changes = new ChangeSet();
  for (let next = revision.next; next; next = next.next) changes.add(next.start, next.end, next.length);
  return changes.toArray();
}

/** Moves ascending `offsets` as markers move. One that `advances` stays after text inserted at it. */
export function mapOffsets(offsets: Int32Array, changes: readonly Change[], advances = false): void {
  let shift = 0;
  let next = 0;
  for (const [index, offset] of offsets.entries()) {
    for (; next < changes.length && changes[next].end <= offset; next++) {
      const { start, end, length } = changes[next];
      if (start === offset && !advances) break;
      shift += length - (end - start);
    }
    offsets[index] = Math.min(offset, changes[next]?.start ?? offset) + shift;
  }
}
