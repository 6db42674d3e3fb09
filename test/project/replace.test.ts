import assert from 'node:assert/strict';
import { Buffer as TextBuffer } from '../../src/engine/buffer/buffer';
import { replaceInFiles } from '../../src/replacing/in-files/replace-in-files';
import { LARGEST_RECORD } from '../../src/files/writing/undo-record';
import { FileError } from '../../src/interaction/ports/files';
import type { Context } from '../../src/interaction/frontend';
import type { Player } from '../support/play-keys';
import { ALWAYS, encoded, finding, inProject, manyFiles, replacing } from './play';

const UNDO = { run: 'project-undo-replace' };
const tabCount = ({ documents }: Player) => documents.all().filter(({ hasTab }) => hasTab).length - 1;
const changed = () => ({ kind: 'changed' as const });

describe('project-query-replace-regexp', () => {
  it('asks from file to file, stops, and goes on', () => {
    const files = { 'a.txt': 'x x x\n', 'b.txt': 'x x x\n', 'c.txt': 'x\n' };
    const player = inProject(files, [replacing('x', 'y'), 'y N n .']);
    assert.equal(player.echo, 'Replaced 2 occurrences in 2 files; M-s , goes on');
    player.press('M-s ,', 'y !');
    assert.equal(player.echo, 'Replaced 4 occurrences in 3 files');
    assert.deepEqual(
      Object.keys(files).map((name) => player.document(name).buffer.text()),
      ['y x x\n', 'x y y\n', 'y\n'],
    );
    assert.equal(player.files.textOf('a.txt'), files['a.txt']);
    assert.equal(player.press('M-s ,').echo, 'No project search or replace is in progress');
  });

  it('names the file in the box, which covers its tab', () => {
    const player = inProject({ 'a.txt': 'x\n', 'b.txt': 'x x\n' }, [replacing('x', 'y'), 'y']);
    assert.match(player.view.box!.title, /^b\.txt: .*Query replacing regexp x with y$/);
  });

  it('goes on in a document that the editor has dropped meanwhile', () => {
    const player = inProject({ 'a.txt': 'x x x\n' }, [replacing('x', 'y'), 'n q']);
    player.document('a.txt').close();
    player.buffer = player.source;
    player.press('M-s ,', '!');
    assert.equal(player.document('a.txt').buffer.text(), 'x x y\n');
  });

  it('follows outside edits, in this file and in those to come', () => {
    const player = inProject({ 'a.txt': 'kiwi  \nkiwi  \n', 'b.txt': 'kiwi\n', 'c.txt': 'kiwi\n' }, [replacing(), 'y']);
    player.document('a.txt').edit(4, 6, '');
    player.files.write('b.txt', 'new kiwi\n');
    player.files.remove('c.txt');
    player.press(changed(), 'y y');
    assert.deepEqual(
      ['a.txt', 'b.txt'].map((name) => player.document(name).buffer.text()),
      ['plum\nplum  \n', 'new plum\n'],
    );
    assert.equal(player.echo, 'Replaced 3 occurrences in 2 files; 1 file left alone');
    assert.match(player.warned(), /c\.txt: it no longer exists/);
  });

  it('names the files that are read-only or unreadable, and does the others', () => {
    const player = inProject(manyFiles(5), [replacing(), 'Y'], {
      settings: { ...ALWAYS, 'files.readonlyInclude': { '**/1003.txt': true } },
      prepare: ({ files }) => (files.allow('1001.txt', 'none'), files.allow('1002.txt', 'read')),
    });
    assert.equal(player.echo, 'Replaced 2 occurrences in 2 files; 1 written to disk; 3 files left alone');
    assert.match(
      player.warned(),
      /1001.txt: there is no permission to read it.\n1002.txt: it is read-only.\n1003.txt: it is read-only/,
    );
  });

  it('edits a file with two paths once, under its own', () => {
    const player = inProject(
      { 'a.txt': 'x\n', 'z/real.txt': 'x\n', 'y.txt': 'x\n', '../outside.txt': 'x\n' },
      [replacing('x', 'xx'), 'Y'],
      {
        settings: ALWAYS,
        prepare({ files }) {
          files.symlink('b.txt', 'z/real.txt');
          files.symlink('c', 'z');
          for (const name of ['d.txt', 'e.txt']) files.symlink(name, '../outside.txt');
          files.hardLink('zz.txt', 'y.txt');
        },
      },
    );
    assert.equal(player.echo, 'Replaced 4 occurrences in 4 files; 2 written to disk');
    player.saveAll();
    for (const name of ['b.txt', 'c/real.txt', 'z/real.txt', 'd.txt', 'e.txt', 'y.txt', 'zz.txt'])
      assert.equal(player.files.textOf(name), 'xx\n', name);
  });

  it('searches and edits an open notebook in its cells, and not in its file', () => {
    const cells = ['one', 'two'].map((id) => `vscode-notebook-cell:/workspace/n.ipynb#${id}`);
    const player = inProject({ 'a.txt': 'kiwi\n', 'n.ipynb': '{"source": "kiwi"}' }, [finding(), replacing(), 'Y'], {
      settings: ALWAYS,
      prepare({ documents, project, files }) {
        cells.forEach((uri, index) => documents.add(new TextBuffer(index ? 'kiwi + 22' : 'fig'), uri, {}));
        project.openNotebooks.push({
          uri: files.uriOf('n.ipynb'),
          cells,
          isDirty: true,
          *save() {
            return true;
          },
        });
      },
    });
    assert.deepEqual(player.listed(), ['a.txt', 'n.ipynb, cell 2']);
    assert.equal(player.documents.find(cells[1])!.buffer.text(), 'plum + 22');
    assert.equal(player.files.textOf('n.ipynb'), '{"source": "kiwi"}');
  });

  it("takes back its own replacements, and not the user's typing, when the encoding lacks one", () => {
    const player = inProject({ 'a.txt': encoded('café kiwi\nkiwi\n', 'windows1252') }, [replacing(), 'y C-r']);
    const { buffer } = player.document('a.txt');
    player.document('a.txt').edit(buffer.size, buffer.size, 'mine → ');
    player.press('C-M-c', 'e', { type: '→' }, 'RET');
    assert.equal(buffer.text(), 'café kiwi\nkiwi\nmine → ');
    assert.equal(player.echo, 'Replaced 0 occurrences in 0 files; 1 file left alone');
    assert.match(player.warned(), /its encoding, windows1252, has no →/);
  });

  it('says how far it had come when Lisp fails', () => {
    const player = inProject({ 'a.txt': '1\n', 'b.txt': '0\n' }, [replacing('[0-9]', '\\,(/ 6 \\#&)'), 'Y']);
    assert.match(player.echo, /^Arithmetic error; stopped after replacing 1 occurrence in 1 file/);
  });

  it('answers to its older name', () => {
    const player = inProject(manyFiles(2), [
      { run: 'dired-do-query-replace-regexp', args: { from: 'kiwi', to: 'fig' } },
      'Y',
    ]);
    assert.equal(player.echo, 'Replaced 2 occurrences in 2 files');
  });
});

describe('project-replace-write', () => {
  it('asks nothing before it opens twenty files', () => {
    const player = inProject(manyFiles(21), [replacing(), 'Y']);
    assert.deepEqual([player.echo, tabCount(player)], ['Replaced 21 occurrences in 21 files', 21]);
  });

  it('asks once before it would open more', () => {
    const answering = (keys: string) => inProject(manyFiles(22), [replacing(), keys]);
    assert.equal(answering('Y').view.box?.title, 'Write 21 files straight to disk?');
    const written = answering('Y x y');
    assert.deepEqual([written.echo, tabCount(written)], ['Replaced 22 occurrences in 22 files; 21 written to disk', 1]);
    assert.equal(tabCount(answering('Y n')), 22);
    const stopped = answering('Y q');
    assert.equal(stopped.echo, 'Replaced 1 occurrence in 1 file; M-s , goes on');
    assert.match(stopped.press('M-s ,', 'y').echo, /^Replaced 22 occurrences/);
  });

  it('never writes with never', () => {
    const player = inProject(manyFiles(30), [replacing(), 'Y'], { settings: { 'project-replace-write': 'never' } });
    assert.deepEqual([tabCount(player), player.files.textOf('1029.txt')], [30, 'kiwi\n']);
  });

  it('edits a file with a tab as a document', () => {
    const player = inProject(manyFiles(3), [replacing(), 'Y'], {
      settings: ALWAYS,
      prepare: (player) => player.open('1001.txt'),
    });
    assert.deepEqual(
      ['1001.txt', '1002.txt'].map((name) => player.files.textOf(name)),
      ['kiwi\n', 'plum\n'],
    );
    assert.equal(player.document('1001.txt').buffer.text(), 'plum\n');
  });

  it('leaves a file that changes, or cannot be written, at the last moment', () => {
    const player = inProject(manyFiles(4), [replacing()], { settings: ALWAYS });
    player.files.onReplace = (uri) => {
      if (uri.endsWith('1001.txt')) player.files.write(uri, 'theirs kiwi\n');
      if (uri.endsWith('1002.txt')) throw new FileError('other', 'no space left on device');
    };
    player.press('Y');
    assert.equal(player.echo, 'Replaced 2 occurrences in 2 files; 1 written to disk; 2 files left alone');
    assert.match(player.warned(), /1001.txt: it has changed.*\n1002.txt: it cannot be written: no space left/);
    assert.equal(player.files.textOf('1001.txt'), 'theirs kiwi\n');
    player.files.onReplace = undefined;
    assert.equal(player.press(UNDO).echo, 'Undid 2 replacements in 2 files');
  });

  it('finishes the files that it has begun when it is stopped', () => {
    const player = inProject({ 'a.txt': '1', 'b.txt': '2', 'c.txt': '0' }, [replacing('[0-9]', '\\,(/ 6 \\#&)'), 'Y'], {
      settings: ALWAYS,
    });
    assert.match(player.echo, /stopped after replacing 2 occurrences in 2 files; 1 written to disk/);
    assert.equal(player.files.textOf('b.txt'), '3');
  });

  it('leaves the files alone that come after its record is full', () => {
    const large = `kiwi${'\x01'.repeat(LARGEST_RECORD / 6)}`;
    const player = inProject({ 'a.txt': 'kiwi', 'b.txt': large, 'c.txt': 'kiwi' }, [replacing('kiwi.*'), 'Y'], {
      settings: ALWAYS,
    });
    assert.match(player.warned(), /c.txt: the record for undoing is full/);
    assert.equal(player.press(UNDO).files.textOf('b.txt'), large);
  });

  it('writes no file before its record is stored', () => {
    const player = inProject(manyFiles(300), [replacing()], { settings: ALWAYS });
    player.files.onReplace = (uri) => assert.ok([...player.project.stored.values()][0].includes(uri));
    assert.match(player.press('Y').echo, /299 written to disk/);
  });

  it('writes nothing if the record cannot be stored', () => {
    const player = inProject(manyFiles(3), [replacing()], { settings: ALWAYS });
    player.project.store = () => assert.fail('the disk is full');
    assert.match(player.press('Y').echo, /The record for undoing cannot be stored: the disk is full/);
    assert.equal(player.files.textOf('1002.txt'), 'kiwi\n');
  });
});

describe('project-undo-replace', () => {
  const FILES = { 'a.txt': 'plum kiwi kiwi\n', 'b.txt': 'kiwi\r\nplum\nKiwi', 'c.txt': encoded('é kiwi\n', 'latin1') };
  const replaced = () => inProject(FILES, [replacing('kiwi', 'long plum'), 'y Y'], { settings: ALWAYS });
  const assertOld = (player: ReturnType<typeof inProject>) =>
    Object.entries(FILES).forEach(([name, old]) => assert.deepEqual(player.bytes(name), Buffer.from(old)));

  it('takes back documents and files, once', () => {
    const player = replaced();
    assert.equal(player.press(UNDO).echo, 'Undid 5 replacements in 3 files');
    assert.equal(player.document('a.txt').buffer.text(), FILES['a.txt']);
    assertOld(player);
    assert.equal(player.press(UNDO).echo, 'There is no project replace to undo');
  });

  it('works in a new window, on a document that was saved', () => {
    const first = replaced();
    first.saveAll();
    const files = Object.fromEntries(Object.keys(FILES).map((name) => [name, first.bytes(name)]));
    assertOld(inProject(files, [UNDO], { prepare: ({ project }) => (project.stored = first.project.stored) }));
  });

  it('leaves the saving to auto-save, which runs no formatter', () => {
    const player = inProject(FILES, [replacing(), 'y q'], { settings: { 'files.autoSave': 'afterDelay' } });
    player.saveAll();
    assert.equal(player.press(UNDO).echo, 'Undid 1 replacement in 1 file');
    assert.equal(player.document('a.txt').buffer.text(), FILES['a.txt']);
    assert.equal(player.files.textOf('a.txt'), 'plum plum kiwi\n');
  });

  it('names and spares what has changed since, and can do it later', () => {
    const player = replaced();
    const written = player.bytes('b.txt');
    player.document('a.txt').edit(0, 0, 'mine ');
    player.files.write('b.txt', 'theirs');
    assert.equal(player.press(UNDO).echo, 'Undid 1 replacement in 1 file; 2 files left alone');
    assert.match(player.warned(), /a.txt: it has changed since the replace.\nb.txt: it has changed/);
    assert.equal(player.files.textOf('b.txt'), 'theirs');
    player.files.write('b.txt', written);
    assert.equal(player.press(UNDO).echo, 'Undid 2 replacements in 1 file; 1 file left alone');
  });

  it('keeps what the user typed during the replace, and what u has already taken back', () => {
    const player = inProject({ 'a.txt': 'x1 x2 x3 x4\n' }, [replacing('x', ''), 'y y u n C-r']);
    player.document('a.txt').edit(2, 2, 'mine ');
    player.press('C-M-c', '.', 'M-s ,', 'y');
    assert.equal(player.document('a.txt').buffer.text(), '1 mine x2 3 4\n');
    assert.equal(player.press(UNDO).echo, 'Undid 3 replacements in 1 file');
    assert.equal(player.document('a.txt').buffer.text(), 'x1 mine x2 x3 x4\n');
  });

  it('still has the last replace after one that changed nothing', () => {
    const player = replaced().press(replacing('plum', 'fig'), 'q');
    assert.match(player.press(UNDO).echo, /^Undid 5 replacements/);
  });

  it('refuses a record that it does not understand', () => {
    const undoing = (text: string) =>
      inProject({}, [UNDO], { prepare: ({ project }) => project.stored.set('project-replace.json', text) }).echo;
    assert.match(undoing('{"format":2}'), /from a newer release/);
    assert.match(undoing('{"format":1,"entries":[{}]}'), /is damaged/);
    assert.match(undoing('{"format":1,"entr'), /cannot be read/);
  });
});

describe('replacing in given files', () => {
  const running = (
    files: Record<string, string>,
    keys: string[],
    run: (context: Context, uriOf: (name: string) => string) => Generator,
  ) =>
    inProject(files, [{ run: 'project-search' }, ...keys], {
      handlers: { 'project-search': (context) => run(context, (name) => `file:///workspace/${name}`) as never },
    });

  it('takes only the given matches', () => {
    const job = {
      query: { text: 'x', mode: 'regexp' as const, caseFold: false },
      replacement: 'y',
      literal: false,
      ask: true,
    };
    const spans = () => [{ start: 2, end: 3 }];
    const player = running({ a: 'x x x', b: 'x x x', c: 'x x x' }, ['Y'], (context, uriOf) =>
      replaceInFiles(
        context,
        job,
        'y',
        ['a', 'c'].map((name) => ({ uri: uriOf(name), name, spans })),
      ),
    ).saveAll();
    assert.deepEqual(
      ['a', 'b', 'c'].map((name) => player.files.textOf(name)),
      ['x y x', 'x x x', 'x y x'],
    );
  });
});

describe('save-some-buffers', () => {
  it('asks about each unsaved file', () => {
    const saved = (keys: string) => {
      const player = inProject(manyFiles(4), [replacing(), 'Y', 'C-x s', keys]);
      return Object.keys(manyFiles(4))
        .map((name) => player.files.textOf(name)[0])
        .join('');
    };
    assert.deepEqual(['y n y n', 'n !', 'n .', 'y q', 'y C-g'].map(saved), ['pkpk', 'kppp', 'kpkk', 'pkkk', 'pkkk']);
    assert.equal(inProject({}, ['C-x s']).echo, '(No files need saving)');
  });
});
