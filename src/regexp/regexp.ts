// A compiled regexp.
import { runToEnd, spend, type Task } from '../base/task';
import { splitsPair } from '../characters/code-points';
import type { Syntax } from '../characters/syntax-table';
import { Anchors } from './match/anchors';
import { Backtracker, type Rules } from './match/backtracker';
import { compileProgram, type Program } from './match/program';
import { featuresOf } from './pattern/analyse';
import { resolve } from './pattern/resolve';
import { parseRegexp } from './syntax/parse';
import { type Match, NO_CHARACTER, type Regexp, type RegexpOptions, type SearchRequest } from './types';

const RATION = 50_000;

export class CompiledRegexp implements Regexp {
  readonly groupCount: number;
  readonly spansLines: boolean;
  private readonly program: Program;
  private readonly rules: Rules;

  constructor(
    readonly source: string,
    syntax: Syntax,
    options: RegexpOptions,
  ) {
    const { root, groupCount } = parseRegexp(source, options);
    const pattern = resolve(root, syntax, options);
    this.groupCount = groupCount;
    this.spansLines = featuresOf(pattern).sets.some((set) => set.has(10));
    this.program = compileProgram(pattern, 'shortcuts');
    this.rules = { anchors: new Anchors(syntax), groupCount, caseFold: !!options.caseFold, posix: !!options.posix };
  }

  *search(request: SearchRequest): Task<Match | null> {
    const backtracker = new Backtracker(this.program, this.rules);
    const step = request.direction === 'backward' ? -1 : 1;
    const last = request.direction === 'at' ? request.from : request.bound;
    for (let start = request.from; (last - start) * step >= 0; start += step) {
      if (start > request.stop || splitsPair(request.text, start)) continue;
      let match = backtracker.attempt(request, start, RATION);
      while (backtracker.fuel < 0) {
        yield;
        match = backtracker.resume(request, RATION);
      }
      if (spend(RATION - backtracker.fuel)) yield;
      if (match) return match;
    }
    return null;
  }

  searchForward(text: string, from: number, bound = text.length): Match | null {
    return this.searchText(text, 'forward', from, bound, bound);
  }

  searchBackward(text: string, from: number, bound = 0): Match | null {
    return this.searchText(text, 'backward', from, bound, from);
  }

  matchAt(text: string, at: number): Match | null {
    return this.searchText(text, 'at', at, at, text.length);
  }

  private searchText(
    text: string,
    direction: SearchRequest['direction'],
    from: number,
    bound: number,
    stop: number,
  ): Match | null {
    return runToEnd(
      this.search({ text, before: NO_CHARACTER, after: NO_CHARACTER, direction, from, bound, stop, point: from }),
    );
  }
}
