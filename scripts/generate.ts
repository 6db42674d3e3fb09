// Writes the manifest's `contributes` and docs/reference.md from the command table, and the grammar of lists.
import fs from 'node:fs';
import { inProject, script } from './lib/project';
import { generatedFiles } from './manifest';

script(() => {
  for (const [file, text] of Object.entries(generatedFiles())) fs.writeFileSync(inProject(file), text);
});
