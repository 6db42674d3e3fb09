import type { Context } from '../interaction/frontend';
import type { Listing } from './listing';

/** The numbers of the items that a command in a list is for: those selected, or so many from point as the prefix says. */
export function chosenItems({ buffer, prefix = 1 }: Context, listing: Listing): number[] {
  const regions = buffer.regions();
  const cursors = buffer.selections.length > 0 ? buffer.selections : regions;
  const here = listing.itemAt(buffer.point);
  const shown = [...listing.items.keys()].filter((at) => !listing.items[at].row?.isDeleted);
  if (cursors.length === 0) return shown.filter((at) => at >= here).slice(0, Math.max(0, prefix));
  const bounds = cursors.map(({ start, end }) => [listing.itemAt(start), listing.itemAt(Math.max(start, end - 1))]);
  return shown.filter((at) => bounds.some(([first, last]) => first <= at && at <= last));
}
