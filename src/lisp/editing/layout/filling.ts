// Filling: the gaps between a paragraph's words become spaces or line breaks, so that each line fits `fill-column`.
import type { Span } from '../../../engine/buffer/span';
import { notSupported } from '../../data/signals';
import { type Eval, nameOf, nil, t } from '../../data/values';
import { defun } from '../../eval/define';
import { evaluate } from '../../eval/evaluate';
import { fixnum, flag, natural, optional, position, str, unsupported } from '../../eval/parameters';
import { now } from '../../eval/state';
import { code } from '../../eval/template';
import { blanks, columnAt, indentationEnd } from '../columns';
import { here, writable } from '../current-buffer';
import { fillColumn, prefixFor } from './fill-prefix';
import { insertAt, remove } from '../insertion';
import { afterPrefix, breakLines, wordsIn } from './line-breaking';
import { isBlank, isSpace, nextLine } from '../lines';
import { activeRegions, region } from '../mark';
import { isProgramming } from '../modes';
import { endOfRun } from '../motion';
import { paragraphEnd, paragraphStart } from '../paragraphs';

const UNSPACED_SCRIPTS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

/** Point and markers in the gap stay as far into it as they can, but before the prefix of a new line. */
function rewriteGap({ start, end }: Span, text: string): void {
  if (here().substring(start, end) === text) return;
  const isBreak = text.startsWith('\n');
  writable(text.length).overwrite(start, end, isBreak ? '\n' : text);
  if (isBreak) insertAt(start + 1, text.slice(1));
}

/** Gives the prefix that it used, and leaves point after the paragraph. */
function* fillAsParagraph(span: Span, squeezes: boolean): Eval<string | undefined> {
  const buffer = here();
  const start = yield* endOfRun(1, isSpace, span.start);
  const end = yield* endOfRun(-1, (code) => code === 10, span.end, buffer.lineStart(start));
  if (UNSPACED_SCRIPTS.test(buffer.substring(start, end)))
    throw notSupported('filling text that has no spaces between words');
  if (end + 1 < span.end) remove({ start: end + 1, end: span.end });
  buffer.point = end + 1;
  if (end <= start) return undefined;
  const prefix = yield* prefixFor({ start: buffer.lineStart(start), end });
  const afterMarks = yield* afterPrefix(buffer.lineStart(start), prefix ?? '');
  const first = yield* endOfRun(1, isBlank, Math.max(start, afterMarks), end);
  const words = yield* wordsIn({ start: first, end }, prefix ?? '', squeezes);
  yield* breakLines(words, yield* columnAt(first), prefix ?? '');
  for (const { gap, newGap } of words.reverse()) {
    rewriteGap(gap, newGap);
    yield nil;
  }
  return prefix;
}

function* fillRegion({ start, end }: Span, squeezes: boolean): Eval<string | undefined> {
  const buffer = here();
  const limit = buffer.marker(end, true);
  const point = buffer.marker();
  let prefix: string | undefined;
  for (buffer.point = buffer.lineStart(start); buffer.point < limit.position;) {
    const from = buffer.point;
    const [after] = yield* paragraphEnd(from);
    const paragraph = {
      start: Math.max(start, (yield* paragraphStart(after))[0]),
      end: Math.min(after, limit.position),
    };
    const next = buffer.marker(paragraph.end, true);
    if (paragraph.start >= from && paragraph.start < paragraph.end)
      prefix = yield* fillAsParagraph(paragraph, squeezes);
    buffer.point = next.position;
  }
  buffer.point = point.position;
  return prefix;
}

const noJustifying = optional((value) => {
  if (value !== t && !['left', 'none'].includes(nameOf(value) ?? '')) throw notSupported('justifying text');
});

defun(
  'fill-region-as-paragraph',
  [position, position, noJustifying, flag, unsupported('the SQUEEZE-AFTER of fill-region-as-paragraph')],
  (from, to, _, keepsSpaces) => fillAsParagraph(now.buffer.span(from, to), !keepsSpaces),
);
defun(
  'fill-region',
  [position, position, noJustifying, flag, flag],
  function* (from, to, _, keepsSpaces, toParagraphEnd) {
    const { start, end } = now.buffer.span(from, to);
    const [limit] = toParagraphEnd ? yield* paragraphEnd(yield* endOfRun(-1, (code) => code === 10, end)) : [end];
    return yield* fillRegion({ start, end: limit }, !keepsSpaces);
  },
);
defun('fill-paragraph', [noJustifying, flag], function* (_, takesRegion) {
  if (takesRegion && activeRegions().length > 0) return (yield* fillRegion(region(), true)) ?? t;
  if (isProgramming()) throw notSupported('fill-paragraph in a programming mode, which fills in its own way');
  const buffer = here();
  const point = buffer.marker();
  const [end, exists] = yield* paragraphEnd(buffer.point);
  const prefix = exists ? yield* fillAsParagraph({ start: (yield* paragraphStart(end))[0], end }, true) : '';
  buffer.point = point.position;
  return prefix;
});

defun('center-line', [optional(natural)], function* (count) {
  const buffer = here();
  for (let left = count ?? 1; left > 0; left--) {
    const start = buffer.lineStart();
    remove({ start, end: yield* indentationEnd() });
    remove({ start: yield* endOfRun(-1, isBlank, buffer.lineEnd()), end: buffer.lineEnd() });
    const room = fillColumn() - (yield* columnAt(buffer.lineEnd()));
    insertAt(start, blanks(0, Math.floor(room / 2)));
    if (count !== undefined) buffer.point = nextLine(start);
    yield nil;
  }
});

defun('string-fill', [str, fixnum], (text, width) =>
  evaluate(
    code`(with-temp-buffer
           (insert ${text})
           (let ((fill-column ${width}) (adaptive-fill-mode nil)) (fill-region (point-min) (point-max)))
           (buffer-string))`,
    null,
  ),
);
