import assert from 'node:assert/strict';
import { lispString } from '../../src/features/re-builder/lisp-string';
import { tokenizerFor } from '../support/tokenize';

const r = String.raw;

/** Each regexp with its tokens. A scope is given by one of its words. */
const EXAMPLES: [regexp: string, ...tokens: [text: string, scope: string][]][] = [
  [r`\(a\|b\)+\1`, [r`\(`, 'group'], [r`\|`, 'or'], [r`\)`, 'group'], ['+', 'quantifier'], [r`\1`, 'back-reference']],
  [r`\(?:a\)\(?12:`, [r`\(?:`, 'group'], [r`\)`, 'group'], [r`\(?12:`, 'group']],
  [r`^a*?b\{2,\}$`, ['^', 'anchor'], ['*?', 'quantifier'], [r`\{2,\}`, 'quantifier'], ['$', 'anchor']],
  ['*a^b$c(d|e){2}'],
  [r`a$\|^*\(+`, ['$', 'anchor'], [r`\|`, 'or'], ['^', 'anchor'], [r`\(`, 'group']],
  [r`\_<\w\s(\cg\'`, [r`\_<`, 'anchor'], [r`\w`, 'class'], [r`\s(`, 'class'], [r`\cg`, 'class'], [r`\'`, 'anchor']],
  [
    r`[^][:digit:]]`,
    ['[', 'punctuation'],
    ['^', 'negation'],
    [']', 'set'],
    ['[:digit:]', 'support'],
    [']', 'punctuation'],
  ],
  [r`[\]*`, ['[', 'punctuation'], ['\\', 'set'], [']', 'punctuation'], ['*', 'quantifier']],
  [r`\.\\(\{x`, [r`\.`, 'escape'], ['\\\\', 'escape'], [r`\{`, 'invalid']],
];

function assertTokens(found: [string, string][], expected: [string, string][]) {
  const brief = found.map(([text, scope], i) => [
    text,
    scope.split(/[.-](?!ref)/).includes(expected[i]?.[1]) ? expected[i][1] : scope,
  ]);
  assert.deepEqual(brief, expected);
}

describe('the regexp grammars', () => {
  for (const [regexp, ...tokens] of EXAMPLES) {
    it(`tokenizes ${regexp}, bare and as a Lisp string`, async () => {
      assertTokens((await tokenizerFor('emacs-regexp.tmLanguage.json'))(regexp), tokens);
      const quoted = (await tokenizerFor('emacs-regexp-read.tmLanguage.json'))(lispString(regexp));
      assertTokens(
        quoted.filter(([, scope]) => !scope.includes('string')),
        tokens.map(([text, scope]) => [lispString(text).slice(1, -1), scope]),
      );
    });
  }

  it('marks a backslash that Lisp would swallow', async () => {
    const tokens = (await tokenizerFor('emacs-regexp-read.tmLanguage.json'))(r`"\(\n\"" ; x`);
    assertTokens(tokens, [
      ['"', 'string'],
      [r`\(`, 'invalid'],
      [r`\n`, 'escape'],
      [r`\"`, 'escape'],
      ['"', 'string'],
      ['; x', 'comment'],
    ]);
  });

  it('tokenizes rx forms', async () => {
    const tokens = (await tokenizerFor('emacs-regexp-rx.tmLanguage.json'))(`'(: bol (? ?\\() (= 2 "a"))`);
    assertTokens(tokens, [
      [':', 'keyword'],
      ['bol', 'support'],
      ['?', 'keyword'],
      ['?\\(', 'character'],
      ['=', 'keyword'],
      ['2', 'numeric'],
      ['"', 'string'],
      ['a', 'string'],
      ['"', 'string'],
    ]);
  });
});
