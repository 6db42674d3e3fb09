import assert from 'node:assert/strict';
import { Quit } from '../../src/base/errors';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { includeTest } from '../../src/files/finding/globs';
import { Scan } from '../../src/files/finding/scan';
import { wholeProject } from '../../src/files/finding/file-set';
import { resolveUri } from '../../src/files/uris';
import type { Machine } from '../../src/interaction/ports/project';
import type { Play } from '../support/play-keys';
import { finding, inProject, manyFiles } from './play';

/** Each path is a file with a match. */
function listed(paths: string, more: Partial<Play> = {}, args = {}) {
  const files = Object.fromEntries(paths.split(' ').map((path) => [path, 'kiwi\n']));
  return inProject({}, [finding('kiwi', args)], { ...more, files: { ...files, ...more.files } })
    .listed()
    .join(' ');
}

describe('project-find-regexp', () => {
  it('lists the lines in path order, with unsaved text and without binary files', () => {
    const player = inProject(
      { 'a.txt': 'no\r\nkiwi b\r\n', 'a/z.txt': 'saved\n', 'b.dat': 'kiwi\0\0', 'c.txt': 'no' },
      ['M-s p g', { type: 'kiwi' }, 'RET'],
      {
        prepare: (player) => player.open('a/z.txt').edit(0, 0, 'kiwi '),
      },
    );
    const rows = '1 match in file: a/z.txt\n      1:kiwi saved\n1 match in file: a.txt\n      2:kiwi b\n';
    assert.deepEqual(
      [player.occur, player.echo],
      [`2 matches total for "kiwi":\n${rows}`, 'Searched 3 files; 2 matches for "kiwi"'],
    );
  });

  it('reads no large binary file, and names what it could not search', () => {
    const player = inProject(
      { 'a.txt': 'kiwi', blob: new Uint8Array(2 ** 21), 'huge.log': Buffer.alloc(51 * 2 ** 20, 'x'), 'locked/a': '' },
      [finding()],
      {
        prepare: ({ files }) => files.allow('locked', 'none'),
      },
    );
    assert.deepEqual(player.files.reads, [player.files.uriOf('a.txt')]);
    assert.match(
      player.occur!,
      /Not searched: locked: there is no permission to read it\nNot searched: huge.log: it is over 50 MB/,
    );
  });

  it('stops at search.maxResults, and says so', () => {
    const player = inProject(manyFiles(5), [finding()], { settings: { 'search.maxResults': 2 } });
    assert.match(player.occur!, /^2 matches[^]*Stopped before the last file: search.maxResults is 2/);
  });

  it("goes by each file's language", () => {
    const prepare: Play['prepare'] = ({ project }) =>
      (project.overrides.python = { 'character-classes': { mine: 'k' } });
    const settings = { 'character-classes': { mine: 'z' } };
    assert.deepEqual(
      inProject({ 'a.py': 'k', 'b.txt': 'k' }, [finding('[[:mine:]]')], { prepare, settings }).listed(),
      ['a.py'],
    );
  });

  it('names the folder of each file in a workspace of several', () => {
    const prepare: Play['prepare'] = ({ project, files }) =>
      project.openFolders.push({ uri: files.uriOf('in'), name: 'inner' }, { uri: files.uriOf('../b'), name: 'b' });
    assert.equal(listed('x in/y ../b/z', { prepare }), 'workspace/in/y workspace/x b/z');
  });

  it('says when there is no project, or no such file', () => {
    assert.match(
      inProject({}, [finding()], { prepare: ({ project }) => (project.openFolders = []) }).echo,
      /open a folder first/,
    );
    assert.equal(inProject({}, [finding('a', { files: ['gone'] })]).echo, 'There is no file or folder gone');
  });
});

describe('a scan', () => {
  it('gives each file once, wherever it is interrupted', () => {
    const { ports } = inProject({ ...manyFiles(30), 'sub/a': 'kiwi', 'sub/b': 'no' }, []);
    for (let stop = 0; stop < 120; stop++) {
      const scan = new Scan(ports, wholeProject(ports), () => compileRegexp('kiwi'));
      const names: string[] = [];
      const task = (function* () {
        for (;;) {
          try {
            for (let hit; (hit = yield* scan.next());) names.push(hit.file.name);
            return;
          } catch (error) {
            if (!(error instanceof Quit)) throw error;
          }
        }
      })();
      let step = task.next();
      for (let count = 0; !step.done; count++) step = count === stop ? task.throw(new Quit()) : task.next();
      assert.deepEqual([names, scan.count], [[...Object.keys(manyFiles(30)), 'sub/a'], 32]);
    }
  });
});

describe("a project's files", () => {
  it('leave out what the settings exclude', () => {
    const settings = {
      'files.exclude': { '**/node_modules': true, 'out/': true, '**/*.js': { when: '$(basename).ts' }, a: true },
      'search.exclude': { '**/*.{map,o}': true, a: false },
    };
    assert.equal(listed('a/node_modules/x out/x a/out/x a.js a.ts b.js .hid/x.map', { settings }), 'a/out/x a.ts b.js');
  });

  it('obey ignore files, the innermost first', () => {
    const files = {
      '.gitignore': '*.log\r\n/top\r\nbuild/\r\n',
      'a/.gitignore': '!keep.log\n!build/',
      '.git/info/exclude': 'mine',
    };
    const paths = 'x.log x.LOG top mine a/top a/keep.log a/build/x b/build/x build';
    assert.equal(listed(paths, { files }), 'a/build/x a/keep.log a/top build x.LOG');
    assert.equal(listed(paths, { files, settings: { 'search.useIgnoreFiles': false } }).split(' ').length, 9);
  });

  it("obey those above the folder and Git's global one, if the settings say so", () => {
    const files = {
      '../.ignore': 'workspace/a',
      '../home/.gitconfig': '[core]\n\texcludesFile = ~/mine',
      '../home/mine': 'b',
    };
    const prepare: Play['prepare'] = ({ project }) => (project.machine.home = 'file:///home');
    const using = (name: string) => listed('a b c', { files, prepare, settings: { [name]: true } });
    assert.deepEqual(['', 'search.useParentIgnoreFiles', 'search.useGlobalIgnoreFiles'].map(using), [
      'a b c',
      'b c',
      'a c',
    ]);
  });

  it('include a folder that was picked, though it is ignored', () => {
    const more = {
      files: { '.gitignore': 'vendor\nvendor/**\n*.a', 'vendor/.ignore': '*.o' },
      settings: { 'search.exclude': { 'vendor/**': true } },
    };
    assert.equal(listed('vendor/lib/x vendor/lib/x.o vendor/lib/x.a', more, { files: ['vendor/lib'] }), 'vendor/lib/x');
    assert.equal(listed('vendor/x', more, { files: ['vendor'] }), 'vendor/x');
  });

  it('follow links, but not in a circle', () => {
    const prepare: Play['prepare'] = ({ files }) => {
      for (const [name, target] of Object.entries({
        'a/up': '..',
        'a/self': '.',
        b: 'a',
        broken: 'nowhere',
        c: '../outside',
      }))
        files.symlink(name, target);
    };
    assert.equal(listed('a/x ../outside/x', { prepare }), 'a/x b/x c/x');
    assert.equal(listed('a/x ../outside/x', { prepare, settings: { 'search.followSymlinks': false } }), 'a/x');
  });

  it('can be narrowed by globs', () => {
    const paths = [
      'a.ts',
      'src/a.ts',
      'src/a.test.ts',
      'src/lib/b.md',
      'doc/src/c.js',
      'app/(shop)/p',
      'app/shop/p',
      'c++/x|y',
    ];
    const taken = (globs: string, system: Machine['system'] = 'linux') =>
      paths.filter(includeTest(globs, { system })).join(' ');
    assert.equal(taken('*.ts !*.test.ts'), 'a.ts src/a.ts');
    assert.equal(taken('*.{md,js}'), 'src/lib/b.md doc/src/c.js');
    assert.equal(taken('./src/lib/, doc'), 'src/lib/b.md doc/src/c.js');
    assert.equal(taken('app/(shop) c++/x|y'), 'app/(shop)/p c++/x|y');
    assert.equal(taken('app\\(shop)', 'windows'), 'app/(shop)/p');
    assert.deepEqual([taken('*.MD'), taken('*.MD', 'mac')], ['', 'src/lib/b.md']);
    assert.equal(taken(''), paths.join(' '));
  });

  it('are named by URIs and by paths of any kind', () => {
    const resolved = (name: string) =>
      resolveUri(name, 'file:///c%3A/work', { system: 'windows', home: 'file:///c%3A/me' });
    const names = ['a b\\..\\(c)', 'D:\\x', '~/y', 'file:///C:/z%20', 'memory:/p/'];
    assert.deepEqual(names.map(resolved), [
      'file:///c%3A/work/%28c%29',
      'file:///d%3A/x',
      'file:///c%3A/me/y',
      'file:///c%3A/z%20',
      'memory:/p',
    ]);
  });
});

describe('rgrep and lgrep', () => {
  const files = {
    'a.txt': 'kiwi',
    'a.md': 'kiwi',
    'sub/b.txt': 'kiwi',
    'sub/deep/c.txt': 'kiwi',
    '../other/d.txt': 'kiwi',
  };
  const grep = (name: string, ...answers: string[]) =>
    inProject(files, [{ run: name }, ...answers.flatMap((type) => [{ type }, 'RET'])]);

  it("default to the current file's kind and folder", () => {
    assert.equal(grep('rgrep', 'kiwi').view.box?.title, 'Search for "kiwi" in files matching wildcard (default *.txt)');
    assert.deepEqual(grep('rgrep', 'kiwi', '', '').listed(), ['a.txt', 'sub/b.txt', 'sub/deep/c.txt']);
    assert.deepEqual(grep('lgrep', 'kiwi', 'all', '').listed(), ['a.md', 'a.txt']);
  });

  it('take any folder', () => {
    assert.deepEqual(grep('lgrep', 'kiwi', '*.txt', 'sub').listed(), ['sub/b.txt']);
    assert.deepEqual(grep('rgrep', 'kiwi', 'all', '/other').listed(), ['other/d.txt']);
    assert.equal(grep('rgrep', 'kiwi', 'all', 'a.md').echo, 'a.md is not a folder');
  });
});

describe('project-search', () => {
  it('stops at each match', () => {
    const player = inProject({ 'a.txt': 'x x\n', 'b.md': 'x\n', 'c.txt': '\nx\n' }, [
      { run: 'dired-do-search', args: { glob: '*.txt', regexp: 'x' } },
    ]);
    const stops = [1, 2, 3].map(() => {
      const stop = `${player.buffer.name} ${player.buffer.point}`;
      player.press('M-s ,');
      return stop;
    });
    assert.deepEqual([...stops, player.echo], ['a.txt 1', 'a.txt 3', 'c.txt 2', 'Searched 2 files; no more matches']);
  });
});
