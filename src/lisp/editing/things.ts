// The thing at point. Most kinds are found by moving over one, with `forward-KIND` or as the kind's properties say.
import { searchForward } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import { syntaxPpss } from '../../engine/buffer/syntax-ppss';
import { hasSyntax, symbolAt, urlAt } from '../../engine/buffer/things';
import { widthOf } from '../../engine/characters/code-points';
import { car, cdr } from '../data/lists';
import { error, notSupported, Signal } from '../data/signals';
import { Cons, type Eval, intern, nil, type Sym, type Value } from '../data/values';
import { defun } from '../eval/define';
import { call, evaluate } from '../eval/evaluate';
import { fixnum, optional, position, symbol } from '../eval/parameters';
import { now } from '../eval/state';
import { code } from '../eval/template';
import { getProperty, symbolFunction } from '../eval/variables';
import { compile } from '../searching/compile';
import { recordBufferMatch } from '../searching/match-data';
import { here, positionOf } from './current-buffer';
import { isSpace, previousLine } from './lines';
import { endOfRun } from './motion';

const EMAIL = '<?[-+_~a-zA-Z0-9/][-+_.~:a-zA-Z0-9/]*@[-a-zA-Z0-9]+[-.a-zA-Z0-9]*>?';
const HEX_NUMBER = '\\(0x\\|#x\\)\\([a-fA-F0-9]+\\)';
const DECIMAL_NUMBER = '-?[0-9]+\\.?[0-9]*';
const IN_FILE_NAME = /[-@~/\p{L}\p{M}\p{Nd}_.${}#%,:]/u;
/** How far from point a number or an address is looked for. */
const NEARBY = 500;

/** The first match that touches point. It sets the match data. */
export function* matchAtPoint(source: string, distance = Infinity): Eval<Span | undefined> {
  const buffer = here();
  const { point } = buffer;
  const regexp = compile(source);
  for (let at = buffer.clamp(point - distance); at <= point;) {
    const match = yield* searchForward(buffer, regexp, at, buffer.clamp(point + distance));
    if (!match || match[0] > point) break;
    if (match[1] >= point) {
      recordBufferMatch(match);
      return { start: match[0], end: match[1] };
    }
    at = match[0] + widthOf(buffer.charAfter(match[0]));
  }
  return undefined;
}

/** The list around point, or at top level, the expression there. */
function* listAtPoint(): Eval<Span | undefined> {
  const buffer = here();
  const { point } = buffer;
  if ((yield evaluate(code`(ignore-errors (up-list -1) t)`, null)) === nil) {
    const sexp = yield* boundsByMoving(intern('sexp'));
    return sexp && point < sexp.end ? sexp : undefined;
  }
  const start = buffer.point;
  yield call(intern('forward-sexp'));
  return { start, end: buffer.point };
}

function* fileNameAtPoint(): Eval<Span | undefined> {
  const isPart = (character: number): boolean => IN_FILE_NAME.test(String.fromCodePoint(character));
  const span = { start: yield* endOfRun(-1, isPart), end: yield* endOfRun(1, isPart) };
  return span.start < span.end ? span : undefined;
}

const FINDERS = new Map<string, () => Eval<Span | undefined>>(
  Object.entries({
    list: listAtPoint,
    filename: fileNameAtPoint,
    *number() {
      return (yield* matchAtPoint(HEX_NUMBER, NEARBY)) ?? (yield* matchAtPoint(DECIMAL_NUMBER, NEARBY));
    },
    email: () => matchAtPoint(EMAIL, NEARBY),
    *symbol() {
      return symbolAt(here());
    },
    *url() {
      return urlAt(here());
    },
    *buffer() {
      return { start: here().pointMin, end: here().pointMax };
    },
  }),
);

function moverOf(thing: Sym): Value {
  const own = getProperty(thing, intern('forward-op'));
  const usual = intern(`forward-${thing.name === 'number' ? 'word' : thing.name}`);
  if (own === nil && symbolFunction(usual) === nil) throw notSupported(`${thing.name} as a kind of thing`);
  return own === nil ? usual : own;
}

function* moveToEdge(thing: Sym, sign: number): Eval<number> {
  const buffer = here();
  const own = getProperty(thing, intern(sign > 0 ? 'end-op' : 'beginning-op'));
  if (own !== nil) yield call(own);
  else if (sign < 0 && thing.name === 'line') buffer.point = previousLine(buffer.point);
  else if (sign < 0 && thing.name === 'sexp' && (yield* isAfterOpener())) buffer.point--;
  else if (sign > 0 && thing.name === 'sexp') yield evaluate(code`(ignore-error scan-error (forward-sexp))`, null);
  else yield call(moverOf(thing), sign);
  return buffer.point;
}

function* isAfterOpener(): Eval<boolean> {
  const buffer = here();
  if (!hasSyntax(buffer, buffer.charBefore(), '"')) return hasSyntax(buffer, buffer.charBefore(), '(');
  return (yield* syntaxPpss(buffer, buffer.point)).literal?.kind === 'string';
}

/** The thing that ends after point if it starts no later than point, or else the one before that. */
function* boundsByMoving(thing: Sym): Eval<Span | undefined> {
  const origin = here().point;
  yield* moveToEdge(thing, 1);
  let start = yield* moveToEdge(thing, -1);
  const isAhead = start > origin;
  if (isAhead) {
    here().point = origin;
    yield* moveToEdge(thing, -1);
  }
  const end = yield* moveToEdge(thing, 1);
  if (isAhead) start = yield* moveToEdge(thing, -1);
  return start <= origin && origin <= end && start < end ? { start, end } : undefined;
}

export function* boundsOf(thing: Sym): Eval<Span | undefined> {
  const buffer = here();
  const own = getProperty(thing, intern('bounds-of-thing-at-point'));
  if (own !== nil) {
    const bounds = yield call(own);
    return bounds === nil ? undefined : now.buffer.span(position(car(bounds)), position(cdr(bounds)));
  }
  const find = FINDERS.get(thing.name);
  // A kind that we lack is an error, where a motion that fails only means that no thing is here.
  if (!find && getProperty(thing, intern('end-op')) === nil) moverOf(thing);
  if (thing.name !== 'whitespace' && (yield* endOfRun(1, isSpace, buffer.pointMin)) === buffer.pointMax)
    return undefined;
  const { point } = buffer;
  try {
    return yield* find?.() ?? boundsByMoving(thing);
  } catch (thrown) {
    if (thrown instanceof Signal) return undefined;
    throw thrown;
  } finally {
    buffer.point = point;
  }
}

defun('bounds-of-thing-at-point', [symbol], function* (thing) {
  const span = yield* boundsOf(thing);
  return span && new Cons(positionOf(span.start), positionOf(span.end));
});
defun('forward-thing', [symbol, optional(fixnum)], (thing, count = 1) => call(moverOf(thing), count));
for (const [name, edge] of [
  ['beginning-of-thing', 'start'],
  ['end-of-thing', 'end'],
] as const) {
  defun(name, [symbol], function* (thing) {
    const span = yield* boundsOf(thing);
    if (!span) throw error(`No ${thing.name} here`);
    here().point = span[edge];
    return positionOf(span[edge]);
  });
}
