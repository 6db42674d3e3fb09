// Reads a bracket expression: a set such as `[^a-z[:digit:]]`, or the use of a named regexp.
import { isClassName } from '../../characters/classes';
import { codePointAt, widthOf } from '../../characters/code-points';
import { InvalidRegexp, PREMATURE_END } from '../errors';
import type { RegexpNames } from '../types';
import { builtInName } from './built-in-names';
import type { Atom, NameToken, SetItem } from './tokens';

/**
 * Reads the expression whose `[` is at `start`. `lastClassEnd` is the offset of the source's last `:]`. Knowing it keeps a
 * source with many an unclosed `[:` from taking quadratic time.
 */
export function readSet(
  source: string,
  start: number,
  { characterClasses = {}, namedRegexps = {} }: RegexpNames = {},
  lastClassEnd = source.lastIndexOf(':]'),
): Atom | NameToken {
  const negated = source[start + 1] === '^';
  const items: SetItem[] = [];
  let at = start + (negated ? 2 : 1);
  while (at < source.length) {
    if (source[at] === ']' && items.length > 0) return { type: 'set', negated, items, start, end: at + 1 };
    const item = (at < lastClassEnd ? readClass(source, at) : undefined) ?? readRange(source, at);
    if (item.type === 'class' && !isClassName(item.name) && !Object.hasOwn(characterClasses, item.name)) {
      const { name, end } = item;
      const span = { start, end: end + 1 };
      const named = Object.hasOwn(namedRegexps, name)
        ? ({ type: 'named-regexp', name, definition: namedRegexps[name], ...span } as const)
        : builtInName(name, span);
      if (!named) throw new InvalidRegexp('Invalid character class name', item);
      if (at > start + 1 || (end < source.length && source[end] !== ']')) {
        throw new InvalidRegexp(`A named regexp cannot be part of a set: write [[:${name}:]] alone`, item);
      }
      if (end < source.length) return named;
    }
    items.push(item);
    at = item.end;
  }
  throw new InvalidRegexp('Unmatched [ or [^', { start, end: source.length });
}

function readClass(source: string, start: number): SetItem | undefined {
  const close = source.startsWith('[:', start) ? source.indexOf(':]', start + 2) : -1;
  return close < 0 ? undefined : { type: 'class', name: source.slice(start + 2, close), start, end: close + 2 };
}

function readRange(source: string, start: number): SetItem {
  const from = codePointAt(source, start);
  const dash = start + widthOf(from);
  if (source[dash] !== '-' || source[dash + 1] === ']') return { type: 'range', from, to: from, start, end: dash };
  if (dash + 1 === source.length) throw new InvalidRegexp(PREMATURE_END, { start, end: source.length });
  const to = codePointAt(source, dash + 1);
  return { type: 'range', from, to, start, end: dash + 1 + widthOf(to) };
}
