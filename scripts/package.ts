// Writes emacs-search.vsix.
import { createVSIX } from '@vscode/vsce';
import { inProject, script } from './lib/project';
import { stageExtension } from './lib/stage';

script(async () => {
  const folder = inProject('dist/staged');
  stageExtension(folder);
  await createVSIX({
    cwd: folder,
    packagePath: inProject('emacs-search.vsix'),
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
});
