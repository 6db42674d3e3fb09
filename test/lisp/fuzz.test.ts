// Whatever Lisp is given, the outcome is a value or one of its own errors.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { EmacsError } from '../../src/base/errors';
import { evalLisp } from '../../src/core';
import '../../src/lisp/built-ins';
import { obarray } from '../../src/lisp/data/values';

const RUNS = Number(process.env.FUZZ_RUNS ?? 3000);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

function survives(source: string) {
  try {
    assert.doesNotMatch(evalLisp(source), /undefined|\[object|(?<!\+)NaN|Infinity/);
  } catch (error) {
    if (!(error instanceof EmacsError)) throw error;
  }
}

const ENDLESS = ['while', 'while-let', 'cl-loop', 'loop', 'cl-do', 'cl-do*'];
const names = [...obarray.values()].filter(({ builtin, name }) => builtin && !ENDLESS.includes(name));

// prettier-ignore
const ATOMS = [
  'nil', 't', '0', '1', '-1', '2', '5', '99', '1.5', '-0.0', '1.0e+INF', '0.0e+NaN', '?a', '?😀', '55296', '99999999999999999999',
  '""', '"a"', '"a b😀\\n"', '"\\\\("', '"\\\\1"', '"%s"', '"[a-z]*"', 'x', "'x", "'car", "'list", "'word", ':key', ':test', '[]', '[1 "a"]',
  '()', '(x)', '((x 1))', '(x . 1)', '(&optional)', "'(1 2)", "'(1 . 2)", '\'("a" "b")', "'((a . 1))", "'(nil)", '(lambda (&rest r) r)',
  '(point-marker)', '(make-marker)', '(current-buffer)', '(make-hash-table)', '(syntax-table)', '#s()', '(record 1)',
];

describe('Lisp, given anything', () => {
  it('reads it or says why not', () => {
    const piece = fc.constantFrom(...'()[]\'`,@#?\\". ;sxu1e+-^CM{}:r\n😀', '#s(', 'hash-table ', 'data ', '\\N{U+');
    const source = fc.array(piece, { maxLength: 12 }).map((pieces) => `'${pieces.join('')}`);
    fc.assert(fc.property(source, survives), { seed: SEED, numRuns: RUNS });
  });

  it('reads back what it prints', () => {
    const property = fc.property(
      fc.string({ unit: 'binary' }),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (text, number) => {
        const string = `(string ${[...text].map((character) => character.codePointAt(0)).join(' ')})`;
        const data = `(list ${string} (intern ${string}) ${number.toExponential()})`;
        assert.equal(evalLisp(`(equal ${data} (read (prin1-to-string ${data})))`), 't');
      },
    );
    fc.assert(property, { seed: SEED, numRuns: RUNS / 10 });
  });

  it('calls every built-in with it', () => {
    const argumentLists = fc.sample(fc.array(fc.constantFrom(...ATOMS), { maxLength: 5 }), {
      seed: SEED,
      numRuns: 4 * RUNS,
      unbiased: true,
    });
    argumentLists.forEach((args, i) => {
      const call = `(${names[i % names.length].name.replace('`', '\\`')} ${args.join(' ')})`;
      assert.doesNotThrow(
        () => survives(`(let ((x 1)) (insert "(a 😀)\\nb") (goto-char 2) (looking-at "a") (list ${call} (point)))`),
        call,
      );
    });
  });
});
