import assert from 'node:assert/strict';
import fc from 'fast-check';
import { splitsPair } from '../../src/engine/characters/code-points';
import { ISEARCH_KEYMAP } from '../../src/features/isearch/keymap';
import { play } from './play';

const RUNS = { seed: 1, numRuns: 300 };
const CHARACTERS = [...'aAb é😀\n.*\\[]()|$'];

/** Those that neither end the search, nor prompt, nor read a further key. */
const STAYING = Object.keys(ISEARCH_KEYMAP).filter((keys) =>
  /repeat|of-buffer|del|toggle|yank-(word|symbol|char|line|kill|pop)/.test(ISEARCH_KEYMAP[keys]),
);

const typed = fc.constantFrom(...CHARACTERS).map((character) => `=${character}`);
const searches = fc.record({
  before: fc.string({ unit: fc.constantFrom(...CHARACTERS) }),
  after: fc.string({ unit: fc.constantFrom(...CHARACTERS) }),
  start: fc.constantFrom('C-s', 'C-r', 'C-M-s', 'C-M-r', 'M-s w', 'M-s .', 'M-s M-.'),
  keys: fc.array(fc.oneof(typed, fc.constantFrom(...STAYING)), { maxLength: 15, size: 'max' }),
  wrap: fc.constantFrom<boolean | string>(true, 'no', false),
});
type Search = typeof searches extends fc.Arbitrary<infer T> ? T : never;

function after({ before, after: rest, start, keys, wrap }: Search, ...more: string[]) {
  const settings = { 'isearch-wrap-pause': wrap };
  return play(before + rest, [start, ...keys, ...more], { point: before.length, clipboard: 'a😀', settings });
}

describe('any search', () => {
  it('stays on, changes no text and splits no character', () => {
    const holds = (search: Search) => {
      const { text, point, echo } = after(search);
      assert.match(echo, /I-search/);
      assert.equal(text, search.before + search.after);
      assert.ok(!splitsPair(text, point));
    };
    fc.assert(fc.property(searches, holds), RUNS);
  });

  it('is back at its start after C-g twice', () => {
    const holds = (search: Search) => assert.equal(after(search, 'C-g C-g').point, search.before.length);
    fc.assert(fc.property(searches, holds), RUNS);
  });

  it('is as it was after a character and DEL', () => {
    const holds = (search: Search, character: string) => {
      // A toggle is no step, so one is made after it.
      const [was, is] = [after(search, '=a'), after(search, '=a', character, 'DEL')];
      assert.deepEqual([is.point, is.echo], [was.point, was.echo]);
    };
    fc.assert(fc.property(searches, typed, holds), RUNS);
  });
});
