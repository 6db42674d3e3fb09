import assert from 'node:assert/strict';
import fc from 'fast-check';
import { playKeys, type Step } from '../support/play-keys';
import { rows, run, shown, typed } from './play';

const SWAP = [
  ['left', 'right'],
  ['right', 'left'],
];
const START: Step = { run: 'query-replace-parallel' };
const strings = (text: string, pairs: unknown, keys = '!', args = {}) =>
  run(text, 'query-replace-parallel', { pairs, ...args }, { keys: [keys] });
const regexps = (text: string, ...pairs: string[][]) =>
  run(text, 'query-replace-parallel-regexp', { pairs }, { keys: ['!'] });

describe('a parallel replace', () => {
  it('swaps, keeping case, as one undo step', () => {
    const { undoSteps, echo } = strings('left, Right, right, LEFT', SWAP);
    assert.deepEqual([undoSteps.slice(1), echo], [['right, Left, left, RIGHT'], 'Replaced 4 occurrences']);
  });

  it('asks about each match by its own pair', () => {
    assert.equal(strings('left Right', SWAP, 'y').echo, 'Query replacing right with Left: (? for help)');
    assert.equal(strings('left right left right', SWAP, 'y y u n y ^ y y').text, 'right right right left');
  });

  it('edits the replacement of one pair', () => {
    assert.equal(strings('left right left right', SWAP, 'n e s RET !').text, 'left lefts right lefts');
  });

  it('lets a capital make its own pair exact', () => {
    assert.equal(
      strings('a A b B', [
        ['A', 'x'],
        ['b', 'y'],
      ]).text,
      'a x y Y',
    );
  });

  it('takes the longest string, and the first regexp', () => {
    assert.equal(
      strings('item items', [
        ['item', 'row'],
        ['items', 'list'],
      ]).text,
      'row list',
    );
    assert.equal(regexps('ab b', ['a', 'x'], ['\\w+', 'y']).text, 'xy y');
  });

  it('gives each regexp its own groups', () => {
    const player = regexps('aa f(1) ab', ['f(\\(.\\))', 'g[\\,(1+ \\#1)]'], ['\\(\\w\\)\\1', '\\1\\#']);
    assert.equal(player.text, 'a0 g[2] ab');
  });

  it('takes whole words, and goes backward', () => {
    const args = { delimited: true, backward: true, wholeBuffer: true };
    assert.equal(strings('left leftover right', SWAP, '.', args).text, 'left leftover left');
    assert.equal(strings('left leftover right', SWAP, '!', args).text, 'right leftover left');
  });

  it('highlights the matches of all pairs', () => {
    const player = run('left right left', 'query-replace-parallel', { pairs: SWAP });
    assert.deepEqual(shown(player, 'lazy-highlight'), ['left', 'right', 'left']);
  });

  for (const pairs of [[], 'a', [['a']], [['a', 1]], [['', 'b']]]) {
    it(`refuses the pairs ${JSON.stringify(pairs)}`, () => {
      assert.match(run('a', 'query-replace-parallel', { pairs }).echo, /^The argument "pairs" must be a list/);
    });
  }

  it('matches as the alternatives of one regexp do, however far apart', () => {
    const texts = fc.string({ unit: fc.constantFrom('a', 'b', 'ab', '\n', '😀', '-'.repeat(255)), maxLength: 30 });
    const sources = fc.array(fc.constantFrom('a', 'ab', 'b+', '^', 'a*', '😀', '-b', '\n.'), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(texts, sources, fc.boolean(), (text, sources, backward) => {
        const options = { backward, wholeBuffer: true };
        const pairs = sources.map((source) => [source, '<\\&>']);
        const parallel = run(text, 'query-replace-parallel-regexp', { pairs, ...options }, { keys: ['! C-g'] });
        const joined = run(
          text,
          'query-replace-regexp',
          { from: sources.join('\\|'), to: '<\\&>', ...options },
          { keys: ['! C-g'] },
        );
        assert.equal(parallel.text, joined.text);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('the prompts of a parallel replace', () => {
  const first = typed(START, 'a', 'b');

  it('read pairs until an empty one', () => {
    assert.equal(playKeys({ text: 'a b c', keys: [...first, 'b RET c RET c RET RET RET !'] }).text, 'b c ');
  });

  it('list and preview the pairs so far', () => {
    const player = playKeys({ text: 'a b', keys: first });
    assert.deepEqual([rows(player), shown(player, 'preview')], [['a → b'], ['a→b']]);
    assert.deepEqual(shown(playKeys({ text: 'a b', keys: [...first, 'b RET x'] }), 'preview'), ['a→b', 'b→x']);
  });

  it('keep the pairs when one is invalid', () => {
    const keys = [
      ...typed({ run: 'query-replace-parallel-regexp' }, 'a', 'b'),
      '[ RET b ] RET \\ x RET DEL & c RET RET !',
    ];
    assert.equal(playKeys({ text: 'a b', keys }).text, 'b bc');
  });

  it('repeat the last pairs for an empty first answer', () => {
    assert.equal(playKeys({ text: 'a b a b', keys: [...first, 'M-s t RET RET y .', START, 'RET !'] }).text, 'b a b a');
    assert.equal(playKeys({ text: 'a', keys: [START, 'RET'] }).echo, 'There is no pair to replace');
  });

  it('come back as a form with C-x M-:', () => {
    const keys = [...first, 'M-s t RET RET q C-x M-:'];
    assert.equal(playKeys({ text: 'a b a', keys }).view.box?.value, '(query-replace-parallel "a" "b" "b" "a")');
    assert.equal(playKeys({ text: 'a b a', keys: [...keys, 'RET !'] }).text, 'a a b');
  });
});

describe('M-s t', () => {
  const earlier = [...typed('M-%', 'x', 'y'), ...typed('M-%', 'a → b', 'c')];
  const value = (...keys: Step[]) => playKeys({ text: '', keys: [...earlier, 'M-%', ...keys] }).view.box?.value;

  it('exchanges the halves of the default, or of a recalled pair as it was edited', () => {
    assert.equal(value('M-s t'), 'c → a → b');
    assert.equal(value('M-s t M-s t'), 'a → b → c');
    assert.equal(value('M-p M-p C-e z M-s t'), 'yz → x');
    assert.equal(playKeys({ text: 'c', keys: [...earlier, 'M-% M-s t RET !'] }).text, 'a → b');
  });

  it('exchanges them in the second prompt', () => {
    assert.equal(playKeys({ text: 'a b', keys: ['M-% a RET b M-s t RET !'] }).text, 'a a');
  });

  it('says why it cannot, and keeps the text', () => {
    assert.equal(value('a M-s t'), 'a');
    assert.match(playKeys({ text: '', keys: ['M-% M-s t'] }).echo, /no pair to exchange/);
    assert.match(playKeys({ text: '', keys: ['M-% a RET M-s t'] }).echo, /replacement is empty/);
  });
});
