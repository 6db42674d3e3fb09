import assert from 'node:assert/strict';
import { evalLisp } from '../../src/core';
import { shown } from '../replace/play';
import { type Play, playKeys, type Step } from '../support/play-keys';

const play = (text: string, keys: Step[], more: Partial<Play> = {}) =>
  playKeys({ text, keys, language: 'javascript', ...more });
const searching = (pattern: string, start = 'C-s'): Step[] => [`${start} M-s $`, { type: pattern }];

describe('an incremental search for a code pattern', () => {
  it('shows the match, its holes and the count', () => {
    const player = play('F(1, 2); "f(1, 2)"; f(g(a, b),\n c); f(d, e)', searching('f($A, $B)'));
    assert.deepEqual([shown(player, 'isearch-group-1'), shown(player, 'isearch-group-2')], [['g(a, b)'], ['c']]);
    assert.equal(player.echo, '1/2 Code I-search: f($A, $B)');
  });

  it('comes back to an earlier place that a further key makes match', () => {
    assert.deepEqual(shown(play('f(a); f(b, c)', searching('f($A, $$$B)')), 'isearch'), ['f(a)']);
    assert.deepEqual(shown(play('f(a)', searching('f($A, $$$B)')), 'isearch'), ['f(a)']);
  });

  it('repeats, goes backward, and recalls the mode with the string', () => {
    const text = 'f(1) f(2) f(3)';
    assert.deepEqual(shown(play(text, [...searching('f($A'), 'C-s', { type: ')' }]), 'isearch'), ['f(2)']);
    assert.deepEqual(shown(play(text, [...searching('f($A)', 'C-r'), 'C-r'], { point: 14 }), 'isearch'), ['f(2)']);
    assert.deepEqual(shown(play(text, [...searching('f($A)'), 'RET C-s C-s']), 'isearch'), ['f(2)']);
  });

  it('says where a fault is', () => {
    assert.match(play('f(a)', searching('f($A]')).echo ?? '', /\[Unmatched \] at column 5 of the pattern/);
  });

  it('yanks text as it is', () => {
    assert.equal(play('$A(B)', ['C-s M-s $ M-s C-e']).echo, '1/1 Code I-search: \\$A(B)');
  });

  it('starts from an argument', () => {
    assert.equal(play('x; f(1)', [{ run: 'isearch-forward', args: { string: 'f($_)', mode: 'code' } }]).point, 7);
  });
});

describe('M-s $ in a prompt for a regexp', () => {
  const answer = (name: string, pattern: string): Step[] => [{ run: name }, 'M-s $', { type: pattern }, 'RET'];

  it('shows in the title, and colours the holes', () => {
    const player = play('f(a, b)', [{ run: 'how-many' }, 'M-s $', { type: 'f($A, $B)' }]);
    assert.equal(player.view.box?.title, 'How many matches for code pattern');
    assert.deepEqual(shown(player, 'isearch-group-2'), ['b']);
    assert.equal(player.press('M-s $').view.box?.title, 'How many matches for regexp');
  });

  it('lists in occur what only the whole text can tell', () => {
    const player = play('/*\nf(0) */ f(1); f(\n2)\nx\n', answer('occur', 'f($A)'));
    assert.equal(
      player.occur,
      '2 matches in 1 line for code "f($A)" in buffer: case.txt\n      2:f(0) */ f(1); f(\n       :2)\n',
    );
  });

  it('serves the line commands, the nonincremental search, sorting and aligning', () => {
    assert.equal(play('f(\n1)\n// f(2)\n', answer('flush-lines', 'f($A)')).text, '// f(2)\n');
    assert.equal(play('F(1) f(2)', answer('re-search-forward', 'f($A)')).point, 9);
    const all = (text: string, keys: Step[]) => play(text, keys, { mark: 0, point: text.length }).text;
    assert.equal(
      all('f(1, z); f((2, 3), y); F(4, a)', [...answer('sort-regexp-fields', 'f($A, $B)'), { type: '\\2' }, 'RET']),
      'f((2, 3), y); f(1, z); F(4, a)',
    );
    assert.equal(all('a["= 1"] = 1\nb = 2', answer('align-regexp', '= $A')), 'a["= 1"]\t= 1\nb\t\t= 2');
  });

  it('comes back with a pattern that is recalled', () => {
    const player = play('f(1) f(2)', [...answer('how-many', 'f($A)'), { run: 'how-many' }, 'M-p RET']);
    assert.equal(player.echo, '2 occurrences');
  });
});

describe('Lisp', () => {
  it('has the named regexps and the regexp of a code pattern', () => {
    assert.equal(evalLisp('(progn (string-match "f[[:sexp:]]" "f(a (b)) c") (match-end 0))'), '8');
    const form =
      '(progn (insert "F(1) f(g(a, b))") (goto-char 1) (re-search-forward (code-pattern-regexp "f($A)")) (match-string 1))';
    assert.equal(evalLisp(form), '"g(a, b)"');
  });
});
