import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { search } from '../../src/engine/buffer/search';
import { regexpQuote } from '../../src/engine/regexp/quote';
import { compileQuery } from '../../src/engine/search/query';
import type { SearchedText } from '../../src/features/picker/candidates';
import { LineMatcher } from '../../src/features/picker/line-matcher';
import { LineWalk } from '../../src/features/picker/line-walk';
import { narrows, parseTerms, termFor } from '../../src/engine/search/terms';
import { DEFAULT_SETTINGS } from '../../src/features/settings';

const termsOf = (input: string) => parseTerms(input, DEFAULT_SETTINGS);

function linesFor(input: string, text: string): string[] {
  const buffer = new Buffer(text);
  const walk = new LineWalk(buffer, {} as SearchedText, new LineMatcher(termsOf(input), buffer, DEFAULT_SETTINGS));
  return runToEnd(walk.rest()).map((candidate) => `${candidate.line}:${candidate.text}`);
}

describe("a picker's terms", () => {
  const CASES: [input: string, matching: string[], others: string[]][] = [
    ['b a', ['a b', 'BA', 'xaxbx'], ['a', 'b']],
    ['Green kiwi', ['Green KIWI'], ['green kiwi']],
    ['a.c', ['abc', 'a.c'], ['ac']],
    ['=a.c', ['A.C'], ['abc']],
    ['f\\(', ['f\\(x'], ['f(x', 'f']],
    ['a[0', ['a[0]'], ['a0']],
    ['\\(a\\)\\1 \\(b\\)\\1', ['bb aa'], ['aa ba']],
    ['a !b', ['a'], ['ab', 'aB', 'c']],
    ['!B', ['b'], ['B', '', ' \t']],
    ['!=a.', ['ab'], ['a.']],
    ['a\\ b', ['a b'], ['b a', 'a  b']],
    ['=a\\ b', ['a b'], ['b a']],
    ['a\\\\ b', ['b a\\'], ['a b']],
    ['a ! =', ['a'], ['b']],
    ['=!= ==>', ['=> !='], ['!=', '> !']],
    ['\\Wa', [' A'], ['ba']],
    ['^a b$', ['a b'], ['b a']],
    ['a[^x]*b', ['a-b'], ['a', 'b']],
    ['é😀', ['É😀'], ['é']],
  ];
  for (const [input, matching, others] of CASES) {
    it(input, () => {
      const wanted = matching.map((line, index) => `${others.length + index + 1}:${line}`);
      assert.deepEqual(linesFor(input, [...others, ...matching].join('\n')), wanted);
    });
  }

  const options = { seed: 13, numRuns: 2000 };
  const pieces = (...from: string[]) => fc.array(fc.constantFrom(...from), { maxLength: 6 }).map((all) => all.join(''));
  const inputs = pieces(...'aaabbAB  !=.*$^-', '\\|', '[^a]', '\\b', '\\`', "\\'", '\\', '\\ ', '\\W', '[');
  const texts = fc.array(pieces(...'aabAB -$!=\\'), { maxLength: 12 }).map((lines) => lines.join('\n'));

  it('find the lines in which a search of the buffer finds each', () => {
    fc.assert(
      fc.property(inputs, texts, (input, text) => {
        const buffer = new Buffer(text);
        let start = 0;
        const wanted = text.split('\n').flatMap((line, index) => {
          const isMet = termsOf(input).every((term) => {
            const regexp = compileQuery(term, buffer, DEFAULT_SETTINGS);
            const end = start + line.length;
            const request = { direction: 'forward' as const, from: start, bound: end, stop: end, point: -1 };
            return !runToEnd(search(buffer, regexp, request)) === term.excludes;
          });
          start += line.length + 1;
          return isMet && line.trim() ? [`${index + 1}:${line}`] : [];
        });
        assert.deepEqual(linesFor(input, text), wanted);
      }),
      options,
    );
  });

  it('are said to narrow others only if they find no other lines', () => {
    assert.ok(narrows(termsOf('kiwI x.y+z !ja'), termsOf('!jam x.y+ kiw')));
    fc.assert(
      fc.property(inputs, inputs, texts, (earlier, added, text) => {
        fc.pre(narrows(termsOf(earlier + added), termsOf(earlier)));
        const before = linesFor(earlier, text);
        for (const line of linesFor(earlier + added, text)) assert.ok(before.includes(line), line);
      }),
      options,
    );
  });

  it('can spell any text as one term', () => {
    fc.assert(
      fc.property(inputs, (text) => {
        fc.pre(text.trim() !== '');
        const input = termFor(regexpQuote(text));
        assert.deepEqual([termsOf(input).length, linesFor(input, text)], [1, [`1:${text}`]]);
      }),
      options,
    );
  });

  it('are sought through a text of many steps', () => {
    const text = `${'filler\n'.repeat(20_000)}kiwi\n${'x'.repeat(70_000)}\nkiwi`;
    assert.deepEqual(linesFor('kiwi', text), ['20001:kiwi', '20003:kiwi']);
  });
});
