// What the Files and Project ports do, on any file system.
import assert from 'node:assert/strict';
import type { Task } from '../../src/base/task';
import { Buffer as TextBuffer } from '../../src/engine/buffer/buffer';
import { uriIn } from '../../src/files/uris';
import type { FileError, Files } from '../../src/interaction/ports/files';
import type { Project } from '../../src/interaction/ports/project';
import type { Contract } from './contract';

export interface FilesRig {
  files: Files;
  /** The URI of an empty folder. */
  folder: string;
  /** These take paths from that folder. */
  write(name: string, text: string): void;
  symlink(name: string, target: string): void;
  hardLink(name: string, existing: string): void;
  protect(name: string): void;
}

const bytes = (text: string) => new TextEncoder().encode(text);
const ODD_NAME = `a (b) é#%${process.platform === 'win32' ? '' : '?'}'[1].txt`;

function* textAt({ files, folder }: FilesRig, name: string): Task<string> {
  return new TextDecoder().decode(yield* files.read(uriIn(folder, name)));
}

function* failureOf(task: Task<unknown>): Task<string> {
  try {
    yield* task;
    return 'none';
  } catch (error) {
    return (error as FileError).kind;
  }
}

export const filesContract: Contract<FilesRig> = {
  *'reads a file of any name, and tells its size'(rig) {
    const { files, folder } = rig;
    rig.write(`sub/${ODD_NAME}`, 'café');
    const uri = uriIn(folder, `sub/${ODD_NAME}`);
    const { kind, size, isReadOnly } = yield* files.stat(uri);
    assert.deepEqual([kind, size, isReadOnly, yield* textAt(rig, `sub/${ODD_NAME}`)], ['file', 5, false, 'café']);
    assert.deepEqual([...((yield* files.readStart(uri, 2)) ?? bytes('ca'))], [...bytes('ca')]);
    assert.equal(yield* files.realUri(uri), uri);
  },

  *'lists files, folders, and what links lead to'(rig) {
    rig.write('a', '');
    rig.write('b/c', '');
    rig.symlink('d', 'b');
    rig.symlink('e', 'nowhere');
    const entries = (yield* rig.files.list(rig.folder)).map(({ name, kind, isLink }) => `${name} ${kind} ${isLink}`);
    assert.deepEqual(entries.sort(), ['a file false', 'b folder false', 'd folder true', 'e other true']);
  },

  *'says that a file is missing'({ files, folder }) {
    const uri = uriIn(folder, 'gone');
    for (const task of [files.stat(uri), files.list(uri), files.read(uri)])
      assert.equal(yield* failureOf(task), 'missing');
  },

  *'tells a read-only file'(rig) {
    rig.write('a', '');
    rig.protect('a');
    assert.equal((yield* rig.files.stat(uriIn(rig.folder, 'a'))).isReadOnly, true);
  },
};

/** What a disk does beyond a virtual file system. */
export const diskContract: Contract<FilesRig> = {
  ...filesContract,

  *'knows a file under all its paths'(rig) {
    const { files, folder } = rig;
    for (const name of ['in/a', 'other']) rig.write(name, '');
    rig.symlink('link', 'in');
    rig.hardLink('twin', 'in/a');
    const ids = [];
    for (const name of ['in/a', 'link/a', 'twin', 'other']) ids.push((yield* files.stat(uriIn(folder, name))).id);
    assert.deepEqual(
      ids.map((id) => id === ids[0]),
      [true, true, true, false],
    );
    assert.equal(yield* files.realUri(uriIn(folder, 'link/a')), uriIn(folder, 'in/a'));
  },

  *'replaces a file through a link, and leaves the link and nothing else'(rig) {
    const { files, folder } = rig;
    rig.write('a', 'old');
    rig.symlink('link', 'a');
    assert.equal(yield* files.canReplace(uriIn(folder, 'link')), true);
    assert.equal(yield* files.replace(uriIn(folder, 'link'), bytes('old'), bytes('newer')), true);
    assert.equal(yield* textAt(rig, 'a'), 'newer');
    assert.deepEqual((yield* files.list(folder)).map(({ name, isLink }) => `${name} ${isLink}`).sort(), [
      'a false',
      'link true',
    ]);
  },

  *'cleans up after a host that has ended, and only after such a one'(rig) {
    const { files, folder } = rig;
    const [ended, running] = ['99999999-x', files.hostId].map((hostId) => `.emacs-search-${hostId}-1.tmp`);
    for (const name of [ended, running, 'a.tmp']) rig.write(name, '');
    assert.equal(yield* files.cleanUpAfter(files.hostId, [folder]), false);
    assert.equal(yield* files.cleanUpAfter('99999999-x', [folder, uriIn(folder, 'gone')]), true);
    assert.deepEqual((yield* files.list(folder)).map(({ name }) => name).sort(), [running, 'a.tmp']);
  },

  *'replaces no file that has changed'(rig) {
    rig.write('a', 'theirs');
    assert.equal(yield* rig.files.replace(uriIn(rig.folder, 'a'), bytes('old'), bytes('new')), false);
    assert.deepEqual([yield* textAt(rig, 'a'), (yield* rig.files.list(rig.folder)).length], ['theirs', 1]);
  },

  *'cannot replace a file with a hard link, nor one that is missing'(rig) {
    rig.write('a', '');
    rig.hardLink('twin', 'a');
    for (const name of ['a', 'gone']) assert.equal(yield* rig.files.canReplace(uriIn(rig.folder, name)), false);
  },
};

export const projectContract: Contract<{ project: Project }> = {
  *'gives a language its settings and syntax'({ project }) {
    const buffer = new TextBuffer();
    const [{ uri }] = project.folders();
    assert.equal(project.settingsFor(buffer, uri, 'python')['project-replace-write'], 'ask');
    assert.equal(buffer.syntaxTable, new TextBuffer('', '', 'python').syntaxTable);
    assert.ok(project.languages().some(({ id, extensions }) => id === 'python' && extensions?.includes('.py')));
  },

  *"gives the editor's own settings"({ project }) {
    assert.equal(project.editorSetting('files.autoSave', '', project.folders()[0].uri, 'python'), 'off');
    assert.equal(project.editorSetting('no.suchSetting', 7), 7);
  },
};
