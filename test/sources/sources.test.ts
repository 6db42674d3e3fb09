// Lists of references, problems, changed lines and a tool's output.
import assert from 'node:assert/strict';
import { pause } from '../../src/base/task';
import { ALWAYS, inProject } from '../project/play';
import type { Provided } from '../support/memory-languages';
import type { Play, Player, Step } from '../support/play-keys';
import { at, onRow, problem, rows, typed, visiting } from './play';

const providing = (provided: Provided): Partial<Play> => ({
  prepare: ({ ports }) => void (ports.languages.provided = provided),
});
const notes = ({ decorations, lists }: Player) => decorations.notes(lists.shown.at(-1)!.document);

describe('xref-find-references', () => {
  const FILES = { 'a.ts': 'function put(n) {}\n', 'b.ts': "put(1); output(put);\nx.put = 'put';\nkeep(2);\n" };
  const references = [at('b.ts', 1, 15, 3), at('a.ts', 1, 9, 3), at('b.ts', 1, 0, 3), at('b.ts', 1, 0, 3)];
  const listing = (provided: Provided = { references }, more = {}) =>
    inProject(FILES, [visiting('a.ts', 10), 'M-?'], { ...providing(provided), ...more });

  it('lists each once, by file and line', () => {
    const player = listing();
    assert.deepEqual(rows(player), ['1:function put(n) {}', '1:put(1); output(put);']);
    assert.match(player.occur!, /^3 matches in 2 lines total for references to "put":/);
    assert.equal(player.echo, '3 references to "put"');
  });

  for (const settings of [{}, ALWAYS]) {
    it(`replaces just those at r, with ${JSON.stringify(settings)}`, () => {
      const player = listing({ references }, { settings }).press('r', ...typed('store'), 'Y');
      assert.match(player.echo, /^Replaced 3 occurrences in 2 files/);
      assert.equal(player.saveAll().files.textOf('b.ts'), "store(1); output(store);\nx.put = 'put';\nkeep(2);\n");
    });
  }

  it('lists one under another name or out of date, and r passes it over', () => {
    const stale = [
      references[1],
      at('b.ts', 3, 0, 4),
      at('b.ts', 1, 11, 3),
      at('b.ts', 9, 0, 3),
      at('gone.ts', 1, 0, 3),
    ];
    const player = listing({ references: stale });
    assert.match(
      player.occur!,
      /3:keep\(2\);\n(Not listed: (b.ts: it has no line 9|gone.ts: it no longer exists)\n){2}$/,
    );
    assert.equal(
      player
        .press('r', ...typed('store'), 'Y')
        .saveAll()
        .files.textOf('b.ts'),
      FILES['b.ts'],
    );
  });

  it('finds the name in a reference that takes in more', () => {
    const player = listing({ references: [at('a.ts', 1, 0, 18)] }).press('r', ...typed('store'), 'Y');
    assert.equal(player.saveAll().files.textOf('a.ts'), 'function store(n) {}\n');
  });

  it('asks again at g, and M-g n goes through them', () => {
    const player = listing();
    player.ports.languages.provided = { references: references.slice(0, 2) };
    assert.match(player.press('g').occur!, /^2 matches total/);
    assert.deepEqual([player.press('M-g n', 'M-g n').editor.text, player.editor.selection.active], [FILES['b.ts'], 15]);
  });

  it('says so if there are none, and drops what was typed for the list', () => {
    const player = inProject(FILES, [visiting('a.ts', 10)])
      .rush('M-?', 'r')
      .press();
    assert.match(player.echo, /^No references to "put": no extension for typescript knows any/);
    assert.equal(player.editor.text, FILES['a.ts']);
  });

  it('says that it waits, until C-g', () => {
    const player = inProject(FILES, [visiting('a.ts', 10)]);
    player.ports.languages.provided = { references: player.clock.run(() => pause(60_000).then(() => references)) };
    player.clock.drift = 2;
    player.rush('M-?').clock.wait(2000);
    assert.equal(player.echo, 'Waiting for the references… C-g stops');
    assert.deepEqual([player.rush('C-g').press().echo, player.occur], ['Quit', undefined]);
  });
});

describe('problems', () => {
  const FILES = { 'a.txt': 'fine\nkiwy kiwy\n', 'b.txt': 'plom\n' };
  const diagnostics = [
    problem(at('b.txt', 1, 0, 4), 'No plum'),
    problem(at('a.txt', 2, 0, 9), 'Misspelt\n  fruit'),
    problem(at('a.txt', 2, 5, 4), 'Twice'),
  ];
  const play = (...keys: Step[]) => inProject(FILES, keys, providing({ diagnostics }));

  it('are listed with their messages, which are no part of the text', () => {
    const player = play('M-s p e');
    assert.deepEqual(
      [rows(player), notes(player)],
      [
        ['2:kiwy kiwy', '1:plom'],
        ['Misspelt fruit • Twice', 'No plum'],
      ],
    );
    player.press('e', onRow('plom'), 'DEL DEL', { type: 'um' }, 'C-c C-c');
    assert.deepEqual([player.saveAll().files.textOf('b.txt'), notes(player)[1]], ['plum\n', 'No plum']);
  });

  it('show their messages in the echo area as point comes to them', () => {
    const player = play('M-s p e', 'M-n');
    assert.deepEqual([player.echo, player.press('<down> <down>').echo], ['Misspelt fruit • Twice', 'No plum']);
  });

  it('can be those of one document, or none', () => {
    assert.deepEqual(rows(play(visiting('b.txt'), 'M-s E')), ['1:plom']);
    assert.equal(play('M-s E').echo, 'No extension reports a problem in case.txt');
  });

  it('are replaced in by r, which asks what, and keep their messages', () => {
    const player = play('M-s p e', 'r', ...typed('[iy]'), ...typed('_'), 'Y');
    assert.deepEqual(
      [player.saveAll().files.textOf('a.txt'), notes(player)[0]],
      ['fine\nk_w_ k_w_\n', 'Misspelt fruit • Twice'],
    );
  });

  it('are what M-g n goes through while there is no list', () => {
    const player = play(visiting('a.txt'));
    const after = (keys: string) => `${player.press(keys).echo} ${player.editor.selection.active}`;
    assert.deepEqual(['M-g n', 'M-g n', 'M-g n', 'M-g n', 'M-g p', 'M-g p'].map(after), [
      '1/3 Misspelt fruit 5',
      '2/3 Twice 10',
      '3/3 No plum 0',
      '1/3 Misspelt fruit 5',
      '3/3 No plum 0',
      '2/3 Twice 10',
    ]);
  });
});

describe('the changed lines', () => {
  function listing(key = 'M-s p c') {
    const player = inProject({ 'a.txt': 'debug old\nend\n' }, []);
    const repository = player.ports.git.init().commit().switchTo('work');
    player.files.write('a.txt', 'debug old\nwork\nend\n');
    repository.commit();
    player.files.write('a.txt', 'debug new\ndebug old\nwork\n\ndebug last\nend\n');
    return player.press(key);
  }

  it('are listed for either scope', () => {
    assert.deepEqual(
      [rows(listing()), listing().echo],
      [['1:debug new', '4:', '5:debug last'], 'Found 3 changed lines'],
    );
    assert.match(listing('M-s p b').occur!, /^4 matches total in the branch's lines:/);
  });

  it('are all that r replaces in, and a deleted one leaves no row to its neighbour', () => {
    const player = listing().press('r', { type: 'debug.*' }, 'C-q C-j RET RET Y');
    assert.deepEqual([player.saveAll().files.textOf('a.txt'), rows(player)], ['debug old\nwork\n\nend\n', ['3:']]);
  });
});

describe('compilation-list-locations', () => {
  const FILES = { 'src/a b.c': 'one\n  two three\n', 'b.ts': 'one\ntwo three\n', 'sub/c.py': 'one\ntwo\n' };
  const listing = (text: string, more = {}) => inProject(FILES, ['M-s p l'], { text, ...more });

  for (const [output, file, note] of [
    ["src/a b.c:2:7: error: 'three' undeclared", 'src/a b.c', "error: 'three' undeclared"],
    ['In file included from b.ts:2,', 'b.ts'],
    ['./b.ts:2:two three', 'b.ts'],
    ['b.ts(2,5): error TS2304: No name.', 'b.ts', 'error TS2304: No name.'],
    ['\x1b[96mb.ts\x1b[0m:\x1b[93m2\x1b[0m:\x1b[93m5\x1b[0m - error TS1', 'b.ts', 'error TS1'],
    ['  File "/workspace/sub/c.py", line 2, in f', 'sub/c.py', 'in f'],
    ['    at Object.f [as g] (/workspace/src/a b.c:2:3)', 'src/a b.c'],
    ['    at file:///workspace/b.ts:2:1', 'b.ts'],
    ['  --> b.ts:2:5', 'b.ts'],
    ["make[1]: Entering directory '/workspace/sub'\nc.py:2: warning: x", 'sub/c.py', 'warning: x'],
  ]) {
    it(`reads ${JSON.stringify(output)}`, () => {
      const player = listing(`at 12:30:01\n${output}\nhttp://b.ts:1/\n    at f (node:internal/a:1:1)\n`);
      assert.deepEqual([player.listed(), rows(player)[0][0], notes(player)], [[file], '2', note ? [note] : []]);
    });
  }

  it('keeps the order of the files, goes to the column, and takes the selection alone', () => {
    const text = 'sub/c.py:1\nb.ts:2:5: no\nsub/c.py:2\n';
    assert.deepEqual(listing(text).listed(), ['sub/c.py', 'b.ts']);
    const player = listing(text, { mark: 11, point: 24 }).press('M-g n');
    assert.deepEqual([player.listed(), player.editor.selection.active, player.echo], [['b.ts'], 8, 'no']);
  });

  it('counts a place once though a summary names it again', () =>
    assert.equal(listing('b.ts:2:5 - error\nErrors  Files\n     1  b.ts:2\n').echo, '1 location'));

  it('says so if it finds none', () => assert.match(listing('gone.c:1:1\n').echo, /^There is no place in a file/));

  it("takes the terminal's last command, from the terminal's folder", () => {
    const player = inProject(FILES, ['M-s p t']);
    assert.match(player.echo, /shell integration/);
    player.workbench.terminal = { text: 'c.py:2: no\r\n', folder: player.files.uriOf('sub') };
    assert.deepEqual(rows(player.press('M-s p t')), ['2:two']);
  });
});
