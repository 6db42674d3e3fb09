import assert from 'node:assert/strict';
import { syntaxTableFor } from '../../src/engine/characters/languages';
import { modifiedSyntaxTable } from '../../src/engine/characters/modified-table';
import { compileRegexp } from '../../src/engine/regexp/compile';

describe("a user's syntax table", () => {
  const word = (changes: Record<string, string>) =>
    compileRegexp('\\w+', { syntaxTable: modifiedSyntaxTable(syntaxTableFor('c'), changes) }).searchForward(
      'a_b1c2',
      0,
    );

  it("changes what a word is, and leaves the language's table alone", () => {
    assert.deepEqual(word({ _: 'w' }), [0, 6]);
    assert.deepEqual(word({}), [0, 1]);
  });

  it('lets a character overrule a range', () => {
    assert.deepEqual(word({ _: 'w', 1: 'w', '0-9': '.' }), [0, 5]);
  });

  it('names a bad entry', () => {
    assert.throws(() => word({ ab: 'w' }), /entry "ab" .* one character/);
    assert.throws(() => word({ 'z-a': 'w' }), /entry "z-a" .* rising range/);
    assert.throws(() => word({ a: 'x' }), /entry "a" .* "x" does not start with a syntax class/);
    assert.throws(() => word({ a: '' }), /entry "a"/);
  });
});

describe("a user's character classes", () => {
  const find = (characterClasses: Record<string, string>) =>
    compileRegexp('[[:mine:]-]+', { characterClasses, caseFold: true }).searchForward('xA-1e', 0);

  it('stand for their definitions', () => {
    assert.deepEqual(find({ mine: 'ae[:digit:]' }), [1, 5]);
    assert.deepEqual(find({ mine: '^a' }), [0, 1]);
  });

  it('name a bad definition', () => {
    for (const mine of ['', 'a]b', '[:mine:]']) assert.throws(() => find({ mine }), /definition of .* \[:mine:]/);
  });
});

describe('offsets given to a regexp', () => {
  const regexp = compileRegexp('.?');

  it('are kept inside the text and outside surrogate pairs', () => {
    assert.deepEqual(regexp.searchForward('a', -5, 99), [0, 1]);
    assert.equal(regexp.searchForward('a', 2), null);
    assert.deepEqual(regexp.searchForward('😀a', 1), [2, 3]);
    assert.deepEqual(regexp.searchForward('😀', 0, 1), [0, 0]);
    assert.equal(regexp.matchAt('😀', 1), null);
  });

  it('must be whole numbers', () => {
    assert.throws(() => regexp.searchForward('a', NaN), /Not an offset: NaN/);
  });
});
