// Runs the integration suite in desktop VS Code, which @vscode/test-electron downloads into .vscode-test.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { bundleIntegrationSuite } from './bundle';
import { inProject } from './project';
import { stageExtension } from './stage';

/** On a Mac the library expects the name `Electron`, which VS Code gave up in 1.131. The app's Info.plist has the name. */
export function executableFor(expected: string): string {
  if (fs.existsSync(expected)) return expected;
  const info = fs.readFileSync(path.join(expected, '../../Info.plist'), 'utf8');
  const name = /<key>CFBundleExecutable<\/key>\s*<string>(.*?)<\/string>/.exec(info)?.[1];
  return name ? path.join(expected, '..', name) : expected;
}

export async function testOnDesktop(): Promise<void> {
  const extension = inProject('dist/staged');
  stageExtension(extension);
  const executable = executableFor(await downloadAndUnzipVSCode({ version: process.env.VSCODE_VERSION }));
  // A short path, since VS Code makes a socket in its profile, and a socket's path has about 100 characters at most.
  const scratch = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'es-')));
  const [folder, profile] = [path.join(scratch, 'project'), path.join(scratch, 'p')];
  fs.mkdirSync(folder);
  try {
    await runTests({
      vscodeExecutablePath: executable,
      extensionDevelopmentPath: extension,
      extensionTestsPath: bundleIntegrationSuite(extension),
      launchArgs: [folder, `--user-data-dir=${profile}`, '--disable-extensions', '--disable-workspace-trust'],
    });
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
  }
}
