// The scanner behind `parse-partial-sexp` and `scan-lists`: it reads forward and keeps track of lists, strings
// and comments.
import { codePointAt, widthOf } from '../characters/code-points';
import type { Syntax, SyntaxEntry, SyntaxTable } from '../characters/syntax-table';
import { type Delimiter, type LiteralRule, type LiteralRules, literalRulesFor, REACH } from './literal-rules';

/** How much text is taken from the buffer at a time. */
const WINDOW = 1024;

/** What the scanner needs of a buffer. */
export interface SourceText {
  readonly size: number;
  readonly syntaxTable: SyntaxTable;
  readonly language?: string;
  substring(start: number, end: number): string;
}

/** A string or a comment. */
export interface Literal {
  readonly kind: 'string' | 'comment';
  readonly start: number;
  /** A string's closing character, or a comment's style: 1 for b plus 2 for c. A generic delimiter (`|`, `!`) has neither. */
  readonly style?: number;
  /** How many levels of a nestable comment are open. */
  readonly nesting?: number;
  /** These come from a language's rule, and take the syntax table's place. */
  readonly rule?: LiteralRule;
  readonly closer?: Delimiter;
  readonly end?: number;
}

export interface OpenList {
  readonly start: number;
  readonly outer: OpenList | undefined;
  /** The character that should close it, if the syntax table names one. */
  readonly closer?: number;
  /** The string that this list interrupts. */
  readonly interrupts?: Literal;
}

export interface ParseState {
  offset: number;
  depth: number;
  minDepth: number;
  list: OpenList | undefined;
  /** Where the last complete expression starts. */
  lastSexp: number | undefined;
  literal: Literal | undefined;
  inSymbol: boolean;
}

export function initialState(offset: number): ParseState {
  return { offset, depth: 0, minDepth: 0, list: undefined, lastSexp: undefined, literal: undefined, inSymbol: false };
}

/** `enter`, `inside` and `leave` are the parts of a literal. `other` is whitespace, punctuation or a prefix. */
export type SexpToken = 'other' | 'symbol' | 'open' | 'close' | 'enter' | 'inside' | 'leave';

function styleOf(main: SyntaxEntry, other = main): number {
  return Number(main.flags.includes('b')) + 2 * Number((main.flags + other.flags).includes('c'));
}

function nests(first: SyntaxEntry, second = first): boolean {
  return (first.flags + second.flags).includes('n');
}

/** Call `look` to learn what comes next, and `take` to pass it. It sees the whole text, whatever the narrowing. */
export class Scanner {
  /** Where the token that was looked at ends. */
  tokenEnd = 0;
  /** That token's first character. */
  character = 0;
  /** The literal that is open after that token. */
  private literalAfter: Literal | undefined;
  private token: SexpToken = 'other';
  private readonly syntax: Syntax;
  private readonly rules: LiteralRules;
  private text = '';
  private textStart = 0;
  private refillAt = -1;

  constructor(
    private readonly buffer: SourceText,
    readonly state: ParseState,
    private readonly knowsComments = true,
  ) {
    this.syntax = buffer.syntaxTable.syntax;
    this.rules = literalRulesFor(buffer.language);
  }

  look(): SexpToken {
    const { offset, literal } = this.state;
    if (offset >= this.refillAt) {
      this.textStart = Math.max(0, offset - REACH);
      this.refillAt = offset + WINDOW;
      this.text = this.buffer.substring(this.textStart, Math.min(this.buffer.size, this.refillAt + REACH));
    }
    const code = (this.character = codePointAt(this.text, offset - this.textStart));
    this.tokenEnd = offset + widthOf(code);
    this.literalAfter = literal;
    if (!literal) return (this.token = this.inCode(code));
    if (literal.rule) return (this.token = this.inRuledLiteral(literal, literal.rule, code));
    return (this.token = literal.kind === 'string' ? this.inString(literal, code) : this.inComment(literal, code));
  }

  take(): void {
    const { state, token } = this;
    const { offset, literal, list } = state;
    state.literal = this.literalAfter;
    if (token === 'symbol' && !state.inSymbol) state.lastSexp = offset;
    else if (token === 'open') {
      const start = this.tokenEnd - 1;
      const closer = this.syntax.entry(this.text.charCodeAt(start - this.textStart)).matching;
      state.list = { start, outer: list, closer, interrupts: literal };
      state.depth++;
      state.lastSexp = state.literal = undefined;
    } else if (token === 'close') {
      state.minDepth = Math.min(state.minDepth, --state.depth);
      if (list) [state.list, state.lastSexp, state.literal] = [list.outer, list.start, list.interrupts];
    } else if (token === 'leave') {
      if (literal?.kind === 'string') state.lastSexp = literal.start;
      state.literal = undefined;
    }
    state.inSymbol = token === 'symbol';
    state.offset = this.tokenEnd;
  }

  /** The literal that the token looked at is part of. */
  get literal(): Literal | undefined {
    return this.literalAfter;
  }

  /** Tries a sticky pattern where the token that was looked at starts. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.state.offset - this.textStart;
    const found = pattern.exec(this.text);
    return found && found[0].length <= REACH ? found : null;
  }

  /** The unit after the token that was looked at. */
  get next(): number {
    return this.text.charCodeAt(this.tokenEnd - this.textStart);
  }

  private inCode(code: number): SexpToken {
    const start = this.state.offset;
    const ruled = this.rules[code] && this.byRule(this.rules[code]);
    if (ruled) return ruled;
    const format = code === 0x3a && this.state.list?.interrupts?.rule?.format;
    if (format && this.match(format)) {
      this.tokenEnd = this.textStart + format.lastIndex;
      return 'other';
    }
    const entry = this.syntax.entry(code);
    const second = this.knowsComments && this.secondOfDelimiter(entry, '1', '2');
    if (second) return this.enterComment(entry, second);
    if (entry.flags && entry.flags.includes('p') && !this.state.inSymbol) return 'other';
    switch (entry.class) {
      case '\\':
      case '/':
        this.skipEscaped();
        return 'symbol';
      case 'w':
      case '_':
        return 'symbol';
      case "'":
        return this.state.inSymbol ? 'symbol' : 'other';
      case '(':
        return 'open';
      case ')':
        return 'close';
      case '"':
        return this.enter({ kind: 'string', start, style: code });
      case '|':
        return this.enter({ kind: 'string', start });
      case '<':
        return this.knowsComments ? this.enterComment(entry) : 'other';
      case '!':
        return this.enter({ kind: 'comment', start });
      default:
        return 'other';
    }
  }

  private byRule(rules: readonly LiteralRule[]): SexpToken | undefined {
    const start = this.state.offset;
    for (const rule of rules) {
      const opener = this.match(rule.pattern);
      if (!opener) continue;
      const { kind, closer } = rule;
      const end = start + opener[0].length;
      if (kind === 'code' || closer) this.tokenEnd = end;
      if (kind === 'code') return 'other';
      const style = kind === 'string' && opener[0].length === 1 ? opener[0].charCodeAt(0) : undefined;
      return this.enter({ kind, start, style, rule, closer: closer?.(opener), end: closer ? undefined : end });
    }
    return undefined;
  }

  private inRuledLiteral(
    { closer, end }: Literal,
    { raw, interpolation, escapes }: LiteralRule,
    code: number,
  ): SexpToken {
    const { offset } = this.state;
    const at = offset - this.textStart;
    if (!closer) return this.tokenEnd >= end! ? 'leave' : 'inside';
    if (escapes?.first.includes(this.text[at]) && this.match(escapes.pattern)) {
      this.tokenEnd = this.textStart + escapes.pattern.lastIndex;
    } else if (interpolation?.charCodeAt(0) === code && this.text.startsWith(interpolation, at)) {
      this.tokenEnd = offset + interpolation.length;
      return 'open';
    } else if (code === 0x5c && !raw) this.skipEscaped();
    else if (closer.first.includes(this.text[at]) && this.match(closer.pattern)) {
      this.tokenEnd = this.textStart + closer.pattern.lastIndex;
      return 'leave';
    }
    return 'inside';
  }

  private inString({ style }: Literal, code: number): SexpToken {
    const entry = this.syntax.entry(code);
    if (entry.class === '\\' || entry.class === '/') this.skipEscaped();
    return (style === undefined ? entry.class === '|' : code === style && entry.class === '"') ? 'leave' : 'inside';
  }

  private inComment(literal: Literal, code: number): SexpToken {
    const { style, nesting } = literal;
    const entry = this.syntax.entry(code);
    if (style === undefined) return entry.class === '!' ? 'leave' : 'inside';
    if (!entry.flags && entry.class !== '>') return 'inside';
    const single = this.tokenEnd;
    const fits = (main: SyntaxEntry, other = main): boolean =>
      styleOf(main, other) === style && nests(main, other) === (nesting !== undefined);
    if (entry.class === '>' && fits(entry)) return this.nest(literal, -1);
    const closing = this.secondOfDelimiter(entry, '3', '4');
    if (closing && fits(entry, closing)) return this.nest(literal, -1);
    this.tokenEnd = single;
    const opening = nesting && (this.secondOfDelimiter(entry, '1', '2') ?? (entry.class === '<' && entry));
    if (opening && fits(opening, entry)) return this.nest(literal, 1);
    this.tokenEnd = single;
    return 'inside';
  }

  private nest(literal: Literal, change: number): SexpToken {
    const nesting = (literal.nesting ?? 1) + change;
    if (nesting === 0) return 'leave';
    this.literalAfter = { ...literal, nesting };
    return 'inside';
  }

  private enterComment(first: SyntaxEntry, second = first): SexpToken {
    const nesting = nests(first, second) ? 1 : undefined;
    return this.enter({ kind: 'comment', start: this.state.offset, style: styleOf(second, first), nesting });
  }

  private enter(literal: Literal): SexpToken {
    this.literalAfter = literal;
    return 'enter';
  }

  /** A comment's delimiter may be two characters with these flags. If so, takes the second and gives its entry. */
  private secondOfDelimiter(entry: SyntaxEntry, firstFlag: string, secondFlag: string): SyntaxEntry | undefined {
    const at = this.tokenEnd - this.textStart;
    if (!entry.flags || !entry.flags.includes(firstFlag) || at >= this.text.length) return undefined;
    const code = codePointAt(this.text, at);
    const second = this.syntax.entry(code);
    if (!second.flags.includes(secondFlag)) return undefined;
    this.tokenEnd += widthOf(code);
    return second;
  }

  private skipEscaped(): void {
    this.tokenEnd += widthOf(this.text.codePointAt(this.tokenEnd - this.textStart) ?? 0);
  }
}
