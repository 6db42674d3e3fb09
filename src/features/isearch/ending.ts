// The ways in which a search ends.
import { remember } from './ring';
import type { Search } from './search';

/** Leaves point at the match, and the mark where the search began. */
export function finish(search: Search): void {
  const { origin, now, frontend } = search;
  const hasMoved = now.buffer !== origin.buffer || now.point !== origin.point;
  const savesMark = hasMoved && !origin.buffer.markActive;
  if (savesMark) origin.buffer.pushMark(origin.point);
  frontend.message(savesMark ? 'Mark saved where search started' : '');
  remember(search);
  search.ended = true;
}

/** Returns to where the search began, and remembers nothing. */
export function cancel(search: Search): void {
  search.now = { ...search.origin };
  search.frontend.message('Quit');
  search.ended = true;
}

/** C-g takes back what fails, and cancels a search that does not. */
export function abort(search: Search): void {
  const isStuck = (): boolean => search.now.failing || search.now.problem !== undefined;
  if (!isStuck()) return cancel(search);
  while (isStuck() && search.steps.length > 1) search.undo();
}
