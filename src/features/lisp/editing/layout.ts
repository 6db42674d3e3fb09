// Tabs, joining, filling and aligning.
import { matchSpan, searchForward } from '../../../engine/buffer/search';
import type { Span } from '../../../engine/buffer/span';
import { hasSyntax } from '../../../engine/buffer/things';
import { work } from '../data/limits';
import { nil } from '../data/values';
import { defun } from '../eval/define';
import { flag, maybe, natural, optional, position, string } from '../eval/parameters';
import { now } from '../eval/state';
import { repeated } from '../library/strings';
import { compile } from '../searching/compile';
import { stringWidth } from '../text/width';
import { here, writable } from './current-buffer';
import { insert, remove } from './insertion';
import { columnAt, isBlank } from './lines';
import { endOfRun } from './motion';

function setBlanks({ start, end }: Span, count: number): void {
  writable(count).replace(start, end, repeated(32, count));
}

defun('untabify', [position, position, maybe], function* (from, to) {
  const { start, end } = now.buffer.span(from, to);
  const limit = here().marker(end);
  for (let at = start; (at = yield* endOfRun(1, (code) => code !== 9, at, limit.position)) < limit.position;) {
    setBlanks({ start: at, end: at + 1 }, (yield* columnAt(at + 1)) - (yield* columnAt(at)));
  }
});

defun('delete-indentation join-line', [flag], function* (joinsNext) {
  const buffer = here();
  const newline = joinsNext ? buffer.lineEnd() : buffer.lineStart() - 1;
  if (buffer.charAfter(newline) !== 10) return;
  const start = yield* endOfRun(-1, isBlank, newline);
  remove({ start, end: yield* endOfRun(1, isBlank, newline + 1) });
  buffer.point = start;
  const isTight = (code: number, classes: string): boolean =>
    code < 0 || code === 10 || hasSyntax(buffer, code, classes);
  if (!isTight(buffer.charBefore(), "('") && !isTight(buffer.charAfter(), ')')) insert(' ');
  buffer.point = start;
});

defun('string-fill', [string, natural], (text, width) => {
  const lines: string[] = [];
  for (const word of text.match(/[^ \t\n]+/g) ?? []) {
    if (lines.length > 0 && stringWidth(`${lines.at(-1)} ${word}`) <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join('\n');
});

// In each line that matches, the group gives way to enough spaces for what follows it to line up.
defun(
  'align-regexp',
  [position, position, string, optional(natural), optional(natural)],
  function* (from, to, source, group = 1, spacing = 1) {
    const buffer = here();
    const { start, end } = now.buffer.span(from, to);
    const regexp = compile(source);
    const gaps: (Span & { column: number })[] = [];
    for (let line = start; line < end; line = buffer.lineEnd(line) + 1) {
      const match = yield* searchForward(buffer, regexp, line, buffer.lineEnd(line, end));
      if (match && match[2 * group] >= 0)
        gaps.push({ ...matchSpan(match, group), column: yield* columnAt(match[2 * group]) });
      work(4);
    }
    const goal = gaps.reduce((widest, { column }) => Math.max(widest, column), 0) + spacing;
    for (const gap of gaps.reverse()) {
      setBlanks(gap, goal - gap.column);
      yield nil;
    }
  },
);
