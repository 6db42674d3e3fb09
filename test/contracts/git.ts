// What the Git port says of a repository.
import assert from 'node:assert/strict';
import type { Task } from '../../src/base/task';
import type { Git } from '../../src/interaction/ports/git';
import type { Contract } from './contract';

export interface GitRig {
  git: Git;
  /** The URI of a path in a folder that is no repository at first. */
  uriOf(name: string): string;
  /** With no text, it deletes the file. */
  write(name: string, text?: string): void;
  /** These three are for the repository that was last made, whose first branch is main. */
  init(folder: string): void;
  commit(): void;
  switchTo(newBranch: string): void;
}

function* committed(rig: GitRig, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) rig.write(`top/${name}`, text);
  rig.init('top');
  rig.commit();
  const repository = (yield* rig.git.repositoryOf(rig.uriOf('top')))!;
  return { repository, first: (yield* repository.status()).head! };
}

export const gitContract: Contract<GitRig> = {
  *'finds the innermost repository of a folder, or none'(rig): Task {
    const rootOf = function* (name: string) {
      return (yield* rig.git.repositoryOf(rig.uriOf(name)))?.root;
    };
    rig.write('top/sub/inner/a.txt', '');
    assert.equal(yield* rootOf('top'), undefined);
    rig.init('top');
    assert.equal(yield* rootOf('top/sub'), rig.uriOf('top'));
    rig.init('top/sub/inner');
    assert.equal(yield* rootOf('top/sub/inner'), rig.uriOf('top/sub/inner'));
    assert.ok((yield* rig.git.repositories()).some(({ root }) => root === rig.uriOf('top/sub/inner')));
    assert.equal((yield* (yield* rig.git.repositoryOf(rig.uriOf('top')))!.status()).head, undefined);
  },

  *'knows at once of new, changed and ignored files'(rig) {
    const { repository, first } = yield* committed(rig, {
      'a.txt': 'a\n',
      'gone.txt': 'g\n',
      'same.txt': 's\n',
      '.gitignore': 'out\n',
    });
    for (const name of ['a.txt', 'new/é b.txt', 'out']) rig.write(`top/${name}`, 'changed\n');
    rig.write('top/gone.txt');
    const [a, added, out] = ['a.txt', 'new/é b.txt', 'out'].map((name) => rig.uriOf(`top/${name}`));
    assert.deepEqual(yield* repository.status(), { head: first, branch: 'main', newFiles: [added] });
    assert.deepEqual(yield* repository.changesSince(first), [{ uri: a, original: a }]);
    assert.deepEqual([yield* repository.ignores(out), yield* repository.ignores(added)], [true, false]);
    assert.deepEqual(
      [[...(yield* repository.read(first, a))!], yield* repository.read(first, added)],
      [[97, 10], undefined],
    );
  },

  *'finds where a branch began, and what it has added and renamed'(rig) {
    const { repository, first } = yield* committed(rig, { 'old.txt': 'some text\n' });
    rig.switchTo('work');
    rig.write('top/old.txt');
    rig.write('top/added.txt', 'other\n');
    rig.write('top/moved.txt', 'some text\n');
    rig.commit();
    const { head, branch } = yield* repository.status();
    assert.deepEqual(
      [branch, yield* repository.mergeBase('main', head!), yield* repository.mergeBase('none', head!)],
      ['work', first, undefined],
    );
    assert.deepEqual(yield* repository.changesSince(first), [
      { uri: rig.uriOf('top/added.txt'), original: undefined },
      { uri: rig.uriOf('top/moved.txt'), original: rig.uriOf('top/old.txt') },
    ]);
  },
};
