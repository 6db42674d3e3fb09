// Runs the integration suite in desktop VS Code, which @vscode/test-electron downloads into .vscode-test.
// The variable VSCODE_VERSION picks a release, such as 1.100.0 or insiders.
import fs from 'node:fs';
import { runTests } from '@vscode/test-electron';
import { bundleIntegrationSuite } from './lib/bundle';
import { inProject, script } from './lib/project';
import { stageExtension } from './lib/stage';

script(async () => {
  const [extension, folder] = [inProject('dist/staged'), inProject('dist/workspace')];
  stageExtension(extension);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  await runTests({
    version: process.env.VSCODE_VERSION,
    extensionDevelopmentPath: extension,
    extensionTestsPath: bundleIntegrationSuite(extension),
    launchArgs: [folder, '--disable-extensions', '--disable-workspace-trust'],
  });
});
