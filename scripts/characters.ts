// Records the character tables in src/engine/characters/data anew. It needs GNU Emacs 30.1.
import { run } from './lib/programs';
import { inProject, script } from './lib/project';

script(() => {
  for (const file of ['tables.el', 'names.el']) {
    run('emacs', ['-Q', '--batch', '-l', `scripts/characters/${file}`], { cwd: inProject() });
  }
});
