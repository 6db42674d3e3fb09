// The part of a buffer that a search takes.
import type { Buffer } from '../buffer/buffer';
import type { Span } from '../buffer/span';

/** The selections, the text beyond point, or all that is accessible. */
export type Scope = 'selection' | 'rest' | 'buffer';

/** In order. There is always at least one: a selection that has gone counts as an empty one. */
export function spansOf(scope: Scope | undefined, buffer: Buffer, backward = false): Span[] {
  const { point, pointMin, pointMax } = buffer;
  if (!scope || scope === 'buffer') return [{ start: pointMin, end: pointMax }];
  if (scope === 'rest') return [backward ? { start: pointMin, end: point } : { start: point, end: pointMax }];
  const regions = buffer.regions();
  return regions.length > 0 ? regions : [{ start: point, end: point }];
}
