// What only a real disk can show of replacing a file.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { mock } from 'node:test';
import { idOf } from '../../src/editor/files/local-files';
import { canReplaceFile, replaceFile } from '../../src/editor/files/replace-file';
import { scratchFolder } from '../support/disk';

const IS_WINDOWS = process.platform === 'win32';
const [OLD, NEW] = [Buffer.from('the old'), Buffer.from('new')];
/** libuv's flag for opening a file that no other may open meanwhile. */
const EXCLUSIVELY = 0x10000000;

describe('replacing a file on the disk', () => {
  let folder: string;
  let file: string;
  const contents = () => fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
  beforeEach(() => fs.writeFileSync((file = path.join((folder = scratchFolder()), 'a')), OLD));
  afterEach(() => {
    mock.restoreAll();
    fs.rmSync(folder, { recursive: true });
  });

  /** Has a renaming fail as on Windows, for as long as `isHeld` says. */
  function hold(isHeld: () => boolean) {
    const { renameSync } = fs;
    mock.method(fs, 'renameSync', (from: string, to: string) => {
      if (isHeld()) throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
      renameSync(from, to);
    });
  }

  it('on Windows waits for a program that holds it', async () => {
    let refusals = 3;
    hold(() => refusals-- > 0);
    assert.deepEqual([await replaceFile(file, NEW, OLD, 'win32'), contents()], [true, ['new']]);
  });

  it('on Windows keeps what that program writes meanwhile', async () => {
    hold(() => (fs.writeFileSync(file, 'theirs'), true));
    assert.deepEqual([await replaceFile(file, NEW, OLD, 'win32'), contents()], [false, ['theirs']]);
  });

  it('on Windows gives up after a minute', async () => {
    let now = 0;
    mock.method(Date, 'now', () => now);
    hold(() => (now += 25_000) > 0);
    await assert.rejects(replaceFile(file, NEW, OLD, 'win32'), /another program has it open/);
    assert.deepEqual([now, contents()], [75_000, ['the old']]);
  });

  it('is not for a Linux file that is seen from Windows, whose mode would be lost', () => {
    const { statSync } = fs;
    mock.method(fs.realpathSync, 'native', (given: string) => given);
    mock.method(fs, 'statSync', () => statSync(file));
    mock.method(fs, 'accessSync', () => undefined);
    const paths = ['\\\\server\\share\\a', '\\\\wsl.localhost\\Debian\\a', '\\\\WSL$\\Debian\\a'];
    assert.deepEqual(paths.map(canReplaceFile), [true, false, false]);
  });

  it('trusts no id of 0 or of all ones', () => {
    const ids = [0n, -1n, 2n ** 64n - 1n, 7n].map((ino) => idOf({ dev: 1n, ino }));
    assert.deepEqual(ids, [undefined, undefined, undefined, '1 7']);
  });

  if (IS_WINDOWS) {
    it('keeps its Hidden attribute', async () => {
      const attrib = (...args: string[]) => execFileSync('attrib', [...args, 'a'], { cwd: folder, encoding: 'utf8' });
      attrib('+h');
      await replaceFile(file, NEW, OLD);
      assert.match(attrib(), /^[A ]*H /);
      assert.deepEqual(contents(), ['new']);
    });

    it('waits for a real lock, for the journal too', async () => {
      let lock: number | undefined = fs.openSync(file, EXCLUSIVELY);
      const { renameSync } = fs;
      mock.method(fs, 'renameSync', (from: string, to: string) => {
        try {
          renameSync(from, to);
        } catch (error) {
          if (lock !== undefined) lock = void fs.closeSync(lock);
          throw error;
        }
      });
      assert.deepEqual([await replaceFile(file, NEW), lock, contents()], [true, undefined, ['new']]);
    });
    return;
  }

  it('keeps its mode', async () => {
    fs.chmodSync(file, 0o751);
    await replaceFile(file, NEW, OLD);
    assert.deepEqual([contents(), fs.statSync(file).mode & 0o777], [['new'], 0o751]);
  });

  it('on macOS flushes the drive once for many files, after all are written and before any is renamed', async () => {
    const handle = await fs.promises.open(file);
    await handle.close();
    const files = [...'abcde'].map((name) => path.join(folder, name));
    for (const one of files) fs.writeFileSync(one, OLD);
    const atFlushes: string[] = [];
    mock.method(Object.getPrototypeOf(handle), 'datasync', async () => void atFlushes.push(contents().sort().join()));
    await Promise.all(files.map((one) => replaceFile(one, NEW, OLD, 'darwin')));
    assert.deepEqual(atFlushes, [[...Array(5).fill(NEW), ...Array(5).fill(OLD)].join()]);
    assert.deepEqual(contents(), Array(5).fill('new'));
  });

  it('leaves it whole when there is no room for the new text', () => {
    const script = `
      process.on('SIGXFSZ', () => {});
      require(${JSON.stringify(require.resolve('../../src/editor/files/replace-file'))})
        .replaceFile(process.argv[1], Buffer.alloc(2 ** 22), Buffer.from('the old'))
        .catch(({ code }) => console.log(code));`;
    const node = [process.execPath, '--require', 'tsx/cjs', '--eval', script, file];
    const { stdout } = spawnSync('sh', ['-c', 'ulimit -f 1024; exec "$@"', 'sh', ...node], { encoding: 'utf8' });
    assert.deepEqual([stdout, contents()], ['EFBIG\n', ['the old']]);
  });
});
