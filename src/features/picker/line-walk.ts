// Goes through part of a buffer, from one line that satisfies the terms to the next.
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { searchForward } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Regexp } from '../../engine/regexp/types';
import type { Candidate, SearchedText } from './candidates';
import type { LineMatcher } from './line-matcher';

/** About how much text one step searches. */
const STEP_LENGTH = 30_000;

export class LineWalk {
  private readonly text: string;
  /** A term to search the whole text for, which is far quicker than trying each line. */
  private readonly prefilter?: Regexp;
  /** The start of the next line to try. */
  private at: number;
  /** A line whose number is known. */
  private counted = { start: 0, line: 1 };

  constructor(
    private readonly buffer: Buffer,
    private readonly source: SearchedText,
    private readonly matcher: LineMatcher,
    /** Whole lines. */
    private readonly span: Span = { start: buffer.pointMin, end: buffer.pointMax },
  ) {
    this.text = buffer.text();
    this.at = span.start;
    // A match that runs over many lines would be found again from each of them.
    this.prefilter = matcher.wanted.find(({ spansLines }) => !spansLines);
  }

  get isDone(): boolean {
    return this.at >= this.span.end;
  }

  /** Goes a short way, and gives the candidate that it stopped at, if any. A step that is quit can be taken again. */
  *step(): Task<Candidate | undefined> {
    const { buffer, prefilter, source, span, at } = this;
    let start = at;
    if (prefilter) {
      const bound = buffer.lineEnd(Math.min(at + STEP_LENGTH, span.end), span.end);
      const match = yield* searchForward(buffer, prefilter, at, bound);
      if (!match) return void (this.at = bound + 1);
      start = buffer.lineStart(match[0], at);
    }
    const text = this.text.slice(start, buffer.lineEnd(start, span.end));
    const column = yield* this.matcher.test({ start, text });
    if (column !== undefined) yield* this.countLinesTo(start);
    this.at = start + text.length + 1;
    return column === undefined ? undefined : { source, line: this.counted.line, start, text, column };
  }

  *rest(): Task<Candidate[]> {
    const found: Candidate[] = [];
    while (!this.isDone) {
      const candidate = yield* this.step();
      if (candidate) found.push(candidate);
    }
    return found;
  }

  private *countLinesTo(start: number): Task {
    const { counted, text } = this;
    for (let newline; (newline = text.indexOf('\n', counted.start)) >= 0 && newline < start;) {
      const length = newline + 1 - counted.start;
      counted.start += length;
      counted.line++;
      if (spend(length)) yield;
    }
  }
}
