// Holds the lines of one text to a picker's terms.
import type { Settings } from '../../base/setting';
import { spend, type Task } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import { codeSource } from '../../engine/buffer/code-maps';
import type { Span } from '../../engine/buffer/span';
import { codePointAt, widthOf } from '../../engine/characters/code-points';
import { type Match, NO_CHARACTER, type Regexp } from '../../engine/regexp/types';
import type { MatchFilter } from '../../engine/search/matches';
import { compileQuery, queryFilter } from '../../engine/search/query';
import { type Within, withinFilter } from '../../engine/search/scope';
import { rarestFirst, type Term } from '../../engine/search/terms';

/** What is needed of a text to match one of its lines, so that the rest of it need not be kept. */
export type TextOutline = Pick<Buffer, 'syntaxTable' | 'language' | 'pointMin' | 'pointMax'>;

export interface Line {
  /** The offset at which it starts. */
  start: number;
  text: string;
}

const NEWLINE = 10;
/** What a search of one line costs at least, in the units of `spend`. */
const LINE_COST = 50;

export class LineMatcher {
  /** The rarest first, so that most lines fail at once. */
  readonly wanted: Regexp[];
  private readonly excluded: Regexp[];
  private readonly filter?: MatchFilter;
  private readonly inScope?: MatchFilter;

  constructor(
    terms: readonly Term[],
    private readonly outline: TextOutline,
    settings: Settings,
    within?: Within,
  ) {
    const compile = (term: Term): Regexp => compileQuery(term, outline, settings);
    this.wanted = rarestFirst(terms).map(compile);
    this.excluded = terms.filter(({ excludes }) => excludes).map(compile);
    // All terms have the same filter, and only a whole text can tell where its comments are.
    if (!(outline instanceof Buffer)) return;
    this.filter = queryFilter({ syntaxFilter: terms[0]?.syntaxFilter, within }, outline);
    this.inScope = withinFilter(outline, within);
  }

  /** The column of the line's first match, or undefined if the line is blank or does not satisfy the terms. */
  *test(line: Line): Task<number | undefined> {
    if (spend(LINE_COST)) yield;
    let column: number | undefined;
    for (const regexp of this.wanted) {
      const match = yield* this.search(regexp, line, 0);
      if (!match) return undefined;
      column = Math.min(column ?? Infinity, match[0]);
    }
    for (const regexp of this.excluded) if (yield* this.search(regexp, line, 0)) return undefined;
    if (column === undefined && this.inScope && !(yield* this.inScope([line.start, line.start]))) return undefined;
    return /\S/.test(line.text) ? (column ?? 0) : undefined;
  }

  /** The matches of all terms, as columns in order. Those that overlap are joined. It stops each term at `most`. */
  *matchesIn(line: Line, most = Infinity): Task<Span[]> {
    const spans: Span[] = [];
    for (const regexp of this.wanted) {
      for (let from = 0, count = 0; count < most && (count === 0 || from < line.text.length); count++) {
        const match = yield* this.search(regexp, line, from);
        if (!match) break;
        const [start, end] = match;
        if (start < end || count === 0) spans.push({ start, end });
        from = start < end ? end : end + widthOf(codePointAt(line.text, end));
        if (spend(LINE_COST)) yield;
      }
    }
    return joined(spans);
  }

  private *search(regexp: Regexp, line: Line, from: number): Task<Match | null> {
    for (let at = from; at <= line.text.length;) {
      const match = yield* this.searchUnfiltered(regexp, line, at);
      if (!match || !this.filter || (yield* this.filter([line.start + match[0], line.start + match[1]]))) return match;
      at = match[0] < match[1] ? match[1] : match[1] + widthOf(codePointAt(line.text, match[1]));
    }
    return null;
  }

  private searchUnfiltered(regexp: Regexp, { start, text }: Line, from: number): Task<Match | null> {
    const { outline } = this;
    const { pointMin, pointMax } = outline;
    const source = outline instanceof Buffer ? codeSource(outline, regexp, start) : undefined;
    return regexp.search(
      {
        text,
        before: start > pointMin ? NEWLINE : NO_CHARACTER,
        after: start + text.length < pointMax ? NEWLINE : NO_CHARACTER,
        direction: 'forward',
        from,
        bound: text.length,
        stop: text.length,
        point: -1,
      },
      source,
    );
  }
}

function joined(spans: Span[]): Span[] {
  const apart: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = apart.at(-1);
    if (last && (span.start < last.end || span.start === last.start)) last.end = Math.max(last.end, span.end);
    else apart.push(span);
  }
  return apart;
}
