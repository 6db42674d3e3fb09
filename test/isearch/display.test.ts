import assert from 'node:assert/strict';
import type { Frontend } from '../../src/interaction/frontend';
import type { Player } from '../support/play-keys';
import { painted, play } from './play';

const counting = { settings: { 'isearch-lazy-count': true } };

describe('what a search shows', () => {
  it('highlights the match and the others', () => {
    const player = play('ab Ab ab', ['C-s', '=ab', 'C-s']);
    assert.deepEqual(painted(player, 'isearch'), [[3, 5]]);
    assert.deepEqual(painted(player, 'lazy-highlight').flat(), [0, 2, 3, 5, 6, 8]);
  });

  it('highlights odd and even groups, but not one that is unset', () => {
    const keys = ['C-M-s', '=\\(a\\)\\(b\\)\\(x\\)?\\(c\\)'];
    assert.deepEqual(painted(play('abc', keys), 'isearch-group-1'), [[0, 1]]);
    assert.deepEqual(painted(play('abc', keys), 'isearch-group-2').flat(), [1, 2, 2, 3]);
    assert.deepEqual(
      painted(play('abc', keys, { settings: { 'search-highlight-submatches': false } }), 'isearch-group-1'),
      [],
    );
  });

  it('obeys the settings that turn highlights off', () => {
    const player = play('ab ab', ['C-s', '=ab'], {
      settings: { 'search-highlight': false, 'isearch-lazy-highlight': false },
    });
    assert.deepEqual([painted(player, 'isearch'), painted(player, 'lazy-highlight')], [[], []]);
  });

  it('drops the other matches with the string, or when it is an incomplete regexp', () => {
    assert.deepEqual(painted(play('ab ab', ['C-s', '=a', 'DEL']), 'lazy-highlight'), []);
    assert.deepEqual(painted(play('ab ab', ['C-M-s', '=a[']), 'lazy-highlight'), []);
  });

  it('marks matches out of sight only with lazy-highlight-buffer', () => {
    const more = { inSight: { start: 0, end: 3 } };
    assert.equal(painted(play('ab ab ab', ['C-s', '=ab'], more), 'lazy-highlight').length, 3);
    const settings = { 'lazy-highlight-buffer': false };
    assert.deepEqual(painted(play('ab ab ab', ['C-s', '=ab'], { ...more, settings }), 'lazy-highlight'), [[0, 2]]);
  });

  it('bounds the marks, and keeps one for a lone match far from the rest', () => {
    const text = `${'ab '.repeat(20_000)}${' '.repeat(5000)}ab`;
    const marks = painted(play(text, ['C-s', '=ab'], { inSight: { start: 0, end: 300 } }), 'lazy-highlight');
    assert.ok(marks.length <= 1100, `${marks.length} marks`);
    assert.deepEqual([marks[99][0], marks.at(-1)![1]], [297, text.length]);
  });

  it('highlights around point in a very long line', () => {
    const marks = painted(play('ab '.repeat(100_000), ['C-s', '=ab'], { point: 150_000 }), 'lazy-highlight');
    for (const start of [149_997, 150_003]) assert.ok(marks.some((mark) => mark[0] === start));
    assert.ok(marks.length <= 3000);
  });

  it('names the part that fails', () => {
    assert.equal(play('foo', ['C-s', '=foxy']).view.failing, 'xy');
    assert.equal(play('foo', ['C-s', '=foo', 'C-s']).view.failing, 'foo');
    assert.equal(play('foo', ['C-s', '=foxy', 'C-g']).view.failing, undefined);
  });

  it('highlights the matches of the string being edited', () => {
    assert.deepEqual(painted(play('ab ac ab', ['C-s', '=a', 'M-e', '=b']), 'lazy-highlight').flat(), [0, 2, 6, 8]);
  });

  it('highlights a few at a time if asked', () => {
    const drawn: number[] = [];
    const onFrontend = (frontend: Frontend) =>
      void (frontend.highlight = (face, spans) => face === 'lazy-highlight' && drawn.push(spans.length));
    play('a a a a a', ['C-s', '=a'], { onFrontend, settings: { 'lazy-highlight-max-at-a-time': 2 } });
    assert.deepEqual(drawn, [2, 4, 5]);
  });

  it('gives the Emacs spelling of a JavaScript regexp, only where that finds more', () => {
    assert.equal(play('a 12', ['C-M-s', '=\\d+']).view.hint, 'In Emacs this pattern is [0-9]+');
    assert.equal(play('d 12', ['C-M-s', '=\\d+', 'C-s']).view.hint, undefined);
    assert.equal(play('a', ['C-M-s', '=\\d+']).view.hint, undefined);
  });

  it('shows control characters', () => {
    assert.equal(play('a\n\t', ['C-s', '=a\n\t']).echo, 'I-search: a^J^I');
  });

  it('counts, in the formats that the user gives', () => {
    assert.equal(play('ab ab', ['C-s', '=abx'], counting).echo, '0/0 Failing I-search: abx');
    const formats = { 'lazy-count-prefix-format': null, 'lazy-count-suffix-format': ' [%s of %s]' };
    assert.equal(
      play('ab ab', ['C-s', '=ab'], { settings: { ...counting.settings, ...formats } }).echo,
      'I-search: ab [1 of 2]',
    );
  });

  it('stops counting at a million', () => {
    const text = 'a'.repeat(1_000_100);
    assert.equal(play(text, ['C-s', '=a', 'C-s'], counting).echo, '2/1000000+ I-search: a');
  });

  it('searches and counts within the narrowing, and says so when it fails', () => {
    const prepare = (player: Player) => player.buffer.narrow(3, 8);
    const player = play('ab ab ab ab', ['C-s', '=ab', 'C-s C-s'], { ...counting, prepare });
    assert.deepEqual([player.point, player.echo], [8, '2/2 Failing narrowed I-search: ab']);
  });

  it('says for a moment what a toggle did', () => {
    const player = play('ab', ['C-s', '=ab']).rush('M-c');
    player.clock.wait(100);
    assert.deepEqual([player.echo, player.press().echo], ['I-search: ab [case sensitive]', 'I-search: ab']);
  });

  it('puts the prompt and the string in a box where typing needs one', () => {
    const { box } = play('ab', ['C-s', '=ax'], { hasTypeHolder: true }).view;
    assert.deepEqual([box?.title, box?.value], ['Failing I-search:', 'ax']);
  });

  it('draws nothing into the line when it fails, and gives the last match another face', () => {
    const { faces } = play('foo bar', ['C-s', '=foxy']);
    assert.deepEqual([faces['isearch-fail'], faces.isearch], [[{ start: 0, end: 2 }], []]);
    assert.ok(Object.values(faces).every((highlights) => highlights.every(({ after }) => !after)));
  });

  it('tells who has pressed Ctrl+S to save that nothing was saved', () => {
    const player = play('foo\nbar', ['=x', 'C-s']);
    const remarks = () => player.faces['minibuffer-prompt']?.map(({ start, after }) => [start, after]);
    assert.deepEqual([player.view.isSearch, remarks()], [true, [[4, 'Searching. Not saved: Ctrl+X Ctrl+S saves.']]]);
    assert.deepEqual([player.press('f').view.hint, remarks()], [undefined, []]);
    assert.match(player.press('z').view.hint!, /^Not saved/);
  });

  it('says nothing of saving where Ctrl+S saves, and draws no remark in a saved document', () => {
    assert.doesNotMatch(play('foo', ['=x', 'M-s s'], { settings: { keymap: 'safe' } }).view.hint!, /saved/);
    assert.equal(play('foo', ['C-s']).faces['minibuffer-prompt'], undefined);
  });

  it('puts that remark on the nearest short line', () => {
    const long = 'long '.repeat(20);
    const { faces } = play(`one\n${long}\n${long}\ntwo\n`, ['=x', 'C-s'], { point: 150 });
    assert.equal(faces['minibuffer-prompt']![0].start, 210);
  });

  it('spares a practised user that remark', () => {
    const player = play('foo', ['=x', ...[...'0123456789'].flatMap((digit) => ['C-s', `=${digit}`, 'RET']), 'C-s']);
    assert.deepEqual(player.faces['minibuffer-prompt'] ?? [], []);
    assert.match(player.view.hint!, /^Not saved/);
  });
});
