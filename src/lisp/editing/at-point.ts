// The text of the thing at point, or what it reads as.
import { hasSyntax } from '../../engine/buffer/things';
import { parseNumber } from '../data/numbers';
import { Signal } from '../data/signals';
import { type Eval, intern, isList, nil, type Sym, type Value } from '../data/values';
import { defun } from '../eval/define';
import { call } from '../eval/evaluate';
import { flag, maybe, natural, optional, string, symbol, unsupported } from '../eval/parameters';
import { getProperty } from '../eval/variables';
import { readOne } from '../text/reader';
import { here } from './current-buffer';
import { endOfRun } from './motion';
import { boundsOf, matchAtPoint } from './things';

function* numberAtPoint(): Eval {
  const text = (yield* textAtPoint(intern('number'))) ?? '';
  return (/^.x/i.test(text) ? parseNumber(text.slice(2), 16) : parseNumber(text))?.[0];
}

function* textAtPoint(thing: Sym): Eval<string | undefined> {
  const span = yield* boundsOf(thing);
  return span && here().substring(span.start, span.end);
}

function* formAtPoint(thing: string): Eval<Value> {
  const text = yield* textAtPoint(intern(thing));
  try {
    return text === undefined ? nil : readOne(text);
  } catch (thrown) {
    if (thrown instanceof Signal) return nil;
    throw thrown;
  }
}

defun('thing-at-point', [symbol, maybe], (thing) => {
  const own = getProperty(thing, intern('thing-at-point'));
  if (own !== nil) return call(own);
  return thing.name === 'number' ? numberAtPoint() : textAtPoint(thing);
});
defun('word-at-point', [maybe], () => textAtPoint(intern('word')));
defun('sentence-at-point', [maybe], () => textAtPoint(intern('sentence')));
defun('number-at-point', [], numberAtPoint);
defun('symbol-at-point', [], function* () {
  const name = yield* textAtPoint(intern('symbol'));
  return name !== undefined && intern(name);
});
defun('sexp-at-point', [], () => formAtPoint('sexp'));
defun('list-at-point', [unsupported('the argument of list-at-point')], function* () {
  const form = yield* formAtPoint('list');
  return isList(form) && form;
});
defun('thing-at-point-looking-at', [string, optional(natural)], function* (source, distance) {
  return (yield* matchAtPoint(source, distance)) !== undefined;
});

// Unless it is strict, it takes the nearest one on the line, and looks backward first.
defun('current-word', [flag, flag], function* (isStrict, onlyWords) {
  const buffer = here();
  const isPart = (code: number): boolean => hasSyntax(buffer, code, onlyWords ? 'w' : 'w_');
  const isGap = (code: number): boolean => code !== 10 && !isPart(code);
  const nearest = isStrict ? [] : [yield* endOfRun(-1, isGap), yield* endOfRun(1, isGap)];
  for (const offset of [buffer.point, ...nearest]) {
    const [start, end] = [yield* endOfRun(-1, isPart, offset), yield* endOfRun(1, isPart, offset)];
    if (start < end) return buffer.substring(start, end);
  }
});
