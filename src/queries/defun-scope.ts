// The scope `defun`: the function around point.
import { userError } from '../base/errors';
import type { Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import { assignsFunction, defunAround } from '../engine/buffer/defun';
import { changesBetween } from '../engine/buffer/diff';
import type { Span } from '../engine/buffer/span';
import { SpanSet } from '../engine/buffer/span-set';
import { Within } from '../engine/search/scope';
import type { Context } from '../interaction/frontend';
import type { DocumentSymbol } from '../interaction/ports/languages';
import { awaitAnswer } from '../interaction/progress';

/** A language server that is still starting gets this long. */
const PATIENCE_MILLISECONDS = 5000;
/** What language servers call a function that has no name. */
const ANONYMOUS = /^$|^[<(](?:function|anonymous|lambda|closure|unknown)|\bcallback$/;

export class DefunScope extends Within {
  private readonly followed: SpanSet;

  constructor(
    private readonly buffer: Buffer,
    span: Span,
  ) {
    super('defun');
    this.followed = new SpanSet(buffer.revision, [span], 'exclusive');
  }

  *spansIn(other: Buffer): Task<Span[]> {
    const { buffer } = this;
    if (other.uri !== buffer.uri) return [];
    const { start, end } = this.followed.at(0);
    return [other === buffer ? { start, end } : changesBetween(buffer.text(), other.text()).mapSpan({ start, end })];
  }

  *filesIn(): Task<string[]> {
    return this.buffer.uri ? [this.buffer.uri] : [];
  }
}

/** By the language's symbols, or else by brackets and indentation. */
export function* defunAtPoint(context: Context): Task<Span> {
  const { buffer } = context;
  const symbols = yield* symbolsOf(context);
  const { point } = buffer;
  const around = symbols
    .filter((symbol) => buffer.lineStart(symbol.start, 0) <= point && point <= buffer.lineEnd(symbol.end, buffer.size))
    .filter((symbol) => isFunction(buffer, symbol))
    .map((symbol) => ({ ...withItsLines(buffer, symbol), isNamed: !ANONYMOUS.test(symbol.name) }))
    .filter(({ start, end }) => start <= point && (point < end || (point === end && buffer.lineStart(end, 0) < end)))
    .sort((a, b) => a.end - a.start - (b.end - b.start));
  const found =
    around.find(({ isNamed }) => isNamed) ??
    around.find(({ start, end }) => buffer.lineEnd(start) + 1 < end) ??
    (yield* defunAround(buffer, point));
  if (!found) throw userError('There is no function around point');
  return { start: found.start, end: found.end };
}

function* symbolsOf({ buffer, frontend, ports }: Context): Task<DocumentSymbol[]> {
  const document = ports.documents.holding(buffer);
  if (!document) return [];
  yield* frontend.flush();
  const { revision } = buffer;
  const symbols = yield* awaitAnswer(
    frontend,
    "the language's symbols",
    ports.languages.symbols(document),
    PATIENCE_MILLISECONDS,
  );
  yield* frontend.flush();
  return (buffer.revision === revision && symbols) || [];
}

function isFunction(buffer: Buffer, { kind, start, end }: DocumentSymbol): boolean {
  // Some servers give only the line of a function's name.
  if (kind === 'function') return !/^[^{}\n]*(?:[\w):]|\{)\s*$/.test(buffer.substring(start, end));
  return kind === 'variable' && assignsFunction(buffer.substring(start, end));
}

/** With the rest of its first and last lines, unless other code is there. */
function withItsLines(buffer: Buffer, { start, end }: Span): Span {
  const [first, last] = [buffer.lineStart(start, 0), buffer.lineEnd(end, buffer.size)];
  return {
    start: /^[\w\s]*$/.test(buffer.substring(first, start)) ? first : start,
    end: /^[\s;,]*$/.test(buffer.substring(end, last)) ? Math.min(last + 1, buffer.size) : end,
  };
}
