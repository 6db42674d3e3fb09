// Moving by characters, words and sets of characters.
import { spend, type Task } from '../../base/task';
import { hasSyntax } from '../../engine/buffer/things';
import { CharSet } from '../../engine/characters/char-set';
import { classSet, isClassName } from '../../engine/characters/classes';
import { widthOf } from '../../engine/characters/code-points';
import { isWordBoundaryBetween } from '../../engine/characters/words';
import { NO_CHARACTER } from '../../engine/regexp/types';
import { work } from '../data/limits';
import { error, signal, wrongType } from '../data/signals';
import { type Eval, nil } from '../data/values';
import { defun } from '../eval/define';
import { fixnum, maybe, optional, position, string } from '../eval/parameters';
import { now } from '../eval/state';
import { here, offsetNear, positionOf } from './current-buffer';

/** The direction of each name's motion. */
export const DIRECTIONS = [
  ['forward', 1],
  ['backward', -1],
] as const;

function charTowards(sign: number, offset = here().point): number {
  return sign > 0 ? here().charAfter(offset) : here().charBefore(offset);
}

/** Where the run of characters that pass `test` ends, from `from` in the direction of `sign`. */
export function* endOfRun(
  sign: number,
  test: (code: number) => boolean,
  from = here().point,
  limit = sign * Infinity,
): Task<number> {
  let at = from;
  for (let code; (limit - at) * sign > 0 && (code = charTowards(sign, at)) !== NO_CHARACTER && test(code);) {
    at += sign * widthOf(code);
    if (spend(1)) yield;
  }
  return at;
}

/** The offset `count` characters from point. It signals if that is out of reach. */
export function offsetAhead(count: number, movesThere = false): number {
  const offset = now.buffer.offsetOf(positionOf(here().point) + count);
  if (movesThere) here().point = offset;
  if (offset !== here().clamp(offset)) throw signal(count < 0 ? 'beginning-of-buffer' : 'end-of-buffer');
  return offset;
}

/** Where `count` words end, and whether there are that many. */
export function* afterWords(count: number, from = here().point): Eval<[number, boolean]> {
  const sign = Math.sign(count);
  const isWord = (code: number): boolean => hasSyntax(here(), code, 'w');
  let at = from;
  for (let left = Math.abs(count); left > 0; left--) {
    at = yield* endOfRun(sign, (code) => !isWord(code), at);
    let last = charTowards(sign, at);
    if (last === NO_CHARACTER) return [at, false];
    const continues = (code: number): boolean => {
      const parts = sign > 0 ? isWordBoundaryBetween(last, code) : isWordBoundaryBetween(code, last);
      return isWord((last = code)) && !parts;
    };
    at = yield* endOfRun(sign, continues, at);
  }
  return [at, true];
}

/** The argument of `skip-chars-forward`, less its `^`. */
function setOfSpec(spec: string): CharSet {
  const parts = [...spec.matchAll(/\[:([a-z]+):\]|\\?([^])(?:-\\?([^]))?/gu)].map(([, name, from, to = from]) => {
    if (name && !isClassName(name)) throw error('Invalid ISO C character class');
    if (name) return classSet(name, here().syntaxTable.syntax);
    const [low, high] = [from.codePointAt(0)!, to.codePointAt(0)!];
    return low <= high ? CharSet.ofRanges([[low, high]]) : CharSet.EMPTY;
  });
  work(8 * parts.length);
  return CharSet.unionOf(parts);
}

const SKIPPED: Record<string, (spec: string) => (code: number) => boolean> = {
  chars(spec) {
    const set = setOfSpec(spec);
    return (code) => set.has(code);
  },
  syntax: (spec) => (code) => hasSyntax(here(), code, spec.replaceAll('-', ' ')),
};

for (const [direction, sign] of DIRECTIONS) {
  defun(
    `${direction}-char ${sign > 0 ? 'right' : 'left'}-char`,
    [optional(fixnum)],
    (count = 1) => void offsetAhead(sign * count, true),
  );
  defun(`${direction}-word ${direction}-word-strictly`, [optional(fixnum)], function* (count = 1) {
    const [offset, isComplete] = yield* afterWords(sign * count);
    here().point = offset;
    return isComplete;
  });
  for (const [kind, testOf] of Object.entries(SKIPPED)) {
    defun(
      `skip-${kind}-${direction}`,
      [string, optional(position)],
      function* (spec, limit = sign * Number.MAX_SAFE_INTEGER) {
        const negated = spec.startsWith('^');
        const test = testOf(spec.slice(Number(negated)));
        const start = positionOf(here().point);
        here().point = yield* endOfRun(sign, (code) => test(code) !== negated, here().point, offsetNear(limit));
        return positionOf(here().point) - start;
      },
    );
  }
}

defun('forward-same-syntax', [optional(fixnum)], function* (count = 1) {
  const sign = Math.sign(count);
  for (let left = Math.abs(count); left > 0; left--) {
    if (charTowards(sign) === NO_CHARACTER) throw wrongType('characterp', nil);
    const kind = here().syntaxTable.classOf(charTowards(sign));
    here().point = yield* endOfRun(sign, (code) => hasSyntax(here(), code, kind));
  }
});

function* overSymbols(count: number): Eval {
  const sign = Math.sign(count);
  const isPart = (code: number): boolean => hasSyntax(here(), code, 'w_');
  for (let left = Math.abs(count); left > 0; left--) {
    const edge = yield* endOfRun(sign, (code) => !isPart(code));
    here().point = yield* endOfRun(sign, isPart, edge);
    if (here().point === edge) return false;
  }
  return count >= 0 && positionOf(here().point);
}

defun('forward-symbol', [fixnum], overSymbols);
defun('backward-symbol', [optional(fixnum)], (count = 1) => overSymbols(-count));

// These stop at the near edge of a word, where `forward-word` stops at the far one.
for (const [direction, sign] of DIRECTIONS) {
  defun(`${direction}-to-word`, [optional(fixnum)], function* (count = 1) {
    const towards = Math.sign(sign * count);
    const isWord = (code: number): boolean => hasSyntax(here(), code, 'w');
    for (let left = Math.abs(count); left > 0 && charTowards(towards) !== NO_CHARACTER; left--) {
      here().point = yield* endOfRun(towards, (code) => !isWord(code), yield* endOfRun(towards, isWord));
    }
    return positionOf(here().point);
  });
}

// A run of blanks is one stretch of whitespace, and each newline is another.
defun('forward-whitespace', [fixnum], function* (count) {
  const sign = Math.sign(count);
  const isBlank = (code: number): boolean => code === 32 || code === 9;
  for (let left = Math.abs(count); left > 0; left--) {
    const edge = yield* endOfRun(sign, (code) => code !== 10 && !isBlank(code));
    here().point = charTowards(sign, edge) === 10 ? edge + sign : yield* endOfRun(sign, isBlank, edge);
    if (here().point === edge) return false;
  }
  return count >= 0 && positionOf(here().point);
});

defun('count-words', [position, position, maybe], function* (from, to) {
  const { start, end } = now.buffer.span(from, to);
  let count = 0;
  for (let at = start; (at = yield* endOfRun(1, (code) => !hasSyntax(here(), code, 'w'), at, end)) < end; count++) {
    [at] = yield* afterWords(1, at);
  }
  return count;
});
