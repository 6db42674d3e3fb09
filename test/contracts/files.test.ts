// The contracts for files and the project, on the implementations in memory and on this machine's disk.
import fs from 'node:fs';
import { runInSlices, runToEnd } from '../../src/base/task';
import { localStore } from '../../src/editor/files/local-store';
import { canMakeLinks, diskFiles, scratchFolder } from '../support/disk';
import { MemoryFiles } from '../support/memory-files';
import { MemoryStore } from '../support/memory-storage';
import { playKeys } from '../support/play-keys';
import { diskContract, projectContract } from './files';
import { rigInMemory, rigOnDisk } from './files-rigs';
import { storageContract } from './storage';

describe('the Files port in memory', () => {
  for (const [title, check] of Object.entries(diskContract))
    it(title, () => runToEnd(check(rigInMemory(new MemoryFiles()))));
});

describe('the Project port in memory', () => {
  const rig = () => playKeys({ text: '', keys: [], settings: { 'files.autoSave': 'off' } });
  for (const [title, check] of Object.entries(projectContract)) it(title, () => runToEnd(check(rig())));
});

describe('the Storage port in memory', () => {
  for (const [title, check] of Object.entries(storageContract))
    it(title, () => runToEnd(check({ store: new MemoryStore() })));
});

describe('on the disk, with no editor', () => {
  let folder: string;
  beforeEach(() => (folder = scratchFolder()));
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  for (const [title, check] of Object.entries(diskContract)) {
    if (String(check).includes('.symlink(') && !canMakeLinks()) it(`the Files port ${title} (no symbolic links here)`);
    else it(`the Files port ${title}`, () => runInSlices(check(rigOnDisk(folder, diskFiles()))));
  }
  for (const [title, check] of Object.entries(storageContract))
    it(`the Storage port ${title}`, () => runInSlices(check({ store: localStore(folder) })));
});
