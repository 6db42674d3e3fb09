// Writes the JavaScript of a generated matcher. Only numbers get from the pattern into the code, never its text.
//
// Each part of the pattern becomes a test, with the code for all that follows nested inside it. For `ab\|c`, in outline:
//
//   if (text[start] is a) { if (text[start + 1] is b) { return [start, start + 2]; } }
//   if (text[start] is c) { return [start, start + 1]; }
//
// So to fail is to fall through to the next choice, and no stack is needed. The code reads UTF-16 units, not characters.
// It gives up, and leaves a start to the backtracker, at a surrogate, at a loop over more than a set, and when its step
// budget runs out.
import { canonicalCase } from '../../characters/case-fold';
import { CharSet } from '../../characters/char-set';
import { firstCharacters, leadingParts } from '../pattern/analyse';
import { type Pattern, repeat, type RepeatPattern, sequence } from '../pattern/pattern';
import type { Anchor } from '../syntax/tokens';
import type { MatchRules } from './backtracker';
import { RunFinder } from './run-finder';
import { anchorTable, NOT_ONE_UNIT, unitTable } from './unit-tables';

/** How far a match has come: JavaScript expressions for its position, and for the ends of each group. */
interface Progress {
  at: string;
  slots: string[];
}

/** Writes what comes after a part. */
type Then = (progress: Progress) => string;

const GIVE_UP = 'break starts;';
/** Beyond so many parts of the pattern, the code gives up. That bounds its size. */
const MOST_PARTS = 120;
/** A set with more bounds is looked up in a table. */
const MOST_BOUNDS = 6;
const LONGEST_RUN = 2000;

const isSurrogate = (unit: string): string => `(${unit} & 0xf800) === 0xd800`;
const mayNeedPair = (set: CharSet): boolean => !set.intersection(NOT_ONE_UNIT).isEmpty;

export class MatcherCode {
  readonly source: string;
  /** What the code refers to, by name. */
  readonly values = new Map<string, unknown>();
  private names = 0;
  private partsLeft = MOST_PARTS;

  constructor(
    pattern: Pattern,
    private readonly rules: MatchRules,
    skipsRuns: boolean,
  ) {
    const slots = Array<string>(2 * rules.groupCount + 2).fill('-1');
    const attempt = this.write(pattern, { at: 'start', slots }, CharSet.ALL, ({ at, slots: [, , ...groups] }) => {
      return `this.stepsLeft = steps; return [${['start', at, ...groups]}];`;
    });
    const [first] = leadingParts(pattern);
    const run = skipsRuns && first.type === 'repeat' && first.body.type === 'set' ? first.body.set : undefined;
    const skip =
      run &&
      `for (; start < last; start++) { const unit = text.charCodeAt(start); if (!${this.holds(run, 'unit')}) break; }`;
    this.source = `return function (request, start, last, steps) {
      const { text, stop } = request;
      starts: for (; start <= last && --steps >= 0; start++) { ${attempt} ${skip ?? ''} }
      this.stepsLeft = steps;
      return start;
    };`;
  }

  /** The code that `then` writes can only succeed before one of the characters in `follow`. */
  private write(pattern: Pattern, progress: Progress, follow: CharSet, then: Then): string {
    if (--this.partsLeft < 0) return GIVE_UP;
    switch (pattern.type) {
      case 'set':
        return this.consume(pattern.set, progress.at, then({ ...progress, at: `${progress.at} + 1` }));
      case 'anchor':
        return `if (${this.anchorHolds(pattern.anchor, progress.at)}) { ${then(progress)} }`;
      case 'back-reference':
        return this.backReference(pattern.group, progress, then);
      case 'group': {
        const saving = (slot: number, { at, slots }: Progress): Progress => ({ at, slots: slots.with(slot, at) });
        const slot = 2 * pattern.group;
        return this.write(pattern.body, saving(slot, progress), follow, (end) => then(saving(slot + 1, end)));
      }
      case 'sequence':
        return this.inOrder(pattern.parts, progress, follow, then);
      case 'choice':
        if (pattern.parts.length > this.partsLeft) return GIVE_UP;
        return pattern.parts.map((part) => `{ ${this.write(part, progress, follow, then)} }`).join('');
      case 'repeat':
        return this.loop(pattern, progress, follow, then);
    }
  }

  private inOrder(parts: Pattern[], progress: Progress, follow: CharSet, then: Then): string {
    if (parts.length === 0) return then(progress);
    if (parts.length > MOST_PARTS)
      return this.inOrder(parts.slice(0, MOST_PARTS), progress, CharSet.ALL, () => GIVE_UP);
    const [first, ...rest] = parts;
    const next = firstCharacters(sequence(rest), follow);
    return this.write(first, progress, next, (after) => this.inOrder(rest, after, follow, then));
  }

  private loop(pattern: RepeatPattern, progress: Progress, follow: CharSet, then: Then): string {
    const { body, min, max, greedy } = pattern;
    if (body.type === 'set' && min <= LONGEST_RUN) return this.run(body.set, pattern, progress, follow, then);
    if (max === Infinity || body.shortest === 0) {
      return min > 0 ? this.write(body, progress, CharSet.ALL, () => GIVE_UP) : GIVE_UP;
    }
    const iteration = this.write(
      sequence([body, repeat(body, Math.max(min - 1, 0), max - 1, greedy)]),
      progress,
      follow,
      then,
    );
    if (min > 0) return iteration;
    return greedy ? `{ ${iteration} } { ${then(progress)} }` : `{ ${then(progress)} } { ${iteration} }`;
  }

  /** A loop over a set. */
  private run(
    set: CharSet,
    { min, max, greedy }: RepeatPattern,
    progress: Progress,
    follow: CharSet,
    then: Then,
  ): string {
    const [end, limit, lowest] = [this.name(), this.name(), `${progress.at} + ${min}`];
    const open = `let ${end} = ${progress.at}; const ${limit} = Math.min(stop, ${end} + ${Math.min(max, LONGEST_RUN)});`;
    const step = (members: CharSet): string => this.consume(members, end, `${end}++; continue;`, limit) + ' break;';
    const checkLength = max > LONGEST_RUN ? `if (${end} >= ${progress.at} + ${LONGEST_RUN}) ${GIVE_UP}` : '';
    const rest = then({ ...progress, at: end });
    if (!greedy)
      return `${open} for (;;) { if (--steps < 0) ${GIVE_UP} ${checkLength} if (${end} >= ${lowest}) { ${rest} } ${step(set)} }`;
    // `indexOf` passes over surrogate pairs unseen, so the run's length is known only in units. That is enough to tell
    // whether it is empty, but not to check any other count.
    const runFinder = RunFinder.of(set);
    const usesIndexOf = runFinder.excludesOne && min <= 1 && max === Infinity;
    const search = (): string => `if (${end} < stop && ${isSurrogate(`text.charCodeAt(${end})`)}) ${GIVE_UP}
      ${end} = ${this.value(runFinder)}.endOf(text, ${end}, ${limit});`;
    const scan = usesIndexOf ? search() : `for (;;) { ${step(set)} }`;
    const taken = `${open} ${scan} ${checkLength} if ((steps -= ${end} - (${progress.at})) < 0) ${GIVE_UP}`;
    // Giving characters back helps only if what follows can start with one of them.
    if (min === max || set.intersection(follow).isEmpty) return `${taken} if (${end} >= ${lowest}) { ${rest} }`;
    const splits = usesIndexOf ? `|| ${isSurrogate(`text.charCodeAt(${end} - 1)`)}` : '';
    return `${taken} for (; ${end} >= ${lowest}; ${end}--) { { ${rest} } if (--steps < 0 ${splits}) ${GIVE_UP} }`;
  }

  /** Runs the code `next` if the unit at `at` is in `set`. */
  private consume(set: CharSet, at: string, next: string, limit = 'stop'): string {
    const unit = this.name();
    const otherwise = mayNeedPair(set) ? `else if (${isSurrogate(unit)}) ${GIVE_UP}` : '';
    return `if (${at} < ${limit}) { const ${unit} = text.charCodeAt(${at}); if (${this.holds(set, unit)}) { ${next} } ${otherwise} }`;
  }

  /** A test of whether `unit` is in `set`. It is false for any surrogate. */
  private holds(set: CharSet, unit: string): string {
    const units = set.minus(NOT_ONE_UNIT);
    if (units.bounds.length > MOST_BOUNDS) return `(${this.value(unitTable(set))}[${unit}] === 1)`;
    const tests = units
      .ranges()
      .map(([from, to]) => (from === to ? `${unit} === ${from}` : `${unit} >= ${from} && ${unit} <= ${to}`));
    return `(${tests.join(' || ') || false})`;
  }

  private anchorHolds(anchor: Anchor, at: string): string {
    const { anchors } = this.rules;
    const inGeneral = `${this.value(anchors)}.holdsAt(${this.value(anchor)}, request, ${at})`;
    if (anchor === 'point') return inGeneral;
    const [before, after] = [`text.charCodeAt(${at} - 1)`, `text.charCodeAt(${at})`];
    const inAscii = `${this.value(anchorTable(anchors, anchor))}[(${before} << 7) | ${after}] === 1`;
    return `${at} > 0 && ${at} < stop && (${before} | ${after}) < 128 ? ${inAscii} : ${inGeneral}`;
  }

  private backReference(group: number, progress: Progress, then: Then): string {
    const [first, last] = progress.slots.slice(2 * group);
    if (last === '-1') return '';
    const [from, to] = [this.name(), this.name()];
    const fold = this.value(canonicalCase);
    const differInCase = `((wanted | found) > 127 || (wanted ^ found) === 32) && ${fold}(wanted) === ${fold}(found)`;
    return `let ${from} = ${first}, ${to} = ${progress.at};
      for (; ${from} < ${last} && ${to} < stop; ${from}++, ${to}++) {
        const wanted = text.charCodeAt(${from}), found = text.charCodeAt(${to});
        if (--steps < 0 || ${isSurrogate('wanted')}) ${GIVE_UP}
        if (wanted === found) continue;
        ${this.rules.caseFold ? `if (${differInCase}) ${GIVE_UP}` : ''}
        break;
      }
      if (${from} >= ${last}) { ${then({ ...progress, at: to })} }`;
  }

  /** A new name for a variable. */
  private name(): string {
    return `v${this.names++}`;
  }

  /** A name by which the code can refer to `value`. */
  private value(value: unknown): string {
    const name = this.name();
    this.values.set(name, value);
    return name;
  }
}
