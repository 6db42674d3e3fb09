import assert from 'node:assert/strict';
import fc from 'fast-check';
import { EmacsError } from '../../src/base/errors';
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { search, searchForward } from '../../src/engine/buffer/search';
import { compileCodePattern } from '../../src/engine/code-patterns/compile';
import { findHoles } from '../../src/engine/code-patterns/holes';
import { readPattern } from '../../src/engine/code-patterns/read-pattern';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { codeReplacement, isWholePattern } from '../../src/replacing/code-replacement';

const CODE = [
  ...'f(((),,)))[]{}.;:=<>|-!"\'`\\#/* \n',
  'a',
  '1',
  'new ',
  'lambda ',
  'for ',
  ' in ',
  'end',
  '${',
  '😀',
  'f(a, b)',
];
const HOLES = ['$A', '$A', '$B', '$_', '$$$C', '$$$', '$', '\\$'];
const LANGUAGES = ['typescriptreact', 'python', 'rust', 'lua', 'lisp', 'shellscript', 'latex', 'html', undefined];
const NO_LISP = { read: () => assert.fail('These replacements have no Lisp') };

const joined = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

describe('a random code pattern', () => {
  it('is refused with a message, or matches text whose brackets pair and which it can put back as it is', () => {
    const patterns = joined([...CODE.filter((piece) => piece !== '\\'), ...HOLES, ...HOLES, ...HOLES], 5);
    let matches = 0;
    const property = fc.property(
      patterns,
      joined(CODE, 40),
      fc.constantFrom(...LANGUAGES),
      (pattern, text, language) => {
        const buffer = new Buffer(text, 'sample', language);
        let regexp, replacement;
        try {
          regexp = compileCodePattern(pattern, { language });
          // What looks like a hole in a string or a comment is none, and a replacement could not name it.
          const hasPlainHoles = readPattern(pattern, buffer).holes.length !== findHoles(pattern).length;
          if (!isWholePattern(pattern, buffer) || hasPlainHoles) return;
          replacement = codeReplacement(pattern, pattern, NO_LISP) as Exclude<
            ReturnType<typeof codeReplacement>,
            string
          >;
        } catch (error) {
          return assert.ok(error instanceof EmacsError, error as Error);
        }
        for (let match, at = 0; (match = runToEnd(searchForward(buffer, regexp, at))); at = match[1], matches++) {
          assert.equal(runToEnd(replacement(match, 0, buffer)), text.slice(match[0], match[1]));
          const balanced = compileRegexp('[[:balanced:]]\\=', { language });
          const whole = { direction: 'at', from: match[0], bound: match[0], stop: match[1], point: match[1] } as const;
          assert.notEqual(runToEnd(search(buffer, balanced, whole)), null);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
    assert.ok(matches > 200, `${matches} matches`);
  });
});
