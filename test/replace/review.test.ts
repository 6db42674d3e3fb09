import assert from 'node:assert/strict';
import fc from 'fast-check';
import { differsInOuterBlanks } from '../../src/interaction/ports/exact-diff';
import { CLOSE_TAB, type Play, type Player, playKeys } from '../support/play-keys';
import { run, typed } from './play';

const asDiff = (text: string, from: string, to: string, more?: Partial<Play>) =>
  run(text, 'replace-regexp-as-diff', { from, to }, more);
const afters = ({ diffs }: Player) => diffs.comparisons.map(({ after }) => after);
const COUNTING = '\\,(setq review-runs (1+ review-runs))';
const RESET = { run: 'eval-expression', args: { expression: '(setq review-runs 0)' } };

describe('replace-regexp-as-diff', () => {
  it('shows the outcome for the whole document, and changes nothing', () => {
    const player = asDiff('a1 A2', 'a\\(.\\)', 'b\\1\\1', { point: 3 });
    assert.deepEqual(player.diffs.comparisons, [
      {
        uri: player.documents.all()[0].uri,
        name: 'case.txt',
        language: 'plaintext',
        before: 'a1 A2',
        after: 'b11 B22',
      },
    ]);
    assert.deepEqual([player.undoSteps, player.point], [['a1 A2'], 3]);
    assert.equal(player.echo, 'Replace 2 occurrences in case.txt? y applies, q discards, ? has more');
  });

  it('prompts as Emacs does, and keeps to a selection', () => {
    const start = { run: 'replace-regexp-as-diff' };
    assert.equal(playKeys({ text: 'a', keys: [start] }).view.box?.title, 'Replace regexp as diff');
    assert.deepEqual(afters(playKeys({ text: 'a a a', point: 2, mark: 3, keys: typed(start, 'a', 'b') })), ['a b a']);
  });

  for (const answer of ['y', '!', 'C-c C-c']) {
    it(`applies with ${answer}, as one undo step, and closes`, () => {
      const { undoSteps, echo, diffs } = asDiff('a a', 'a', 'bb', { keys: [answer] });
      assert.deepEqual([undoSteps, diffs.isOpen], [['a a', 'bb bb'], false]);
      assert.equal(echo, 'Replaced 2 occurrences in case.txt');
    });
  }

  it('discards with q, after which the answers are letters again', () => {
    assert.equal(asDiff('a', 'a', 'b', { keys: ['q y'] }).text, 'ya');
  });

  it('leaves the answers alone while another tab is active', () => {
    const player = asDiff('a', 'a', 'b');
    player.diffs.moveTo(undefined);
    player.press('y');
    assert.equal(player.text, 'ya');
  });

  it('runs Lisp once for each match', () => {
    const keys = [RESET, { run: 'replace-regexp-as-diff', args: { from: 'a', to: COUNTING } }, 'y'];
    assert.equal(playKeys({ text: 'a a a', keys }).text, '1 2 3');
  });

  it('refuses a document that has changed, and keeps the diff', () => {
    const player = asDiff('a a', 'a', 'b');
    player.documents.all()[0].edit(3, 3, '!');
    player.press('y');
    assert.deepEqual([player.text, afters(player)], ['a a!', ['b b']]);
    assert.equal(player.echo, 'case.txt is left alone: it has changed since the diff was made');
  });

  it('refuses a document that has gone', () => {
    const player = asDiff('a', 'a', 'b');
    player.documents.all()[0].close();
    player.press('y');
    assert.equal(player.echo, 'case.txt is left alone: it no longer exists');
  });

  for (const [from, to, echo] of [
    ['x', 'y', 'No matches'],
    ['a', '\\&', 'Nothing would change'],
    ['a', '\\?', '\\? asks at each match, so it cannot be used here'],
    ['.', '\\,(/ 1 (- 1 \\#))', 'Arithmetic error'],
  ]) {
    it(`shows no diff, and says: ${echo}`, () => {
      const player = asDiff('a b', from, to);
      assert.deepEqual([player.text, player.diffs.isOpen, player.echo], ['a b', false, echo]);
    });
  }

  it('has nothing to apply once its tab is closed', () => {
    const player = asDiff('a', 'a', 'b');
    player.press(CLOSE_TAB, { run: 'replace-diff-apply-all' });
    assert.deepEqual([player.text, player.echo], ['a', 'There is no diff to apply: replace-regexp-as-diff makes one']);
  });
});

describe('the answer d', () => {
  it('shows the rest, and Lisp runs once for each match', () => {
    const keys = [RESET, { run: 'query-replace-regexp', args: { from: 'a', to: `${COUNTING}\\#` } }, 'y n d'];
    const player = playKeys({ text: 'a a a a', keys });
    assert.deepEqual([player.text, afters(player)], ['10 a a a', ['10 a 31 42']]);
    player.press('!');
    assert.equal(player.text, '10 a 31 42');
  });

  it('goes on asking if it cannot', () => {
    const player = run('a', 'query-replace-regexp', { from: 'a', to: '\\?' }, { keys: ['d'] });
    assert.match(player.echo, /^\\\? asks at each match/);
    player.press('y b RET');
    assert.equal(player.text, 'b');
  });

  it('shows what ! would do, after any answers', () => {
    const texts = fc.string({ unit: fc.constantFrom('a', 'A', 'b', '\n', '😀'), maxLength: 8 });
    const answers = fc.array(fc.constantFrom('y', 'n', ',', 'u', '^'), { maxLength: 4 });
    const [froms, tos] = [fc.constantFrom('a', 'a*', '^', '\\(a\\)\\|b'), fc.constantFrom('', 'x', '<\\&\\#>')];
    fc.assert(
      fc.property(texts, froms, tos, answers, fc.boolean(), (middle, from, to, answers, backward) => {
        const text = 'ab\n'.repeat(5) + middle + '\nab'.repeat(5);
        const play = (last: string) =>
          run(text, 'query-replace-regexp', { from, to, backward, wholeBuffer: true }, { keys: [...answers, last] });
        const reviewed = play('d');
        assert.equal(afters(reviewed)[0] ?? reviewed.text, play('!').text);
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

describe('a change that the diff editor would hide', () => {
  it('is one to the blanks around a line', () => {
    assert.ok(differsInOuterBlanks('a \na\n', 'a\na\n'));
    assert.ok(differsInOuterBlanks('a\na\n', 'a\n\ta\n'));
    assert.ok(!differsInOuterBlanks('  a b\n  c\n', '  a  b\n'));
  });
});
