// `scan-lists` and `scan-sexps`: finding the other end of a balanced expression.
import { spend } from '../../../base/task';
import { initialState, type Literal, Scanner } from '../../../engine/code/parse-sexp';
import { literalAt, syntaxPpss } from '../../../engine/buffer/syntax-ppss';
import { hasSyntax } from '../../../engine/buffer/things';
import { widthOf } from '../../../engine/characters/code-points';
import { work } from '../../data/limits';
import { type Signal, signal } from '../../data/signals';
import type { Eval } from '../../data/values';
import { defun, defvar } from '../../eval/define';
import { fixnum, position } from '../../eval/parameters';
import { isSet } from '../../eval/variables';
import { here, offsetNear, positionOf } from '../current-buffer';
import { endOfRun } from '../motion';

const UNBALANCED = 'Unbalanced parentheses';
const PREMATURE = 'Containing expression ends prematurely';

defvar('parse-sexp-ignore-comments', () => here().language !== undefined, { perBuffer: true });

const scanError = (message: string, from: number, to: number): Signal =>
  signal('scan-error', message, positionOf(from), positionOf(to));

/**
 * Where the depth comes to 0 after a parenthesis, or with `atoms` after any expression; undefined at the buffer's
 * end. A depth below `floor` is an error.
 */
function* scanForward(from: number, depth: number, floor: number, atoms: boolean): Eval<number | undefined> {
  const state = { ...initialState(from), depth };
  const scanner = new Scanner(here(), state, isSet('parse-sexp-ignore-comments'));
  let lastGood = from;
  while (state.offset < here().pointMax) {
    const token = scanner.look();
    const isAtomic = atoms && state.depth === 0;
    if (isAtomic && state.inSymbol && token !== 'symbol') return state.offset;
    if (state.depth === floor && !state.literal) lastGood = state.offset;
    if (scanner.tokenEnd > here().pointMax) throw scanError(UNBALANCED, lastGood, here().pointMax);
    const endsString = token === 'leave' && state.literal?.kind === 'string';
    scanner.take();
    if (state.depth < floor) throw scanError(PREMATURE, lastGood, state.offset);
    if (state.depth === 0 && !state.literal && (token === 'open' || token === 'close' || (isAtomic && endsString)))
      return state.offset;
    if (spend(2)) yield;
  }
  if (state.depth !== 0 || state.literal?.kind === 'string') throw scanError(UNBALANCED, lastGood, state.offset);
  return atoms && state.inSymbol ? state.offset : undefined;
}

export function* isQuoted(offset: number): Eval<boolean> {
  return (offset - (yield* endOfRun(-1, (code) => hasSyntax(here(), code, '\\/'), offset))) % 2 === 1;
}

/** The string or comment that ends at `offset`. */
function* literalBefore(offset: number, kind: Literal['kind']): Eval<Literal | undefined> {
  const { pointMin } = here();
  const literal = yield* literalAt(here(), offset - 1, pointMin);
  const goesOn = (yield* syntaxPpss(here(), offset)).literal !== undefined;
  return literal?.kind === kind && !goesOn ? literal : undefined;
}

export function* commentBefore(offset: number): Eval<Literal | undefined> {
  const entry = here().syntaxTable.entry(here().charBefore(offset));
  return '>!'.includes(entry.class) || entry.flags.includes('4') ? yield* literalBefore(offset, 'comment') : undefined;
}

function* symbolStart(from: number): Eval<number> {
  for (let at = from; ; at -= widthOf(here().charBefore(at)) + 1) {
    at = yield* endOfRun(-1, (code) => hasSyntax(here(), code, "w_'\\/"), at);
    if (at === here().pointMin || !(yield* isQuoted(at - widthOf(here().charBefore(at))))) return at;
  }
}

/** Where the string starts whose closing quote `mark` lies at `offset`. */
function* stringStart(offset: number, mark: number): Eval<number | undefined> {
  const known = here().language && (yield* literalBefore(offset + 1, 'string'));
  if (known) return known.start;
  for (let at = offset; (at = yield* endOfRun(-1, (code) => code !== mark, at)) > here().pointMin;) {
    if (!(yield* isQuoted((at -= widthOf(mark))))) return at;
  }
}

function* scanBackward(from: number, depth: number, floor: number, atoms: boolean): Eval<number | undefined> {
  const buffer = here();
  const knowsComments = isSet('parse-sexp-ignore-comments');
  let [at, lastGood] = [from, from];
  while (at > buffer.pointMin) {
    const code = buffer.charBefore(at);
    const entry = buffer.syntaxTable.entry(code);
    const comment = knowsComments && (yield* commentBefore(at));
    at -= widthOf(code);
    if (depth === floor) lastGood = at;
    const kind = (yield* isQuoted(at)) ? 'w' : entry.flags.includes('p') ? ' ' : entry.class;
    if (comment) at = comment.start;
    else if ('w_\\/'.includes(kind) && atoms && depth === 0) return yield* symbolStart(at + widthOf(code));
    else if (kind === '(' || kind === ')') {
      if ((depth += kind === ')' ? 1 : -1) === 0) return at;
      if (depth < floor) throw scanError(PREMATURE, lastGood, at);
    } else if (kind === '"' || kind === '|') {
      const start = yield* stringStart(at, code);
      if (start === undefined) throw scanError(UNBALANCED, lastGood, buffer.pointMin);
      at = start;
      if (atoms && depth === 0) return at;
    }
    if (spend(20)) yield;
  }
  if (depth !== 0) throw scanError(UNBALANCED, lastGood, at);
}

export function* scan(from: number, count: number, depth: number, atoms: boolean): Eval<number | undefined> {
  let at: number | undefined = from;
  for (let done = 0; done < Math.abs(count) && at !== undefined; done++, work(8)) {
    at = yield* (count > 0 ? scanForward : scanBackward)(at, done > 0 ? 0 : depth, Math.min(0, depth), atoms);
  }
  return at;
}

function* scanToPosition(from: number, count: number, depth: number, atoms: boolean): Eval<number | undefined> {
  const offset = yield* scan(offsetNear(from), count, depth, atoms);
  return offset === undefined ? undefined : positionOf(offset);
}

defun('scan-lists', [position, fixnum, fixnum], (from, count, depth) => scanToPosition(from, count, depth, false));
defun('scan-sexps', [position, fixnum], (from, count) => scanToPosition(from, count, 0, true));
