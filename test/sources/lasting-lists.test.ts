// Lists that grow, get their rows back, and outlast their tab and their window.
import assert from 'node:assert/strict';
import { listsOf } from '../../src/lists/lists';
import { LARGEST_STORED } from '../../src/lists/stored-list';
import { finding, inProject } from '../project/play';
import VERSION_1 from '../stored/list-1.json';
import { CLOSE_TAB, type Player, type Step } from '../support/play-keys';
import { at, onRow, problem, rows, typed, visiting } from './play';

const FILES = { 'a.txt': '1\n2\nkiwi a\n4\n5\n6\nkiwi b\n8\n', 'b.txt': 'put(\nkiwi c\n)\n' };
const ALL = ['3:kiwi a', '7:kiwi b', '2:kiwi c'];
const listing = (...keys: Step[]) => inProject(FILES, [finding(), ...keys]);

describe('+ and -', () => {
  it('show more and fewer lines around one row, and point stays with it', () => {
    const player = listing(onRow('kiwi a'), '+');
    assert.deepEqual(rows(player), [':2', '3:kiwi a', ':4', '-------', '7:kiwi b', '2:kiwi c']);
    assert.deepEqual(rows(player.press('+', '+')), [':1', ':2', '3:kiwi a', ':4', ':5', ':6', '7:kiwi b', '2:kiwi c']);
    assert.deepEqual(rows(player.press(onRow(':4'), '- - -')), ALL);
    assert.equal(player.press('-').echo, 'There are no lines around it to hide');
  });

  it('are for a whole file on its heading, and for all after C-u', () => {
    assert.deepEqual(rows(listing(onRow('b.txt'), '+')).slice(2), [':put(', '2:kiwi c', ':)']);
    const player = listing(onRow('kiwi c'), 'C-u +');
    assert.deepEqual([rows(player).length, rows(player.press('C-u -'))], [10, ALL]);
  });

  it('give lines that can be edited, and that stay over an edit, a replace and a drop', () => {
    const player = listing(onRow('kiwi c'), '+', 'e', onRow('put('), { type: 'x,' }, 'C-c C-c');
    player.press('r', ...typed('fig'), 'Y', onRow('fig a'), 'k');
    assert.deepEqual(rows(player), ['7:fig b', ':put(x,', '2:fig c', ':)']);
    assert.equal(player.saveAll().files.textOf('b.txt'), 'put(x,\nfig c\n)\n');
  });

  it('show a file as it is now, and leave one that has gone as it was', () => {
    const player = listing();
    player.files.write('a.txt', `0\n${FILES['a.txt'].replace('4', 'four')}`);
    player.files.remove('b.txt');
    assert.deepEqual(rows(player.press('C-u +')), [
      ':2',
      '4:kiwi a',
      ':four',
      '-------',
      ':6',
      '8:kiwi b',
      ':8',
      '2:kiwi c',
    ]);
    assert.match(player.warned(), /b.txt: it no longer exists/);
  });
});

describe('undo in a list', () => {
  it('brings back one drop after another, with their context', () => {
    const player = listing(onRow('kiwi c'), '+ k', onRow('a.txt'), 'k');
    assert.deepEqual([rows(player.press('C-z')), player.echo], [ALL.slice(0, 2), 'Brought back 2 rows']);
    assert.deepEqual(rows(player.press('u')).slice(2), [':put(', '2:kiwi c', ':)']);
    assert.equal(player.press('u').echo, 'No dropped row to bring back');
  });

  it('brings back a row that a replace has passed over, for the next replace', () => {
    const player = listing(onRow('kiwi b'), 'k', 'r', ...typed('kiwi2'), 'Y', onRow('total'), 'u');
    assert.deepEqual(rows(player), ['3:kiwi2 a', '7:kiwi b', '2:kiwi2 c']);
    assert.match(player.press('r', ...typed('fig'), 'Y').echo, /^Replaced 1 occurrence/);
  });

  it('says when a row has gone since', () => {
    const player = listing(onRow('kiwi c'), 'k', ({ files }) => files.write('b.txt', 'other\n'), 'u');
    assert.equal(player.echo, 'Brought back 0 rows; 1 could not be found any more');
  });
});

/** A new window on the same disk and storage, with the tab of the newest list. */
function reloaded(old: Player) {
  const { uri } = old.press().lists.shown.at(-1)!;
  old.crash();
  const player = inProject({}, [], { beside: old });
  Object.assign(player.ports.languages, old.ports.languages);
  player.run(player.lists.reopen(uri));
  return player.press();
}

describe('a list after a reload', () => {
  it('is as it was, and r leaves its dropped and replaced rows alone', () => {
    const before = listing(onRow('kiwi a'), 'k +', 'r', ...typed('kiwi2'), 'y q').saveAll();
    const player = reloaded(before);
    assert.equal(player.occur, before.occur);
    assert.match(player.press('r', ...typed('fig'), 'Y').echo, /^Replaced 1 occurrence/);
    assert.equal(player.saveAll().files.textOf('a.txt'), FILES['a.txt'].replace('kiwi b', 'kiwi2 b'));
  });

  it('has the edits of a list that was still being edited', () => {
    const before = listing('e', onRow('kiwi a'), 'RET', { type: 'more' }).saveAll();
    assert.deepEqual(rows(reloaded(before)), ['3:kiwi a', ':more', '8:kiwi b', '2:kiwi c']);
  });

  it('refuses to edit a line that has changed meanwhile', () => {
    const before = listing();
    before.files.write('b.txt', 'other\n');
    assert.match(reloaded(before).press('e', onRow('kiwi c'), { type: '!' }).echo, /Line 2 of b.txt has changed/);
  });

  const SEARCHES: Record<string, Step[]> = {
    'a project search': [finding()],
    'a search within changes': [(player) => player.ports.git.init(), finding('kiwi', { within: 'uncommitted' })],
    occur: [visiting('a.txt'), 'M-s o', ...typed('kiwi'), onRow('kiwi')],
    'consult-line': [visiting('a.txt'), 'M-s M-l', { type: 'kiwi' }, 'C-c C-o'],
    'consult-grep': ['M-s g', { type: 'kiwi' }, 'C-c C-o'],
    references: [
      ({ ports }) => (ports.languages.provided = { references: [at('a.txt', 3, 0, 4)] }),
      visiting('a.txt', 5),
      'M-?',
    ],
    problems: [
      ({ ports }) => (ports.languages.provided = { diagnostics: [problem(at('a.txt', 3, 0, 4), 'no')] }),
      'M-s p e',
    ],
    output: [({ files }) => files.write('log', 'a.txt:3: no\n'), visiting('log'), 'M-s p l'],
  };
  for (const [name, steps] of Object.entries(SEARCHES)) {
    it(`searches again at g, for ${name}`, () => {
      const before = inProject(FILES, steps);
      const whole = before.occur;
      const player = reloaded(before.press(onRow('kiwi a'), 'k'));
      player.ports.git.init();
      assert.doesNotMatch(player.occur!, /kiwi a/);
      assert.deepEqual([player.press('g').occur, player.lists.shown.length], [whole, 1]);
    });
  }
});

describe('the latest lists', () => {
  const offered = (player: Player) => player.press('M-s O').view.box!.items!.map(({ label }) => label);
  const stored = (player: Player) => player.run(player.ports.storage.global.list('lists'));

  it('come back as they were left, in place of the one of the same name', () => {
    const player = listing(onRow('kiwi a'), 'k', finding('put'), 'g');
    assert.deepEqual(offered(player), ['1 match for "put"', '2 matches for "kiwi"']);
    assert.deepEqual([rows(player.press('<down> RET')), player.lists.shown.length], [ALL.slice(1), 1]);
    assert.equal(player.press('M-g n').editor.text, FILES['a.txt']);
  });

  it('work when a closed tab is opened again, beside a later one', () => {
    const player = listing();
    const { uri } = player.lists.shown[0];
    player.press(CLOSE_TAB, finding('put')).run(player.lists.reopen(uri));
    assert.match(player.press('r', ...typed('fig'), 'Y').echo, /^Replaced 3 occurrences/);
  });

  it('are ten, and none after clear-history', () => {
    const player = listing(...Array.from({ length: 11 }, (_, index) => finding(`kiwi\\|x${index}`)));
    assert.deepEqual([stored(player).length, offered(player).length], [10, 10]);
    player.press('C-g', { run: 'clear-history' });
    assert.deepEqual([stored(player), player.press('M-s O').echo], [[], 'There is no list yet']);
  });

  it('leave out one that is too long, one that is damaged, and one of a later version', () => {
    const player = inProject({ 'a.txt': `kiwi${' '.repeat(LARGEST_STORED)}\n` }, [finding()]);
    assert.deepEqual(stored(player), []);
    for (const text of ['{"version":1,', '{"version":2,"sections":[]}']) {
      player.run(player.ports.storage.global.write(`lists/${listsOf(player.ports).latest!.id}.json`, text));
      assert.equal(inProject({}, ['M-s O'], { beside: player }).echo, 'There is no list yet');
    }
  });

  it('are those of this workspace, and those of another go after a month', () => {
    const first = listing();
    const other = inProject({ 'sub/a.txt': 'put\n' }, [], { beside: first });
    other.project.openFolders = [{ uri: other.files.uriOf('sub'), name: 'sub' }];
    assert.deepEqual([offered(other.press(finding('put'))), stored(other).length], [['1 match for "put"'], 2]);
    other.run(other.ports.storage.global.write('lists/000000001-old-other.json', ''));
    assert.equal(stored(other.press('C-g', onRow('put'), 'g')).length, 2);
  });

  it('open in the stored form of version 1', () => {
    const player = inProject(FILES, []);
    const id = player.clock.run(() => listsOf(player.ports).store.newId());
    player.run(player.ports.storage.global.write(`lists/${id}.json`, JSON.stringify(VERSION_1)));
    assert.deepEqual(rows(player.press('M-s O', 'RET')), [':6', '7:kiwi b', ':8', '2:kiwi c']);
    assert.deepEqual(rows(player.press('g')), ALL);
  });
});
