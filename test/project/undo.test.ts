import assert from 'node:assert/strict';
import { LARGEST_RECORD } from '../../src/files/journal/journal';
import type { Player, Step } from '../support/play-keys';
import { ALWAYS, encoded, inProject, manyFiles, replacing } from './play';

const UNDO = { run: 'project-undo-replace' };
const FILES = { 'a.txt': 'plum kiwi kiwi\n', 'b.txt': 'kiwi\r\nplum\nKiwi', 'c.txt': encoded('é kiwi\n', 'latin1') };

type Project = ReturnType<typeof inProject>;

const replaced = () => inProject(FILES, [replacing('kiwi', 'long plum'), 'y Y'], { settings: ALWAYS });
const assertOld = (player: Project) =>
  Object.entries(FILES).forEach(([name, old]) => assert.deepEqual(player.bytes(name), Buffer.from(old)));
const journalOf = ({ ports }: Player) => ports.storage.global;
const words = ({ files }: Player, names: string) =>
  [...names].map((name) => files.textOf(`${name}.txt`).trim()).join(' ');
/** By a diff, so that every file goes straight to disk. */
const writing = (from: string, to: string): Step[] => [
  { run: 'multi-file-replace-regexp-as-diff', args: { from, to } },
  '!',
];
const otherWindow = (beside: Player, ...keys: Step[]) => inProject({}, keys, { beside, settings: ALWAYS });

describe('project-undo-replace', () => {
  it('takes back documents and files, once', () => {
    const player = replaced();
    assert.equal(player.press(UNDO).echo, 'Undid 5 replacements in 3 files: kiwi → long plum; 1 unsaved');
    assert.equal(player.document('a.txt').buffer.text(), FILES['a.txt']);
    assertOld(player);
    assert.equal(player.press(UNDO).echo, 'There is no project replace to undo');
  });

  it('works in a new window, on a document that was saved, and opens nothing', () => {
    const player = otherWindow(replaced().saveAll(), UNDO);
    assertOld(player);
    assert.equal(player.documents.all().length, 1);
  });

  it('leaves the saving to auto-save, which runs no formatter', () => {
    const player = inProject(FILES, [replacing(), 'y q'], { settings: { 'files.autoSave': 'afterDelay' } });
    player.saveAll();
    assert.equal(player.press(UNDO).echo, 'Undid 1 replacement in 1 file: kiwi → plum');
    assert.equal(player.document('a.txt').buffer.text(), FILES['a.txt']);
    assert.equal(player.files.textOf('a.txt'), 'plum plum kiwi\n');
  });

  it('names and spares what has changed since, and can do it later', () => {
    const player = replaced();
    const written = player.bytes('b.txt');
    player.document('a.txt').edit(0, 0, 'mine ');
    player.files.write('b.txt', 'theirs');
    assert.match(player.press(UNDO).echo, /^Undid 1 replacement in 1 file: .*; 2 files left alone$/);
    assert.match(player.warned(), /b.txt: it has changed since the replace.\na.txt: it has changed/);
    assert.equal(player.files.textOf('b.txt'), 'theirs');
    player.files.write('b.txt', written);
    assert.match(player.press(UNDO).echo, /^Undid 2 replacements in 1 file: .*; 1 file left alone$/);
  });

  it('keeps what the user typed during the replace, and what u has already taken back', () => {
    const player = inProject({ 'a.txt': 'x1 x2 x3 x4\n' }, [replacing('x', ''), 'y y u n C-r']);
    player.document('a.txt').edit(2, 2, 'mine ');
    player.press('C-M-c', '.', 'M-s ,', 'y');
    assert.equal(player.document('a.txt').buffer.text(), '1 mine x2 3 4\n');
    assert.match(player.press(UNDO).echo, /^Undid 3 replacements in 1 file/);
    assert.equal(player.document('a.txt').buffer.text(), 'x1 mine x2 x3 x4\n');
  });

  it('says that a replacement stays which was edited during the replace', () => {
    const player = inProject({ 'a.txt': 'kiwi\nkiwi\n' }, [
      replacing(),
      'y',
      (it) => it.editor.model.edit([{ start: 1, end: 2, text: 'L' }]),
      'y',
    ]);
    assert.match(player.press(UNDO).echo, /^Undid 1 replacement in 1 file.*; 1 that had been edited stays$/);
    assert.equal(player.document('a.txt').buffer.text(), 'pLum\nkiwi\n');
  });

  it('still has the last replace after one that changed nothing', () => {
    const player = replaced().press(replacing('plum', 'fig'), 'q', replacing('plum', 'fig'), 'y u q');
    assert.match(player.press(UNDO).echo, /^Undid 5 replacements/);
  });

  it("takes back a picker's replace in open documents", () => {
    const player = inProject({ 'a.txt': 'kiwi\n', 'b.txt': 'kiwi\n' }, [], {
      prepare: (it) => ['a.txt', 'b.txt'].map((name) => it.open(name)),
    });
    player.press({ run: 'consult-line-multi', args: { initial: 'kiwi' } }, 'M-%', { type: 'plum' }, 'RET', 'Y');
    assert.match(player.press(UNDO).echo, /^Undid 2 replacements in 2 files/);
    assert.equal(player.document('b.txt').buffer.text(), 'kiwi\n');
  });
});

describe('an undo of files that have changed since', () => {
  const undone = (before: string, change: (text: string) => string, from = 'kiwi', to = 'plum') =>
    [ALWAYS, { 'project-replace-write': 'never' }].map((settings) => {
      const player = inProject({ 'a.txt': before }, writing(from, to), { settings }).saveAll();
      player.document('a.txt')?.close();
      player.files.write('a.txt', change(player.files.textOf('a.txt')));
      return player.press(UNDO).files.textOf('a.txt');
    });
  const both = (text: string) => [text, text];

  it('passes over trimming, a final newline and edits elsewhere', () => {
    const tidy = (text: string) => `new\n${text.replace(/ +$/gm, '')}\n`;
    assert.deepEqual(undone('top  \nkiwi \nplum\nend kiwi', tidy), both('new\ntop\nkiwi\nplum\nend kiwi\n'));
  });

  it('tells its own lines from those that are like them', () => {
    assert.deepEqual(
      undone('a\nplum\nb\nkiwi\nc\n', (text) => `${text.slice(7)}plum\n`),
      both('b\nkiwi\nc\nplum\n'),
    );
    assert.deepEqual(
      undone('a\nkiwi\nb\n', () => 'a\nb\nc\nplum\nd\n'),
      both('a\nb\nc\nplum\nd\n'),
    );
  });

  it('leaves the whole file alone if one replacement is in doubt', () => {
    assert.deepEqual(
      undone('kiwi 1\nkiwi 2\n', (text) => text.replace('2', '3')),
      both('plum 1\nplum 3\n'),
    );
    assert.deepEqual(
      undone('red kiwi\n', (text) => text.replace(' \n', '\n'), 'kiwi', ''),
      both('red\n'),
    );
  });

  it('does not put back what somebody has put back already', () => {
    assert.deepEqual(
      undone('a\ndebug\nb\nc\n', () => 'a\ndebug\nb\nc\nd\n', 'debug\n', ''),
      both('a\ndebug\nb\nc\nd\n'),
    );
    assert.deepEqual(
      undone('a  \nb\n', () => 'a  \nb\nc\n', ' +$', ''),
      both('a  \nb\nc\n'),
    );
  });

  it('works in the unsaved document of a file that went straight to disk', () => {
    const player = inProject({ 'a.txt': 'é kiwi\r\nmiddle\r\nend\r\n' }, writing('kiwi', 'plum'), { settings: ALWAYS });
    player.open('a.txt').edit(17, 17, '!');
    assert.match(player.press(UNDO).echo, /^Undid 1 replacement/);
    assert.equal(player.saveAll().files.textOf('a.txt'), 'é kiwi\r\nmiddle\r\nend!\r\n');
  });

  it('goes by the disk, and not by a document that the editor has kept', () => {
    const player = inProject({ 'a.txt': 'kiwi\nport = 1\n', 'b.txt': 'kiwi\n' }, [replacing(), 'Y']).saveAll();
    for (const name of ['a.txt', 'b.txt']) player.window.workbench.groups.close(player.document(name).model);
    player.files.write('a.txt', 'plum\nport = 2\n');
    player.files.remove('b.txt');
    player.press(UNDO).saveAll();
    assert.equal(player.files.textOf('a.txt'), 'kiwi\nport = 2\n');
    assert.match(player.warned(), /b.txt: it no longer exists/);
    assert.throws(() => player.bytes('b.txt'));
  });
});

describe('the journal', () => {
  const FRUIT = { 'a.txt': 'fig\n', 'b.txt': 'fig\n', 'c.txt': 'kiwi\n', 'd.txt': 'kiwi\n' };
  const afterNut = () => inProject(FRUIT, writing('fig', 'nut'), { settings: ALWAYS });

  it('takes back the newest, and asks before it goes further', () => {
    const player = afterNut().press(...writing('kiwi', 'plum'), UNDO);
    assert.deepEqual(
      [player.echo, words(player, 'abcd')],
      ['Undid 2 replacements in 2 files: kiwi → plum', 'nut nut kiwi kiwi'],
    );
    assert.equal(
      player.press(UNDO).view.box?.title,
      'Undo an earlier replace too, of 2 replacements in 2 files: fig → nut?',
    );
    assert.equal(words(player.press('! n'), 'ab'), 'nut nut');
    assert.equal(words(player.press(UNDO, 'y'), 'ab'), 'fig fig');
  });

  it('gets past a file that cannot be undone', () => {
    const player = afterNut().press(...writing('kiwi', 'plum'));
    player.files.write('c.txt', 'theirs\n');
    assert.equal(words(player.press(UNDO, UNDO, 'y'), 'abcd'), 'fig fig theirs kiwi');
  });

  it('is shared by the windows on a folder, and by no others', () => {
    const first = afterNut();
    otherWindow(first, ...writing('kiwi', 'plum'));
    const elsewhere = otherWindow(first);
    elsewhere.project.openFolders = [{ uri: 'file:///other', name: 'other' }];
    assert.equal(elsewhere.press(UNDO).echo, 'There is no project replace to undo');
    assert.equal(words(first.press(UNDO), 'abcd'), 'nut nut kiwi kiwi');
  });

  it('has each answer before the document has it', () => {
    const first = afterNut().press(replacing(), 'y');
    first.window.workbench.textFiles.save(first.document('c.txt').model);
    first.crash();
    assert.equal(words(otherWindow(first, UNDO), 'abcd'), 'nut nut kiwi kiwi');
  });

  it('has each file before that is written, and grows in step with their number', () => {
    const [some, more] = [300, 1200].map((count) => {
      const player = inProject(manyFiles(count), [], { settings: ALWAYS });
      const journal = journalOf(player);
      player.files.onReplace = (uri) =>
        assert.ok([...journal.texts.values()].some((text) => text.includes(`"${uri}"`)));
      assert.match(player.press(replacing(), 'Y').echo, new RegExp(`${count - 1} written to disk`));
      return journal.written;
    });
    assert.ok(more < 4.5 * some);
  });

  it('changes nothing that it cannot store', () => {
    for (const keys of [[replacing(), 'y'], [replacing(), 'N Y'], writing('kiwi', 'plum')]) {
      const player = inProject(manyFiles(3), [], { settings: ALWAYS });
      journalOf(player).onWrite = () => assert.fail('the disk is full');
      assert.match(player.press(...keys).echo, /The journal for undoing cannot be stored: the disk is full/);
      player.saveAll();
      for (const name of Object.keys(manyFiles(3))) assert.equal(player.files.textOf(name), 'kiwi\n');
    }
  });

  it('keeps ten replaces', () => {
    const player = inProject({ 'a.txt': '0\n' }, [], { settings: ALWAYS });
    for (let number = 0; number < 12; number++) player.press(...writing(`${number}`, `${number + 1}`));
    player.press(UNDO);
    for (let more = 0; more < 9; more++) player.press(UNDO, 'y');
    assert.deepEqual([player.press(UNDO).echo, words(player, 'a')], ['There is no project replace to undo', '2']);
  });

  it('pauses a replace whose record is full, and M-s , goes on with another', () => {
    const large = `kiwi${'\x01'.repeat(LARGEST_RECORD / 6)}`;
    const player = inProject(
      { 'a.txt': 'kiwi', 'b.txt': large, 'c.txt': 'kiwi' },
      [replacing('kiwi.*', 'my_kiwi'), 'Y'],
      { settings: ALWAYS },
    );
    assert.match(player.echo, /^Replaced 2 occ.*; one undo can take back no more; M-s , goes on$/);
    assert.equal(words(player.press('M-s ,').saveAll(), 'abc'), 'my_kiwi my_kiwi my_kiwi');
    assert.equal(words(player.press(UNDO), 'abc'), 'my_kiwi my_kiwi kiwi');
    assert.equal(player.press(UNDO, 'y').files.textOf('b.txt'), large);
  });

  it('does not count what was undone while the replace had paused', () => {
    const player = inProject(manyFiles(3), [replacing(), '.', UNDO, 'M-s ,', 'Y']);
    assert.match(player.echo, /^Replaced 2 occurrences in 2 files/);
    assert.match(player.press(UNDO).echo, /^Undid 2 replacements in 2 files/);
  });

  it('refuses a record that it does not understand', () => {
    const undoing = (name: RegExp, change: (text: string) => string) => {
      const player = afterNut();
      const { texts } = journalOf(player);
      for (const [path, text] of texts) if (name.test(path)) texts.set(path, change(text));
      assert.equal(words(player.press(UNDO), 'ab'), 'nut nut');
      return player.echo + player.warned();
    };
    assert.match(
      undoing(/head/, (text) => text.replace('"format":2', '"format":3')),
      /from a newer release/,
    );
    assert.match(
      undoing(/batch/, () => '[{}]'),
      /is damaged/,
    );
    assert.match(
      undoing(/batch/, (text) => text.slice(0, 50)),
      /cannot be read/,
    );
    assert.match(
      undoing(/batch/, (text) => text.replaceAll('"fig"', '"fog"')),
      /its part of the journal is damaged/,
    );
  });

  it('leads the next window to the temporary files of a crash', () => {
    const first = inProject(manyFiles(2), [], { settings: ALWAYS });
    const { files } = first;
    files.onReplace = () => {
      files.write(`.emacs-search-${files.hostId}-1.tmp`, 'plum\n');
      first.crash();
    };
    files.replace = function* (uri) {
      files.onReplace!(uri);
      return (yield new Promise(() => {})) as boolean;
    };
    first.press(...writing('kiwi', 'plum'));
    files.hostId = '2-b';
    const second = otherWindow(first);
    assert.deepEqual(
      second.run(files.list(files.uriOf(''))).map(({ name }) => name),
      ['1000.txt', '1001.txt'],
    );
  });
});
