import assert from 'node:assert/strict';
import { Buffer } from '../../src/engine/buffer/buffer';
import { replaceMatch, type ReplaceOptions } from '../../src/engine/buffer/replace-match';
import { compileRegexp } from '../../src/engine/regexp/compile';

function replace(text: string, source: string, replacement: string, options?: ReplaceOptions) {
  const buffer = new Buffer(text);
  const match = compileRegexp(source, { caseFold: true }).searchForward(text, 0)!;
  replaceMatch(buffer, match, replacement, options);
  return { text: buffer.text(), point: buffer.point, match };
}

describe('replace-match', () => {
  for (const [text, replacement, result] of [
    ['ab cd', '\\u\\1 \\U\\2x\\Ey', 'Ab CDXy'],
    ['AB CD', '\\l\\1 \\L\\2X\\Ey', 'aB cdxY'],
    ['Ab Cd', '\\l\\1 x \\Ly z\\E w', 'ab X y z W'],
    ['AB CD', '\\u\\L\\1 \\L\\u\\2', 'Ab Cd'],
    ['ab cd', '\\U\\1\\lXy', 'ABxY'],
    ['ab cd', '\\u\\3x\\u', 'X'],
    ['𐐨b cd', '\\u\\1', '𐐀b'],
  ]) {
    it(`lets the case escapes in ${replacement} override the case of ${text}`, () => {
      assert.equal(replace(text, '\\(..\\) \\(..\\)', replacement).text, result);
    });
  }

  it('takes fixed case and literal text', () => {
    assert.equal(replace('AB', 'ab', 'x\\&', { fixedCase: true }).text, 'xAB');
    assert.equal(replace('AB', 'ab', 'x\\&', { literal: true }).text, 'X\\&');
  });

  it('replaces one group, and fits point and the match to the new text', () => {
    assert.deepEqual(replace('abc', '\\(a\\)\\(b\\)\\(c\\)', 'xyz', { group: 2 }), {
      text: 'axyzc',
      point: 4,
      match: [0, 5, 0, 1, 1, 4, 4, 5],
    });
    assert.throws(() => replace('a', 'a\\(b\\)?', 'x', { group: 1 }), /subexpression does not exist/);
  });
});
