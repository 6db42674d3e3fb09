// Which change or file an answer in a diff is about.
import assert from 'node:assert/strict';
import type { DiffCursor } from '../../src/interaction/ports/diffs';
import { playKeys, type Step } from '../support/play-keys';
import { inProject } from './play';

const cursor =
  (index: number, start: number, more: Partial<DiffCursor> = {}): Step =>
  ({ diffs }) =>
    diffs.moveTo(index, { start, end: start, ...more });

describe('k in a diff', () => {
  const reviewing = (text: string, args: object, ...keys: Step[]) =>
    playKeys({
      text,
      language: 'javascript',
      keys: [{ run: 'replace-regexp-as-diff', args: { from: 'a', to: 'bb', ...args } }, ...keys],
    });

  it('leaves out the change at the cursor, and goes to the next', () => {
    const player = reviewing('a a\nx a\n', {}, cursor(0, 3), 'k');
    assert.deepEqual([player.diffs.comparisons[0].after, player.diffs.cursor!.start], ['bb a\nx bb\n', 7]);
    assert.match(player.echo, /^Left out 1 occurrence. Replace 2 occurrences in/);
    assert.deepEqual([player.press('y').text, player.echo], ['bb a\nx bb\n', 'Replaced 2 occurrences in case.txt']);
  });

  it("takes all on the cursor's line, on either side, and none on a line that has none", () => {
    assert.equal(reviewing('a\nx - a a\n', {}, cursor(0, 2, { side: 'before' }), 'k y').text, 'bb\nx - a a\n');
    assert.equal(
      reviewing('a\nx\na\n', { from: 'a\n', to: 'b\n' }, cursor(0, 2), 'k').echo,
      'Put the cursor on the change to leave out',
    );
  });

  for (const [text, args, left] of [
    ['aaa a', {}, 3],
    ['aaa a', { mode: 'literal' }, 3],
    ['aaa a', { backward: true }, 3],
    ['f(f(1)); f(2)', { from: 'f($A)', to: 'g($A)', mode: 'code' }, 2],
  ] as const) {
    it(`counts the replacements that share a change, with ${JSON.stringify(args)}`, () =>
      assert.match(
        reviewing(text, args, cursor(0, 1), 'k').echo,
        new RegExp(`^Left out ${left} occurrences. Replace 1 occ`),
      ));
  }

  it("drops a file with its last change, and counts a recipe's steps", () => {
    const settings = {
      'replace-recipes': {
        r: {
          steps: [
            { from: 'a', to: 'long' },
            { from: 'ng', to: '' },
          ],
        },
      },
    };
    const player = inProject(
      { 'a.txt': 'a\n\na\n', 'b.txt': 'a\n' },
      [{ run: 'project-run-recipe', args: { name: 'r' } }],
      { settings },
    );
    assert.match(player.press(cursor(0, 4), 'k').echo, /^Left out 2 occurrences. Replace 4 occurrences in 2 files/);
    assert.match(player.press(cursor(1, 0), 'k').echo, /Replace 2 occurrences in a.txt/);
    player.press('y').saveAll();
    assert.deepEqual(
      ['a.txt', 'b.txt'].map((name) => player.files.textOf(name)),
      ['lo\n\na\n', 'a\n'],
    );
  });
});

describe('the file that an answer is about', () => {
  const reviewing = (...keys: Step[]) =>
    inProject({ 'a.txt': 'a\n', 'b.txt': 'a\n', 'c.txt': 'a\n' }, [
      { run: 'multi-file-replace-regexp-as-diff', args: { from: 'a', to: 'b' } },
      ...keys,
    ]);

  it('is named as the cursor moves', () => assert.match(reviewing(cursor(1, 0)).echo, /; b.txt: y apply, n skip/));

  it('is asked for when the cursor is out of sight, or after a click on a button', () => {
    for (const steps of [
      [cursor(1, 0, { isOutOfSight: true }), 'n'],
      [cursor(1, 0), { run: 'replace-diff-skip-file', args: { fromMenu: true } }],
    ]) {
      const player = reviewing(...steps);
      assert.deepEqual(
        player.view.box!.items!.map(({ label }) => label),
        ['b.txt', 'c.txt', 'a.txt'],
      );
      assert.match(player.press('<down> RET').echo, /^Skipped c.txt/);
    }
  });
});
