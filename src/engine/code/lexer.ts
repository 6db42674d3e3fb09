// Fills in a `CodeMap`. The scanner says what is code, and here that is cut into tokens and its brackets are paired.
import { CharSet } from '../characters/char-set';
import type { Syntax } from '../characters/syntax-table';
import type { Dialect } from './dialects';
import { initialState, type ParseState, Scanner, type SexpToken, type SourceText } from './parse-sexp';

export const enum Kind {
  /** Beyond either end of the text. */
  Nothing,
  Blank,
  Comment,
  /** A name, a keyword or a number. */
  Name,
  /** Any other punctuation too. */
  Operator,
  Open,
  Close,
  String,
  /** The part of a string after an interpolation. */
  StringRest,
}

/** The bits of a unit's marks that hold its `Kind`. */
export const KIND = 0xf;

export const enum Mark {
  TokenStart = 0x10,
  /** Part of a symbol, or an expression prefix, as `forward-sexp` sees them. */
  Symbol = 0x20,
  Prefix = 0x40,
  /** It goes with the unit before it, as after a backslash. */
  Joined = 0x80,
}

export interface Tables {
  /** For each unit, its kind and its marks. */
  marks: Uint8Array;
  /** The length of a bracket or a string at its first unit, and the negative of that at its last. */
  lengths: Int32Array;
  /** Openers that are known not to close, each as its distance from the end of the text. The farthest is last. */
  readonly unpaired: number[];
}

export interface LexState {
  parse: ParseState;
  /** The kind of the token that the next unit may continue. */
  kind: Kind;
  /** Where the number or the operator ends that has begun. */
  tokenEnd: number;
  /** What was opened before this offset, and is still open, holds a fault and pairs with nothing. */
  unpairedBefore: number;
}

export function initialLexState(): LexState {
  return { parse: initialState(0), kind: Kind.Nothing, tokenEnd: 0, unpairedBefore: 0 };
}

const NUMBER = /\d\w{0,40}(?:\.\d\w{0,40})?(?:(?<=\d[eE])[-+]\d)?/y;
/** `>>` is not among them, since it also closes two lists of type arguments. */
const LONG_OPERATOR =
  /[=!]==?|=[>~]|!~|<=>|\??->|\.\.[.=]?|\?\.(?!\d)|&\.(?!\d)|\|>|::|\+\+|--|([*/<&|?])\1=?|[-+*/%<>&|^:]=/y;
const GOES_ON_OPERATOR = CharSet.of(...[...'=>~-.:+*/<&|?'].map((character) => character.charCodeAt(0)));
const ESCAPED_NEWLINE = /\\\n/y;
const NEWLINE = 10;
const BACKSLASH = 0x5c;

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

const plainMarksBySyntax = new WeakMap<Syntax, Uint8Array>();

/** The marks of each plain ASCII character: one that neither the syntax table nor a literal rule makes anything of. */
function plainMarksOf(syntax: Syntax): Uint8Array {
  let marks = plainMarksBySyntax.get(syntax);
  if (marks) return marks;
  marks = Uint8Array.from({ length: 0x80 }, (_, code) => {
    const { class: designator, flags } = syntax.entry(code);
    const character = String.fromCharCode(code);
    if (flags) return 0;
    if (designator === 'w' && /[a-z\d]/i.test(character)) return Kind.Name | Mark.Symbol;
    if (code === NEWLINE ? ' >'.includes(designator) : designator === ' ') return Kind.Blank;
    return designator === '.' && ',;'.includes(character) ? Kind.Operator | Mark.TokenStart : 0;
  });
  plainMarksBySyntax.set(syntax, marks);
  return marks;
}

export class Lexer {
  /** The last opener met that is known not to close. That rests on the text after it, so it is not in the state. */
  lastUnclosed = -1;
  private readonly scanner: Scanner;
  private readonly syntax: Syntax;
  private readonly plainMarks: Uint8Array;
  private readonly size: number;

  constructor(
    private readonly source: SourceText,
    private readonly dialect: Dialect,
    private readonly tables: Tables,
    readonly state: LexState,
  ) {
    this.scanner = new Scanner(source, state.parse);
    this.syntax = source.syntaxTable.syntax;
    this.plainMarks = plainMarksOf(this.syntax);
    this.size = source.size;
  }

  readUpTo(limit: number): void {
    const { parse } = this.state;
    const start = parse.offset;
    const text = this.source.substring(start, limit);
    while (parse.offset < limit) {
      if (parse.literal) this.skipInLiteral(text, start);
      else this.skipInCode(text, start);
      if (parse.offset < limit) this.readToken();
    }
  }

  /** Passes plain characters without the scanner, which is several times as quick. `text` starts at `start`. */
  private skipInCode(text: string, start: number): void {
    const { state, plainMarks } = this;
    const { marks } = this.tables;
    let { kind } = state;
    let at = state.parse.offset;
    if (at < state.tokenEnd) return;
    for (; at < start + text.length; at++) {
      const code = text.charCodeAt(at - start);
      const mark = code < 0x80 ? plainMarks[code] : 0;
      const next: Kind = mark & KIND;
      if (mark === 0 || (next !== kind && isDigit(code))) break;
      marks[at] = next === kind ? mark : mark | Mark.TokenStart;
      kind = next;
    }
    if (at > state.parse.offset) state.parse.inSymbol = kind === Kind.Name;
    state.kind = kind;
    state.parse.offset = at;
  }

  private skipInLiteral(text: string, start: number): void {
    const { state, plainMarks } = this;
    const { marks } = this.tables;
    const { kind, parse } = state;
    if (kind === Kind.Close || parse.literal!.end !== undefined) return;
    let at = parse.offset;
    for (; at < start + text.length; at++) {
      const code = text.charCodeAt(at - start);
      if (code >= 0x80 || code === NEWLINE || plainMarks[code] === 0) break;
      marks[at] = kind;
    }
    parse.offset = at;
  }

  private readToken(): void {
    const { scanner, state } = this;
    const { marks } = this.tables;
    const start = state.parse.offset;
    const token = scanner.look();
    const end = Math.min(scanner.tokenEnd, this.size);
    const first = state.parse.literal ? this.inLiteral(token, start, end) : this.inCode(token, start, end);
    marks[start] = first;
    for (let at = start + 1; at < end; at++) marks[at] = (first & ~Mark.TokenStart) | Mark.Joined;
    if (token === 'open' && state.parse.literal) marks[end - 1] = this.start(Kind.Open);
    scanner.take();
  }

  private inLiteral(token: SexpToken, start: number, end: number): number {
    const { state } = this;
    const literal = state.parse.literal!;
    const endsWithLine = token === 'leave' && this.scanner.character === NEWLINE && end === start + 1;
    if (literal.kind === 'comment') return endsWithLine ? this.start(Kind.Blank) : Kind.Comment;
    // A string that only its line has ended may have swallowed a bracket.
    if (endsWithLine) state.unpairedBefore = end;
    else if (token === 'leave') this.pair(literal.start, end);
    return state.kind === Kind.Close ? this.start(Kind.StringRest) : state.kind;
  }

  private inCode(token: SexpToken, start: number, end: number): number {
    const { scanner, state } = this;
    switch (token) {
      case 'enter':
        return this.start(scanner.literal!.kind === 'string' ? Kind.String : Kind.Comment);
      case 'open':
        if (this.isKnownUnpaired(start)) this.lastUnclosed = start;
        return this.start(Kind.Open);
      case 'close': {
        const { list } = state.parse;
        if (list && (list.closer ?? scanner.character) === scanner.character) this.pair(list.start, end);
        else state.unpairedBefore = end;
        return this.start(Kind.Close);
      }
      case 'symbol':
        return this.plain(start, true);
      default:
        return this.plain(start, false);
    }
  }

  /** The marks of a character of code that is no bracket. */
  private plain(start: number, inSymbol: boolean): number {
    const { scanner, state, dialect } = this;
    const code = scanner.character;
    const { class: syntaxClass, flags } = this.syntax.entry(code);
    if (syntaxClass === ' ' || code <= 0x20 || (code === BACKSLASH && scanner.match(ESCAPED_NEWLINE))) {
      return state.kind === Kind.Blank ? Kind.Blank : this.start(Kind.Blank);
    }
    const sexpMark = inSymbol ? Mark.Symbol : syntaxClass === "'" || flags.includes('p') ? Mark.Prefix : 0;
    if (start < state.tokenEnd) return state.kind | sexpMark;
    if (!this.isInName(code, inSymbol)) {
      if (GOES_ON_OPERATOR.has(scanner.next)) state.tokenEnd = start + this.operatorLength();
      return this.start(Kind.Operator) | sexpMark;
    }
    if (state.kind === Kind.Name && (code !== BACKSLASH || dialect.symbolsAreNames)) return Kind.Name | sexpMark;
    if (isDigit(code)) state.tokenEnd = start + scanner.match(NUMBER)![0].length;
    return this.start(Kind.Name) | sexpMark;
  }

  private operatorLength(): number {
    const operator = this.scanner.match(LONG_OPERATOR)?.[0] ?? '';
    // In Rust and Ruby, the `?` of `a?.b` belongs to `a`.
    return operator === '?.' && !this.dialect.members.includes(operator) ? 1 : operator.length;
  }

  private isInName(code: number, inSymbol: boolean): boolean {
    if (isLetter(code) || isDigit(code)) return true;
    if (inSymbol && (code >= 0x80 || code === BACKSLASH || this.dialect.symbolsAreNames)) return true;
    return this.dialect.nameCharacters.includes(String.fromCharCode(code));
  }

  private start(kind: Kind): number {
    const { state } = this;
    state.kind = kind;
    if (kind !== Kind.Name && kind !== Kind.Operator) state.tokenEnd = 0;
    return kind | Mark.TokenStart;
  }

  private pair(start: number, end: number): void {
    if (start < this.state.unpairedBefore) return;
    this.tables.lengths[start] = end - start;
    this.tables.lengths[end - 1] = start - end;
  }

  private isKnownUnpaired(start: number): boolean {
    const { unpaired } = this.tables;
    const distance = this.size - start;
    let [low, high] = [0, unpaired.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (unpaired[middle] < distance) low = middle + 1;
      else high = middle;
    }
    return low < unpaired.length && unpaired[low] === distance;
  }
}
