import assert from 'node:assert/strict';
import { compileCodePattern } from '../../src/core';
import { syntaxTableFor } from '../../src/engine/characters/languages';
import { codePatternRegexp } from '../../src/engine/code-patterns/pattern-regexp';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { prefilterPattern } from '../../src/files/finding/prefilter';
import { allMatches } from './support';

const r = String.raw;

/** `found` has the holes of each match, or its text if the pattern has none. */
type Example = [pattern: string, text: string, ...found: string[]];

const EXAMPLES: Record<string, Example[]> = {
  javascript: [
    ['put($A, $B)', "put(f(a, b), ')') put(1) put(1, 2, 3) put()", "f(a, b) ¦ ')'"],
    ['put($A,$B,)', 'put /* c */ (\n  a, // d\n  b,\n); put(1,2)', 'a ¦ b', '1 ¦ 2'],
    ['put($A)', 'output(1); put2(2); Put(3); a.put(4); a?.\n put(5); "put(6)"; // put(7)\n[...put(8)]', '8'],
    ['put($A)', '`put(1) ${put(2)}`; x = /put(3)/; put(/[)]/)', '2', '/[)]/'],
    ['put($A)', 'put(a]; put([b), c); put(d); put(e', 'd'],
    ['put($A)', 'put(a; b); put(\n a +\n b\n); put(() => { a; b, c })', 'a +\n b', '() => { a; b, c }'],
    ['f($_, $A, $_)', 'f(1, 2, 3)', '1 ¦ 2 ¦ 3'],
    ['f($A, $A)', 'f(a+b, a /**/ + b); f(a, ab); f(a, a.b); f("a b", "a  b"); f([1,], [1])', 'a+b', '[1,]'],
    ['$A === $A', 'a.b === a.b; a === a.b; b.a === a', 'a.b'],
    ['f($$$A)', 'f(); f( a, b, )', '', 'a, b'],
    ['f($A, $$$B)', 'f(); f(a); f(a,); f(a, b, c)', 'a ¦ ', 'a ¦ ', 'a ¦ b, c'],
    ['f($$$A, $B)', 'f(a); f(a, b, c,)', ' ¦ a', 'a, b ¦ c'],
    ['f($$$A, x, $$$B)', 'f(x); f(a, x, b, x); f(a + x); f(xx)', ' ¦ ', 'a ¦ b, x'],
    ['f($$$A, $$$B, x)', 'f(x); f(a, b, x)', ' ¦ ', ' ¦ a, b'],
    ['if ($A) { $$$B }', 'if (a) { b; { c } d() } if (e) {}', 'a ¦ b; { c } d()', 'e ¦ '],
    ['{ $$$A; f(); $$$B }', '{ f(); } { a; b; f(); c; }', ' ¦ ', 'a; b ¦ c;'],
    ['{ $$$A f(); }', '{ a.f(); } { b; f(); }', 'b;'],
    ['{ return $A }', '{ return a + b; } { return\n a }', 'a + b'],
    [
      '$A.x()',
      '1 + a.b[0](c)?.d.x(); new A(1).x(); (a || b).x(); "s".x(); return [1].x()',
      'a.b[0](c)?.d',
      'new A(1)',
      '(a || b)',
      '"s"',
      '[1]',
    ],
    ['$A.$B($C)', 'a\n  .b(1)\n  .c(2)', 'a\n  .b(1) ¦ c ¦ 2'],
    ['$F($A)', 'if (a) f(b); while (c) {}', 'f ¦ b'],
    ['x = $A', 'x = a.b(c) + 1; x = -1.5e-3; x = await f()\n[1].g(); x == 2; x = f(', 'a.b(c)', '-1.5e-3', 'await f()'],
    ['x = 1', 'x = 1.5; x = 10; x += 1; x=1;', 'x=1'],
    ['x = $A;', 'x = a\ny = b; x = a\n  .b() +\n c;', 'a\n  .b() +\n c'],
    ['($A == $B)', '(a + 1 == b >> 1) (a && b == c) (a == b ? c : d) (a === b)', 'a + 1 ¦ b >> 1'],
    ['($A - $B)', '(a - b - c) (a * -b) (a - b * c) (a - b + c)', 'a - b ¦ c', 'a ¦ b * c'],
    ['f(!$A)', 'f(!a.b); f(!a && b)', 'a.b'],
    ['f($A.b())', 'f(x.y.b()); f(1 + y.b())', 'x.y'],
    ['new $A($B)', 'new a.B().c(1); new a.B(2).c(3)', 'a.B ¦ 2'],
    ['f($A, $B)', 'f(a < b, c > d); f(a<b, c>(d)); f(new Map<K, V>())', 'a < b ¦ c > d', 'a<b ¦ c>(d)'],
    ['f($A, $B)', "f(<p a={1}>one, don't <b/></p>, root)", "<p a={1}>one, don't <b/></p> ¦ root"],
    ["require('$A')", "require('a,b'); require(''); require(c); require('a' + 'b')", 'a,b', ''],
    ['f("a $B")', 'f("a $B"); f("a b"); f("a  $B")', 'f("a $B")'],
    ['`a ${$A}`', '`a ${ b + c }`; `a ${b} `', 'b + c'],
    ['$($A).on($B)', '$("a").on(b); $$("c").on(d)', '"a" ¦ b'],
    ['é($A)', 'é("😀"); né(1)', '"😀"'],
  ],
  typescript: [
    [
      'f($A, $B)',
      'f(new Map<K, Set<V>>(), x as A<B, C>); f(g<A, B>(1)); f(<T, U>(a) => a)',
      'new Map<K, Set<V>>() ¦ x as A<B, C>',
    ],
    [
      'f($A, $B)',
      'f(a < b, c > d); f(a<b, c>d); f(a<b, c > d); f(i<n, j> 0)',
      'a < b ¦ c > d',
      'a<b ¦ c>d',
      'a<b ¦ c > d',
      'i<n ¦ j> 0',
    ],
    ['Promise<$A>', 'let a: Promise<Map<K, V | W>>', 'Map<K, V | W>'],
    ['$A < $B', 'new Map<K, V>(); i<n', 'i ¦ n'],
    ['$A > $B', 'f<T>(x); a >> b; c > d', 'c ¦ d'],
    ['$A.x()', 'a!.b<T>().x()', 'a!.b<T>()'],
  ],
  python: [
    [
      'f($A, $B)',
      'f(lambda a, b: a, key=lambda c=lambda d, e: 1, g=2: c)',
      'lambda a, b: a ¦ key=lambda c=lambda d, e: 1, g=2: c',
    ],
    ['f($A)', 'f(x for x in y); f("a"\n  "b"); f \\\n (*c)', '"a"\n  "b"', '*c'],
    ['f($$$A, $B)', 'f(a for a, b in c)'],
    ['f($A)', `f"{f(1):#x} {{f(2)}}" "{f(3)}" # f(4)`, '1'],
    ['[$A for $B in $C]', '[a for a, b in c.d()] [a for a in b if c]', 'a ¦ a, b ¦ c.d()'],
    ['return $A', 'return\nf()\nreturn f"a".b', 'f"a".b'],
    ['if $A: $$$B', 'if a or b:\n  c\n\n  d(1,\n2)\nelse:\n  e', 'a or b ¦ c\n\n  d(1,\n2)'],
    ['($A is None)', '(a.b is None) (not a is None) (a or b is None)', 'a.b'],
  ],
  java: [
    [
      'f($A, $B)',
      'f(new HashMap<String, List<?>>(), A.<K, V>of()); f((a, b) -> a)',
      'new HashMap<String, List<?>>() ¦ A.<K, V>of()',
    ],
    ['$T $N = $V;', 'Map<K, V> m =\n  new\n  M();', 'Map<K, V> ¦ m ¦ new\n  M()'],
    ['if ($A) $B;', 'if (a) { b(); }\nc(); if (d) e();', 'd ¦ e()'],
  ],
  cpp: [['f($A)', 'p->f(1); n::f(2); f(std::pair<A, B&&>{1, 2}); f(R"(,)")', 'std::pair<A, B&&>{1, 2}', 'R"(,)"']],
  csharp: [['F($A)', 'F($"{a,5:#,0} {G("b,")}"); F(G<A, B>(c))', '$"{a,5:#,0} {G("b,")}"', 'G<A, B>(c)']],
  go: [
    [
      'append($A, $B)',
      "append(a, T{1, 2}); append(b, ','); append(c, `,)`...)",
      'a ¦ T{1, 2}',
      "b ¦ ','",
      'c ¦ `,)`...',
    ],
  ],
  rust: [
    ['f($A, $B)', 'f(|a, b| a | b, g::<A, B>()); f(a | b, c | d)', '|a, b| a | b ¦ g::<A, B>()', 'a | b ¦ c | d'],
    ['$A.unwrap()', 'a::b(c)?.d::<T>().unwrap(); vec![1].unwrap()', 'a::b(c)?.d::<T>()', 'vec![1]'],
    ['if $A { return; }', 'if a { b } else if c { return; }', 'c'],
  ],
  ruby: [['$A.f($B)', '@a.b?.f(c: 1); "#{d.f(:e)}"', '@a.b? ¦ c: 1', 'd ¦ :e']],
  lua: [
    [
      'f($A, $B)',
      'f(function(a) if a then return 1, 2 end return 3, 4 end, b) a:f(1, 2)',
      'function(a) if a then return 1, 2 end return 3, 4 end ¦ b',
    ],
  ],
  elixir: [['f($A, $B)', 'f(fn a, b -> a end, do: 1)', 'fn a, b -> a end ¦ do: 1']],
  php: [
    ['$this->f($A)', '$this->f($a); $that->f($b)', '$a'],
    ['f($_GET[$A], \\$B)', "'a' . f($_GET['a'], $B); f($_GET['b'], $C)", "'a'"],
  ],
  shellscript: [
    ['cp $A $B', 'cp "a b" ${c}/d.e; cp f\nls; scp g h', '"a b" ¦ ${c}/d.e'],
    ['cd \\$HOME', 'cd $HOME; cd $HOMES; cd x', 'cd $HOME'],
    ['echo $$$A', 'echo a "b" \\\n c\nls', 'a "b" \\\n c'],
  ],
  lisp: [['(setq $A $B)', "(setq a-b '(1 2)) (setq a 1 b 2) (setq-local c d) (setq e ,@f)", "a-b ¦ '(1 2)", 'e ¦ ,@f']],
  css: [['margin: $A;', 'a { margin: 0 auto; scroll-margin: 0; }', '0 auto']],
  latex: [[r`\frac{$A}{$B}`, r`$\frac{a, \}}{\sqrt{b}}$ \fraction{c}{d}`, r`a, \} ¦ \sqrt{b}`]],
  haskell: [['f($A + $B)', 'f(a+b)', 'a ¦ b']],
};

describe('a code pattern', () => {
  for (const [language, examples] of Object.entries(EXAMPLES)) {
    for (const [pattern, text, ...found] of examples) {
      it(`${pattern} in ${language}: ${JSON.stringify(text)}`, () => {
        assert.deepEqual(allMatches(compileCodePattern(pattern, { language }), text, true), found);
      });
    }
  }

  it('searches backward, and within a bound', () => {
    const regexp = compileCodePattern('$A.f($B)', { language: 'javascript' });
    assert.deepEqual(regexp.searchBackward('a.f(1); bb.c.f(2)', 17), [8, 17, 8, 12, 15, 16]);
    assert.equal(regexp.searchForward('a.f(1)', 0, 5), null);
  });

  it('has more than nine holes', () => {
    const names = [...'ABCDEFGHIJK', 'K'];
    const regexp = compileCodePattern(`f(${names.map((name) => `$${name}`)})`);
    assert.equal(regexp.matchAt(`f(${names})`, 0)?.length, 24);
    assert.equal(regexp.matchAt(`f(${names.with(-1, 'A')})`, 0), null);
  });

  it('matches as far as it goes at every key', () => {
    const [pattern, text] = ['log.put($A, "b c", [$$$REST], \\$X)', 'log.put(a + 1, "b c", [d, e], $X)'];
    const language = { language: 'javascript', syntaxTable: syntaxTableFor('javascript') };
    const found = Array.from(pattern, (_, index) => {
      const regexp = compileRegexp(codePatternRegexp(pattern.slice(0, index + 1), language, true), language);
      return allMatches(regexp, text)[0];
    });
    assert.deepEqual(
      [...new Set(found)].slice(7).map((match) => match?.slice(7)),
      [
        '(',
        '(a + 1',
        '(a + 1,',
        '(a + 1, "',
        '(a + 1, "b',
        '(a + 1, "b ',
        '(a + 1, "b c',
        '(a + 1, "b c"',
        '(a + 1, "b c",',
      ].concat(
        ['[', '[d, e', '[d, e]', '[d, e],', '[d, e], $', '[d, e], $X', '[d, e], $X)'].map(
          (rest) => `(a + 1, "b c", ${rest}`,
        ),
      ),
    );
  });

  const faults: [pattern: string, message: string, position: number][] = [
    ['f($A))', 'Unmatched ) at column 6 of the pattern', 5],
    ['f(\n  [$A)', 'Unmatched ) at line 2, column 6 of the pattern: the [ at line 2, column 3 is still open', 8],
    ['f($A, $$$A)', 'A name is used in two ways at column 7 of the pattern: $A and $$$A cannot be the same code', 6],
    ['$$$A, b', 'Nothing says where the list starts at column 1 of the pattern: put a token before it', 0],
  ];
  for (const [pattern, message, position] of faults) {
    it(`says: ${message}`, () => assert.throws(() => compileCodePattern(pattern), { message, position }));
  }

  it('matches nowhere if it has no code', () => {
    assert.equal(compileCodePattern(' // a', { language: 'c' }).searchForward('b // a', 0), null);
  });

  it('gives ripgrep the same text to look for in every language', () => {
    for (const language of ['javascript', 'lisp', undefined]) {
      assert.equal(
        prefilterPattern(compileCodePattern("require('lo-dash')", { language })),
        prefilterPattern(compileRegexp('require')),
      );
    }
  });

  it('lets ripgrep rule out files', () => {
    assert.equal(prefilterPattern(compileCodePattern('$A.equal($B, $B)')), prefilterPattern(compileRegexp('equal')));
  });
});
