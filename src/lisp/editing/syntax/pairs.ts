// Putting a pair of delimiters around text, and taking one away.
import { hasSyntax } from '../../../engine/buffer/things';
import { error, notSupported } from '../../data/signals';
import { type Eval, intern } from '../../data/values';
import { defun, defvar } from '../../eval/define';
import { call } from '../../eval/evaluate';
import { character, optional, prefixNumber } from '../../eval/parameters';
import { isSet } from '../../eval/variables';
import { here } from '../current-buffer';
import { insert, insertAt, remove } from '../insertion';
import { isBlank } from '../lines';
import { isRegionActive, region } from '../mark';
import { endOfRun } from '../motion';
import { scan } from './scan-lists';

defvar('parens-require-spaces', () => true);

/** Around the region, or else around the next `count` expressions. */
function* insertPair(count: number, open: number, close: number): Eval<void> {
  const buffer = here();
  const [opener, closer] = [open, close].map((code) => String.fromCodePoint(code));
  if (isRegionActive()) {
    const { start, end } = region();
    insertAt(end, closer);
    buffer.point = start;
    return insert(opener);
  }
  if (count > 0) buffer.point = yield* endOfRun(1, isBlank);
  if (count < 0) yield call(intern('forward-sexp'), count);
  const spaceBeside = (neighbour: number, delimiter: number): string =>
    isSet('parens-require-spaces') && hasSyntax(buffer, neighbour, `w_${buffer.syntaxTable.classOf(delimiter)}`)
      ? ' '
      : '';
  insert(spaceBeside(buffer.charBefore(), close) + opener);
  const { point } = buffer;
  try {
    yield call(intern('forward-sexp'), Math.abs(count));
    insert(closer + spaceBeside(buffer.charAfter(), open));
  } finally {
    buffer.point = point;
  }
}

// Without its characters, Emacs takes them from the key that was pressed.
defun('insert-pair', [optional(prefixNumber), optional(character), optional(character)], (count = 0, open, close) => {
  if (open === undefined || close === undefined) throw notSupported('insert-pair without its two characters');
  return insertPair(count, open, close);
});
defun('insert-parentheses', [optional(prefixNumber)], (count = 0) => insertPair(count, 40, 41));
defun('delete-pair', [optional(prefixNumber)], function* (count = 1) {
  if (count !== 1) throw notSupported('a count for delete-pair');
  const buffer = here();
  const { point } = buffer;
  const start = yield* endOfRun(1, (code) => hasSyntax(buffer, code, "' "));
  const end = yield* scan(point, 1, 0, true);
  if (end === undefined || !hasSyntax(buffer, buffer.charAfter(start), '("')) throw error('Not before matching pair');
  remove({ start: end - 1, end });
  remove({ start, end: start + 1 });
});
