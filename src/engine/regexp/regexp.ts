// A compiled regexp. It takes the source through each stage (parse, resolve, simplify), and hands searches to a
// `Strategy`, or to a `CodeSearch` if it takes steps through code.
import { EmacsError } from '../../base/errors';
import { lazy } from '../../base/lazy';
import { runToEnd, type Task } from '../../base/task';
import { CharSet } from '../characters/char-set';
import { splitsPair } from '../characters/code-points';
import { type Syntax, SyntaxTable } from '../characters/syntax-table';
import { CodeSearch } from './code-search';
import { Anchors } from './match/anchors';
import { featuresOf } from './pattern/analyse';
import type { Pattern } from './pattern/pattern';
import { resolve } from './pattern/resolve';
import { simplify } from './pattern/simplify';
import { Strategy } from './strategy';
import { parseRegexp } from './syntax/parse';
import { FASTEST } from './tuning';
import {
  type CodeSource,
  type Match,
  NO_CHARACTER,
  type Regexp,
  type RegexpOptions,
  type SearchRequest,
} from './types';

export class CompiledRegexp implements Regexp {
  readonly groupCount: number;
  readonly spansLines: boolean;
  readonly readsCode: boolean;
  /** About how many instructions it holds. */
  readonly size: number;
  /** The pattern as written, before it is simplified. */
  readonly pattern: Pattern;
  /** Every character that a match can hold. */
  private readonly characters: () => CharSet;
  private readonly strategy: Strategy | CodeSearch;
  /** The matchers also record groups of named regexps, which callers must not see. */
  private readonly hasHiddenGroups: boolean;

  constructor(
    readonly source: string,
    syntax: Syntax,
    options: RegexpOptions,
    tuning = FASTEST,
  ) {
    const parsed = parseRegexp(source, options);
    const { pattern: resolved, groupCount } = resolve(parsed, syntax, options);
    const pattern = tuning.simplifies ? simplify(resolved) : resolved;
    const features = featuresOf(pattern);
    const rules = { anchors: Anchors.of(syntax), groupCount, caseFold: !!options.caseFold, posix: !!options.posix };
    this.pattern = resolved;
    this.groupCount = parsed.groupCount;
    this.hasHiddenGroups = groupCount > parsed.groupCount;
    this.readsCode = features.readsCode;
    this.spansLines = this.readsCode || features.sets.some((set) => set.includes(10));
    this.characters = lazy(() => (this.readsCode ? CharSet.ALL : CharSet.unionOf(features.sets)));
    this.size = pattern.size;
    this.strategy = this.readsCode
      ? new CodeSearch(pattern, features, rules, tuning, {
          syntaxTable: new SyntaxTable(syntax),
          language: options.language,
        })
      : new Strategy(pattern, features, rules, tuning);
  }

  canHold(codePoint: number): boolean {
    return this.characters().has(codePoint);
  }

  search(request: SearchRequest, source?: CodeSource): Task<Match | null> {
    return this.hasHiddenGroups ? this.searchAndTrim(request, source) : this.strategy.search(request, source);
  }

  searchForward(text: string, from: number, bound = text.length): Match | null {
    const stop = clampStop(text, bound);
    return from > stop ? null : this.searchString(text, 'forward', clampOffset(text, from), stop, stop);
  }

  searchBackward(text: string, from: number, bound = 0): Match | null {
    const stop = clampStop(text, from);
    return from < 0 ? null : this.searchString(text, 'backward', stop, clampOffset(text, bound), stop);
  }

  matchAt(text: string, at: number): Match | null {
    return clampOffset(text, at) === at ? this.searchString(text, 'at', at, at, text.length) : null;
  }

  private searchString(
    text: string,
    direction: SearchRequest['direction'],
    from: number,
    bound: number,
    stop: number,
  ): Match | null {
    const request = { text, before: NO_CHARACTER, after: NO_CHARACTER, direction, from, bound, stop, point: from };
    return this.hasHiddenGroups ? runToEnd(this.searchAndTrim(request)) : this.strategy.searchAtOnce(request);
  }

  private *searchAndTrim(request: SearchRequest, source?: CodeSource): Task<Match | null> {
    const match = yield* this.strategy.search(request, source);
    return match && match.slice(0, 2 * (this.groupCount + 1));
  }
}

function clampOffset(text: string, offset: number): number {
  if (offset !== Math.floor(offset)) throw new EmacsError('wrong-type-argument', `Not an offset: ${offset}`);
  return offset < 0 ? 0 : offset > text.length ? text.length : offset;
}

/** A match cannot end inside a surrogate pair. */
function clampStop(text: string, offset: number): number {
  const stop = clampOffset(text, offset);
  return splitsPair(text, stop) ? stop - 1 : stop;
}
