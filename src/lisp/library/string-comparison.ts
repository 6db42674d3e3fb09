import { editBetween } from '../../engine/buffer/span';
import { downcase, downcaseChar, upcaseChar } from '../../engine/characters/case';
import { scanned, work } from '../data/limits';
import { encodeUtf8 } from '../data/raw-bytes';
import { error } from '../data/signals';
import { Str, t, type Value } from '../data/values';
import { defun } from '../eval/define';
import { character, designator, fixnum, flag, nullable, optional, sequence, str, string } from '../eval/parameters';
import { isSet } from '../eval/variables';
import { lengthOf, part } from './sequences';
import { compareTexts } from './sorting';

const folded = (text: string, folds: boolean): string => (folds ? downcase(text) : text);

defun('string= string-equal', [designator, designator], (a, b) => a.length === b.length && compareTexts(a, b) === 0);
defun('string< string-lessp', [designator, designator], (a, b) => compareTexts(a, b) < 0);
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

const index = nullable(fixnum);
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

/** `~` comes before the end of a name, that before letters, and those before all else. */
function rankOf(character = ''): number {
  if (character === '~') return -1;
  return character === '' ? 0 : character.charCodeAt(0) + (/[a-z]/i.test(character) ? 0 : 0x10000);
}

/** Compares the texts between numbers by rank, and the numbers by value. */
function compareVersions(a: string, b: string): number {
  const [x, y] = [a, b].map((text) => text.split(/(\d+)/));
  for (let i = 0; i < Math.max(x.length, y.length); i++) {
    const [p, q] = [x[i] ?? '', y[i] ?? ''].map((piece) => (i % 2 === 0 ? piece : piece.replace(/^0+/, '')));
    if (i % 2 === 1 && p.length !== q.length) return p.length - q.length;
    const { start } = editBetween(`${p}\0`, `${q}\n`);
    if (p !== q) return rankOf(p[start]) - rankOf(q[start]);
  }
  return 0;
}

// It orders file names: the hidden ones first, and by their extensions only if all else is equal.
defun('string-version-lessp', [designator, designator], (a, b) => {
  const group = (name: string): number =>
    name === '' ? 0 : name === '.' ? 1 : name === '..' ? 2 : name[0] === '.' ? 3 : 4;
  const stem = (name: string): string => name.replace(/(?<=.)(\.[a-z~][a-z\d~]*){1,20}$/i, '');
  scanned(4 * (a.length + b.length));
  return (group(a) - group(b) || compareVersions(stem(a), stem(b)) || compareVersions(a, b)) < 0;
});

// Without a locale it goes by code point, as Emacs does in the locale C.
defun('string-collate-lessp', [designator, designator, optional(string), flag], (a, b, locale = 'C', folds) => {
  const [x, y] = [folded(a, folds), folded(b, folds)];
  if (/^(C|POSIX)\b/.test(locale)) return compareTexts(x, y) < 0;
  if (!/^[a-z]{2,3}(_[A-Z]{2})?(\.|$)/.test(locale)) throw error(`Invalid locale ${locale}`);
  return x.localeCompare(y, locale.split('.')[0].replace('_', '-')) < 0;
});

defun('string-distance', [str, str, flag], function* (first, second, inBytes) {
  const [a, b] = [first, second].map((source) => sequence(inBytes ? new Str(encodeUtf8(source.text)) : source));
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
