// Writes a sweeper. Only numbers get from the pattern into the code.
//
// Each part of the pattern becomes a test with the code for all that follows nested inside it, so to fail is to fall
// through, and what there is to backtrack to lives in local variables. The code reads units, not characters. It gives
// a start up at a surrogate, at a loop over more than a set, and when its fuel runs out.
import { canonicalCase } from '../../characters/case-fold';
import { CharSet } from '../../characters/char-set';
import { firstCharacters, spineOf } from '../pattern/analyse';
import { type Pattern, repeat, type RepeatPattern, sequence } from '../pattern/pattern';
import type { Anchor } from '../syntax/tokens';
import type { Rules } from './backtracker';
import { Runs } from './runs';
import { anchorTable, BEYOND_UNITS, unitTable } from './unit-tables';

/** Expressions for the position, and for the ends of each group. */
interface Place {
  at: string;
  slots: string[];
}

/** Writes what comes after a part. */
type Then = (place: Place) => string;

const GIVE_UP = 'break sweep;';
const MOST_PARTS = 120;
const MOST_BOUNDS = 6;
const LONGEST_RUN = 2000;

const isSurrogate = (unit: string): string => `(${unit} & 0xf800) === 0xd800`;
const mayNeedPair = (set: CharSet): boolean => !set.intersection(BEYOND_UNITS).isEmpty;

export class SweeperCode {
  readonly source: string;
  /** What the code refers to, by name. */
  readonly values = new Map<string, unknown>();
  private names = 0;
  private partsLeft = MOST_PARTS;

  constructor(
    pattern: Pattern,
    private readonly rules: Rules,
    skipsRuns: boolean,
  ) {
    const slots = Array<string>(2 * rules.groupCount + 2).fill('-1');
    const attempt = this.write(pattern, { at: 'start', slots }, CharSet.ALL, ({ at, slots: [, , ...groups] }) => {
      return `this.fuel = fuel; return [${['start', at, ...groups]}];`;
    });
    const [first] = spineOf(pattern);
    const run = skipsRuns && first.type === 'repeat' && first.body.type === 'set' ? first.body.set : undefined;
    const skip =
      run &&
      `for (; start < last; start++) { const unit = text.charCodeAt(start); if (!${this.holds(run, 'unit')}) break; }`;
    this.source = `return function (request, start, last, fuel) {
      const { text, stop } = request;
      sweep: for (; start <= last && --fuel >= 0; start++) { ${attempt} ${skip ?? ''} }
      this.fuel = fuel;
      return start;
    };`;
  }

  /** `then` needs one of `follow`. */
  private write(pattern: Pattern, place: Place, follow: CharSet, then: Then): string {
    if (--this.partsLeft < 0) return GIVE_UP;
    switch (pattern.type) {
      case 'set':
        return this.consume(pattern.set, place.at, then({ ...place, at: `${place.at} + 1` }));
      case 'anchor':
        return `if (${this.anchorHolds(pattern.anchor, place.at)}) { ${then(place)} }`;
      case 'back-reference':
        return this.repeatGroup(pattern.group, place, then);
      case 'group': {
        const saving = (slot: number, { at, slots }: Place): Place => ({ at, slots: slots.with(slot, at) });
        const slot = 2 * pattern.group;
        return this.write(pattern.body, saving(slot, place), follow, (end) => then(saving(slot + 1, end)));
      }
      case 'sequence':
        return this.inOrder(pattern.parts, place, follow, then);
      case 'choice':
        if (pattern.parts.length > this.partsLeft) return GIVE_UP;
        return pattern.parts.map((part) => `{ ${this.write(part, place, follow, then)} }`).join('');
      case 'repeat':
        return this.loop(pattern, place, follow, then);
    }
  }

  private inOrder(parts: Pattern[], place: Place, follow: CharSet, then: Then): string {
    if (parts.length === 0) return then(place);
    if (parts.length > MOST_PARTS) return this.inOrder(parts.slice(0, MOST_PARTS), place, CharSet.ALL, () => GIVE_UP);
    const [first, ...rest] = parts;
    const next = firstCharacters(sequence(rest), follow);
    return this.write(first, place, next, (after) => this.inOrder(rest, after, follow, then));
  }

  private loop(pattern: RepeatPattern, place: Place, follow: CharSet, then: Then): string {
    const { body, min, max, greedy } = pattern;
    if (body.type === 'set' && min <= LONGEST_RUN) return this.run(body.set, pattern, place, follow, then);
    if (max === Infinity || body.shortest === 0) {
      return min > 0 ? this.write(body, place, CharSet.ALL, () => GIVE_UP) : GIVE_UP;
    }
    const round = this.write(
      sequence([body, repeat(body, Math.max(min - 1, 0), max - 1, greedy)]),
      place,
      follow,
      then,
    );
    if (min > 0) return round;
    return greedy ? `{ ${round} } { ${then(place)} }` : `{ ${then(place)} } { ${round} }`;
  }

  private run(set: CharSet, { min, max, greedy }: RepeatPattern, place: Place, follow: CharSet, then: Then): string {
    const [end, limit, lowest] = [this.name(), this.name(), `${place.at} + ${min}`];
    const open = `let ${end} = ${place.at}; const ${limit} = Math.min(stop, ${end} + ${Math.min(max, LONGEST_RUN)});`;
    const step = (members: CharSet): string => this.consume(members, end, `${end}++; continue;`, limit) + ' break;';
    const isCut = max > LONGEST_RUN ? `if (${end} >= ${place.at} + ${LONGEST_RUN}) ${GIVE_UP}` : '';
    const rest = then({ ...place, at: end });
    if (!greedy)
      return `${open} for (;;) { if (--fuel < 0) ${GIVE_UP} ${isCut} if (${end} >= ${lowest}) { ${rest} } ${step(set)} }`;
    // Counting no further than one, it may pass over surrogate pairs.
    const runs = Runs.of(set);
    const leaps = runs.lacksOne && min <= 1 && max === Infinity;
    const leap = (): string => `if (${end} < stop && ${isSurrogate(`text.charCodeAt(${end})`)}) ${GIVE_UP}
      ${end} = ${this.value(runs)}.endOf(text, ${end}, ${limit});`;
    const scan = leaps ? leap() : `for (;;) { ${step(set)} }`;
    const taken = `${open} ${scan} ${isCut} if ((fuel -= ${end} - (${place.at})) < 0) ${GIVE_UP}`;
    if (min === max || set.intersection(follow).isEmpty) return `${taken} if (${end} >= ${lowest}) { ${rest} }`;
    const splits = leaps ? `|| ${isSurrogate(`text.charCodeAt(${end} - 1)`)}` : '';
    return `${taken} for (; ${end} >= ${lowest}; ${end}--) { { ${rest} } if (--fuel < 0 ${splits}) ${GIVE_UP} }`;
  }

  private consume(set: CharSet, at: string, next: string, limit = 'stop'): string {
    const unit = this.name();
    const otherwise = mayNeedPair(set) ? `else if (${isSurrogate(unit)}) ${GIVE_UP}` : '';
    return `if (${at} < ${limit}) { const ${unit} = text.charCodeAt(${at}); if (${this.holds(set, unit)}) { ${next} } ${otherwise} }`;
  }

  /** False for any surrogate. */
  private holds(set: CharSet, unit: string): string {
    const units = set.minus(BEYOND_UNITS);
    if (units.bounds.length > MOST_BOUNDS) return `(${this.value(unitTable(set))}[${unit}] === 1)`;
    const tests = units
      .ranges()
      .map(([from, to]) => (from === to ? `${unit} === ${from}` : `${unit} >= ${from} && ${unit} <= ${to}`));
    return `(${tests.join(' || ') || false})`;
  }

  private anchorHolds(anchor: Anchor, at: string): string {
    const { anchors } = this.rules;
    const asked = `${this.value(anchors)}.holdsAt(${this.value(anchor)}, request, ${at})`;
    if (anchor === 'point') return asked;
    const [before, after] = [`text.charCodeAt(${at} - 1)`, `text.charCodeAt(${at})`];
    const looked = `${this.value(anchorTable(anchors, anchor))}[(${before} << 7) | ${after}] === 1`;
    return `${at} > 0 && ${at} < stop && (${before} | ${after}) < 128 ? ${looked} : ${asked}`;
  }

  private repeatGroup(group: number, place: Place, then: Then): string {
    const [first, last] = place.slots.slice(2 * group);
    if (last === '-1') return '';
    const [from, to] = [this.name(), this.name()];
    const fold = this.value(canonicalCase);
    const differInCase = `((wanted | found) > 127 || (wanted ^ found) === 32) && ${fold}(wanted) === ${fold}(found)`;
    return `let ${from} = ${first}, ${to} = ${place.at};
      for (; ${from} < ${last} && ${to} < stop; ${from}++, ${to}++) {
        const wanted = text.charCodeAt(${from}), found = text.charCodeAt(${to});
        if (--fuel < 0 || ${isSurrogate('wanted')}) ${GIVE_UP}
        if (wanted === found) continue;
        ${this.rules.caseFold ? `if (${differInCase}) ${GIVE_UP}` : ''}
        break;
      }
      if (${from} >= ${last}) { ${then({ ...place, at: to })} }`;
  }

  private name(): string {
    return `v${this.names++}`;
  }

  private value(value: unknown): string {
    const name = this.name();
    this.values.set(name, value);
    return name;
  }
}
