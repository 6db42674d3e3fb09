// Reversing lines, and deleting those that repeat.
import type { Span } from '../../../engine/buffer/span';
import { work } from '../../data/limits';
import { signal } from '../../data/signals';
import { nil } from '../../data/values';
import { defun } from '../../eval/define';
import { flag, position } from '../../eval/parameters';
import { now } from '../../eval/state';
import { echo } from '../../library/read-and-print';
import { here } from '../current-buffer';
import { deleteAndInsert, remove } from '../insertion';
import { nextLine, previousLine } from '../lines';
import { linesOf } from './sorting-text';

// It takes only the lines that lie wholly in the region.
defun('reverse-region', [position, position], function* (from, to) {
  const buffer = here();
  const span = now.buffer.span(from, to);
  const start = buffer.lineStart(span.start) === span.start ? span.start : nextLine(span.start);
  const endsText = buffer.lineEnd(span.end) === span.end && buffer.lineStart(span.end) < span.end;
  const end = endsText ? span.end : buffer.lineEnd(previousLine(buffer.lineStart(span.end)));
  if (end <= start) throw signal('user-error', 'There are no full lines in the region');
  const lines = buffer.substring(start, end).split('\n');
  work(lines.length);
  deleteAndInsert({ start, end }, lines.reverse().join('\n'));
});

defun(
  'delete-duplicate-lines',
  [position, position, flag, flag, flag, flag],
  function* (from, to, keepsLast, onlyAdjacent, keepsBlanks, reports) {
    const buffer = here();
    const span = now.buffer.span(from, to);
    // The first and last lines count whole, though the region may start or end inside them.
    const lines = (yield* linesOf(span)).map(({ start }) => ({
      start: buffer.lineStart(start),
      end: buffer.lineEnd(start),
    }));
    const seen = new Set<string>();
    const repeats: Span[] = [];
    for (const { start, end } of keepsLast ? lines.toReversed() : lines) {
      const text = buffer.substring(start, end);
      if (keepsBlanks && text === '') continue;
      if (seen.has(text)) repeats.push({ start, end: nextLine(end) });
      if (onlyAdjacent) seen.clear();
      seen.add(text);
      yield nil;
    }
    for (const line of repeats.sort((a, b) => b.start - a.start)) {
      remove(line);
      yield nil;
    }
    const kind = `${onlyAdjacent ? 'adjacent ' : ''}duplicate line${repeats.length === 1 ? '' : 's'}`;
    if (reports) echo(`Deleted ${repeats.length} ${kind}${keepsLast ? ' backward' : ''}`);
    return repeats.length;
  },
);
