// The contracts for files and the project, on the implementations in memory.
import { runToEnd } from '../../src/base/task';
import { MemoryFiles } from '../support/memory-files';
import { MemoryStore } from '../support/memory-storage';
import { playKeys } from '../support/play-keys';
import { diskContract, projectContract } from './files';
import { rigInMemory } from './files-rigs';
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
