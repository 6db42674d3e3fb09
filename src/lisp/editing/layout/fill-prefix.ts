// The text that starts each line of a filled paragraph, as Emacs's Adaptive Fill mode guesses it.
import { lookingAt } from '../../../engine/buffer/search';
import { editBetween, type Span } from '../../../engine/buffer/span';
import type { Eval } from '../../data/values';
import { defvar } from '../../eval/define';
import { fixnum, string } from '../../eval/parameters';
import { isSet, valueNamed } from '../../eval/variables';
import { compile, searchString } from '../../searching/compile';
import { stringWidth } from '../../text/width';
import { here } from '../current-buffer';
import { nextLine } from '../lines';
import { fillPrefix } from '../paragraphs';

defvar('fill-column', () => 70, { perBuffer: true });
defvar('adaptive-fill-mode', () => true);
defvar('adaptive-fill-regexp', () => '[-–!|#%;>*·•‣⁃◦ \t]*');
defvar('adaptive-fill-first-line-regexp', () => "\\`[ \t]*\\'");

export const fillColumn = (): number => fixnum(valueNamed('fill-column'));

function* prefixAt(line: number): Eval<string | undefined> {
  const match = yield* lookingAt(here(), compile(string(valueNamed('adaptive-fill-regexp'))), line);
  const prefix = match ? here().substring(line, match[1]) : undefined;
  return prefix !== undefined && prefix.length < fillColumn() ? prefix : undefined;
}

function* startsWith(variable: string, text: string): Eval<boolean> {
  return (yield* searchString(compile(string(valueNamed(variable))), text))?.[0] === 0;
}

/** Whether each run of marks in `second`, such as `>` or `;;`, comes in `first` too, and in that order. */
function hasMarksOf(first: string, second: string): boolean {
  let at = 0;
  for (const mark of second.match(/[^ \t]+/g) ?? []) {
    const found = first.indexOf(mark, at);
    if (found < 0) return false;
    at = found + mark.length;
  }
  return true;
}

/** A paragraph of one line goes on under its text, so that a bullet is not repeated. */
function* afterLoneLine(first: string): Eval<string | undefined> {
  const prefix = (yield* startsWith('adaptive-fill-first-line-regexp', first)) ? first : ' '.repeat(stringWidth(first));
  return (yield* startsWith('paragraph-start', `${prefix}a`)) ? undefined : prefix;
}

/** `fill-prefix` if that is set, or else what the paragraph's first two lines suggest. */
export function* prefixFor({ start, end }: Span): Eval<string | undefined> {
  if (fillPrefix() !== '' || !isSet('adaptive-fill-mode')) return fillPrefix() || undefined;
  const first = yield* prefixAt(start);
  const secondLine = nextLine(start);
  if (secondLine >= end) return first === undefined ? undefined : yield* afterLoneLine(first);
  if (yield* lookingAt(here(), compile(string(valueNamed('paragraph-start'))), secondLine)) return undefined;
  const second = yield* prefixAt(secondLine);
  if (second === undefined || hasMarksOf(first ?? '', second)) return second;
  return second.slice(0, editBetween(`${first ?? ''}\0`, `${second}\n`).start) || undefined;
}
