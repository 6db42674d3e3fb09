// What only a real disk can show of replacing a file.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { replaceFile } from '../../src/editor/files/replace-file';

describe('replacing a file on the disk', function () {
  let folder: string;
  let file: string;
  before(function () {
    if (process.platform === 'win32') this.skip();
  });
  beforeEach(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'project-'));
    fs.writeFileSync((file = path.join(folder, 'a')), 'old');
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  it('keeps its mode', async () => {
    fs.chmodSync(file, 0o751);
    await replaceFile(file, Buffer.from('new'), Buffer.from('old'));
    assert.deepEqual([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o777], ['new', 0o751]);
  });

  it('leaves it whole when there is no room for the new text', () => {
    const script = `
      process.on('SIGXFSZ', () => {});
      require(${JSON.stringify(require.resolve('../../src/editor/files/replace-file'))})
        .replaceFile(process.argv[1], Buffer.alloc(2 ** 22), Buffer.from('old'))
        .catch(({ code }) => console.log(code));`;
    const node = [process.execPath, '--require', 'tsx/cjs', '--eval', script, file];
    const { stdout } = spawnSync('sh', ['-c', 'ulimit -f 1024; exec "$@"', 'sh', ...node], { encoding: 'utf8' });
    assert.deepEqual([stdout, fs.readFileSync(file, 'utf8'), fs.readdirSync(folder)], ['EFBIG\n', 'old', ['a']]);
  });
});
