import type { Regexp } from '../../src/engine/regexp/types';

/** The text of each match. With `holes`, that of its groups, joined by ` ¦ `. */
export function allMatches(regexp: Regexp, text: string, holes = false): string[] {
  const found: string[] = [];
  for (let match, at = 0; (match = regexp.searchForward(text, at)); at = Math.max(match[1], at + 1)) {
    const groups = Array.from({ length: match.length / 2 }, (_, group) =>
      text.slice(match![2 * group], match![2 * group + 1]),
    );
    found.push(holes && groups.length > 1 ? groups.slice(1).join(' ¦ ') : groups[0]);
  }
  return found;
}
