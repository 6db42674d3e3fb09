// Writes a generated matcher's code for a run: a loop over one set, such as `[a-z]+` or `\(.\)*?`.
import type { CharSet } from '../../../characters/char-set';
import type { RepeatPattern } from '../../pattern/pattern';
import { RunFinder } from '../run-finder';
import {
  charge,
  GIVE_UP,
  isSurrogate,
  type LexicalScope,
  mayNeedSurrogates,
  type Progress,
  type Writer,
} from './scope';

/** At a longer run the code gives up, so that it stays near its step budget. */
const LONGEST_RUN = 2000;
const SURROGATE = /[\ud800-\udfff]/;

/** The writer for `loop`, if it is a run. What `next` writes can only succeed before a character in `follow`. */
export function runWriter(scope: LexicalScope, loop: RepeatPattern, follow: CharSet, next: Writer): Writer | undefined {
  const { body } = loop;
  const inner = body.type === 'group' ? body.body : body;
  if (inner.type !== 'set' || loop.min > LONGEST_RUN) return undefined;
  return (progress) => {
    const run = new RunCode(scope, loop, progress.at);
    const end = { ...progress, at: run.end };
    const rest = body.type === 'group' ? savingLast(body.group, inner.set, progress.at, end, next) : next(end);
    return loop.greedy ? run.greedy(inner.set, follow, rest) : run.lazy(inner.set, follow, rest);
  };
}

class RunCode {
  /** The variables for where the run ends so far, and for how far it may go. */
  readonly end: string;
  private readonly limit: string;
  private readonly declarations: string;
  private readonly isLongEnough: string;

  constructor(
    private readonly scope: LexicalScope,
    private readonly loop: RepeatPattern,
    private readonly start: string,
  ) {
    this.end = scope.name();
    this.limit = scope.name();
    this.declarations = `let ${this.end} = ${start};
      const ${this.limit} = Math.min(stop, ${start} + ${Math.min(loop.max, LONGEST_RUN)});`;
    this.isLongEnough = `${this.end} >= ${start} + ${loop.min}`;
  }

  /** Takes all that it can, and tries `rest` at each end from the last to the first. */
  greedy(set: CharSet, follow: CharSet, rest: string): string {
    const { end, loop, isLongEnough } = this;
    const takeAll = `${this.declarations} ${this.passOver(set)}`;
    // Giving characters back helps only if what follows can start with one of them.
    if (loop.min === loop.max || set.intersection(follow).isEmpty) return `${takeAll} if (${isLongEnough}) { ${rest} }`;
    const checkSplit = `if (${end} > 0 && ${isSurrogate(`text.charCodeAt(${end} - 1)`)}) ${GIVE_UP}`;
    return `${takeAll}
      for (; ${isLongEnough}; ${end}--) {
        { ${rest} }
        if (!${charge(1)}) ${GIVE_UP}
        ${this.searchesNatively(set) ? checkSplit : ''}
      }`;
  }

  /** Tries `rest` at each end from the first to the last, but only before a character that it can start with. */
  lazy(set: CharSet, follow: CharSet, rest: string): string {
    return `${this.declarations}
      for (;;) {
        ${this.passOver(set.minus(follow))}
        if (${this.isLongEnough}) { ${rest} }
        ${this.scope.consume(set, this.end, `${this.end}++; continue;`, this.limit)}
        break;
      }`;
  }

  /** Moves `end` past all the members of `set` there. */
  private passOver(set: CharSet): string {
    const { scope, end, limit, start, loop } = this;
    const from = scope.name();
    let onward = `${end}++; continue;`;
    let checks = loop.max > LONGEST_RUN ? `if (${end} >= ${start} + ${LONGEST_RUN}) ${GIVE_UP}` : '';
    if (this.searchesNatively(set)) {
      const finder = RunFinder.of(set);
      onward = `if (++${end} - ${from} <= ${finder.shortRun}) continue;
        ${end} = ${scope.value(finder)}.searchEnd(text, ${end}, ${limit});`;
      const required = `text.slice(${start}, ${start} + ${loop.min})`;
      if (loop.min > 1) checks += `if (${this.isLongEnough} && ${SURROGATE}.test(${required})) ${GIVE_UP}`;
    }
    return `const ${from} = ${end};
      for (;;) { ${scope.consume(set, end, onward, limit)} break; }
      ${checks}
      if (!${charge(`1 + ((${end} - ${from}) >> 1)`)}) ${GIVE_UP}`;
  }

  /**
   * A native search is quickest for a long run. But it passes over surrogates unseen, so the run's length is known only
   * in units. That cannot be checked against `max`, and against `min` only if no surrogate comes that early.
   */
  private searchesNatively(set: CharSet): boolean {
    return RunFinder.of(set).excludesFew && this.loop.max === Infinity;
  }
}

/** In `\(.\)*` the group keeps only the last character, so it is saved once, after the run that began at `start`. */
function savingLast(group: number, set: CharSet, start: string, { at, slots }: Progress, next: Writer): string {
  const unlessEmpty = (slot: number, offset: string): string => `(${at} > ${start} ? ${offset} : ${slots[slot]})`;
  const saved = slots.toSpliced(2 * group, 2, unlessEmpty(2 * group, `${at} - 1`), unlessEmpty(2 * group + 1, at));
  const checkLast = `if (${at} > ${start} && ${isSurrogate(`text.charCodeAt(${at} - 1)`)}) ${GIVE_UP}`;
  return `${mayNeedSurrogates(set) ? checkLast : ''} ${next({ at, slots: saved })}`;
}
