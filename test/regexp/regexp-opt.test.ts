import assert from 'node:assert/strict';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { type Paren, regexpOpt } from '../../src/engine/regexp/regexp-opt';
import { readCases } from '../support/read-cases';

describe('regexp-opt', () => {
  it('gives the regexps that Emacs gives', () => {
    const cases = readCases<{ strings: string[]; paren: Paren; expect: string }>('regexp-opt.jsonl');
    const answers = cases.map((recorded) => ({ ...recorded, got: regexpOpt(recorded.strings, recorded.paren) }));
    const wrong = answers.filter(({ got, expect }) => got !== expect);
    assert.deepEqual(wrong.slice(0, 3), []);
  });

  it('takes 5,000 words', () => {
    const words = Array.from({ length: 5000 }, (_, index) => (index * 2654435761 + 7).toString(36));
    const text = words.join(' x-x ');
    for (const source of [regexpOpt(words, 'words'), `\\<\\(${words.join('\\|')}\\)\\>`]) {
      const regexp = compileRegexp(source, { caseFold: true });
      const found: string[] = [];
      for (let match, at = 0; (match = regexp.searchForward(text, at)); at = match[1])
        found.push(text.slice(match[2], match[3]));
      assert.deepEqual(found, words);
    }
  });
});
