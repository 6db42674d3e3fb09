// Our edit and somebody else's can cross on their way to the document. Where they overlap, ours is dropped.
import type { Task } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import type { Frontend } from '../../interaction/frontend';

/** Writes the edits to the document, and gives the places of those that were dropped. */
export function* flushAndFindLost(frontend: Frontend): Task<Span[]> {
  yield* frontend.flush();
  if (!frontend.inputPending) return [];
  const input = yield* frontend.read({ watchesText: true });
  if (input.kind === 'changed') return input.lost;
  frontend.unread(input);
  return [];
}
