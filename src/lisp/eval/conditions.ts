// The kinds of error, and their messages.
import { EmacsError, Quit } from '../../base/errors';
import { Buffer } from '../../engine/buffer/buffer';
import { car, cdr, cellsOf, toArray } from '../data/lists';
import { Signal } from '../data/signals';
import { intern, listOf, nil, type Result, Str, type Sym, type Value } from '../data/values';
import { wrap } from '../editing/current-buffer';
import { display, print } from '../text/printer';
import { getProperty } from './variables';

/** Each has its message, then its parents but for `error`. */
const STANDARD = new Map(
  Object.entries({
    error: ['error'],
    'user-error': [''],
    quit: ['Quit'],
    'args-out-of-range': ['Args out of range'],
    'arith-error': ['Arithmetic error'],
    'range-error': ['Arithmetic range error', 'arith-error'],
    'overflow-error': ['Arithmetic overflow error', 'range-error', 'arith-error'],
    'beginning-of-buffer': ['Beginning of buffer'],
    'end-of-buffer': ['End of buffer'],
    'buffer-read-only': ['Buffer is read-only'],
    'circular-list': ['List contains a loop'],
    'cl-assertion-failed': ['Assertion failed'],
    'cyclic-function-indirection': ["Symbol's chain of function indirections contains a loop"],
    'end-of-file': ['End of file during parsing'],
    'excessive-lisp-nesting': ['Lisp nesting exceeds ‘max-lisp-eval-depth’', 'recursion-error'],
    'invalid-function': ['Invalid function'],
    'invalid-read-syntax': ['Invalid read syntax'],
    'invalid-regexp': ['Invalid regexp'],
    'mark-inactive': ['The mark is not active now'],
    'no-catch': ['No catch for tag'],
    'scan-error': ['Scan error'],
    'search-failed': ['Search failed'],
    'setting-constant': ['Attempt to set a constant symbol'],
    'type-mismatch': ['Types do not match'],
    'void-function': ['Symbol’s function definition is void'],
    'void-variable': ['Symbol’s value as variable is void'],
    'wrong-length-argument': ['Wrong length argument'],
    'wrong-number-of-arguments': ['Wrong number of arguments'],
    'wrong-type-argument': ['Wrong type argument'],
  }),
);

export const ERROR_CONDITIONS = intern('error-conditions');
export const ERROR_MESSAGE = intern('error-message');

export function conditionsOf(symbol: Sym): Value[] {
  const own = getProperty(symbol, ERROR_CONDITIONS);
  const standard = STANDARD.get(symbol.name);
  if (own !== nil || !standard) return toArray(own);
  return [...new Set([symbol.name, ...standard.slice(1), symbol.name === 'quit' ? 'quit' : 'error'])].map(intern);
}

function messageOf(symbol: Sym): string | undefined {
  const own = getProperty(symbol, ERROR_MESSAGE);
  return own instanceof Str ? own.text : STANDARD.get(symbol.name)?.[0];
}

/** `error-message-string`. */
export function errorMessage(symbol: Sym, data: Value): string {
  const isPlain = symbol.name === 'error';
  const first = isPlain ? car(data) : nil;
  const message = (isPlain ? (first instanceof Str ? first.text : undefined) : messageOf(symbol)) ?? 'peculiar error';
  const show = symbol.name === 'user-error' || symbol.name === 'end-of-file' ? display : print;
  const details = cellsOf(isPlain ? cdr(data) : data).map((cell) => show(cell.car));
  return message + (message && details.length > 0 ? ': ' : '') + details.join(', ');
}

/** What Lisp sees of something thrown, if it is an error. C-g is none. */
export function asSignal(thrown: unknown): Signal | undefined {
  if (thrown instanceof Quit) return undefined;
  if (!(thrown instanceof EmacsError)) return thrown instanceof Signal ? thrown : undefined;
  const data = thrown.data.map((datum) => (datum instanceof Buffer ? wrap(datum) : (datum as Result)));
  return new Signal(intern(thrown.symbol), listOf(data));
}
