import { downcase, downcaseChar, upcaseChar } from '../../../engine/characters/case';
import { work } from '../data/limits';
import { Str, t, type Value } from '../data/values';
import { defun } from '../eval/define';
import { character, designator, fixnum, flag, optional, sequence, str, string } from '../eval/parameters';
import { isSet } from '../eval/variables';
import { lengthOf, part } from './sequences';
import { compareTexts } from './sorting';

const folded = (text: string, folds: boolean): string => (folds ? downcase(text) : text);

defun('string= string-equal', [designator, designator], (a, b) => a.length === b.length && compareTexts(a, b) === 0);
defun('string< string-lessp string-collate-lessp', [designator, designator], (a, b) => compareTexts(a, b) < 0);
defun('string> string-greaterp', [designator, designator], (a, b) => compareTexts(a, b) > 0);
defun('string-equal-ignore-case', [string, string], (a, b) => compareTexts(downcase(a), downcase(b)) === 0);
defun('string-empty-p', [designator], (text) => text === '');
defun('string-blank-p', [string], (text) => !/[^ \t\n\r]/.test(text) && 0);
defun(
  'string-prefix-p',
  [string, string, flag],
  (prefix, text, folds) => folded(text.slice(0, prefix.length), folds) === folded(prefix, folds),
);
defun(
  'string-suffix-p',
  [string, string, flag],
  (suffix, text, folds) =>
    folded(text.slice(Math.max(0, text.length - suffix.length)), folds) === folded(suffix, folds),
);
defun(
  'char-equal',
  [character, character],
  (a, b) => a === b || (isSet('case-fold-search') && downcaseChar(a) === downcaseChar(b)),
);

const index = optional(fixnum);
const between = (source: Str, from?: number, to?: number): Value[] =>
  sequence(part(source, from, to && Math.min(to, lengthOf(source))));

defun('compare-strings', [str, index, index, str, index, index, flag], (a, aFrom, aTo, b, bFrom, bTo, folds) => {
  const [x, y] = [between(a, aFrom, aTo), between(b, bFrom, bTo)].map((codes) =>
    codes.map((code) => (folds ? upcaseChar(Number(code)) : code)),
  );
  let at = 0;
  while (at < x.length && x[at] === y[at]) at++;
  if (at === x.length && at === y.length) return t;
  return (x[at] ?? -1) < (y[at] ?? -1) ? -at - 1 : at + 1;
});

defun('string-version-lessp', [designator, designator], (a, b) => {
  const sortable = (text: string): string =>
    text.replace(/\d+/g, (digits) =>
      digits.replace(/^0+/, '').replace(/^\d*/, (rest) => `0${String.fromCharCode(rest.length)}${rest}`),
    );
  return (compareTexts(sortable(a), sortable(b)) || compareTexts(a, b)) < 0;
});

defun('string-distance', [sequence, sequence], function* (a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (const [i, code] of a.entries()) {
    work(b.length);
    const next = [i + 1];
    b.forEach((other, j) => next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(code !== other))));
    row = next;
    yield t;
  }
  return row[b.length];
});
