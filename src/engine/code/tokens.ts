// Reading a `CodeMap` token by token. A gap is the blanks and comments between two tokens.
import type { CodeMap } from './code-map';
import { Kind, Mark } from './lexer';

/** No keyword or operator is longer. */
const LONGEST_WORD = 12;

export function isGap(map: CodeMap, at: number): boolean {
  const kind = map.kindAt(at);
  return kind === Kind.Blank || kind === Kind.Comment;
}

export function gapEnd(map: CodeMap, at: number): number {
  while (isGap(map, at)) at++;
  return at;
}

export function gapStart(map: CodeMap, at: number): number {
  while (isGap(map, at - 1)) at--;
  return at;
}

/** Whether a token of code starts at `at`. */
export function startsToken(map: CodeMap, at: number): boolean {
  const kind = map.kindAt(at);
  return kind >= Kind.Name && kind <= Kind.String && map.has(at, Mark.TokenStart);
}

/** The text of the token at `at`, if it could be a keyword, an operator or a bracket. Otherwise the empty string. */
export function wordAt(map: CodeMap, at: number): string {
  const kind = map.kindAt(at);
  if (kind < Kind.Name || kind > Kind.Close) return '';
  const end = map.tokenEnd(at);
  return end - at > LONGEST_WORD ? '' : map.text(at, end);
}

/** As `wordAt`, for the last token before `at`. */
export function wordBefore(map: CodeMap, at: number): string {
  return wordAt(map, map.tokenStart(gapStart(map, at)));
}

export function isMember(map: CodeMap, at: number): boolean {
  return map.dialect.members.includes(wordBefore(map, at));
}

/** Whether `word`, the token at `at`, is a keyword there. */
export function isKeyword(map: CodeMap, at: number, word = wordAt(map, at)): boolean {
  return map.dialect.keywords.includes(word) && !isMember(map, at);
}

/** A backslash before it hides a line break. */
export function hasLineBreak(map: CodeMap, start: number, end: number): boolean {
  return start < end && /(?<!\\)\n/.test(map.text(start, end));
}

/** The blanks at the start of the line that holds `at`, up to `at`. */
export function indentationAt(source: { substring(start: number, end: number): string }, at: number): string {
  for (let reach = 200; ; reach *= 4) {
    const before = source.substring(Math.max(0, at - reach), at);
    const lineStart = before.lastIndexOf('\n') + 1;
    if (lineStart > 0 || reach >= at) return /^[ \t]*/.exec(before.slice(lineStart))![0];
  }
}
