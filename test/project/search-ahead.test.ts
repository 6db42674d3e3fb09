// A project prompt searches while the user types, and a list opens while the search runs.
import assert from 'node:assert/strict';
import { finding, inProject, manyFiles } from './play';

type Player = ReturnType<typeof inProject>;

const FILES = { 'a.txt': 'kiwi kiwi\n', 'b.txt': 'plum\n', 'c.txt': 'kiwis\n', '.gitignore': 'out', out: 'kiwi\n' };
const rows = ({ view }: Player) => view.box?.items?.map(({ label }) => label);
const typing = (text: string, keys = 'M-s p g') => inProject(FILES, [keys, { type: text }]);

describe('a project prompt', () => {
  it('counts what the text finds now', () => {
    for (const keys of ['M-s p g', 'M-s p s', 'M-s p r', 'M-s p d']) {
      const player = typing('ki', keys);
      const seen = ['w', 'i', 's', 'h', '['].map((key) => rows(player.press({ type: key })));
      const counts = ['3 matches in 2 files', '3 matches in 2 files', '1 match in 1 file', 'No matches'];
      assert.deepEqual(seen, [...counts.map((count) => [count]), ['Unmatched [ or [^']]);
    }
  });

  it('of a replace counts by its toggles, and while the replacement is typed', () => {
    const files = { 'a.ts': 'userName // user name\n', 'b.ts': 'USER_NAME\n' };
    const player = inProject(files, ['M-s p r', { type: 'user name' }]);
    assert.deepEqual(rows(player), ['1 match in 1 file']);
    assert.deepEqual(rows(player.press('M-s y')), ['3 matches in 2 files']);
    assert.deepEqual(rows(player.press('M-s ;')), ['2 matches in 2 files']);
    assert.deepEqual(rows(player.press('RET', { type: 'account id' })), ['2 matches in 2 files']);
    assert.match(player.press('RET', 'Y').echo, /^Replaced 2 occurrences in 2 files/);
  });

  it('reads no file for two characters, nor for text that is typed past', () => {
    const player = typing('ki');
    player.rush({ type: 'wi' }, 'C-g').press();
    assert.deepEqual(player.files.reads, []);
  });

  it('does not search again at RET', () => {
    const player = typing('kiwi');
    player.files.reads.length = 0;
    player.press('RET');
    assert.deepEqual(player.listed(), ['a.txt', 'c.txt']);
    assert.deepEqual(
      player.files.reads.filter((uri) => uri.endsWith('.txt')),
      [],
    );
    assert.match(player.echo, /^Searched \d files; 3 matches for "kiwi"$/);
  });

  it('follows the scope and the case that are picked', () => {
    const player = typing('kiwi').press('M-s f', 'i');
    assert.deepEqual(rows(player), ['4 matches in 3 files']);
    player.rush('M-s f', 'e', 'RET').press();
    assert.deepEqual(player.listed(), ['a.txt', 'c.txt']);
    const upper = typing('KIWI');
    upper.rush('M-s c', 'RET').press();
    assert.deepEqual(upper.listed(), ['a.txt', 'c.txt']);
  });

  const CHANGES: [string, (player: Player) => unknown, string[]][] = [
    ['a file that has gained a match', ({ files }) => files.write('b.txt', 'kiwi\n'), ['a.txt', 'b.txt', 'c.txt']],
    ['a file that has lost its match', ({ files }) => files.write('c.txt', 'plums\n'), ['a.txt']],
    ['a new file', ({ files }) => files.write('d.txt', 'kiwi'), ['a.txt', 'c.txt', 'd.txt']],
    ['files that are gone', ({ files }) => ['a.txt', 'c.txt'].map((name) => files.remove(name)), []],
    ['an ignore file', ({ files }) => files.write('.gitignore', 'a.*'), ['c.txt', 'out']],
    ['unsaved text', (player) => player.document('b.txt').setText('kiwi'), ['a.txt', 'b.txt', 'c.txt']],
  ];
  for (const [what, change, listed] of CHANGES) {
    it(`sees at RET ${what}`, () => {
      const player = inProject(FILES, ['M-s p g', { type: 'kiwi' }], { prepare: (one) => one.open('b.txt') });
      change(player);
      player.press().press('RET');
      assert.deepEqual(player.listed(), listed);
    });
  }

  it('sees at RET a first match', () => {
    const player = typing('pear');
    player.files.write('b.txt', 'pear\n');
    player.press('RET');
    assert.deepEqual(player.listed(), ['b.txt']);
  });
});

describe('the list of a slow search', () => {
  /** It has opened, and the search has not come to the one file that matches. */
  function opened(regexp: string) {
    const player = inProject({ ...manyFiles(400, 'plum\n'), 'z.txt': 'kiwi\n' }, []);
    player.clock.drift = 2;
    player.rush(finding(regexp));
    while (player.occur === undefined) player.clock.step();
    assert.equal(player.occur, `Searching for "${regexp}"…\n`);
    return player;
  }

  it('opens before its first row', () => {
    assert.equal(opened('kiwi').press().occur, '1 match total for "kiwi":\n1 match in file: z.txt\n      1:kiwi\n');
  });

  it('closes if there is none', () => {
    const player = opened('pear').press();
    assert.deepEqual(
      [player.occur, player.echo.replace(/\d+/, 'N')],
      [undefined, 'Searched N files; no matches for "pear"'],
    );
  });

  it('closes at C-g, which stops the search', () => {
    const player = opened('kiwi').rush('C-g').press();
    assert.deepEqual([player.occur, player.echo], [undefined, 'Quit']);
    assert.ok(player.files.reads.length < 400);
  });
});
