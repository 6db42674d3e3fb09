import assert from 'node:assert/strict';
import type { Player } from '../support/play-keys';
import { ALWAYS, encoded, inProject, manyFiles, replacing } from './play';

const FILES = { 'a.txt': 'kiwi kiwi\n', 'b.txt': 'Kiwi\r\n', 'c.md': 'kiwi\n', 'd.txt': 'fig\n' };
const asDiff = (args = {}) => ({
  run: 'multi-file-replace-regexp-as-diff',
  args: { from: 'kiwi', to: 'plum', ...args },
});
const diffOf = ({ diffs }: Player) => Object.fromEntries(diffs.comparisons.map(({ name, after }) => [name, after]));
const textsOf = (player: ReturnType<typeof inProject>) => {
  player.saveAll();
  return Object.keys(FILES).map((name) => player.files.textOf(name));
};

describe('multi-file-replace-regexp-as-diff', () => {
  it('shows each file that would change, and opens none', () => {
    const player = inProject(FILES, [asDiff()]);
    assert.deepEqual(diffOf(player), { 'a.txt': 'plum plum\n', 'b.txt': 'Plum\n', 'c.md': 'plum\n' });
    assert.equal(player.echo, 'Replace 4 occurrences in 3 files? ! all, q discard; a.txt: y apply, n skip, ? more');
    assert.deepEqual(
      [player.documents.all().filter(({ uri }) => uri.startsWith('file:')).length, textsOf(player)],
      [1, Object.values(FILES)],
    );
  });

  it('names the file without its folder, unless another has that name', () => {
    const named = (...names: string[]) =>
      /discard; (.*): y/.exec(inProject(Object.fromEntries(names.map((name) => [name, 'kiwi'])), [asDiff()]).echo)![1];
    assert.deepEqual([named('a/x.ts', 'b/y.ts'), named('a/x.ts', 'b/x.ts')], ['x.ts', 'a/x.ts']);
  });

  it('takes a glob, and unsaved text', () => {
    const player = inProject(FILES, [replacing('fig', 'kiwi'), '!', asDiff({ glob: '*.txt !a*' })]);
    assert.deepEqual(diffOf(player), { 'b.txt': 'Plum\n', 'd.txt': 'plum\n' });
  });

  it('applies all, and runs Lisp once for each match', () => {
    const start = { run: 'eval-expression', args: { expression: '(setq files-runs 0)' } };
    const player = inProject(FILES, [start, asDiff({ to: '\\,(setq files-runs (1+ files-runs))' }), '!']);
    assert.deepEqual([player.echo, player.diffs.isOpen], ['Replaced 4 occurrences in 3 files; 3 unsaved', false]);
    assert.deepEqual(textsOf(player), ['1 2\n', '3\r\n', '4\n', 'fig\n']);
  });

  it('goes file by file from the cursor, and one undo takes all back', () => {
    const player = inProject(FILES, [asDiff()], { settings: ALWAYS });
    player.diffs.moveTo(1);
    player.press('y');
    assert.deepEqual(Object.keys(diffOf(player)), ['c.md', 'a.txt']);
    player.press('n y');
    assert.deepEqual(textsOf(player), ['plum plum\n', 'Plum\r\n', 'kiwi\n', 'fig\n']);
    assert.equal(player.press('M-s p u').echo, 'Undid 3 replacements in 2 files: kiwi → plum');
    assert.deepEqual(textsOf(player), Object.values(FILES));
  });

  for (const settings of [{}, ALWAYS]) {
    it(`refuses a file that has changed, and keeps it in the diff, with ${JSON.stringify(settings)}`, () => {
      const player = inProject(FILES, [asDiff()], { settings });
      player.files.write('c.md', 'a kiwi\n');
      player.press('!');
      assert.match(player.echo, /^Replaced 3 occurrences in 2 files;.* 1 file left alone/);
      assert.match(player.warned(), /c\.md: it has changed/);
      assert.deepEqual(Object.keys(diffOf(player)), ['c.md']);
      player.press('q');
      assert.deepEqual(textsOf(player), ['plum plum\n', 'Plum\r\n', 'a kiwi\n', 'fig\n']);
    });
  }

  it("refuses what a file's encoding lacks", () => {
    const bytes = encoded('café kiwi\n', 'cp1252');
    const player = inProject({ 'a.txt': bytes }, [asDiff({ to: '→' }), 'y'], { settings: ALWAYS });
    assert.match(player.warned(), /has no →/);
    assert.deepEqual(player.bytes('a.txt'), bytes);
  });

  it('says so if it shows only some files, and keeps the diff if the user will not write them', () => {
    const player = inProject(manyFiles(301), [asDiff()]);
    assert.match(player.echo, /^Replace 301 occurrences in 301 files, of which 300 are shown\?/);
    assert.equal(player.press('! q').diffs.comparisons.length, 300);
    assert.equal(player.press('! y').echo, 'Replaced 301 occurrences in 301 files; 301 written to disk');
  });
});

describe('a recipe in the project', () => {
  const steps = [
    { from: 'fig', to: 'kiwi' },
    { from: 'kiwi', to: 'lime', caseFold: false },
  ];
  const play = (parallel: boolean) =>
    inProject(FILES, ['M-s p R RET'], { settings: { 'replace-recipes': { Fruit: { parallel, steps } } } });

  it('takes the files in which any step matches', () => {
    assert.deepEqual(Object.entries(diffOf(play(false))), [
      ['a.txt', 'lime lime\n'],
      ['c.md', 'lime\n'],
      ['d.txt', 'lime\n'],
    ]);
  });

  it('can be parallel', () => {
    const player = play(true);
    player.press('!');
    assert.deepEqual(textsOf(player), ['lime lime\n', 'Kiwi\r\n', 'lime\n', 'kiwi\n']);
  });
});

describe('the answer d in a project replace', () => {
  it('shows the rest of every file, and one undo takes back the whole replace', () => {
    const player = inProject(FILES, [replacing(), 'y d']);
    assert.deepEqual(diffOf(player), { 'a.txt': 'plum plum\n', 'b.txt': 'Plum\n', 'c.md': 'plum\n' });
    assert.equal(player.document('a.txt').buffer.text(), 'plum kiwi\n');
    assert.equal(player.press('!').echo, 'Replaced 4 occurrences in 3 files; 3 unsaved');
    assert.equal(player.press('M-s p u').echo, 'Undid 4 replacements in 3 files: kiwi → plum; 3 unsaved');
    assert.deepEqual(textsOf(player), Object.values(FILES));
  });
});
