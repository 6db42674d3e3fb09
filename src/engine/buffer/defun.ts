// The function around an offset, by brackets and indentation alone. A block is a line and all that hangs from it.
import { spend, type Task } from '../../base/task';
import type { Buffer } from './buffer';
import type { Span } from './span';
import { syntaxPpss } from './syntax-ppss';

/** So much of a block tells what it is. */
const HEAD_LENGTH = 400;

const BY_KEYWORD =
  /^\s*(?:(?:\w+(?:\(\w+\))?\s+){0,5}(?:def|defp|fn|fun|func|function|proc|sub)[\s*]+[\w($`]|\((?:cl-)?def)/;
const ASSIGNED =
  /^[\w\s$.#'"]+(?::[^=\n]+)?[=:]\s*(?:async\s+)?(?:function\b|lambda\b|(?:(?:<.*>)?\([^]*?\)[^=;{]*|\w+\s*)=>)/;
/** Types, modifiers and a name, and then parameters. */
const SIGNATURE = /^[\w \t\n$#:<>,*&[\]?~@]+\(/;
const CONTROL =
  /^\s*(?:if|else|for|foreach|while|do|switch|case|match|when|try|catch|with|using|lock|return|new)\b|^\s*synchronized\s*\(/;
const CALLBACK = /(?:=>|->|\b(?:function|func|fn)\s*\(.*\).*)\s*\{\s*$|\sdo(?:\s*\|.*\|)?\s*$/;
/** Lines that belong to the block above them at the same indentation. */
const GOES_ON = /^(?:\{|(?:end|rescue|ensure)\b)/;

/** Whether `text` gives a name to a function, as `const twice = (n) => 2 * n` does. */
export function assignsFunction(text: string): boolean {
  return ASSIGNED.test(text.slice(0, HEAD_LENGTH));
}

/** The innermost function with a name. Without one, the innermost callback, or else the outermost block of several lines. */
export function* defunAround(buffer: Buffer, offset: number): Task<Span | undefined> {
  let [callback, outermost]: (Span | undefined)[] = [];
  for (
    let line: number | undefined = yield* firstLineFrom(buffer, offset);
    line !== undefined;
    line = yield* parentOf(buffer, line)
  ) {
    if (!(yield* startsStatement(buffer, line))) continue;
    const block = { start: line, end: yield* blockEnd(buffer, line) };
    if (offset < block.start || offset > block.end) continue;
    if (isNamedFunction(buffer, block)) return withLineEnd(buffer, block);
    if (block.end <= buffer.lineEnd(line)) continue;
    if (CALLBACK.test(textOf(buffer, line))) callback ??= block;
    outermost = block;
  }
  const found = callback ?? outermost;
  return found && withLineEnd(buffer, found);
}

/** The function with a name that starts on this line. */
export function* defunAt(buffer: Buffer, line: number): Task<Span | undefined> {
  const head = buffer.substring(line, buffer.clamp(line + HEAD_LENGTH));
  if (![BY_KEYWORD, ASSIGNED, SIGNATURE].some((form) => form.test(head)) || !(yield* startsStatement(buffer, line)))
    return undefined;
  const block = { start: line, end: yield* blockEnd(buffer, line) };
  return isNamedFunction(buffer, block) ? withLineEnd(buffer, block) : undefined;
}

function isNamedFunction(buffer: Buffer, { start, end }: Span): boolean {
  const head = buffer.substring(start, Math.min(end, start + HEAD_LENGTH));
  if (BY_KEYWORD.test(head) || assignsFunction(head)) return true;
  const hasBody = /\}[\s;,]*(?:\/[/*].*)?$/.test(buffer.substring(Math.max(start, end - HEAD_LENGTH), end));
  return hasBody && SIGNATURE.test(head) && !CONTROL.test(head);
}

function withLineEnd(buffer: Buffer, { start, end }: Span): Span {
  return { start, end: buffer.clamp(end + 1) };
}

function textOf(buffer: Buffer, line: number): string {
  return buffer.substring(line, buffer.lineEnd(line, buffer.clamp(line + HEAD_LENGTH)));
}

/** -1 for a blank line. */
function indentOf(buffer: Buffer, line: number): number {
  return textOf(buffer, line).search(/\S/);
}

function* isComment(buffer: Buffer, line: number): Task<boolean> {
  const inside = Math.min(line + indentOf(buffer, line) + 2, buffer.lineEnd(line));
  return (yield* syntaxPpss(buffer, inside)).literal?.kind === 'comment';
}

/** The start of the offset's line, or if that is blank, of the next that is not. */
function* firstLineFrom(buffer: Buffer, offset: number): Task<number> {
  let line = buffer.lineStart(offset);
  while (indentOf(buffer, line) < 0 && buffer.lineEnd(line) < buffer.pointMax) {
    line = buffer.lineEnd(line) + 1;
    if (spend(50)) yield;
  }
  return line;
}

function* startsStatement(buffer: Buffer, line: number): Task<boolean> {
  const text = textOf(buffer, line).trimStart();
  return text !== '' && !/^[)\]}]/.test(text) && !GOES_ON.test(text) && !(yield* syntaxPpss(buffer, line)).literal;
}

/** The line that this one hangs from: the one with its open bracket, or else the last with less indentation. */
function* parentOf(buffer: Buffer, line: number): Task<number | undefined> {
  const { literal, list } = yield* syntaxPpss(buffer, line);
  if (literal) return buffer.lineStart(literal.start);
  const goesOn = GOES_ON.test(textOf(buffer, line).trimStart());
  const bracketLine = list && buffer.lineStart(list.start);
  const indent = indentOf(buffer, line) + Number(goesOn);
  for (let above = line; above > (bracketLine ?? buffer.pointMin);) {
    above = buffer.lineStart(above - 1);
    if (spend(200)) yield;
    const own = indentOf(buffer, above);
    if (own < 0 || own >= indent) continue;
    const state = yield* syntaxPpss(buffer, above);
    if (!state.literal && state.list?.start === list?.start && !(yield* isComment(buffer, above))) return above;
  }
  return bracketLine;
}

/** The end of the last line that hangs from this one. */
function* blockEnd(buffer: Buffer, first: number): Task<number> {
  const indent = indentOf(buffer, first);
  const { depth } = yield* syntaxPpss(buffer, first);
  let end = buffer.lineEnd(first);
  for (let line = end + 1; line < buffer.pointMax; line = buffer.lineEnd(line) + 1) {
    if (spend(200)) yield;
    const own = indentOf(buffer, line);
    if (own < 0) continue;
    const state = yield* syntaxPpss(buffer, line);
    const goesOn = own > indent || (own === indent && GOES_ON.test(textOf(buffer, line).trimStart()));
    if (state.literal || state.depth > depth || (state.depth === depth && goesOn)) end = buffer.lineEnd(line);
    else if (!(yield* isComment(buffer, line))) break;
  }
  return end;
}
