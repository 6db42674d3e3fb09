// Commenting lines out and in again. What would need a mode's indentation, or a comment in a comment, is refused.
import type { Span } from '../../../engine/buffer/span';
import { error, notSupported } from '../../data/signals';
import { Cons, type Eval, nil } from '../../data/values';
import { defun } from '../../eval/define';
import { fixnum, maybe, position, string, unsupported } from '../../eval/parameters';
import { now } from '../../eval/state';
import { isSet, valueNamed } from '../../eval/variables';
import { columnAt, indentationEnd, walkLine } from '../columns';
import { here } from '../current-buffer';
import { insertAt, remove } from '../insertion';
import { isBlank, lineAhead } from '../lines';
import { activeRegions, region } from '../mark';
import { endOfRun } from '../motion';
import { hasTextAt } from '../paragraphs';
import { linesOf } from '../sorting/sorting-text';

/** What starts and ends a comment, without padding. */
function delimiters(): [string, string] {
  if (!isSet('comment-start')) throw error('No comment syntax is defined');
  return [string(valueNamed('comment-start')).trim(), string(valueNamed('comment-end')).trim()];
}

/** The text of each line in the span that has any, from its first non-blank. */
function* textLines(span: Span): Eval<Span[]> {
  const texts: Span[] = [];
  for (const { start, end } of yield* linesOf(span))
    texts.push({ start: yield* endOfRun(1, isBlank, start, end), end });
  return texts.filter(({ start, end }) => start < end);
}

function* comment(span: Span): Eval<void> {
  const [opener, closer] = delimiters();
  const lines = yield* textLines(span);
  if (lines.length === 0) throw error('Nothing to comment');
  const { end } = lines.at(-1)!;
  const startsInLine = lines[0].start > (yield* indentationEnd(lines[0].start));
  if (end < here().lineEnd(end) || (startsInLine && lines.length > 1))
    throw notSupported('commenting a part of a line');
  const text = here().substring(span.start, span.end);
  if (closer && (text.includes(opener) || text.includes(closer))) throw notSupported('commenting out a comment');
  let column = Infinity;
  for (const { start } of lines) column = Math.min(column, yield* columnAt(start));
  // A lone character with no padding is doubled, as in Lisp's `;;`.
  const isDoubled = opener.length === 1 && string(valueNamed('comment-start')) === opener;
  for (const line of lines.reverse()) {
    if (closer) insertAt(line.end, ` ${closer}`);
    insertAt((yield* walkLine(line.start, line.start, column))[0], `${opener.repeat(isDoubled ? 2 : 1)} `);
    yield nil;
  }
}

function* uncomment(span: Span): Eval<void> {
  const [opener, closer] = delimiters();
  const repeated = opener.charCodeAt(opener.length - 1);
  const lines = yield* textLines(span);
  const isMixed = ({ start, end }: Span): boolean =>
    hasTextAt(start, opener)
      ? !here().substring(start, here().lineEnd(end)).endsWith(closer)
      : here().substring(start, end).includes(opener);
  if (lines.some(isMixed)) throw notSupported('uncommenting a comment that is not a whole line');
  for (const { start } of lines.reverse().filter((line) => hasTextAt(line.start, opener))) {
    const end = here().lineEnd(start);
    const closerStart = end - closer.length;
    if (closer) remove({ start: closerStart - Number(here().charBefore(closerStart) === 32), end });
    const text = yield* endOfRun(1, (code) => code === repeated, start + opener.length);
    remove({ start, end: text + Number(here().charAfter(text) === 32) });
    yield nil;
  }
}

function* toggle(span: Span): Eval<void> {
  const [opener] = delimiters();
  yield* (yield* textLines(span)).every(({ start }) => hasTextAt(start, opener)) ? uncomment(span) : comment(span);
}

const noCount = unsupported('a count of comment characters');

defun('comment-region', [position, position, maybe], (from, to, prefix) =>
  prefix instanceof Cons
    ? uncomment(now.buffer.span(from, to))
    : (noCount(prefix) ?? comment(now.buffer.span(from, to))),
);
defun('uncomment-region', [position, position, noCount], (from, to) => uncomment(now.buffer.span(from, to)));
defun('comment-or-uncomment-region', [position, position, noCount], (from, to) => toggle(now.buffer.span(from, to)));
defun('comment-line', [fixnum], function* (count) {
  const buffer = here();
  if (activeRegions().length > 0)
    return yield* toggle({ start: buffer.lineStart(region().start), end: buffer.lineEnd(region().end) });
  if (count < 1) throw notSupported('comment-line going backward');
  yield* toggle({ start: buffer.lineStart(), end: buffer.lineEnd((yield* lineAhead(count - 1))[0]) });
  buffer.point = yield* indentationEnd((yield* lineAhead(count))[0]);
});
