// Filling: the gaps between a paragraph's words become spaces or line breaks, so that each line fits `fill-column`.
import { columnAfter } from '../../../engine/buffer/columns';
import { editBetween, type Span } from '../../../engine/buffer/span';
import { work } from '../data/limits';
import { notSupported } from '../data/signals';
import { type Eval, nameOf, nil, t } from '../data/values';
import { defun } from '../eval/define';
import { evaluate } from '../eval/evaluate';
import { fixnum, flag, optional, position, str, unsupported } from '../eval/parameters';
import { now } from '../eval/state';
import { code } from '../eval/template';
import { isSet } from '../eval/variables';
import { columnAt, tabs } from './columns';
import { here } from './current-buffer';
import { fillColumn, prefixFor } from './fill-prefix';
import { remove, replaceSpan } from './insertion';
import { isBlank, isSpace } from './lines';
import { activeRegions, region } from './mark';
import { isProgramming } from './modes';
import { endOfRun } from './motion';
import { hasTextAt, paragraphEnd, paragraphStart } from './paragraphs';

const SENTENCE_END = /[.?!…‽][\]"'”’)}»›]*$/;
const UNSPACED_SCRIPTS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

interface Word {
  text: string;
  /** The blanks after it, with any line break and the next line's prefix. */
  gap: Span;
  /** What the gap becomes. */
  newGap: string;
}

/** Where the prefix ends at the start of a line, however many blanks it has there. */
function* afterPrefix(line: number, prefix: string): Eval<number> {
  let at = line;
  for (const mark of prefix.match(/[^ \t]+/g) ?? []) {
    at = yield* endOfRun(1, isBlank, at);
    if (!hasTextAt(at, mark)) return line;
    at += mark.length;
  }
  return at;
}

function* wordsIn({ start, end }: Span, prefix: string, squeezes: boolean): Eval<Word[]> {
  const buffer = here();
  const words: Word[] = [];
  for (let at = start; at < end; work(4)) {
    const wordEnd = yield* endOfRun(1, (code) => !isSpace(code), at, end);
    const text = buffer.substring(at, wordEnd);
    at = yield* endOfRun(1, isBlank, wordEnd, end);
    while (at < end && buffer.charAfter(at) === 10)
      at = yield* endOfRun(1, isBlank, yield* afterPrefix(at + 1, prefix), end);
    const old = buffer.substring(wordEnd, (at = Math.min(at, end)));
    const endsSentence = isSet('sentence-end-double-space') && SENTENCE_END.test(text.slice(-20)) && /\n|../.test(old);
    const squeezed = endsSentence ? '  ' : ' ';
    const newGap = squeezes || old.startsWith('\n') ? squeezed : old.replace(/\n[^]*/, ' ');
    words.push({ text, gap: { start: wordEnd, end: at }, newGap: at < end || !squeezes ? newGap : '' });
  }
  return words;
}

/** A period with one space after it is that of an abbreviation, and would look like a sentence's end at a break. */
function mayBreakAfter({ text, newGap }: Word): boolean {
  return text !== '' && !(text.endsWith('.') && newGap === ' ' && isSet('sentence-end-double-space'));
}

/** Turns gaps into line breaks. Each line takes as many words as fit, and at least one. */
function* breakLines(words: Word[], firstColumn: number, prefix: string): Eval<void> {
  const [limit, tabStops] = [fillColumn(), tabs()];
  let column = firstColumn;
  let lastBreak: number | undefined;
  for (let i = 0; i < words.length; i++, work(2)) {
    column = columnAfter(words[i].text, column, tabStops);
    if (column > limit && lastBreak !== undefined) {
      words[lastBreak].newGap = `\n${prefix}`;
      [i, column, lastBreak] = [lastBreak, columnAfter(prefix, 0, tabStops), undefined];
    } else {
      column = columnAfter(words[i].newGap, column, tabStops);
      if (mayBreakAfter(words[i])) lastBreak = i;
    }
    yield nil;
  }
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
    const edit = editBetween(buffer.substring(gap.start, gap.end), newGap);
    replaceSpan({ start: gap.start + edit.start, end: gap.start + edit.end }, edit.text);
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

defun('string-fill', [str, fixnum], (text, width) =>
  evaluate(
    code`(with-temp-buffer
           (insert ${text})
           (let ((fill-column ${width}) (adaptive-fill-mode nil)) (fill-region (point-min) (point-max)))
           (buffer-string))`,
    null,
  ),
);
