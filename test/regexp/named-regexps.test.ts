import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runToEnd } from '../../src/base/task';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { searchText } from '../../src/engine/regexp/search-text';
import { playKeys, type Step } from '../support/play-keys';
import { regexps, RUNS, seed, texts } from './support/arbitraries';
import { compileWith, TUNINGS } from './support/tunings';

const r = String.raw;

describe('named regexps', () => {
  const namedRegexps = {
    either: r`\(a\)\|b`,
    double: r`\(.\)\1`,
    framed: r`\(.\)[[:double:]]\1`,
    spaced: 'a b',
    blank: 'x',
  };
  const find = (source: string, text: string) => compileRegexp(source, { namedRegexps }).searchForward(text, 0);

  it('act as one shy group', () => {
    assert.deepEqual(find('x[[:either:]]+y', 'b xabay'), [2, 7]);
  });

  it('leave the numbers of the groups around them alone', () => {
    assert.deepEqual(find(r`[[:either:]]\(.\)\1`, 'aab axx'), [4, 7, 5, 6]);
    assert.throws(() => find(r`[[:either:]]\1`, ''), /Invalid back reference/);
  });

  it('keep their back references to themselves, with every tuning', () => {
    for (const [name, tuning] of Object.entries(TUNINGS)) {
      const regexp = compileWith(tuning, r`\(.\)[[:framed:]][[:double:]]\(.\)\1`, { namedRegexps });
      const expected = [1, 10, 1, 2, 8, 9];
      assert.equal(regexp.groupCount, 2);
      assert.deepEqual(regexp.searchForward('-xabbaccyx', 0), expected, name);
      assert.deepEqual(runToEnd(searchText(regexp, '-xabbaccyx', 0)), expected, name);
    }
  });

  it('match what their definitions match', () => {
    const property = fc.property(regexps(2), texts, (definition, text) => {
      const found = compileRegexp('[[:it:]]', { namedRegexps: { it: definition } }).searchForward(text, 0);
      assert.deepEqual(found, compileRegexp(definition).searchForward(text, 0)?.slice(0, 2) ?? null);
    });
    fc.assert(property, { seed, numRuns: RUNS / 4 });
  });

  it('have no lax spaces, and can be what a space stands for', () => {
    const regexp = compileRegexp('[[:spaced:]] c', { namedRegexps, spacesRegexp: '[[:double:]]' });
    assert.deepEqual(regexp.searchForward('a--b--c a b--c', 0), [8, 14]);
  });

  it('give way to a class of the same name', () => {
    assert.deepEqual(find('[[:blank:]]', 'a b'), [1, 2]);
    const options = { namedRegexps, characterClasses: { either: 'x' } };
    assert.deepEqual(compileRegexp('[[:either:]]', options).searchForward('ax', 0), [1, 2]);
  });

  it('cannot be part of a set', () => {
    for (const source of ['[^[:either:]]', '[x[:either:]]', '[[:either:]x]']) {
      assert.throws(() => find(source, ''), /cannot be part of a set: write \[\[:either:]] alone/);
    }
    assert.throws(() => find('[[:either:]', ''), /Unmatched \[/);
  });

  describe('with a fault', () => {
    const assertFault = (definitions: Record<string, string>, message: string | RegExp) =>
      assert.throws(() => compileRegexp('xx[[:a:]]x', { namedRegexps: definitions }), { message, position: 2, end: 9 });
    const chain = (length: number, uses: number) =>
      Object.fromEntries(Array.from({ length }, (_, index) => [index || 'a', `[[:${index + 1}:]]`.repeat(uses)]));

    it('name the definition that has it, and point at the use', () => {
      assertFault({ a: '[[:b:]]', b: r`long enough \(` }, r`Invalid definition of [[:b:]]: Unmatched ( or \(`);
      assertFault({ a: '[[:b:]]' }, 'Invalid definition of [[:a:]]: Invalid character class name');
      assertFault({ a: r`\(x\{999\}\)\{999\}` }, /^Invalid definition of \[\[:a:]]: Regular expression too big/);
    });

    it('name a cycle', () => {
      assertFault({ a: 'x[[:a:]]' }, 'The definition of [[:a:]] uses itself: a → a');
      assertFault({ a: '[[:b:]]', b: '[[:c:]]', c: '[[:b:]]' }, 'The definition of [[:b:]] uses itself: b → c → b');
    });

    it('stay within the limits, however they multiply', () => {
      assertFault({ ...chain(60, 2), 60: '' }, /over 250000 characters/);
      assertFault({ ...chain(5000, 1), 5000: '' }, /over 400 levels of nesting/);
    });
  });

  describe('in commands', () => {
    const settings = { 'named-regexps': { Size: r`[0-9]+\(px\|em\)`, constant: '[A-Z]+' } };
    const play = (...keys: Step[]) => playKeys({ text: 'top 12PX\nLEFT 3em\nend\n', point: 0, settings, keys });

    it('work in a search, where a capital counts in the definition and not in the name', () => {
      assert.equal(play('C-M-s', { type: '[[:Size:]]' }, 'RET').buffer.point, 8);
      assert.equal(play('C-M-s', { type: '[[:constant:]]' }, 'RET').buffer.point, 8);
    });

    it('work in a replace, a line command and Lisp', () => {
      const replace = [{ type: r`[[:Size:]]\(.*\)$` }, 'RET', { type: r`<\&\1>` }, 'RET'];
      assert.equal(play({ run: 'replace-regexp' }, ...replace).text, 'top <12PX>\nLEFT <3em>\nend\n');
      assert.equal(play({ run: 'flush-lines' }, { type: '[[:Size:]]' }, 'RET').text, 'end\n');
      assert.equal(
        play({ run: 'eval-expression' }, { type: '(re-search-forward "[[:Size:]]")' }, 'RET').buffer.point,
        8,
      );
    });
  });
});
