import assert from 'node:assert/strict';
import { inProject, finding, replacing } from '../project/play';
import { rows, run, shown, typed } from '../replace/play';
import { type Play, playKeys, type Step } from '../support/play-keys';

const r = String.raw;
const SWAP = { from: 'put($A, $B)', to: 'put($B, $A)', mode: 'code' };

function replaced(from: string, to: string, text: string, language = 'javascript', more = {}) {
  return run(text, 'replace-string', { from, to, mode: 'code', ...more }, { language });
}

const inJavaScript = (text: string, keys: Step[], more: Partial<Play> = {}) =>
  playKeys({ text, keys, language: 'javascript', ...more });

describe('the replacement for a code pattern', () => {
  const examples: [name: string, from: string, to: string, text: string, result: string, language?: string][] = [
    [
      'keeps the layout if only holes change places',
      SWAP.from,
      SWAP.to,
      'put( /* c */\n  a, // d\n  b,\n)',
      'put( /* c */\n  b, // d\n  a,\n)',
    ],
    ['does so with a name used twice', 'f($A, $B, $A)', 'f($B, $A, $B)', 'f(a+1,\n  b, a + 1)', 'f(b,\n  a+1, b)'],
    ['does so around holes with no name', 'f($_, $A, $B)', 'f($_, $B, $A)', 'f(1,2,3)', 'f(1,3,2)'],
    ['lays out anew if anything else differs', 'put($A, $B)', 'set($A, $B)', 'put(\n  a,\n  b,\n)', 'set(a, b)'],
    [
      'indents a hole less',
      'eq($A, $B)',
      'expect($A).toBe($B)',
      '  eq(\n    {\n      a: 1,\n\n    },\n    b)',
      '  expect({\n    a: 1,\n\n  }).toBe(b)',
    ],
    [
      'indents a hole more, and its own lines',
      'f($A)',
      'g(\n\t$A,\n\n\t1\n)',
      '\tf([\n\t\ta\n\t])',
      '\tg(\n\t\t[\n\t\t\ta\n\t\t],\n\n\t\t1\n\t)',
    ],
    [
      'indents holes that change places',
      SWAP.from,
      SWAP.to,
      'put([\n  a\n],\n    b)',
      'put(b,\n    [\n      a\n    ])',
    ],
    [
      'leaves the lines of strings alone',
      'f($A)',
      'g(`\n`,\n  $A)',
      ' f([`a\n b`,\n c])',
      ' g(`\n`,\n   [`a\n b`,\n   c])',
    ],
    [
      'drops the comma of an empty list',
      'f($A, $$$B)',
      'g($$$B, $A, $$$B)',
      'f(a); f(a, b, c,)',
      'g(a); g(b, c, a, b, c)',
    ],
    ['moves an empty list', 'f($A, $$$B)', 'f($$$B, $A)', 'f(a); f(a,b)', 'f(a); f(b,a)'],
    ['drops the line of an empty list', 'if ($A) { $$$B }', 'while ($A) {\n  $$$B\n}', 'if (a) {}', 'while (a) {\n}'],
    [
      'keeps the comments of a block',
      'if ($A) { $$$B }',
      'while ($A) {\n  $$$B\n}',
      'if (a) {\n  // b\n  c; // d\n}',
      'while (a) {\n  // b\n  c; // d\n}',
    ],
    [
      'puts nothing behind a line comment',
      'if ($A) { $$$B }',
      'while ($A) { $$$B }',
      'if (a) {\n  c; // d\n}',
      'while (a) { c; // d\n }',
    ],
    [
      'moves a block of Python',
      'if $A: $$$B',
      'try:\n    if $A:\n        $$$B',
      '  if a:\n    b\n    c\n  d',
      '  try:\n      if a:\n          b\n          c\n  d',
      'python',
    ],
    ['takes backslashes as they are', 'f($A)', r`g("\n\\\1\&\?\,", $A)`, r`f('\t')`, r`g("\n\\\1\&\?\,", '\t')`],
    ['has a plain $', 'f($A)', r`g($a, \$A, $_GET, $A)`, 'f($b)', 'g($a, $A, $_GET, $b)', 'php'],
    ['fills a string', "f('$A')", 'g("x/$A")', "f('a b')", 'g("x/a b")'],
    ['keeps case as it is', 'f($A)', 'g($A, x)', 'f(ABC); F(d)', 'g(ABC, x); F(d)'],
    [
      'gives Lisp the holes',
      'f($A, $$$B)',
      r`\,(upcase $A)(\,(length $$$B), \,(identity \1)\,(1+ \#))`,
      'f(a, b, c); f(d)',
      'A(4, a1); D(0, d2)',
    ],
    [
      'replaces nested calls',
      SWAP.from,
      SWAP.to,
      'put(put(1, put(2, 3)), [put(4, 5)])',
      'put([put(5, 4)], put(put(3, 2), 1))',
    ],
    ['replaces them for Lisp too', 'f($A)', r`g(\,(upcase $A))`, 'f(f(a))', 'g(G(A))'],
    ['replaces a chain', '$A.f()', 'f($A)', 'a.f().b.f().f()', 'f(f(f(a).b))'],
    ['indents nested calls', 'f($A)', 'g(\n  $A\n)', 'f(f([\n  a\n]))', 'g(\n  g(\n    [\n      a\n    ]\n  )\n)'],
    ['takes a pattern that is only a hole', '$A', '<$A>', 'a.b + c', '<a.b> + <c>'],
  ];
  for (const [name, from, to, text, result, language] of examples) {
    it(name, () => assert.equal(replaced(from, to, text, language).text, result));
  }

  it('counts the nested calls that it replaces, and not those that it drops', () => {
    assert.equal(replaced('f($A, $B)', 'g($A, $A)', 'f(f(1, 2), f(3, 4))').echo, 'Replaced 2 occurrences');
  });

  it('replaces the same going backward', () => {
    const text = 'put(put(1, 2), put(3, 4)); put(5, 6);';
    const player = run(text, 'replace-string', { ...SWAP, backward: true }, { point: text.length });
    assert.deepEqual([player.text, player.echo], ['put(put(4, 3), put(2, 1)); put(6, 5);', 'Replaced 4 occurrences']);
  });

  it('takes calls nested 20,000 deep', () => {
    const nested = (name: string) => `${name}(`.repeat(20_000) + 'a' + ')'.repeat(20_000);
    assert.ok(replaced('f($A)', 'g($A)', nested('f')).text === nested('g'));
  });

  it('is not styled as an identifier, nor made a word search', () => {
    const more = { identifierStyle: true, delimited: true, caseFold: true };
    assert.equal(replaced('f($A)', 'my_g($A)', 'f(aB) F(c)', 'c', more).text, 'my_g(aB) F(c)');
  });

  const faults = [
    [
      'f($A, $$$B)',
      'g($B, $C)',
      r`Unknown hole $C at column 7 of the replacement: the pattern has $A, $$$B. A plain $ is \$`,
    ],
    ['f($_, $_)', 'g($_)', r`Unknown hole $_ at column 3 of the replacement: the pattern names none. A plain $ is \$`],
    ['f($A', 'g($A)', 'Unclosed ( at column 2 of the pattern'],
    ['f($A))', 'g($A)', 'Unmatched ) at column 6 of the pattern'],
    ['', 'g', 'The pattern has no code'],
  ];
  for (const [from, to, message] of faults) {
    it(`says: ${message}`, () => {
      const player = replaced(from, to, 'f(a)');
      assert.deepEqual([player.text, player.echo], ['f(a)', message]);
    });
  }
});

describe('a query-replace by a code pattern', () => {
  const start = typed('M-% M-s $', SWAP.from, SWAP.to);
  const text = 'put(put(1, 2), 3); put(4, 5)';

  it('shows what a call becomes with those in it, and takes all of that back', () => {
    const player = inJavaScript(text, start);
    assert.deepEqual(shown(player, 'query-replace'), ['put(put(1, 2), 3)→put(3, put(2, 1))']);
    assert.equal(player.press('y').text, 'put(3, put(2, 1)); put(4, 5)');
    assert.deepEqual([player.press('u q').text, player.echo], [text, 'Replaced 0 occurrences']);
  });

  it('asks about the calls in one that is skipped', () => {
    assert.equal(inJavaScript(text, [...start, 'n y n']).text, 'put(put(2, 1), 3); put(4, 5)');
    assert.equal(inJavaScript('a.f().f()', [...typed('M-% M-s $', '$A.f()', 'f($A)'), 'n y']).text, 'f(a).f()');
  });

  it('previews a half-typed pattern, with a colour for each hole', () => {
    const player = inJavaScript('f(a, b, c, d)', ['C-M-% M-s $', { type: 'f($A, $B, $C, $' }]);
    assert.equal(player.view.box?.title, 'Query replace code pattern');
    assert.deepEqual(shown(player, 'lazy-highlight'), ['f(a, b, c,']);
    assert.deepEqual(
      ([1, 2, 3] as const).map((hole) => shown(player, `isearch-group-${hole}`)),
      [['a'], ['b'], ['c']],
    );
    assert.deepEqual(rows(player), ['Unclosed ( at column 2 of the pattern']);
  });

  it('stays in the prompt that has a fault', () => {
    const player = inJavaScript('f(a)', [
      'M-% M-s $',
      { type: 'f($A' },
      'RET',
      { type: ')' },
      'RET',
      { type: '$B' },
      'RET',
    ]);
    assert.match(rows(player).join(), /Unknown hole \$B at column 1/);
    assert.equal(player.press('DEL', { type: 'A' }, 'RET !').text, 'a');
  });

  it('offers the mode for a text with holes, and remembers it for that text', () => {
    const player = inJavaScript('put(1, 2)', ['M-%', { type: SWAP.from }]);
    assert.deepEqual(rows(player), ['This has matches as a code pattern']);
    player.press('M-s $ RET', { type: SWAP.to }, 'RET !', (it) => it.editor.moveTo(0));
    assert.equal(player.press('M-% RET !').text, 'put(1, 2)');
    assert.equal(
      player.press('M-%', { type: 'x' }).view.box?.title,
      `Query replace (default ${SWAP.from} → ${SWAP.to})`,
    );
  });

  it('starts from a search', () => {
    const keys: Step[] = ['C-s M-s $', { type: SWAP.from }, 'M-%', { type: SWAP.to }, 'RET !'];
    assert.equal(inJavaScript(text, keys).text, 'put(3, put(2, 1)); put(5, 4)');
  });

  it('gives the holes to query-replace-regexp-eval, and runs beside other pairs', () => {
    assert.equal(
      run('f(a)', 'query-replace-regexp-eval', { from: 'f($A)', to: '(upcase $A)', mode: 'code' }, { keys: ['!'] })
        .text,
      'A',
    );
    const pairs = [
      ['f($A)', 'g($A)'],
      ['g($A)', 'f($A)'],
    ];
    assert.equal(
      run('f(a) g(b)', 'query-replace-parallel', { pairs, mode: 'code' }, { keys: ['!'] }).text,
      'g(a) f(b)',
    );
  });
});

describe('a code pattern in a recipe', () => {
  const saved = (recipes: object) =>
    run('put(1, 2)', 'replace-string', SWAP, {
      settings: { 'replace-recipes': recipes },
      keys: [{ run: 'replace-save-recipe', args: { name: 'T' } }],
    });

  it('makes it version 3, so that an older release says why it cannot run it', () => {
    const step = { from: 'a', to: 'b' };
    const stored = saved({ T: { version: 1, steps: [step] } }).settings['replace-recipes'];
    assert.deepEqual(stored, { T: { version: 3, steps: [step, { ...SWAP, regexp: false }] } });
  });

  it('runs as it was stored', () => {
    const settings = {
      'replace-recipes': { T: { version: 3, steps: [SWAP, { ...SWAP, to: r`set($A, "\?", $B)`, regexp: true }] } },
    };
    assert.equal(run('put(1, 2)', 'replace-run-recipe', { name: 'T' }, { settings }).text, r`set(2, "\?", 1)`);
  });
});

describe('a code pattern in a project', () => {
  const files = {
    'a.py': "put(')', put(1, 2)) # put(3, 4)\n",
    'b.ts': "put(')', x) // put(3, 4)\n",
    'c.txt': "put(')', x)\n",
  };

  it('reads each file in its own language, and passes over one in which it is faulty', () => {
    assert.deepEqual(inProject(files, [finding("put(')', $A)", { mode: 'code' })]).listed(), ['a.py', 'b.ts']);
  });

  it('replaces, and counts the nested calls', () => {
    const player = inProject(files, [replacing(SWAP.from, SWAP.to, { mode: 'code' }), 'y Y']);
    assert.equal(player.document('a.py').model.text, "put(put(2, 1), ')') # put(3, 4)\n");
    assert.equal(player.document('b.ts').model.text, "put(x, ')') // put(3, 4)\n");
    assert.match(player.echo ?? '', /^Replaced 3 occurrences in 2 files/);
  });

  it('replaces in the listed matches', () => {
    const player = inProject(files, [finding(SWAP.from, { mode: 'code' }), 'r', { type: SWAP.to }, 'RET', 'y Y'], {});
    assert.equal(player.document('a.py').model.text, "put(put(2, 1), ')') # put(3, 4)\n");
    assert.equal(player.document('b.ts').model.text, "put(x, ')') // put(3, 4)\n");
  });
});
