import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually, useEditor } from './harness';

const utf8 = (text: string) => Buffer.from(text);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const latin1 = (text: string) => Buffer.from(text, 'latin1');

/** Each gives a file's bytes, with a word in it. */
type Sample = (word: string) => Buffer;

const KEPT: Record<string, Sample> = {
  'utf-8.txt': (word) => utf8(`café ${word} 😀\n${word}\n`),
  'utf-8-mark.txt': (word) => utf8(`\ufeff${word} café\n`),
  'utf-16le.txt': (word) => utf16(`\ufeffcafé 😀\r\n${word}\r\n`),
  'utf-16be.txt': (word) => utf16(`\ufeffcafé\n${word}\n`).swap16(),
  'windows-1252.txt': (word) => latin1(`caf\xe9 \x80 \x93${word}\x94\r\n`),
  'crlf.txt': (word) => utf8(`a  \r\n\r\n${word}\r\n${word}\r\n\r\n`),
  'no-final-newline.txt': (word) => utf8(`a\n${word}`),
};

const LEFT_ALONE: Record<string, [Buffer, RegExp]> = {
  'mixed.txt': [utf8('old\r\nb\nc\r\n'), /line ends are mixed/],
  'damaged.txt': [Buffer.concat([utf8('café old '), Buffer.of(0xff)]), /not valid utf8/],
  'utf-16-no-mark.txt': [utf16('old text\n'), /byte order mark/],
  'read-only.txt': [utf8('old\n'), /read-only/],
  'protected.txt': [utf8('old\n'), /read-only/],
};

describe('the project commands', () => {
  const editor = useEditor();

  const bytesOf = (name: string) => fs.readFileSync(path.join(editor.folder, name));
  const activeFile = () =>
    editor.evaluate(({ window }) => window.activeTextEditor?.document.uri.path.split('/').at(-1));

  function writeAll(folder: string, files: Record<string, string | Buffer>) {
    for (const [name, content] of Object.entries(files)) editor.write(`${folder}/${name}`, content);
  }

  it('replaces the matched text alone, byte for byte, and names the files that it leaves', async () => {
    await editor.reset({ 'files.readonlyInclude': { '**/read-only.txt': true } });
    for (const [name, sample] of Object.entries(KEPT)) editor.write(`bytes/${name}`, sample('old'));
    for (const [name, [bytes]] of Object.entries(LEFT_ALONE)) editor.write(`bytes/${name}`, bytes);
    fs.chmodSync(path.join(editor.folder, 'bytes/protected.txt'), 0o444);
    editor.write('bytes/binary.dat', 'old\0\0\0');
    await editor.run('project-query-replace-regexp', { files: ['bytes'] });
    await editor.press({ type: 'old' }, 'RET', { type: 'névé' }, 'RET', 'Y');
    await editor.expect({ echo: /^Replaced 9 occurrences in 7 files; 5 files left alone; read as windows1252/ });
    for (const [name, sample] of Object.entries(KEPT)) assert.deepEqual(bytesOf(`bytes/${name}`), sample('old'), name);
    const [summary] = await editor.notifications();
    // VS Code takes a moment to give each edited document a tab.
    const tabs = () => editor.evaluate(({ window }) => window.tabGroups.activeTabGroup.tabs.length);
    await eventually(async () => assert.equal(await tabs(), Object.keys(KEPT).length));
    await editor.command('workbench.action.files.saveAll');
    for (const [name, sample] of Object.entries(KEPT)) assert.deepEqual(bytesOf(`bytes/${name}`), sample('névé'), name);
    for (const [name, [bytes, cause]] of Object.entries(LEFT_ALONE)) {
      assert.deepEqual(bytesOf(`bytes/${name}`), bytes, name);
      assert.match(
        summary.split('bytes/').find((part) => part.startsWith(name))!,
        cause,
      );
    }
  });

  it('leaves a file that lacks a character of the replacement, or has changed, and keeps emoji whole', async () => {
    await editor.reset();
    writeAll('hard', { 'a.txt': 'x😀\n', 'b.txt': latin1('x \xe9\n'), 'c.txt': 'x\n', 'd.txt': 'x😀 x😀\n' });
    await editor.run('project-query-replace-regexp', { files: ['hard'], from: 'x😀?', to: 'x😁' });
    await eventually(async () => assert.equal(await activeFile(), 'a.txt'));
    editor.write('hard/c.txt', 'x changed\n');
    await editor.press('Y');
    await editor.expect(
      { echo: /^Replaced 3 occurrences in 2 files; 2 files left alone/, text: 'x😁 x😁\n' },
      'hard/d.txt',
    );
    assert.match(
      (await editor.notifications()).join(),
      /b\.txt: its encoding, windows1252, has no 😁.*c\.txt: it has changed/,
    );
  });

  it('asks from file to file, stops, goes on, and can be undone', async () => {
    await editor.reset();
    writeAll('loop', { 'a.txt': 'x x x\n', 'b.txt': 'x x x\n', 'c.txt': 'x\n' });
    await editor.run('project-query-replace-regexp', { files: ['loop'], from: 'x', to: 'y' });
    await editor.expect({ echo: /^Query replacing/ });
    await editor.rush('y', 'N', 'n', '.');
    await editor.expect({ echo: 'Replaced 2 occurrences in 2 files; M-s , goes on', text: 'x y x\n' }, 'loop/b.txt');
    await editor.press('M-s ,', 'y', '!');
    await editor.expect({ echo: 'Replaced 4 occurrences in 3 files', text: 'y\n' }, 'loop/c.txt');
    await editor.expect({ text: 'y x x\n', dirty: true }, 'loop/a.txt');
    await editor.command('undo');
    await editor.expect({ text: 'x\n', dirty: false }, 'loop/c.txt');
  });

  it('lists what is not excluded, with unsaved text, and edits through the list', async () => {
    await editor.open('saved\n', { name: 'find/open.txt', settings: { 'search.exclude': { '**/built': true } } });
    writeAll('find', { '.gitignore': '*.log\n', 'a.log': 'pin', 'built/a.txt': 'pin', 'sub/b.txt': 'no\r\npin b\r\n' });
    writeAll('find', { 'z-mixed.txt': 'pin\r\n\n' });
    fs.symlinkSync('..', path.join(editor.folder, 'find/sub/loop'));
    await editor.type('pin ');
    await editor.press('C-u', 'C-x p g', { type: 'find' }, 'RET', { type: 'pin' }, 'RET');
    const rows = [
      ['open.txt', '1:pin saved'],
      ['z-mixed.txt', '1:pin'],
      ['sub/b.txt', '2:pin b'],
    ].map(([name, row]) => `1 match in file: find/${name}\n      ${row}\n`);
    const occur = `3 matches total for "pin":\n${rows.join('')}`;
    await editor.expect({ occur, echo: 'Searched 4 files; 3 matches for "pin"' });
    await editor.press('M-n', 'M-n', 'e', { type: '#' });
    await editor.expect({ occur, echo: /z-mixed.txt is left alone: its line ends are mixed/ });
    await editor.press('<down>', '<down>', '<end>', { type: '!' }, 'C-c C-c', 'RET');
    await editor.expect({ text: 'no\r\npin b!\r\n', point: 3, dirty: true }, 'find/sub/b.txt');
  });

  /** Serves the files of /p under a scheme. One whose text is null may not be read. */
  async function mount(scheme: string, files: Record<string, string | null>) {
    await editor.reset();
    await editor.evaluate(
      ({ workspace, EventEmitter, FileSystemError, FileType }, scheme, files) => {
        const provider = {
          onDidChangeFile: new EventEmitter().event,
          watch: () => ({ dispose() {} }),
          createDirectory() {},
          writeFile() {},
          delete() {},
          rename() {},
          stat: ({ path }) => ({
            type: path in files ? FileType.File : FileType.Directory,
            ctime: 0,
            mtime: 1,
            size: 2,
          }),
          readDirectory: () => Object.keys(files).map((file) => [file.slice(3), FileType.File]),
          readFile({ path }) {
            if (!(path in files)) throw FileSystemError.FileNotFound(path);
            if (files[path] === null) throw FileSystemError.NoPermissions(path);
            return new TextEncoder().encode(files[path]);
          },
        };
        workspace.registerFileSystemProvider(scheme, provider as never);
      },
      scheme,
      files,
    );
  }

  it('searches and replaces in a virtual file system', async () => {
    await mount('virtual', { '/p/.gitignore': 'b.txt', '/p/a.txt': 'x\n', '/p/b.txt': 'x\n' });
    await editor.run('project-find-regexp', { files: ['virtual:/p'], regexp: '^x' });
    await editor.expect({ occur: '1 match total for "^x":\n1 match in file: p/a.txt\n      1:x\n' });
    await editor.run('project-query-replace-regexp', { files: ['virtual:/p'], from: '^x', to: 'y' });
    await editor.expect({ echo: /^Query replacing/ });
    await editor.press('y');
    await editor.expect({ echo: 'Replaced 1 occurrence in 1 file', text: 'y\n', dirty: true });
  });

  it('names a file that it may not read, and replaces in the others', async () => {
    await mount('locked', { '/p/a.txt': null, '/p/b.txt': 'x\n' });
    await editor.run('project-query-replace-regexp', { files: ['locked:/p'], from: '^x', to: 'y' });
    await editor.expect({ echo: /Query replacing/ });
    await editor.press('Y');
    await eventually(async () => {
      const texts = await editor.evaluate(({ workspace }) => workspace.textDocuments.map((open) => open.getText()));
      assert.match([...texts, ...(await editor.notifications())].join('\n'), /a\.txt.*no permission to read it/);
    });
    const replaced = await editor.evaluate(async ({ workspace, Uri }) =>
      (await workspace.openTextDocument(Uri.parse('locked:/p/b.txt'))).getText(),
    );
    assert.equal(replaced, 'y\n');
  });

  it('stops at each match', async () => {
    await editor.reset();
    writeAll('stops', { 'a.txt': 'x x\n', 'b.md': 'x\n', 'c.txt': '\nx\n' });
    await editor.run('project-search', { files: ['stops'], glob: '*.txt', regexp: 'x' });
    await editor.expect({ point: 1 }, 'stops/a.txt');
    await editor.press('M-s ,');
    await editor.expect({ point: 3 }, 'stops/a.txt');
    await editor.press('M-s ,');
    await editor.expect({ point: 2 }, 'stops/c.txt');
    await editor.press('M-s ,');
    await editor.expect({ echo: 'Searched 2 files; no more matches' });
  });
});
