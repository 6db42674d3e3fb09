import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { searchBackward, searchForward } from '../../src/engine/buffer/search';
import { syntaxTableFor } from '../../src/engine/characters/languages';
import { codePatternRegexp } from '../../src/engine/code-patterns/pattern-regexp';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { compileWith, PLAIN, TUNINGS } from '../regexp/support/tunings';
import { readCases } from '../support/read-cases';
import { allMatches } from './support';

const r = String.raw;

describe("[[:sexp:]], against Emacs's forward-sexp", () => {
  const cases = readCases<{ language: string; text: string; sexps: number[][] }>('sexps.jsonl');
  for (const language of new Set(cases.map((recorded) => recorded.language))) {
    it(`in ${language}`, () => {
      const regexp = compileRegexp('[[:sexp:]]', { language });
      for (const { text, sexps } of cases.filter((recorded) => recorded.language === language)) {
        const found = Array.from(text, (_, at) => regexp.matchAt(text, at)).filter((match) => match !== null);
        const shown = (spans: number[][]) => spans.map(([start, end]) => `${start} ${text.slice(start, end)}`);
        assert.deepEqual(shown(found), shown(sexps), text);
      }
    });
  }
});

describe('the built-in named regexps', () => {
  const examples: [regexp: string, language: string, text: string, found: string[]][] = [
    ['f[[:sexp:]]', 'c', 'f(a]; f(b); f(c', ['f(b)']],
    ['f[[:sexp:]]', 'c', 'foo; "f(a)" /* f(b) */ f([c), d)', []],
    ['f[[:sexp:]]', 'c', 'f("a)\n, b)', []],
    ['f[[:sexp:]]', 'javascript', '`${f(`)${1}`)}`', ['f(`)${1}`)']],
    ['f([[:balanced:]])', 'c', 'f() f(g(")") /* ) */) f(g(', ['f()', 'f(g(")") /* ) */)']],
    ['([[:balanced:]],', 'c', '(a(1, 2), b, c) (d) ,', ['(a(1, 2),']],
    ['{[[:balanced:]]}', 'latex', r`{a \} % }` + '\n}', [r`{a \} % }` + '\n}']],
    [r`(\s-*\([[:argument:]]\)`, 'typescript', 'f( new Map<K, V>(1) , b) g() h(a', ['( new Map<K, V>(1)']],
    ['=[[:argument:]]', 'python', 'f(k=lambda a, b: (a, b), n=1 # ,\n)', ['=lambda a, b: (a, b)', '=1 # ,']],
    ['[[:argument:]]', 'c', 'a + b , ", " ', ['a + b', '", "']],
    ['[[:string:]]', 'python', `"a" + 'b"' # "c"\n"""d\n""" "e`, ['"a"', `'b"'`, '"""d\n"""']],
    ['[[:string:]]', 'rust', `fn f<'a>(x: &'a str) { r#"a"b"# }`, ['#"a"b"#']],
    ['[[:comment:]]', 'c', '"// a" /* b *//* c */ // d\n// e', ['/* b */', '/* c */', '// d', '// e']],
    ['[[:comment:]]', 'scheme', '#| a #| b |# c |# d', ['#| a #| b |# c |#']],
  ];
  for (const [regexp, language, text, found] of examples) {
    it(`${regexp} in ${JSON.stringify(text)}`, () => {
      assert.deepEqual(allMatches(compileRegexp(regexp, { language }), text), found);
    });
  }

  it('know that a search starts in a string', () => {
    assert.deepEqual(compileRegexp('[[:string:]]', { language: 'c' }).searchForward('"a" + "b"', 1), [6, 9]);
  });

  it("give way to the user's own", () => {
    assert.deepEqual(allMatches(compileRegexp('[[:string:]]', { namedRegexps: { string: 'a+' } }), '"aa"'), ['aa']);
    assert.deepEqual(allMatches(compileRegexp('[[:sexp:]]', { characterClasses: { sexp: 'b' } }), '(b)'), ['b']);
    assert.deepEqual(allMatches(compileRegexp('[[:call:]]', { namedRegexps: { call: 'f[[:sexp:]]' } }), 'f(1)'), [
      'f(1)',
    ]);
  });

  it('cannot be part of a set', () => {
    assert.throws(() => compileRegexp('[^[:sexp:]]'), /write \[\[:sexp:\]\] alone/);
  });

  it('tell apart two languages that share a syntax table', () => {
    const found = (language: string) => allMatches(compileRegexp('[[:string:]]', { language }), '"${f("a")}"');
    assert.deepEqual([found('java'), found('kotlin')], [['"${f("', '")}"'], ['"${f("a")}"']]);
  });

  const language = 'typescript';
  const pieces = [
    'f(',
    'f(',
    ')',
    ')',
    '[',
    ']',
    ', ',
    'a',
    '.',
    '"',
    '`',
    '${',
    '}',
    '/*',
    '*/',
    '\n',
    '<',
    '>',
    '😀',
  ];
  const textOf = (maxLength: number, ...more: string[]) =>
    fc.array(fc.constantFrom(...pieces, ...more), { maxLength, size: 'max' }).map((parts) => parts.join(''));
  const asRegexp = (pattern: string) => codePatternRegexp(pattern, { language, syntaxTable: syntaxTableFor(language) });
  const sources = [
    ...['[[:sexp:]]+,', r`\([[:balanced:]]\)\(a*\)*)`, '.*[[:argument:]]', r`\([[:sexp:]]\), \1`, '[[:comment:]]f'],
    ...['f($A)', 'f($$$A, $B, $$$C)', '$A.$B', 'f($A, $A)'].map(asRegexp),
  ];

  it('give the same answers with each optimisation switched off', () => {
    const property = fc.property(fc.constantFrom(...sources), textOf(80), fc.nat(), (source, text, place) => {
      const [plain, ...others] = [PLAIN, ...Object.values(TUNINGS)].map((tuning) => {
        const regexp = compileWith(tuning, source, { language });
        const at = place % (text.length + 1);
        return [regexp.searchForward(text, at), regexp.searchBackward(text, at), regexp.searchForward(text, 0, at)];
      });
      for (const other of others) assert.deepEqual(other, plain);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('answer after any edits as they do for the same text afresh', () => {
    const long = ['word '.repeat(40), 'f(a, (b))'];
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), textOf(2), fc.nat()), { maxLength: 20, size: 'max' });
    const property = fc.property(
      fc.constantFrom(...sources.slice(3), 'f[[:sexp:]]'),
      textOf(120, ...long),
      edits,
      (source, text, steps) => {
        const buffer = new Buffer(text.replace(/😀/g, ''), 'sample', language);
        const regexp = compileRegexp(source, { language });
        for (const [place, length, inserted, asked] of steps) {
          const start = place % (buffer.size + 1);
          buffer.replace(start, Math.min(start + length, buffer.size), inserted.replace(/😀/g, ''));
          const at = asked % (buffer.size + 1);
          const found = [runToEnd(searchForward(buffer, regexp, at)), runToEnd(searchBackward(buffer, regexp, at))];
          assert.deepEqual(found, [regexp.searchForward(buffer.text(), at), regexp.searchBackward(buffer.text(), at)]);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
