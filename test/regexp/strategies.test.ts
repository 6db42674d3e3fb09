import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runToEnd } from '../../src/base/task';
import { InvalidRegexp } from '../../src/engine/regexp/errors';
import { NO_CHARACTER, type SearchRequest } from '../../src/engine/regexp/types';
import { choiceLoops, joined, regexps, RUNS, seed, texts } from './support/arbitraries';
import { compileWith, PLAIN, TUNINGS } from './support/tunings';

/** Any request that a buffer can make: the text may be a part of a longer one, and point may be anywhere. */
const requests = fc
  .record({
    text: texts,
    offsets: fc.array(fc.nat(20), { minLength: 4, maxLength: 4 }),
    whole: fc.boolean(),
    direction: fc.constantFrom<SearchRequest['direction']>('forward', 'forward', 'backward', 'backward', 'at'),
    before: fc.constantFrom(NO_CHARACTER, 10, 97),
    after: fc.constantFrom(NO_CHARACTER, 10, 97),
  })
  .map(({ offsets, whole, ...request }): SearchRequest => {
    const characters = [...request.text];
    const [point, ...others] = offsets.map((n) => characters.slice(0, n % (characters.length + 1)).join('').length);
    const [low, high, stop] = whole ? [0, request.text.length, request.text.length] : others.sort((a, b) => a - b);
    const [from, bound] = { forward: [low, high], backward: [high, low], at: [low, low] }[request.direction];
    return { ...request, from, bound, stop, point };
  });

/** Checks that every tuning gives the plain backtracker's answers. */
function assertAgreement(sources: fc.Arbitrary<string>, numRuns: number) {
  const options = fc.record({ caseFold: fc.boolean(), posix: fc.constantFrom(false, false, true) });
  const searches = fc.array(requests, { minLength: 6, maxLength: 6 });
  const property = fc.property(sources, options, searches, (source, options, searches) => {
    const plain = compileWith(PLAIN, source, options);
    const expected = searches.map((request) => {
      const task = plain.search(request);
      // The plain backtracker can take exponential time.
      for (let yields = 0; yields < 10; yields++) {
        const step = task.next();
        if (step.done) return step.value;
      }
      return fc.pre(false);
    });
    for (const [name, tuning] of Object.entries(TUNINGS)) {
      const regexp = compileWith(tuning, source, options);
      const found = searches.map((request) => runToEnd(regexp.search(request)));
      assert.deepEqual(found, expected, name);
    }
  });
  fc.assert(property, { seed, numRuns });
}

describe('search strategies', () => {
  it('all agree with the plain backtracker', () => assertAgreement(regexps(2), RUNS));

  it('agree about loops over a choice', () => assertAgreement(choiceLoops, RUNS / 3));

  it('agree about long runs and many iterations', () => {
    const sources = String.raw`"\(?:[^"\]\|\\.\)*" "\([^"\]\|\\.\)+?" \(["']\)\(\\.\|.\)*?\1 "[^"\]\{14,\} "\([^"\]\)*.."`;
    const piece = fc.tuple(
      fc.constantFrom('a', 'a', '\\"', '"', "'", '😀', '\n'),
      fc.constantFrom(1, 1, 6, 12, 13, 101, 2000),
    );
    const long = joined(
      piece.map(([unit, count]) => unit.repeat(count)),
      1,
      6,
    );
    const property = fc.property(fc.constantFrom(...sources.split(' ')), long, (source, inside) => {
      const text = `"${inside}"`;
      const expected = compileWith(PLAIN, source).searchForward(text, 0);
      for (const name of ['everything on', 'a generated matcher at every start']) {
        assert.deepEqual(compileWith(TUNINGS[name], source).searchForward(text, 0), expected, name);
      }
    });
    fc.assert(property, { seed, numRuns: RUNS / 6 });
  });

  it('agree about the longest runs that a generated matcher takes', () => {
    const sources = String.raw`xa*b xa*ab xa*?b x.*b x.+a xa\{2000\} xa\{2001,\} xa\{,2001\} x\(a+\)b\1`.split(' ');
    for (const source of sources) {
      for (const length of [1999, 2000, 2001, 2002]) {
        const text = `x${'a'.repeat(length)}b${'a'.repeat(length)}`;
        const [found, expected] = [TUNINGS['a generated matcher at every start'], PLAIN].map((tuning) =>
          compileWith(tuning, source).searchForward(text, 0),
        );
        assert.deepEqual(found, expected, `${source} ${length}`);
      }
    }
  });
});

describe('the regexp parser', () => {
  it('gives a regexp, or an error of its own that points into the source', () => {
    const pieces = [
      ...'\\\\\\\\()[]{}|^$*+?.:,-_<0129sc a😀',
      '\ud83d',
      '\\(?',
      '\\{',
      '[:',
      ':]',
      '[[:alpha:]',
      '\\)',
    ];
    const property = fc.property(joined(fc.constantFrom(...pieces), 0, 12), fc.boolean(), (source, lax) => {
      try {
        const regexp = compileWith(TUNINGS['everything on'], source, { spacesRegexp: lax ? '\\s-+' : undefined });
        assert.equal(
          regexp.searchForward('a (😀) 12', 0)?.length ?? 2 + 2 * regexp.groupCount,
          2 + 2 * regexp.groupCount,
        );
      } catch (error) {
        if (!(error instanceof InvalidRegexp)) throw error;
        assert.ok(0 <= error.position && error.position < error.end && error.end <= source.length);
      }
    });
    fc.assert(property, { seed, numRuns: 8 * RUNS });
  });
});
