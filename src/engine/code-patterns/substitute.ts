// What a match of a code pattern becomes. The matches in its holes are replaced as well.
import { lazy } from '../../base/lazy';
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../buffer/buffer';
import { codeMapOf } from '../buffer/code-maps';
import { lookingAt, matchSpan, searchForward } from '../buffer/search';
import type { Span } from '../buffer/span';
import type { Language } from '../code/code-map';
import { Kind } from '../code/lexer';
import { gapEnd, gapStart, indentationAt } from '../code/tokens';
import { compileRegexp } from '../regexp/compile';
import type { Match, Regexp } from '../regexp/types';
import { type Indentation, type Move, Output } from './output';
import { ownGroupOf, regexpWithEveryHole } from './pattern-regexp';
import { type CodePattern, type NumberedHole, readPattern } from './read-pattern';
import { type Part, partsOf, reordering, type Template } from './template';

/** A pattern and its replacement, read in one language. */
export class Substitution {
  readonly pattern: CodePattern;
  readonly regexp: Regexp;
  readonly parts: Part[];
  /** Set if the match keeps its layout: the hole that takes the place of each of the pattern's. */
  readonly order?: NumberedHole[];

  /** Throws if the template names a hole that the pattern does not have. */
  constructor(source: string, template: Template, { syntaxTable, language }: Language) {
    this.pattern = readPattern(source, { syntaxTable, language });
    this.regexp = compileRegexp(regexpWithEveryHole(this.pattern), { syntaxTable, language });
    this.parts = partsOf(template, this.pattern);
    this.order = reordering(template, this.pattern);
  }

  /** `count` is Lisp's `\#`. `nested` says how many matches in the holes the text replaces too. */
  *apply(buffer: Buffer, match: Match, count: number): Task<{ text: string; nested: number }> {
    const hasRepeats = this.pattern.holes.some(({ isRepeat }) => isRepeat);
    const whole = hasRepeats ? ((yield* lookingAt(buffer, this.regexp, match[0], match[1])) ?? match) : match;
    return yield* new Writer(this, buffer, count).run(whole);
  }
}

/** One thing left to write. */
type Step = () => Task | void;

class Writer {
  /** The next is last. Matches can nest deeper than calls can, so there is no recursion. */
  private readonly steps: Step[] = [];
  /** The nested matches. A hole that is used twice has its own met twice. */
  private readonly nested = new Set<string>();
  private line?: Span & { indentation: string };

  constructor(
    private readonly substitution: Substitution,
    private readonly buffer: Buffer,
    private readonly count: number,
  ) {}

  *run(match: Match): Task<{ text: string; nested: number }> {
    const output = new Output(this.indentationAt(match[0]));
    this.writeMatch(output, match);
    for (let step; (step = this.steps.pop());) {
      yield* step() ?? [];
      if (spend(50)) yield;
    }
    return { text: output.text, nested: this.nested.size };
  }

  private next(steps: Step[]): void {
    for (const step of steps.toReversed()) this.steps.push(step);
  }

  private writeMatch(output: Output, match: Match): void {
    const { order, parts, pattern } = this.substitution;
    const isEmpty = ({ group, isList }: NumberedHole): boolean => isList && match[2 * group] === match[2 * group + 1];
    // An empty list has no comma, so nothing can change places with it.
    const keepsLayout = order?.every(
      (hole, index) => hole.group === pattern.holes[index].group || !(isEmpty(hole) || isEmpty(pattern.holes[index])),
    );
    if (keepsLayout) return this.writeReordered(output, match, order!);
    const margin = output.indentation;
    const kept = withoutEmptyLists(
      parts,
      (hole) => hole.isList && this.spanOf(match, hole).start === this.spanOf(match, hole).end,
    );
    this.next(
      kept.map((part, index) => () => this.writePart(output, match, margin, part, kept.slice(index + 1, index + 3))),
    );
  }

  private writeReordered(output: Output, match: Match, order: NumberedHole[]): void {
    const { pattern } = this.substitution;
    const move = { from: this.indentationAt(match[0]), to: output.indentation };
    const places = pattern.holes.map((hole) => matchSpan(match, ownGroupOf(pattern, hole)));
    const textBefore =
      (index: number): Step =>
      () =>
        output.copy(
          codeMapOf(this.buffer),
          { start: places[index - 1]?.end ?? match[0], end: places[index]?.start ?? match[1] },
          move,
        );
    const filling =
      (hole: NumberedHole, index: number): Step =>
      () =>
        this.writeHole(
          output,
          match,
          hole.group === pattern.holes[index].group ? places[index] : matchSpan(match, hole.group),
        );
    this.next([...order.flatMap((hole, index) => [textBefore(index), filling(hole, index)]), textBefore(order.length)]);
  }

  private writePart(output: Output, match: Match, margin: Indentation, part: Part, following: Part[]): void {
    switch (part.type) {
      case 'text':
        return output.write(part.text);
      case 'margin':
        return this.writeMargin(output, margin, following);
      case 'lisp':
        return this.writeLisp(output, match, part);
      case 'hole': {
        const span = this.spanOf(match, part.hole);
        const endsLine = isBlankText(following[0]) && following[1]?.type === 'margin';
        if (this.endsInLineComment(span) && !endsLine) this.next([() => output.write(`\n${margin()}`)]);
        return this.writeHole(output, match, span);
      }
    }
  }

  private writeMargin(output: Output, margin: Indentation, [line, after]: Part[]): void {
    const text = line.type === 'text' ? line.text : '';
    output.write(text === '' && after?.type === 'margin' ? '\n' : `\n${margin()}`);
    output.indentation = () => margin() + /^[ \t]*/.exec(text)![0];
  }

  private writeLisp(output: Output, match: Match, { expression, holes }: Part & { type: 'lisp' }): void {
    const { buffer } = this;
    const count = this.count + this.nested.size;
    const values = [...holes].map(([name, { group }]) => {
      const span = matchSpan(match, group);
      return { name, span, value: new Output(this.indentationAt(span.start)) };
    });
    function* evaluate(): Task {
      const variables = new Map(values.map(({ name, value }) => [name, value.text]));
      output.write(yield* expression.evaluate(buffer, match, count, variables));
    }
    this.next([
      ...values.map(
        ({ span, value }) =>
          () =>
            this.writeHole(value, match, span),
      ),
      evaluate,
    ]);
  }

  private writeHole(output: Output, match: Match, span: Span): void {
    const move = { from: this.indentationAt(span.start), to: output.indentation };
    // A pattern that is only a hole would find itself there without end.
    if (span.start === match[0] && span.end === match[1]) output.copy(codeMapOf(this.buffer), span, move);
    else this.next([() => this.writeCode(output, span, move)]);
  }

  private *writeCode(output: Output, { start, end }: Span, move: Move): Task {
    const { buffer } = this;
    const inner = yield* searchForward(buffer, this.substitution.regexp, start, end);
    output.copy(codeMapOf(buffer), { start, end: inner?.[0] ?? end }, move);
    if (!inner) return;
    this.nested.add(`${inner[0]} ${inner[1]}`);
    this.next([() => this.writeMatch(output, inner), () => this.writeCode(output, { start: inner[1], end }, move)]);
  }

  /** The statements of a block take along the comments between them and its braces. */
  private spanOf(match: Match, { group, isList }: NumberedHole): Span {
    const span = matchSpan(match, group);
    if (!isList) return span;
    const map = codeMapOf(this.buffer);
    const [before, after] = [gapStart(map, span.start), gapEnd(map, span.end)];
    let start = map.text(before - 1, before) === '{' ? before : span.start;
    let end = after < match[1] && map.text(after, after + 1) === '}' ? after : span.end;
    while (start < end && map.kindAt(start) === Kind.Blank) start++;
    while (end > start && map.kindAt(end - 1) === Kind.Blank) end--;
    return { start, end };
  }

  private endsInLineComment({ start, end }: Span): boolean {
    const map = codeMapOf(this.buffer);
    return start < end && map.kindAt(end - 1) === Kind.Comment && /(?<!\*\/)\n$/.test(map.text(end - 2, end + 1));
  }

  private indentationAt(at: number): Indentation {
    return lazy(() => {
      const { buffer, line } = this;
      if (line && line.start + line.indentation.length <= at && at <= line.end) return line.indentation;
      this.line = { start: buffer.lineStart(at, 0), end: at, indentation: indentationAt(buffer, at) };
      return this.line.indentation;
    });
  }
}

function isBlankText(part: Part | undefined): boolean {
  return part?.type === 'text' && part.text.trim() === '';
}

/** An empty list takes a comma beside it along, and a line that it has to itself. */
function withoutEmptyLists(parts: Part[], isEmpty: (hole: NumberedHole) => boolean): Part[] {
  const kept: Part[] = [];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (part.type !== 'hole' || !isEmpty(part.hole)) {
      kept.push(part);
      continue;
    }
    // A hole has text on both sides, which may be empty.
    const [before, after] = [kept.pop(), parts[++index]].map((side) => (side?.type === 'text' ? side.text : ''));
    const text = /,\s*$/.test(before) ? before.replace(/,\s*$/, '') + after : before + after.replace(/^\s*,\s*/, '');
    if (text.trim() === '' && kept.at(-1)?.type === 'margin' && parts[index + 1]?.type === 'margin') kept.pop();
    else kept.push({ type: 'text', text });
  }
  return kept;
}
