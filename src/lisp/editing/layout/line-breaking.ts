// Where the lines of a filled paragraph break, and what goes between its other words.
import { columnAfter } from '../../../engine/buffer/columns';
import type { Span } from '../../../engine/buffer/span';
import { work } from '../../data/limits';
import { type Eval, nil } from '../../data/values';
import { isSet } from '../../eval/variables';
import { tabs } from '../columns';
import { here } from '../current-buffer';
import { fillColumn } from './fill-prefix';
import { isBlank, isSpace } from '../lines';
import { endOfRun } from '../motion';
import { hasTextAt } from '../paragraphs';

const SENTENCE_END = /[.?!…‽][\]"'”’)}»›]*$/;

interface Word {
  text: string;
  /** The blanks after it, with any line break and the next line's prefix. */
  gap: Span;
  /** What the gap becomes. */
  newGap: string;
}

/** Where the prefix ends at the start of a line, however many blanks it has there. */
export function* afterPrefix(line: number, prefix: string): Eval<number> {
  let at = line;
  for (const mark of prefix.match(/[^ \t]+/g) ?? []) {
    at = yield* endOfRun(1, isBlank, at);
    if (!hasTextAt(at, mark)) return line;
    at += mark.length;
  }
  return at;
}

export function* wordsIn({ start, end }: Span, prefix: string, squeezes: boolean): Eval<Word[]> {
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
export function* breakLines(words: Word[], firstColumn: number, prefix: string): Eval<void> {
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
