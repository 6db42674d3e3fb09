// The replacement for a code pattern. Only `$NAME`, `\$` and `\,(…)` are special in it, since code is full of
// backslashes.
import { type EmacsError, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Buffer } from '../buffer/buffer';
import type { Span } from '../buffer/span';
import { Kind } from '../code/lexer';
import type { Match } from '../regexp/types';
import { findHoles, type Hole, placeIn, unescaped } from './holes';
import { type CodePattern, type NumberedHole, readAsCode } from './read-pattern';

export interface LispExpression {
  /** The offset after it. */
  end: number;
  /** `variables` has the text of the holes that it names. */
  evaluate(buffer: Buffer, match: Match, count: number, variables: ReadonlyMap<string, string>): Task<string>;
}

export type ReadExpression = (template: string, start: number) => LispExpression;

/** A replacement as it is written, whatever the language. */
export interface Template {
  source: string;
  /** In order. A hole within an expression is one of its `holes`. */
  slots: (Hole | (Span & { expression: LispExpression; holes: Hole[] }))[];
}

/** A replacement with its holes looked up in a pattern. `margin` is a line break, and the indentation of the match. */
export type Part =
  | { type: 'text'; text: string }
  | { type: 'margin' }
  | { type: 'hole'; hole: NumberedHole }
  | { type: 'lisp'; expression: LispExpression; holes: Map<string, NumberedHole> };

const LISP = '\\,(';

export function readTemplate(source: string, readExpression: ReadExpression): Template {
  const holesIn = (start: number, end: number): Hole[] =>
    findHoles(source.slice(start, end)).map((hole) => ({ ...hole, start: start + hole.start, end: start + hole.end }));
  const slots: Template['slots'] = [];
  let at = 0;
  for (let start; (start = source.indexOf(LISP, at)) >= 0;) {
    const expression = readExpression(source, start + 2);
    slots.push(...holesIn(at, start), {
      start,
      end: expression.end,
      expression,
      holes: holesIn(start, expression.end),
    });
    at = expression.end;
  }
  return { source, slots: [...slots, ...holesIn(at, source.length)] };
}

/** Gives the pattern's hole for each of the template's. The first `$_` is the pattern's first, and so on. */
export function holesFor<T extends Hole>({ source, slots }: Template, known: readonly T[]): Map<Span, T> {
  const used = slots.filter((slot) => 'name' in slot);
  const [nameless, namelessUses] = [known, used].map((holes) => holes.filter(({ name }) => !name)) as [T[], Hole[]];
  const entries = used.map((use): [Span, T] => {
    const isOneOfAll = nameless.length === namelessUses.length;
    const hole = use.name
      ? known.find(({ name }) => name === use.name)
      : isOneOfAll && nameless[namelessUses.indexOf(use)];
    if (!hole) throw unknownHole(source, use, known);
    return [use, hole];
  });
  return new Map(entries);
}

function unknownHole(source: string, use: Hole, known: readonly Hole[]): EmacsError {
  const written = source.slice(use.start, use.end);
  const names = new Set(known.flatMap(({ name, isList }) => (name ? [(isList ? '$$$' : '$') + name] : [])));
  const holes = names.size > 0 ? `the pattern has ${[...names].join(', ')}` : 'the pattern names none';
  return userError(
    `Unknown hole ${written} at ${placeIn(source, use.start)} of the replacement: ${holes}. A plain $ is \\$`,
  );
}

export function partsOf(template: Template, pattern: CodePattern): Part[] {
  const { source, slots } = template;
  const holes = holesFor(template, pattern.holes);
  const map = readAsCode(source, slots, pattern.map.source);
  const parts: Part[] = [];
  const addText = (start: number, end: number): void => {
    for (let at = start; at <= end; at++) {
      // Indenting a line of a string would change the string.
      const isMargin = source[at] === '\n' && map.kindAt(at) <= Kind.Comment;
      if (at < end && !isMargin) continue;
      parts.push({ type: 'text', text: unescaped(source.slice(start, at)) });
      if (at < end) parts.push({ type: 'margin' });
      start = at + 1;
    }
  };
  slots.forEach((slot, index) => {
    addText(slots[index - 1]?.end ?? 0, slot.start);
    if ('name' in slot) return parts.push({ type: 'hole', hole: holes.get(slot)! });
    const named = slot.holes.flatMap(({ name, start, end }) => {
      const hole = name && pattern.holes.find((known) => known.name === name);
      return hole ? [[source.slice(start, end), hole] as const] : [];
    });
    parts.push({ type: 'lisp', expression: slot.expression, holes: new Map(named) });
  });
  addText(slots.at(-1)?.end ?? 0, source.length);
  return parts;
}

/** If the template is the pattern with only its holes changed, the hole that takes the place of each. */
export function reordering(template: Template, pattern: CodePattern): NumberedHole[] | undefined {
  const between = (source: string, holes: readonly Span[]): string =>
    JSON.stringify([...holes, undefined].map((hole, index) => source.slice(holes[index - 1]?.end, hole?.start)));
  const holes = holesFor(template, pattern.holes);
  const isAlike =
    holes.size === template.slots.length &&
    between(template.source, template.slots) === between(pattern.source, pattern.holes);
  return isAlike ? [...holes.values()] : undefined;
}
