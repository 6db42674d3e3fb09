// How a hole is written, in a code pattern and in its replacement.
import type { Span } from '../buffer/span';

export interface Hole extends Span {
  /** Undefined for `$_` and `$$$`. */
  name: string | undefined;
  /** `$$$NAME` takes any number of arguments or statements. */
  isList: boolean;
}

/** A name has no small letter, so that most variables of PHP and the shell need no backslash. */
const HOLE_OR_ESCAPE = /\\\$|(?<!\$)\$(\$\$)?(?:([A-Z][A-Z0-9_]*)|_|(?<=\$\$\$))(?![\p{L}\p{N}_])/gu;

export function findHoles(text: string): Hole[] {
  return [...text.matchAll(HOLE_OR_ESCAPE)]
    .filter(([written]) => written[0] === '$')
    .map(({ 0: written, 1: list, 2: name, index }) => ({
      name,
      isList: !!list,
      start: index,
      end: index + written.length,
    }));
}

/** A code pattern that matches `text`, though it has what looks like holes. */
export function escapeHoles(text: string): string {
  return text.replace(/\$+(?=[A-Z_])|\$\$\$|(?<=\\)\$/g, (dollars) => '\\$'.repeat(dollars.length));
}

export function unescaped(text: string): string {
  return text.replaceAll('\\$', '$');
}

/** Where `offset` is in a pattern or a replacement, for a message. */
export function placeIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  const column = `column ${[...lines.at(-1)!].length + 1}`;
  return text.includes('\n') ? `line ${lines.length}, ${column}` : column;
}
