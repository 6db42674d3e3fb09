// Characters in UTF-16 text. A surrogate pair is one character, and so is a surrogate that stands alone.

/** One more than the last code point. */
export const CODE_POINT_END = 0x110000;

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

/** How many UTF-16 units a character takes. */
export function widthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** The character that starts at `offset`, which must be inside `text`. */
export function codePointAt(text: string, offset: number): number {
  const unit = text.charCodeAt(offset);
  return isHighSurrogate(unit) ? text.codePointAt(offset)! : unit;
}

/** The character that ends at `offset`, which must be above 0. */
export function codePointBefore(text: string, offset: number): number {
  const unit = text.charCodeAt(offset - 1);
  return isLowSurrogate(unit) && splitsPair(text, offset - 1) ? text.codePointAt(offset - 2)! : unit;
}

export function splitsPair(text: string, offset: number): boolean {
  return (
    offset > 0 &&
    offset < text.length &&
    isLowSurrogate(text.charCodeAt(offset)) &&
    isHighSurrogate(text.charCodeAt(offset - 1))
  );
}

/** Below, at or above 0. `<` would compare UTF-16 units, and so put an emoji before some letters. */
export function compareCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
