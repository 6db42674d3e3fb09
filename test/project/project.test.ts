import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { asUtf8, hasOtherLineEnds, isMisread, kindOf } from '../../src/features/project/bytes';
import { includeTest } from '../../src/features/project/filters';
import { type Entry, type Tree, Walk, type WalkOptions } from '../../src/features/project/walk';

function treeAt(root: string): Tree {
  function entryOf(folder: string, name: string): Entry {
    const file = path.join(root, folder, name);
    const stat = fs.statSync(file, { throwIfNoEntry: false });
    const kind = stat?.isDirectory() ? 'folder' : stat?.isFile() ? 'file' : 'other';
    return { name, kind, isLink: fs.lstatSync(file).isSymbolicLink() };
  }
  return {
    list: async (folder) => fs.readdirSync(path.join(root, folder)).map((name) => entryOf(folder, name)),
    read: (file) => fs.promises.readFile(path.join(root, file)),
    stamp: async (folder) => String(fs.statSync(path.join(root, folder)).ino),
  };
}

describe("a project's files", () => {
  let scratch: string;
  beforeEach(() => (scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'project-'))));
  afterEach(() => fs.rmSync(scratch, { recursive: true }));

  /** A content that starts with `->` makes a link. */
  async function walk(files: Record<string, string>, options: Partial<WalkOptions> = {}, start = '') {
    const root = path.join(scratch, 'root');
    for (const [name, content] of Object.entries(files)) {
      const file = path.join(root, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      if (content.startsWith('->')) fs.symlinkSync(content.slice(2), file);
      else fs.writeFileSync(file, content);
    }
    const found = [];
    const walker = new Walk(treeAt(root), { excludes: {}, useIgnoreFiles: true, followLinks: true, ...options });
    for await (const { path: file, error } of walker.files(start)) found.push(error ? `error: ${file}` : file);
    return found.filter((file) => !/ignore$|^\.git/.test(file));
  }

  it('come in order', async () => {
    assert.deepEqual(await walk({ 'b/c': '', z: '', 'a/d/e': '', 'a/f': '' }), ['z', 'a/f', 'a/d/e', 'b/c']);
  });

  it('leave out what the settings exclude', async () => {
    const files = {
      'a/node_modules/x': '',
      'out/x': '',
      'a/out/x': '',
      'a.js': '',
      'a.ts': '',
      'b.js': '',
      '.hid/x.map': '',
    };
    const excludes = {
      '**/node_modules': true,
      'out/': true,
      '**/*.js': { when: '$(basename).ts' },
      '**/*.{map,o}': true,
      a: false,
    };
    assert.deepEqual(await walk(files, { excludes }), ['a.ts', 'b.js', 'a/out/x']);
  });

  it('obey ignore files, the innermost first', async () => {
    const files = {
      '.gitignore': '*.log\r\n/top\r\nbuild/\r\n',
      'a/.gitignore': '!keep.log',
      '.git/info/exclude': 'mine',
    };
    const more = {
      'x.log': '',
      'x.LOG': '',
      top: '',
      mine: '',
      'a/top': '',
      'a/keep.log': '',
      'a/build/x': '',
      build: '',
    };
    assert.deepEqual(await walk({ ...files, ...more }), ['build', 'x.LOG', 'a/keep.log', 'a/top']);
    assert.equal((await walk({}, { useIgnoreFiles: false })).length, 8);
  });

  it('include a folder that was picked, though it is ignored', async () => {
    const files = { '.gitignore': 'vendor', 'vendor/.ignore': '*.o', 'vendor/lib/a': '', 'vendor/lib/a.o': '' };
    assert.deepEqual(await walk(files, { excludes: { 'vendor/**': true } }, 'vendor/lib'), ['vendor/lib/a']);
  });

  it('follow links, but into no folder twice', async () => {
    const files = {
      'a/x': '',
      'a/up': '->..',
      'a/self': '->.',
      b: '->a',
      broken: '->nowhere',
      '../outside/x': '',
      c: '->../outside',
    };
    assert.deepEqual(await walk(files), ['a/x', 'c/x']);
    assert.deepEqual(await walk({}, { followLinks: false }), ['a/x']);
  });

  it('name a folder that cannot be listed', async () => {
    assert.deepEqual(await walk({ a: '' }, {}, 'gone'), ['error: gone']);
  });

  it('can be narrowed by globs', () => {
    const paths = ['a.ts', 'src/a.ts', 'src/a.test.ts', 'src/lib/b.md', 'doc/src/c.js'];
    const taken = (globs: string) => paths.filter(includeTest(globs));
    assert.deepEqual(taken('*.ts !*.test.ts'), ['a.ts', 'src/a.ts']);
    assert.deepEqual(taken('*.{md,js}'), ['src/lib/b.md', 'doc/src/c.js']);
    assert.deepEqual(taken('./src/lib/, doc'), ['src/lib/b.md', 'doc/src/c.js']);
    assert.deepEqual(taken('!src'), ['a.ts']);
    assert.deepEqual(taken(''), paths);
  });
});

describe("a file's bytes", () => {
  it('tell text from UTF-16 and from binary', () => {
    const kinds = [
      Buffer.from(''),
      Buffer.from('é'),
      Buffer.from('\ufeff日本', 'utf16le'),
      Buffer.from('ab', 'utf16le').swap16(),
    ];
    assert.deepEqual([...kinds, Buffer.from('ab\0\0')].map(kindOf), ['text', 'text', 'utf-16', 'utf-16', 'binary']);
  });

  it('tell another encoding from damaged UTF-8', () => {
    const [other, damaged] = [Buffer.from('café', 'latin1'), Buffer.concat([Buffer.from('café'), Buffer.of(0xff)])];
    assert.deepEqual([other, damaged, Buffer.from('\ufeffé')].map(asUtf8), [undefined, undefined, 'é']);
    assert.deepEqual([other, damaged].map(String).map(isMisread), [true, false]);
  });

  it('tell line ends that a document would not keep', () => {
    assert.deepEqual(['a\nb\n', 'a\r\nb\r\n', 'a\r\nb\n', 'a\rb'].map(hasOtherLineEnds), [false, false, true, true]);
  });
});
