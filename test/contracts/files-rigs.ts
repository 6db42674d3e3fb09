// The means to fill a folder, in memory and on the disk.
import fs from 'node:fs';
import path from 'node:path';
import type { Files } from '../../src/interaction/ports/files';
import { uriOfPath, writeTree } from '../support/disk';
import type { MemoryFiles } from '../support/memory-files';
import type { FilesRig } from './files';

export function rigInMemory(memory: MemoryFiles, files: Files = memory): FilesRig {
  return {
    files,
    folder: memory.uriOf(''),
    write: (name, text) => memory.write(name, text),
    symlink: (name, target) => memory.symlink(name, target),
    hardLink: (name, existing) => memory.hardLink(name, existing),
    protect: (name) => memory.allow(name, 'read'),
  };
}

export function rigOnDisk(folder: string, files: Files): FilesRig {
  return {
    files,
    folder: uriOfPath(fs.realpathSync.native(folder)),
    write: (name, text) => writeTree(folder, { [name]: text }),
    symlink: (name, link) => writeTree(folder, { [name]: { link } }),
    hardLink: (name, existing) => fs.linkSync(path.join(folder, existing), path.join(folder, name)),
    protect: (name) => fs.chmodSync(path.join(folder, name), 0o444),
  };
}
