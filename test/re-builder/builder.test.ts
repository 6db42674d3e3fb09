import assert from 'node:assert/strict';
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { type BuilderSyntax, readRegexp, writeRegexp } from '../../src/features/re-builder/syntaxes';
import { explainRegexp, explainRx } from '../../src/features/re-builder/explain';
import { groupsOf, innermost } from '../../src/features/re-builder/groups';
import { step, countMatches } from '../../src/features/re-builder/matches';
import { DEFAULT_SETTINGS as settings } from '../../src/features/settings';

const r = String.raw;
const read = (text: string, syntax: BuilderSyntax) =>
  runToEnd(readRegexp(text, { syntax, caseFold: false, target: new Buffer(), settings }));

describe("the regexp builder's text", () => {
  const spellings: [BuilderSyntax, string, string][] = [
    ['read', r`; note${'\n'} "\\(\t\"\x41\ \\)" `, '\\(\t"A\\)'],
    ['rx', `'(seq bol (+ digit))`, '^[[:digit:]]+'],
    ['rx', '(rx (group "a."))', r`\(a\.\)`],
    ['rx', 'bow "a"', r`\<a`],
    ['rx', '`(seq ,(upcase "a"))', 'A'],
  ];
  for (const [syntax, text, regexp] of spellings) {
    it(`reads ${text}`, () => assert.equal(read(text, syntax).regexp?.source, regexp));
  }

  it('keeps its matches in every syntax', () => {
    for (const syntax of ['string', 'read', 'rx'] as const) {
      const { regexp } = read(writeRegexp('"\\(a\\|\n\\)\\\\😀', syntax), syntax);
      assert.deepEqual(regexp?.searchForward('-"\n\\😀', 0), [1, 6, 2, 3]);
      assert.equal(read(writeRegexp('', syntax), syntax).spelling?.regexp, '');
    }
  });

  const faults: [BuilderSyntax, text: string, underlined: string, RegExp][] = [
    ['string', r`a\(b\)\(c`, r`\(`, /^Unmatched \(/],
    ['string', 'a[[:foo:]]', '[:foo:]', /class name/],
    ['read', r`"\n\\(a\\)\\2"`, r`\\2`, /back reference/],
    ['read', r`"a\u12"`, r`\u`, /escape/],
    ['read', '"a" b', 'b', /follows/],
    ['read', ' "a', '"a', /closing quote/],
    ['read', 'a', 'a', /double quotes/],
    ['rx', `'(seq digit dig)`, 'dig', /Unknown rx symbol/],
    ['rx', 'bol (+ "a"', '(+ "a"', /End of file/],
    ['rx', '(eval (while t))', '(eval (while t))', /steps/],
  ];
  for (const [syntax, text, underlined, message] of faults) {
    it(`underlines ${underlined} in ${text}`, () => {
      const { span, message: said } = read(text, syntax).fault!;
      assert.match(said, message);
      assert.deepEqual([span.start, span.end - span.start], [text.lastIndexOf(underlined), underlined.length]);
    });
  }

  it('takes back what an rx form changes', () => {
    assert.equal(read('(eval (progn (setq leak "a") leak))', 'rx').regexp?.source, 'a');
    assert.match(read('(eval leak)', 'rx').fault!.message, /void/);
  });
});

describe("the regexp builder's explanations", () => {
  const examples: [BuilderSyntax, text: string, at: string, RegExp][] = [
    ['string', r`\(a\)\(?:b\)\(c\)`, r`\)`, /^The end of group 2$/],
    ['string', r`a\d`, r`\d`, /A digit is \[0-9]/],
    ['string', 'x[^a-f[:space:]]', '[^a-f[:space:]]', /except: “a” to “f”, whitespace$/],
    ['string', r`a+?[`, '+?', /1 or more times, as seldom/],
    ['read', r`"\ta\\S-"`, r`\\S-`, /not whitespace/],
    ['rx', `'(seq "eow" eow)`, 'eow', /end of a word/],
  ];
  for (const [syntax, text, at, meaning] of examples) {
    it(`explains ${at} in ${text}`, () => {
      const start = text.lastIndexOf(at);
      const found =
        syntax === 'rx'
          ? runToEnd(explainRx(text, start + 1, settings))
          : explainRegexp(read(text, syntax).spelling!, start + 1, settings);
      assert.deepEqual(found?.span, { start, end: start + at.length });
      assert.match(found.meaning!, meaning);
    });
  }

  it('gives the regexp of an rx form', () => {
    assert.equal(runToEnd(explainRx(`'(seq (opt "ab") eol)`, 8, settings))?.regexp, r`\(?:ab\)?`);
  });
});

describe("the regexp builder's matches", () => {
  it('gives each stretch to the innermost group', () => {
    const match = compileRegexp(r`a\(b\(c\)\(\)d\)\(x\)?e`).searchForward('abcde', 0)!;
    const pieces = innermost(groupsOf(match)).map(({ group, start, end }) => `${'abcde'.slice(start, end)}${group}`);
    assert.deepEqual(pieces, ['a0', 'b1', 'c2', 'd1', 'e0']);
  });

  it('counts them all, and shows those in sight however many lie above', () => {
    let shown: number[] = [];
    const show = (near: number[][]) => void (shown = near.map(([start]) => start));
    const count = runToEnd(
      countMatches(new Buffer('a'.repeat(50_000)), compileRegexp('a'), { start: 30_000, end: 30_500 }, show),
    );
    assert.equal(count, 50_000);
    assert.ok(shown.includes(30_000) && shown.includes(30_499) && shown.length <= 2000);
  });

  it('steps over empty matches, both ways', () => {
    const go = (from: Parameters<typeof step>[2], forward: boolean) =>
      runToEnd(step(new Buffer('a\nb\nc'), compileRegexp('^'), from, forward));
    assert.deepEqual(go(2, true), { start: 2, end: 2, number: 2 });
    assert.equal(go({ start: 2, end: 2 }, true)?.start, 4);
    assert.equal(go({ start: 2, end: 2 }, false)?.start, 0);
    assert.equal(go(0, false), undefined);
  });
});
