// The contracts for Git and for what languages provide, on the implementations in memory.
import { runToEnd } from '../../src/base/task';
import { MemoryFiles } from '../support/memory-files';
import { MemoryGit, type MemoryRepository } from '../support/memory-git';
import { playKeys } from '../support/play-keys';
import { gitContract, type GitRig } from './git';
import { languagesContract } from './languages';

function gitRig(): GitRig {
  const files = new MemoryFiles();
  const git = new MemoryGit(files);
  let last: MemoryRepository;
  return {
    git,
    uriOf: (name) => files.uriOf(name),
    write: (name, text) => (text === undefined ? files.remove(name) : files.write(name, text)),
    init: (folder) => (last = git.init(folder)),
    commit: () => last.commit(),
    switchTo: (branch) => last.switchTo(branch),
  };
}

describe('the Git port in memory', () => {
  for (const [title, check] of Object.entries(gitContract)) it(title, () => runToEnd(check(gitRig())));
});

describe('the Languages port in memory', () => {
  for (const [title, check] of Object.entries(languagesContract)) {
    it(title, () => {
      const player = playKeys({ files: { 'a.txt': 'one\r\ntwo\r\n' } });
      const { languages } = player.ports;
      player.run(
        check({ languages, document: player.open('a.txt'), provide: (provided) => (languages.provided = provided) }),
      );
    });
  }
});
