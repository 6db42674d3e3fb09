// Writes the JavaScript of a generated matcher. Only numbers get from the pattern into the code, never its text.
//
// Each part of the pattern becomes a test, with the code for all that follows nested inside it. For `ab\|c`, in outline:
//
//   if (text[start] is a) { if (text[start + 1] is b) { return [start, start + 2]; } }
//   if (text[start] is c) { return [start, start + 1]; }
//
// So to fail is to fall through to the next choice. A loop over a set is a `for` loop, and any other loop is a function
// that calls itself after each iteration. The code reads UTF-16 units, not characters. It gives up, and leaves a start
// to the backtracker, at a surrogate, at a loop whose body can be empty, and when it passes one of its limits.
import { lazy } from '../../../base/lazy';
import { canonicalCase } from '../../characters/case-fold';
import { CharSet } from '../../characters/char-set';
import { firstCharacters, leadingParts } from '../pattern/analyse';
import { type Pattern, repeat, type RepeatPattern } from '../pattern/pattern';
import type { Anchor } from '../syntax/tokens';
import type { MatchRules } from './attempt';
import { RunFinder } from './run-finder';
import { anchorTable, NOT_ONE_UNIT, unitTable } from './unit-tables';

/** How far a match has come: JavaScript expressions for its position, and for the ends of each group. */
interface Progress {
  at: string;
  slots: string[];
}

/** Writes the code that matches the rest of the pattern. It is called once for each way to get there. */
type Writer = (progress: Progress) => string;

const GIVE_UP = 'break attempt;';
/** Beyond so many parts of the pattern, the code gives up. That bounds its size. */
const MOST_PARTS = 120;
/** A set with more bounds is looked up in a table. */
const MOST_BOUNDS = 6;
const LONGEST_RUN = 2000;
/** So many calls fit on JavaScript's stack with room to spare. */
const DEEPEST_CALL = 100;
const CALL_COST = 4;

const SURROGATE = /[\ud800-\udfff]/;
const isSurrogate = (unit: string): string => `(${unit} & 0xf800) === 0xd800`;
const mayNeedPair = (set: CharSet): boolean => !set.intersection(NOT_ONE_UNIT).isEmpty;

export class MatcherCode {
  /** The body of a function that takes `values`, and gives a `GeneratedMatcher`. */
  readonly source: string;
  /** What the code refers to, by name. */
  readonly values = new Map<string, unknown>();
  private readonly functions: string[] = [];
  private names = 0;
  private partsLeft = MOST_PARTS;

  constructor(
    pattern: Pattern,
    private readonly rules: MatchRules,
    skipsRuns: boolean,
  ) {
    const succeed: Writer = ({ at, slots }) => `return [${['start', at, ...slots.slice(2)]}];`;
    const slots = Array<string>(2 * rules.groupCount + 2).fill('-1');
    const attempt = this.writer(pattern, CharSet.ALL, succeed)({ at: 'start', slots });
    const [first] = leadingParts(pattern);
    const run = skipsRuns && first.type === 'repeat' && first.body.type === 'set' ? first.body.set : undefined;
    const skip = run ? `while (start < last && ${this.holds(run, 'text.charCodeAt(start)')}) start++;` : '';
    this.source = `
      const matcher = { stepsLeft: 0, match };
      ${this.functions.join('\n')}
      function match(request, start, last, steps) {
        const { text, stop } = request, depth = 0;
        matcher.stepsLeft = steps;
        attempt: for (; start <= last; start++) { ${attempt} ${skip} }
        return start;
      }
      return matcher;`;
  }

  /** The code that `next` writes can only succeed before one of the characters in `follow`. */
  private writer(pattern: Pattern, follow: CharSet, next: Writer): Writer {
    // Most of a large pattern is never written, so its writers are made when they are first used.
    const write = lazy(() => this.newWriter(pattern, follow, next));
    return (progress) => (--this.partsLeft < 0 ? GIVE_UP : write()(progress));
  }

  private newWriter(pattern: Pattern, follow: CharSet, next: Writer): Writer {
    switch (pattern.type) {
      case 'set':
        return ({ at, slots }) => this.consume(pattern.set, at, next({ at: `${at} + 1`, slots }));
      case 'anchor':
        return (progress) => `if (${this.anchorHolds(pattern.anchor, progress.at)}) { ${next(progress)} }`;
      case 'back-reference':
        return (progress) => this.backReference(pattern.group, progress, next);
      case 'group': {
        const saving = (slot: number, { at, slots }: Progress): Progress => ({ at, slots: slots.with(slot, at) });
        const body = this.writer(pattern.body, follow, (end) => next(saving(2 * pattern.group + 1, end)));
        return (start) => body(saving(2 * pattern.group, start));
      }
      case 'sequence':
        if (pattern.parts.length > MOST_PARTS) [follow, next] = [CharSet.ALL, () => GIVE_UP];
        for (const part of pattern.parts.slice(0, MOST_PARTS).reverse()) {
          next = this.writer(part, follow, next);
          follow = firstCharacters(part, follow);
        }
        return next;
      case 'choice':
        if (pattern.parts.length > this.partsLeft) return () => GIVE_UP;
        return inTurn(pattern.parts.map((part) => this.writer(part, follow, next)));
      case 'repeat':
        return this.loop(pattern, follow, next);
    }
  }

  private loop(pattern: RepeatPattern, follow: CharSet, next: Writer): Writer {
    const { body, min, max, greedy } = pattern;
    if (min <= LONGEST_RUN) {
      if (body.type === 'set') return (progress) => this.run(body.set, pattern, follow, progress, next);
      if (body.type === 'group' && body.body.type === 'set') {
        const { set } = body.body;
        return (progress) => this.run(set, pattern, follow, progress, savingLast(body.group, set, progress.at, next));
      }
    }
    if (body.shortest === 0 && max > 1) return () => GIVE_UP;

    const iterateOrLeave = (iteration: Writer): Writer => inTurn(greedy ? [iteration, next] : [next, iteration]);
    const afterIteration = max > 1 ? firstCharacters(body, follow).union(follow) : follow;
    if (max === Infinity && min <= 1) {
      const again = this.asFunction((progress) => iterateOrLeave(iteration)(progress));
      const iteration = this.writer(body, afterIteration, again);
      return min === 0 ? again : iteration;
    }
    const others = this.writer(repeat(body, Math.max(min - 1, 0), max - 1, greedy), follow, next);
    const iteration = this.writer(body, afterIteration, max > 1 ? this.asFunction(others) : others);
    return min === 0 ? iterateOrLeave(iteration) : iteration;
  }

  /** Puts the code of `write` in a function, and writes calls of it. That gives a match, 0 to fail, or -1 to give up. */
  private asFunction(write: Writer): Writer {
    const name = this.name();
    let isWritten = false;
    return ({ at, slots }) => {
      if (!isWritten) {
        isWritten = true;
        const parameters = slots.map((_, slot) => `slot${slot}`);
        const code = write({ at: 'at', slots: parameters });
        this.functions.push(`function ${name}(request, text, stop, start, depth, ${['at', ...parameters.slice(2)]}) {
          attempt: if (depth < ${DEEPEST_CALL} && ${spend(CALL_COST)}) { ${code} return 0; }
          return -1;
        }`);
      }
      return `{
        const outcome = ${name}(request, text, stop, start, depth + 1, ${[at, ...slots.slice(2)]});
        if (outcome === -1) ${GIVE_UP}
        if (outcome !== 0) return outcome;
      }`;
    };
  }

  /** A loop over a set. */
  private run(set: CharSet, loop: RepeatPattern, follow: CharSet, { at, slots }: Progress, next: Writer): string {
    const { min, max, greedy } = loop;
    const [end, limit] = [this.name(), this.name()];
    const declare = `let ${end} = ${at}; const ${limit} = Math.min(stop, ${end} + ${Math.min(max, LONGEST_RUN)});`;
    const checkLength = max > LONGEST_RUN ? `if (${end} >= ${at} + ${LONGEST_RUN}) ${GIVE_UP}` : '';
    const isLongEnough = `${end} >= ${at} + ${min}`;
    const rest = next({ at: end, slots });
    // A native search is quickest for a long run. But it passes over surrogate pairs unseen, so the run's length is known
    // only in units. That is too little to check `max`, and is enough for `min` if no pair comes that early.
    const isNative = (members: CharSet): boolean => RunFinder.of(members).excludesFew && max === Infinity;
    /** Moves `end` past all the `members` there. */
    const passOver = (members: CharSet): string => {
      const from = this.name();
      const finder = RunFinder.of(members);
      const onward = isNative(members)
        ? `if (++${end} - ${from} <= ${finder.shortRun}) continue;
           ${end} = ${this.value(finder)}.searchEnd(text, ${end}, ${limit});`
        : `${end}++; continue;`;
      const required = `text.slice(${at}, ${at} + ${min})`;
      const checkPairs =
        min > 1 && isNative(members) ? `if (${isLongEnough} && ${SURROGATE}.test(${required})) ${GIVE_UP}` : '';
      return `const ${from} = ${end};
        for (;;) { ${this.consume(members, end, onward, limit)} break; }
        ${checkLength} ${checkPairs} if (!${spend(`1 + ((${end} - ${from}) >> 1)`)}) ${GIVE_UP}`;
    };

    if (!greedy) {
      const takeOne = this.consume(set, end, `${end}++; continue;`, limit);
      return `${declare} for (;;) { ${passOver(set.minus(follow))} if (${isLongEnough}) { ${rest} } ${takeOne} break; }`;
    }
    const takeAll = `${declare} ${passOver(set)}`;
    // Giving characters back helps only if what follows can start with one of them.
    if (min === max || set.intersection(follow).isEmpty) return `${takeAll} if (${isLongEnough}) { ${rest} }`;
    const splits = isNative(set) ? `|| ${end} > 0 && ${isSurrogate(`text.charCodeAt(${end} - 1)`)}` : '';
    return `${takeAll} for (; ${isLongEnough}; ${end}--) { { ${rest} } if (!${spend(1)} ${splits}) ${GIVE_UP} }`;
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

  private backReference(group: number, progress: Progress, next: Writer): string {
    const [first, last] = progress.slots.slice(2 * group);
    if (last === '-1') return '';
    const [from, to] = [this.name(), this.name()];
    const fold = this.value(canonicalCase);
    const differInCase = `((wanted | found) > 127 || (wanted ^ found) === 32) && ${fold}(wanted) === ${fold}(found)`;
    return `let ${from} = ${first}, ${to} = ${progress.at};
      for (; ${from} < ${last} && ${to} < stop; ${from}++, ${to}++) {
        const wanted = text.charCodeAt(${from}), found = text.charCodeAt(${to});
        if (!${spend(1)} || ${isSurrogate('wanted')}) ${GIVE_UP}
        if (wanted === found) continue;
        ${this.rules.caseFold ? `if (${differInCase}) ${GIVE_UP}` : ''}
        break;
      }
      if (${last} >= 0 && ${from} >= ${last}) { ${next({ ...progress, at: to })} }`;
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

/** Takes steps from the budget. The expression is false once that has run out. */
function spend(steps: number | string): string {
  return `((matcher.stepsLeft -= ${steps}) >= 0)`;
}

/** Tries each of the writers' code, until one succeeds. */
function inTurn(writers: Writer[]): Writer {
  return (progress) => writers.map((write) => `{ ${write(progress)} }`).join('');
}

/** In `\(.\)*` the group keeps only the last character, so it is saved once, after the run that began at `start`. */
function savingLast(group: number, set: CharSet, start: string, next: Writer): Writer {
  return ({ at, slots }) => {
    const unlessEmpty = (slot: number, offset: string): string => `(${at} > ${start} ? ${offset} : ${slots[slot]})`;
    const saved = slots.toSpliced(2 * group, 2, unlessEmpty(2 * group, `${at} - 1`), unlessEmpty(2 * group + 1, at));
    const check = mayNeedPair(set)
      ? `if (${at} > ${start} && ${isSurrogate(`text.charCodeAt(${at} - 1)`)}) ${GIVE_UP}`
      : '';
    return `${check} ${next({ at, slots: saved })}`;
  };
}
