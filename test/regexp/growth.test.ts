// Work is counted in yield points, which come at a steady rate, so that these tests need no clock.
import assert from 'node:assert/strict';
import { Quit } from '../../src/base/errors';
import { runInSlices, type Task } from '../../src/base/task';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { InvalidRegexp } from '../../src/engine/regexp/errors';
import { type Match, NO_CHARACTER } from '../../src/engine/regexp/types';
import { compileWith, PLAIN, TUNINGS } from './support/tunings';

const r = String.raw;

function searchAll(source: string, text: string, direction: 'forward' | 'backward'): Task<Match | null> {
  const [from, bound] = direction === 'forward' ? [0, text.length] : [text.length, 0];
  const request = {
    text,
    before: NO_CHARACTER,
    after: NO_CHARACTER,
    direction,
    from,
    bound,
    stop: text.length,
    point: from,
  };
  return compileWith(TUNINGS['everything on'], source).search(request);
}

function countYields<T>(task: Task<T>): [yields: number, result: T] {
  for (let yields = 0; ; yields++) {
    const step = task.next();
    if (step.done) return [yields, step.value];
  }
}

describe('the work of a search', () => {
  const hostile: [regexp: string, head: string, unit: string, tail: string, found: boolean][] = [
    [r`^\(a*\)*b`, '', 'a', '-b', false],
    [r`\(a\|aa\)+$`, '', 'a', '!', false],
    [r`^\(\w+ ?\)*$`, '', 'ab ', '!', false],
    ['[ \t]+$', '', ' ', 'x', false],
    ['.*.*=.*;', ';x=', 'x', '', false],
    [r`\(x+x+\)+y`, '', 'x', ' xxy', true],
    ['[a-z]+[0-9]', '1', 'a', '', false],
    ['a.*?b.*?c', 'c', 'ab', '', false],
    [r`\<\(\(😀\|😀😀\)*\)*x`, '', '😀', '-x', true],
    ['\\`\\(\\(a\\|aa\\)*b\\|\\(a\\)*\\)$', '', 'a', '', true],
  ];
  for (const [regexp, head, unit, tail, found] of hostile) {
    it(`grows with the text, both ways, for ${regexp}`, () => {
      for (const direction of ['forward', 'backward'] as const) {
        const [[small], [large, match]] = [20_000, 200_000].map((count) =>
          countYields(searchAll(regexp, head + unit.repeat(count) + tail, direction)),
        );
        assert.equal(match !== null, found);
        assert.ok(large <= 12 * (small + 2), `${small} yields grew to ${large} going ${direction}`);
      }
    });
  }

  it('yields on every path', () => {
    const text = 'ab'.repeat(1_000_000);
    for (const regexp of ['zeppelin', '[0-9]', r`\`.*`, r`\`\(?:ab\)*`, r`\(a\)\1`, r`\w+\s-`, r`\(?:ab\|ba\)+[^ab]`]) {
      for (const direction of ['forward', 'backward'] as const) {
        const anchored = direction === 'backward' && regexp.startsWith('\\`');
        if (!anchored) assert.ok(countYields(searchAll(regexp, text, direction))[0] >= 8, `${regexp} ${direction}`);
      }
    }
  });

  it('matches a long literal at the cost of reading it', () => {
    const text = Array.from({ length: 10_000 }, (_, index) => `w${index}`).join(' ');
    const [yields, match] = countYields(searchAll(text, `-${text}`, 'forward'));
    assert.deepEqual(match, [1, 1 + text.length]);
    assert.ok(yields < 20, `${yields} yields`);
  });

  it('can be stopped in an exponential back reference', async () => {
    const task = searchAll(r`^\(a*\)*\1b`, `${'a'.repeat(100)}-b`, 'forward');
    await assert.rejects(
      runInSlices(task, () => new Quit()),
      Quit,
    );
  });

  it('gives each of two searches that take turns on one regexp its own answer', () => {
    const texts = [`${'ab'.repeat(100_000)} abbc`, `${'ba'.repeat(150_000)}c`];
    const regexp = compileWith({ ...TUNINGS['everything on'], dfaCapacity: 300 }, r`\(a\|b\|ab\)+c`);
    const tasks = texts.map((text) =>
      regexp.search({
        text,
        before: -1,
        after: -1,
        direction: 'forward',
        from: 0,
        bound: text.length,
        stop: text.length,
        point: 0,
      }),
    );
    const found: (Match | null)[] = [];
    while (!found[0] || !found[1]) {
      tasks.forEach((task, index) => {
        const step = found[index] ? undefined : task.next();
        if (step?.done) assert.ok((found[index] = step.value));
      });
    }
    assert.deepEqual(found, [
      [200_001, 200_005, 200_003, 200_004],
      [0, 300_001, 299_999, 300_000],
    ]);
  });

  it('finds in a long text what the plain matcher finds', () => {
    let seed = 1;
    const letter = () => [...'aaabbbccdeE  \n😀'][(seed = (seed * 48271) % 2147483647) % 15];
    const text = Array.from({ length: 60_000 }, letter).join('');
    for (const source of [
      'abcde',
      'ee[^\nd]*d',
      'dd[^\n]+',
      '^.*dead.*$',
      r`\<\([a-c]+\)e\>`,
      r`a[^e]\{14\}[de]`,
      r`\(ab\|cd\)+\(e\|😀\)`,
      ' +$',
    ]) {
      const [fast, plain] = [TUNINGS['everything on'], PLAIN].map((tuning) => {
        const regexp = compileWith(tuning, source, { caseFold: true });
        const found: Match[] = [];
        for (let match, at = 0; (match = regexp.searchForward(text, at)); at = match[1]) found.push(match);
        for (let match, at = text.length; (match = regexp.searchBackward(text, at)); at = match[0]) found.push(match);
        return found;
      });
      assert.ok(plain.length > 0, source);
      assert.deepEqual(fast, plain, source);
    }
  });
});

describe('the limits on a regexp', () => {
  const over: [string, RegExp][] = [
    ['abc\\|'.repeat(1_000_000), /over 250000 characters/],
    [`${'\\('.repeat(20_000)}a${'\\)'.repeat(20_000)}`, /over 400 levels of nesting/],
    [`a${r`\{1\}`.repeat(1000)}`, /over 400 levels of nesting/],
    [r`\(?10001:a\)`, /over 10000 groups/],
    [Array.from({ length: 2000 }, (_, index) => `[[:alpha:]${index}]`).join(''), /over 1000 different large sets/],
    [r`\(\(a\{9999\}\)\{9999\}\)\{9999\}`, /over 400000 steps/],
  ];
  for (const [source, message] of over) {
    it(`are named: ${message.source}`, () => {
      assert.throws(
        () => compileRegexp(source),
        (error) => error instanceof InvalidRegexp && message.test(error.message),
      );
    });
  }

  it('leave every strategy room just below them', () => {
    const deep = `${r`\(?:b\|`.repeat(190)}a${r`\)+`.repeat(190)}`;
    for (const tuning of [TUNINGS['the native scanner'], TUNINGS['automata alone']]) {
      assert.deepEqual(compileWith(tuning, deep).searchForward('-ab', 0), [1, 3]);
      assert.deepEqual(compileWith(tuning, r`a\{65535\}`).matchAt('a'.repeat(65_536), 0), [0, 65_535]);
    }
  });
});
