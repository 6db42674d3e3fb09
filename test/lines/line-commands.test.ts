import assert from 'node:assert/strict';
import { playKeys, type Player } from '../support/play-keys';

const TEXT = 'a 1\nb 2\na 3\nb 4\n';

const shown = (player: Player, face: 'preview' | 'lazy-highlight') =>
  player.faces[face]?.map(({ start, end }) => player.text.slice(start, end));

describe('the line commands', () => {
  it('show which lines would go, and change nothing until RET', () => {
    const flush = playKeys({ text: TEXT, keys: [{ run: 'flush-lines' }, { type: 'a' }] });
    assert.deepEqual(
      [flush.text, shown(flush, 'preview'), flush.echo],
      [TEXT, ['a 1\n', 'a 3\n'], '2 lines would be deleted'],
    );
    const keep = playKeys({ text: TEXT, keys: [{ run: 'keep-lines' }, { type: '1' }] });
    assert.deepEqual([shown(keep, 'preview'), keep.echo], [['b 2\na 3\nb 4\n'], '3 lines would be deleted']);
  });

  it('count while the user types', () => {
    const player = playKeys({ text: TEXT, point: 4, keys: [{ run: 'how-many' }, { type: 'a .' }] });
    assert.deepEqual([shown(player, 'lazy-highlight'), player.echo], [['a 3'], '1 occurrence']);
  });

  it('stay in the prompt with an invalid regexp, and name the fault', () => {
    const player = playKeys({ text: TEXT, keys: [{ run: 'flush-lines' }, { type: 'a\\(' }, 'RET'] });
    assert.equal(player.view.box?.value, 'a\\(');
    assert.deepEqual([player.text, shown(player, 'preview')], [TEXT, []]);
    assert.match(player.echo, /Unmatched \( or \\\(/);
  });

  it("offer Emacs's spelling of a JavaScript pattern", () => {
    const player = playKeys({ text: TEXT, keys: [{ run: 'keep-lines' }, { type: '(1|4)' }, 'M-s h', 'RET'] });
    assert.equal(player.text, 'a 1\nb 4\n');
  });

  it('toggle case in the prompt', () => {
    assert.equal(
      playKeys({ text: TEXT, keys: [{ run: 'how-many' }, { type: 'A' }, 'M-s c', 'RET'] }).echo,
      '2 occurrences',
    );
  });

  it('take a line once when two selections share it', () => {
    const player = playKeys({
      text: TEXT,
      keys: [{ run: 'kill-matching-lines', args: { regexp: '.' } }],
      selections: [0, 2, 12].map((start) => ({ start, end: start + 1 })),
    });
    assert.deepEqual([player.text, player.clipboard, player.undoSteps.length], ['b 2\na 3\n', 'a 1\nb 4\n', 2]);
  });

  it('keep within a narrowing', () => {
    const keys = [{ run: 'keep-lines', args: { regexp: 'z', wholeBuffer: true } }];
    assert.equal(playKeys({ text: TEXT, keys, prepare: ({ buffer }) => buffer.narrow(6, 9) }).text, 'a 1\nb  3\nb 4\n');
  });

  it('refuse a read-only buffer before they ask', () => {
    const player = playKeys({
      text: TEXT,
      keys: [{ run: 'flush-lines' }],
      readOnly: true,
    });
    assert.deepEqual([player.echo, player.view.box], ['Buffer is read-only: case.txt', undefined]);
  });

  it('show what RET at an empty prompt would delete', () => {
    for (const run of ['flush-lines', 'kill-matching-lines']) {
      const player = playKeys({ text: TEXT, point: 8, keys: [{ run }] });
      assert.deepEqual([shown(player, 'preview'), player.echo], [['a 3\n', 'b 4\n'], '2 lines would be deleted']);
      assert.match(player.view.box!.items![0].label, /every line matches/);
      assert.deepEqual(player.press('b').view.box!.items, []);
    }
  });
});
