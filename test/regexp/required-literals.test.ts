import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CharSet } from '../../src/engine/characters/char-set';
import { charFoldToRegexp } from '../../src/engine/regexp/char-fold';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { type RequiredLiteral, requiredLiterals } from '../../src/engine/regexp/required-literals';
import type { RegexpOptions } from '../../src/engine/regexp/types';
import { joined, regexps, RUNS, seed, texts } from './support/arbitraries';

function spelled(source: string, options: RegexpOptions = {}, allowed?: CharSet): string[] | undefined {
  const spell = (set: CharSet) => {
    const members = String.fromCodePoint(...set.members());
    return set.size === 1 ? members : `[${members}]`;
  };
  return requiredLiterals(compileRegexp(source, options), allowed)?.map((literal) => literal.map(spell).join(''));
}

function holds(text: string, literal: RequiredLiteral): boolean {
  const codePoints = [...text].map((character) => character.codePointAt(0)!);
  return codePoints.some((_, start) => literal.every((set, index) => set.includes(codePoints[start + index] ?? -1)));
}

/** Checks the match at each start in `text`, and tells how many there were. */
function checkMatches(source: string, options: RegexpOptions, text: string, allowed = CharSet.ALL): number {
  const regexp = compileRegexp(source, options);
  const literals = requiredLiterals(regexp, allowed);
  if (!literals) return 0;
  for (const set of literals.flat()) assert.ok(!set.includes(10) && !set.includes(13) && set.minus(allowed).isEmpty);
  let count = 0;
  for (let start = 0; start <= text.length; start++) {
    const match = regexp.matchAt(text, start);
    if (!match) continue;
    const found = text.slice(match[0], match[1]);
    assert.ok(
      literals.some((literal) => holds(found, literal)),
      found,
    );
    count++;
  }
  return count;
}

describe('required literals', () => {
  it('are the rarest text that a match must hold', () => {
    assert.deepEqual(spelled('\\_<needle\\_>'), ['needle']);
    assert.deepEqual(spelled('if.*\\(return\\) [0-9]*'), ['return ']);
    assert.deepEqual(spelled('x+yz+'), ['xyz']);
    assert.deepEqual(spelled('colou?r'), ['colour', 'color']);
    assert.deepEqual(spelled('\\(?:get\\|set\\)Name'), ['getName', 'setName']);
    assert.deepEqual(spelled('TODO.*\\|\\w+Error'), ['TODO', 'Error']);
    assert.deepEqual(spelled('y'.repeat(5000)), ['y'.repeat(32)]);
  });

  it("follow Emacs's case table, and lax whitespace", () => {
    assert.deepEqual(spelled('kσ1', { caseFold: true }), ['[Kk][Σςσ]1']);
    assert.deepEqual(spelled('a  word', { spacesRegexp: '[ \t\n]+' }), ['word']);
  });

  it('hold no line end, and only the characters that are allowed', () => {
    assert.deepEqual(spelled('a\nlong\r\ufffdb'), ['long']);
    assert.deepEqual(spelled('résumé', {}, CharSet.ASCII), ['sum']);
  });

  it('are unknown when a match need hold nothing in particular', () => {
    for (const source of ['', 'a*', 'a\\|', 'word\\|.', '^$', '\\w+', '\n', '[z-a]']) {
      assert.equal(spelled(source), undefined, source);
    }
  });

  it('are in every match of a random regexp', () => {
    const options = fc.record({ caseFold: fc.boolean(), spacesRegexp: fc.constantFrom(undefined, '[ \n]+', ' *') });
    const allowed = fc.constantFrom(CharSet.ALL, CharSet.ASCII);
    let checked = 0;
    const property = fc.property(regexps(2), options, joined(texts, 4, 4), allowed, (...example) => {
      checked += checkMatches(...example);
    });
    fc.assert(property, { seed, numRuns: 3 * RUNS });
    assert.ok(checked > RUNS, `only ${checked} matches were checked`);
  });

  it('are in every match of a character-folded string', () => {
    const spellings = [['e', 'é', 'e\u0301', 'ｅ'], ['fi', 'ﬁ', 'fí'], [' ', '\u00a0'], ['ß', 'ss'], ['1', '①'], ['%']];
    const letter = fc.constantFrom(...spellings).chain((all) => fc.tuple(fc.constant(all[0]), fc.constantFrom(...all)));
    let checked = 0;
    const property = fc.property(fc.array(letter, { minLength: 1 }), fc.boolean(), (letters, caseFold) => {
      const [typed, written] = [0, 1].map((side) => letters.map((pair) => pair[side]).join(''));
      checked += checkMatches(charFoldToRegexp(typed), { caseFold }, written);
    });
    fc.assert(property, { seed, numRuns: RUNS / 6 });
    assert.ok(checked > RUNS / 12, `only ${checked} matches were checked`);
  });
});
