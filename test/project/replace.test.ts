import assert from 'node:assert/strict';
import { Buffer as TextBuffer } from '../../src/engine/buffer/buffer';
import type { Context } from '../../src/interaction/frontend';
import { FileError } from '../../src/interaction/ports/files';
import { replaceInFiles } from '../../src/replacing/in-files/replace-in-files';
import type { Player } from '../support/play-keys';
import { ALWAYS, encoded, finding, inProject, manyFiles, replacing } from './play';

const UNDO = { run: 'project-undo-replace' };
const tabCount = ({ documents }: Player) => documents.all().filter(({ hasTab }) => hasTab).length - 1;
const changed = () => ({ kind: 'changed' as const });

describe('project-query-replace-regexp', () => {
  it('asks from file to file, stops, and goes on', () => {
    const files = { 'a.txt': 'x x x\n', 'b.txt': 'x x x\n', 'c.txt': 'x\n' };
    const player = inProject(files, [replacing('x', 'y'), 'y N n .']);
    assert.equal(player.echo, 'Replaced 2 occurrences in 2 files; 2 unsaved; M-s , goes on');
    player.press('M-s ,', 'y !');
    assert.equal(player.echo, 'Replaced 4 occurrences in 3 files; 3 unsaved');
    assert.deepEqual(
      Object.keys(files).map((name) => player.document(name).buffer.text()),
      ['y x x\n', 'x y y\n', 'y\n'],
    );
    assert.equal(player.files.textOf('a.txt'), files['a.txt']);
    assert.equal(player.press('M-s ,').echo, 'No project search or replace is in progress');
  });

  it('names the file in the box, which covers its tab', () => {
    const player = inProject({ 'a.txt': 'x\n', 'b.txt': 'x x\n' }, [replacing('x', 'y'), 'y']);
    assert.match(player.view.box!.title, /^b\.txt: .*Query replacing “x” with “y” \(regexp\)$/);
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
    assert.equal(player.echo, 'Replaced 3 occurrences in 2 files; 2 unsaved; 1 file left alone');
    assert.match(player.warned(), /c\.txt: it no longer exists/);
  });

  it('names the files that are read-only or unreadable, and does the others', () => {
    const player = inProject(manyFiles(5), [replacing(), 'Y'], {
      settings: { ...ALWAYS, 'files.readonlyInclude': { '**/1003.txt': true } },
      prepare: ({ files }) => (files.allow('1001.txt', 'none'), files.allow('1002.txt', 'read')),
    });
    assert.equal(player.echo, 'Replaced 2 occurrences in 2 files; 1 written to disk; 1 unsaved; 3 files left alone');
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
    assert.equal(player.echo, 'Replaced 4 occurrences in 4 files; 2 written to disk; 2 unsaved');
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
    assert.equal(player.echo, 'Replaced 2 occurrences in 2 files; 2 unsaved');
  });
});

describe('project-replace-write', () => {
  it('asks nothing before it opens twenty files', () => {
    const player = inProject(manyFiles(21), [replacing(), 'Y']);
    assert.deepEqual([player.echo, tabCount(player)], ['Replaced 21 occurrences in 21 files; 21 unsaved', 21]);
  });

  it('asks once before it would open more', () => {
    const answering = (keys: string) => inProject(manyFiles(22), [replacing(), keys]);
    assert.equal(answering('Y').view.box?.title, 'Write 21 files straight to disk?');
    const written = answering('Y x y');
    assert.deepEqual(
      [written.echo, tabCount(written)],
      ['Replaced 22 occurrences in 22 files; 21 written to disk; 1 unsaved', 1],
    );
    assert.equal(tabCount(answering('Y n')), 22);
    const stopped = answering('Y q');
    assert.equal(stopped.echo, 'Replaced 1 occurrence in 1 file; 1 unsaved; M-s , goes on');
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
    assert.equal(player.echo, 'Replaced 2 occurrences in 2 files; 1 written to disk; 1 unsaved; 2 files left alone');
    assert.match(player.warned(), /1001.txt: it has changed.*\n1002.txt: it cannot be written: no space left/);
    assert.equal(player.files.textOf('1001.txt'), 'theirs kiwi\n');
    player.files.onReplace = undefined;
    assert.equal(player.press(UNDO).echo, 'Undid 2 replacements in 2 files: kiwi → plum; 1 unsaved');
  });

  it('finishes the files that it has begun when it is stopped', () => {
    const player = inProject({ 'a.txt': '1', 'b.txt': '2', 'c.txt': '0' }, [replacing('[0-9]', '\\,(/ 6 \\#&)'), 'Y'], {
      settings: ALWAYS,
    });
    assert.match(player.echo, /stopped after replacing 2 occurrences in 2 files; 1 written to disk/);
    assert.equal(player.files.textOf('b.txt'), '3');
  });

  it('takes only the answers that it offers', () => {
    const player = inProject(manyFiles(22), [replacing(), 'Y', '. ! SPC Y DEL']);
    assert.equal(player.view.box?.title, 'Write 21 files straight to disk?');
    assert.deepEqual([player.files.textOf('1021.txt'), tabCount(player)], ['kiwi\n', 1]);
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
      spec: { from: 'x', to: 'y', regexp: true },
    };
    const shownIn = () => ({ spans: [{ start: 2, end: 3 }], areMatches: true, changed: 0 });
    const player = running({ a: 'x x x', b: 'x x x', c: 'x x x' }, ['Y'], (context, uriOf) =>
      replaceInFiles(
        context,
        job,
        ['a', 'c'].map((name) => ({ uri: uriOf(name), name, shownIn })),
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
