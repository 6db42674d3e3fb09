import assert from 'node:assert/strict';
import { type Tokenizer, tokenizerFor } from '../support/tokenize';

const TYPESCRIPT = {
  scopeName: 'source.ts',
  patterns: [
    { match: '\\bconst\\b', name: 'keyword.ts' },
    { begin: '/\\*', end: '\\*/', name: 'comment.ts' },
  ],
};

describe("the occur list's grammar", () => {
  let tokenize: Tokenizer;
  before(async () => (tokenize = await tokenizerFor('emacs-occur.tmLanguage.json', [TYPESCRIPT])));

  const inScope = (text: string, scope: string) =>
    tokenize(text)
      .filter(([, found]) => found.startsWith(scope))
      .map(([token]) => token);

  it('marks the counts, the regexp and the name in a heading', () => {
    const heading = '4 matches in 3 lines for "a" b" in buffer: my file.txt within region: 1-9';
    assert.deepEqual(inScope(heading, 'constant.numeric.count'), ['4', '3']);
    assert.equal(inScope(heading, 'string.regexp').join(''), '"a" b"');
    assert.deepEqual(inScope(heading, 'markup.heading'), ['my file.txt']);
  });

  it('follows a regexp across lines, and no further', () => {
    const list = '1 match for "a\nb" in buffer: x\n      1:"a\n       :b';
    assert.equal(inScope(list, 'string.regexp').join(''), '"ab"');
    assert.deepEqual(inScope(list, 'constant.numeric.line-number'), ['1']);
  });

  it("colours each row afresh in its file's language, if that has a grammar", () => {
    const list = [
      '4 matches total for "const":',
      '2 matches in file: src/a.ts',
      '      1:const a /* open',
      '-------',
      '      9:const b',
      '1 match in file: b.txt',
      '      1:const c',
      '1 match in file: c.py',
      '      2:const d',
    ].join('\n');
    assert.deepEqual(
      [inScope(list, 'keyword.ts'), inScope(list, 'comment.ts').join('')],
      [['const', 'const'], '/* open'],
    );
    assert.deepEqual(inScope(list, 'constant.numeric.line-number'), ['1', '9', '1', '2']);
    assert.deepEqual(inScope(list, 'markup.heading'), ['src/a.ts', 'b.txt', 'c.py']);
    assert.equal(inScope('1 match for "c" in buffer: A.TS within region: 1-9\n      1:const', 'keyword').length, 1);
  });

  it("marks a project's files, gaps and notes", () => {
    const rows = ['1 match in file: src/a.ts', '12345678:1 match in file: b', '-------', 'Not searched: c: why'];
    for (const heading of ['Searching for "x"…', '1 match total for "x":']) {
      const list = [heading, ...rows].join('\n');
      assert.deepEqual(inScope(list, 'markup.heading'), ['src/a.ts']);
      assert.deepEqual(inScope(list, 'constant.numeric.line-number'), ['12345678']);
      assert.deepEqual([...inScope(list, 'comment'), ...inScope(list, 'markup.deleted')], rows.slice(2));
    }
  });
});
