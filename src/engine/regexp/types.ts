// What the rest of the project knows of the engine.
import type { Task } from '../../base/task';
import type { SyntaxTable } from '../characters/syntax-table';
import type { CodeMap } from '../code/code-map';

/**
 * What the user has defined for `[[:name:]]`. A standard class comes before both, a class before a regexp, and both
 * before a built-in regexp.
 */
export interface RegexpNames {
  /** Classes, each written as the inside of a `[...]`. */
  characterClasses?: Readonly<Record<string, string>>;
  /** Whole regexps. Their groups are their own: they take no number in the regexp that uses them. */
  namedRegexps?: Readonly<Record<string, string>>;
}

export interface RegexpOptions extends RegexpNames {
  caseFold?: boolean;
  /** Prefer the longest match, as the `posix-` searches do. */
  posix?: boolean;
  /** A VS Code language id, which says what strings and comments are, and picks the syntax table when none is given. */
  language?: string;
  syntaxTable?: SyntaxTable;
  /** `search-spaces-regexp`: what each run of spaces in the regexp stands for. */
  spacesRegexp?: string;
}

/** Start and end offsets of group 0, 1, …, with -1 for a group that did not match. The caller may keep and change it. */
export type Match = number[];

/** Stands for the character beyond either end of a buffer. */
export const NO_CHARACTER = -1;

export interface SearchRequest {
  /** The whole text, or a part of it that holds everything between `from` and `bound`. */
  text: string;
  /** The code points just outside `text`, which anchors see, or NO_CHARACTER. */
  before: number;
  after: number;
  /** `at` tries `from` alone. `backward` tries starts from `from` down to `bound`. */
  direction: 'forward' | 'backward' | 'at';
  from: number;
  /** The last start to try. */
  bound: number;
  /** No match passes this offset. Emacs's searches have it at `bound` going forward and at `from` going backward. */
  stop: number;
  /** Where `\=` matches. It may lie outside the text. */
  point: number;
}

/** The whole of a text that is searched in parts. Whether a part starts in a comment depends on what comes before. */
export interface CodeSource {
  /** The offset of the request's text in the whole. */
  start: number;
  map(): CodeMap;
}

export interface Regexp {
  readonly source: string;
  /** The highest group number. */
  readonly groupCount: number;
  /** False only if no match can hold a newline. */
  readonly spansLines: boolean;
  /** False only if no match can hold this character. */
  canHold(codePoint: number): boolean;
  /** It tells code from strings and comments, as `[[:sexp:]]` does. */
  readonly readsCode: boolean;
  /** The interruptible form of the three searches below. Without `source`, the request's text is the whole. */
  search(request: SearchRequest, source?: CodeSource): Task<Match | null>;
  searchForward(text: string, from: number, bound?: number): Match | null;
  searchBackward(text: string, from: number, bound?: number): Match | null;
  matchAt(text: string, at: number): Match | null;
}

/** What a search in a buffer needs of a regexp. */
export type Searchable = Pick<Regexp, 'search' | 'canHold' | 'spansLines' | 'readsCode'>;
