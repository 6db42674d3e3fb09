// Look-up tables for the generated matcher, which reads UTF-16 units and not characters.
import { CharSet } from '../../../characters/char-set';
import { CODE_POINT_END } from '../../../characters/code-points';
import type { Anchor } from '../../syntax/tokens';
import type { Anchors } from '../anchors';

/** The surrogates, and the characters that take a pair of them. */
export const NOT_ONE_UNIT = new CharSet([0xd800, 0xe000, 0x10000, CODE_POINT_END]);

const bySet = new WeakMap<CharSet, Uint8Array>();
const byAnchors = new WeakMap<Anchors, Partial<Record<Anchor, Uint8Array>>>();

/** 1 for each member of `set` that is a unit, and no surrogate. */
export function unitTable(set: CharSet): Uint8Array {
  if (!bySet.has(set)) {
    const table = new Uint8Array(0x10000);
    for (const [from, to] of set.minus(NOT_ONE_UNIT).ranges()) table.fill(1, from, to + 1);
    bySet.set(set, table);
  }
  return bySet.get(set)!;
}

/** 1 where `anchor` holds between two ASCII characters, at 128 times the first plus the second. */
export function anchorTable(anchors: Anchors, anchor: Anchor): Uint8Array {
  if (!byAnchors.has(anchors)) byAnchors.set(anchors, {});
  const holds = (_: number, index: number): number => Number(anchors.holds(anchor, index >> 7, index & 0x7f, 0));
  return (byAnchors.get(anchors)![anchor] ??= new Uint8Array(1 << 14).map(holds));
}
