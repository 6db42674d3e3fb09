// A text cut into tokens, with the other end of each bracket and string. It is read once, from its start, and only as
// far as the questions need, so that passing over a bracket takes one step however much it holds.
import { type Dialect, dialectFor } from './dialects';
import { REACH } from './literal-rules';
import type { SourceText } from './parse-sexp';
import { initialLexState, Kind, KIND, Lexer, type LexState, Mark, type Tables } from './lexer';

/** In place of an offset: what was asked for is not there, or its brackets do not pair. */
export const NOWHERE = -1;
/** In place of an offset: more text must be read first, so ask again after a yield point. */
export const NOT_READ = -2;

/** So much is read at a time, and an edit goes back to the start of such a chunk. */
const CHUNK = 256;
/** About how much one question may read before it pauses. */
const SLICE = 20_000;
/** What reading one unit costs, in the units of `spend`. */
const READING_COST = 3;
const PAUSE = new Error('More text must be read');

export class CodeMap {
  readonly dialect: Dialect;
  private readonly tables: Tables;
  /** The lexer's state at the start of each chunk. */
  private readonly checkpoints: LexState[] = [];
  private lexer: Lexer;
  private size: number;
  /** The text before this offset has been read. */
  private readUpTo = 0;
  /** How many units the latest question may read, has read, and has looked up. */
  private mayRead = Infinity;
  private read = 0;
  private lookups = 0;

  constructor(readonly source: SourceText) {
    this.dialect = dialectFor(source.language);
    this.size = source.size;
    this.tables = { marks: new Uint8Array(this.size), lengths: new Int32Array(this.size), unpaired: [] };
    this.lexer = new Lexer(source, this.dialect, this.tables, initialLexState());
  }

  /** What the latest question has cost, in the units of `spend`. */
  get cost(): number {
    return READING_COST * this.read + this.lookups;
  }

  /** Gives what `question` gives, or NOT_READ if it needs more text than one slice of work reads. */
  ask(question: () => number): number {
    this.read = this.lookups = 0;
    this.mayRead = SLICE;
    try {
      return question();
    } catch (thrown) {
      if (thrown === PAUSE) return NOT_READ;
      throw thrown;
    } finally {
      this.mayRead = Infinity;
    }
  }

  /** The kind of the token that holds the unit at `at`. */
  kindAt(at: number): Kind {
    return this.marksAt(at) & KIND;
  }

  has(at: number, mark: Mark): boolean {
    return (this.marksAt(at) & mark) !== 0;
  }

  /** Where the token ends that holds `at`. A string has one token for each part between its interpolations. */
  tokenEnd(at: number): number {
    while (!this.has(++at, Mark.TokenStart));
    return at;
  }

  /** Where the token starts that ends at `end`. */
  tokenStart(end: number): number {
    while (!this.has(--end, Mark.TokenStart));
    return end;
  }

  /** Where the bracket or the string that starts at `at` ends, or NOWHERE. */
  groupEnd(at: number): number {
    for (this.marksAt(at); ; this.readChunk()) {
      const { lengths } = this.tables;
      const end = at + lengths[at];
      // After an edit, an opener may still have the length from before it.
      if (end > at && lengths[end - 1] === at - end) return end;
      if (this.neverPairs(at) || at <= this.lexer.lastUnclosed) return NOWHERE;
    }
  }

  /** Where the bracket or the string that ends at `end` starts, or NOWHERE. */
  groupStart(end: number): number {
    this.marksAt(end - 1);
    const length = this.tables.lengths[end - 1];
    return length < 0 ? end + length : NOWHERE;
  }

  /** Whether `at` is the end of the text, with no bracket or string left open. */
  isCleanEnd(at: number): boolean {
    if (this.kindAt(at) !== Kind.Nothing) return false;
    const { list, literal } = this.lexer.state.parse;
    return !list && literal?.kind !== 'string';
  }

  text(start: number, end: number): string {
    return this.source.substring(start, end);
  }

  /** Takes up edits that left alone the text before `start`, and the last `tail` units. */
  followEdits(start: number, tail: number): void {
    const { tables, checkpoints } = this;
    this.rememberUnpaired(tail - REACH);
    let state = this.lexer.state;
    while (state.parse.offset > start - REACH && checkpoints.length > 0) state = checkpoints.pop()!;
    tables.lengths.fill(0, state.parse.offset, this.readUpTo);
    this.readUpTo = state.parse.offset;
    this.size = this.source.size;
    if (this.size > tables.marks.length) {
      const capacity = this.size + (this.size >> 2);
      const grown = { marks: new Uint8Array(capacity), lengths: new Int32Array(capacity) };
      grown.marks.set(tables.marks.subarray(0, this.readUpTo));
      grown.lengths.set(tables.lengths.subarray(0, this.readUpTo));
      Object.assign(tables, grown);
    }
    this.lexer = new Lexer(this.source, this.dialect, tables, state);
  }

  /**
   * Whether a bracket pairs depends on the text after it alone. Knowing the unclosed ones in the last `tail` units
   * spares a replace from reading to the end again after each of its edits.
   */
  private rememberUnpaired(tail: number): void {
    const { unpaired } = this.tables;
    while (unpaired.at(-1)! > tail) unpaired.pop();
    if (unpaired.length > 0) return;
    for (let list = this.lexer.state.parse.list; list && this.size - list.start <= tail; list = list.outer) {
      if (this.neverPairs(list.start)) unpaired.push(this.size - list.start);
    }
  }

  /** For a bracket or a string that is still open. */
  private neverPairs(start: number): boolean {
    return start < this.lexer.state.unpairedBefore || this.readUpTo >= this.size;
  }

  private marksAt(at: number): number {
    this.lookups++;
    while (at >= this.readUpTo && this.readUpTo < this.size) this.readChunk();
    return at >= 0 && at < this.size ? this.tables.marks[at] : Kind.Nothing | Mark.TokenStart;
  }

  private readChunk(): void {
    // A question that pauses starts over. One that has come far may read more, or it would take quadratic time.
    if (this.read > this.mayRead + this.lookups) throw PAUSE;
    const { lexer } = this;
    this.checkpoints.push({ ...lexer.state, parse: { ...lexer.state.parse } });
    lexer.readUpTo(Math.min(this.size, this.readUpTo + CHUNK));
    this.readUpTo = lexer.state.parse.offset;
    this.read += CHUNK;
  }
}

/** The last string that was asked for. The next search is usually in the same one. */
let recent: WeakRef<{ text?: string; map?: CodeMap }> | undefined;

/** The map of a text that never changes. */
export function mapOfText(text: string, { syntaxTable, language }: Language): CodeMap {
  let last = recent?.deref();
  if (!last) recent = new WeakRef((last = {}));
  const source = last.map?.source;
  if (
    !last.map ||
    last.text !== text ||
    source?.language !== language ||
    source?.syntaxTable.syntax !== syntaxTable.syntax
  ) {
    const substring = (start: number, end: number): string => text.slice(start, end);
    last.map = new CodeMap({ size: text.length, syntaxTable: syntaxTable.copy(), language, substring });
  }
  // An equal string takes long to compare, and the very same one no time.
  last.text = text;
  return last.map;
}

/** What says how a text is read. */
export type Language = Pick<SourceText, 'syntaxTable' | 'language'>;
