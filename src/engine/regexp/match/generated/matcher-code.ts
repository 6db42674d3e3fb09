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
import { lazy } from '../../../../base/lazy';
import { canonicalCase } from '../../../characters/case-fold';
import { CharSet } from '../../../characters/char-set';
import { firstCharacters, leadingParts } from '../../pattern/analyse';
import { type Pattern, repeat, type RepeatPattern } from '../../pattern/pattern';
import type { Anchor } from '../../syntax/tokens';
import type { MatchRules } from '../attempt';
import { runWriter } from './run-code';
import { charge, GIVE_UP, isSurrogate, LexicalScope, type Progress, type Writer } from './scope';
import { anchorTable } from './unit-tables';

/** Beyond so many parts of the pattern, the code gives up. That bounds its size. */
const MOST_PARTS = 120;
/** So many calls fit on JavaScript's stack with room to spare. */
const DEEPEST_CALL = 100;
const CALL_COST = 4;

export class MatcherCode {
  /** The body of a function that takes the scope's values, and gives a `GeneratedMatcher`. */
  readonly source: string;
  readonly scope = new LexicalScope();
  private readonly functions: string[] = [];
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
    const skip = run ? `while (start < last && ${this.scope.holds(run, 'text.charCodeAt(start)')}) start++;` : '';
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
        return ({ at, slots }) => this.scope.consume(pattern.set, at, next({ at: `${at} + 1`, slots }));
      case 'anchor':
        return (progress) => `if (${this.anchorHolds(pattern.anchor, progress.at)}) { ${next(progress)} }`;
      case 'code':
        throw new Error('A regexp with steps through code gets no generated matcher');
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
        return runWriter(this.scope, pattern, follow, next) ?? this.loop(pattern, follow, next);
    }
  }

  private loop(pattern: RepeatPattern, follow: CharSet, next: Writer): Writer {
    const { body, min, max, greedy } = pattern;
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
    const name = this.scope.name();
    let isWritten = false;
    return ({ at, slots }) => {
      if (!isWritten) {
        isWritten = true;
        const parameters = slots.map((_, slot) => `slot${slot}`);
        const code = write({ at: 'at', slots: parameters });
        this.functions.push(`function ${name}(request, text, stop, start, depth, ${['at', ...parameters.slice(2)]}) {
          attempt: if (depth < ${DEEPEST_CALL} && ${charge(CALL_COST)}) { ${code} return 0; }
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

  private anchorHolds(anchor: Anchor, at: string): string {
    const { anchors } = this.rules;
    const inGeneral = `${this.scope.value(anchors)}.holdsAt(${this.scope.value(anchor)}, request, ${at})`;
    if (anchor === 'point') return inGeneral;
    const [before, after] = [`text.charCodeAt(${at} - 1)`, `text.charCodeAt(${at})`];
    const inAscii = `${this.scope.value(anchorTable(anchors, anchor))}[(${before} << 7) | ${after}] === 1`;
    return `${at} > 0 && ${at} < stop && (${before} | ${after}) < 128 ? ${inAscii} : ${inGeneral}`;
  }

  private backReference(group: number, progress: Progress, next: Writer): string {
    const [first, last] = progress.slots.slice(2 * group);
    if (last === '-1') return '';
    const [from, to] = [this.scope.name(), this.scope.name()];
    const fold = this.scope.value(canonicalCase);
    const differInCase = `((wanted | found) > 127 || (wanted ^ found) === 32) && ${fold}(wanted) === ${fold}(found)`;
    return `let ${from} = ${first}, ${to} = ${progress.at};
      for (; ${from} < ${last} && ${to} < stop; ${from}++, ${to}++) {
        const wanted = text.charCodeAt(${from}), found = text.charCodeAt(${to});
        if (!${charge(1)} || ${isSurrogate('wanted')}) ${GIVE_UP}
        if (wanted === found) continue;
        ${this.rules.caseFold ? `if (${differInCase}) ${GIVE_UP}` : ''}
        break;
      }
      if (${last} >= 0 && ${from} >= ${last}) { ${next({ ...progress, at: to })} }`;
  }
}

/** Tries each of the writers' code, until one succeeds. */
function inTurn(writers: Writer[]): Writer {
  return (progress) => writers.map((write) => `{ ${write(progress)} }`).join('');
}
