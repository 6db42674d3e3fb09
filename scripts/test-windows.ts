// Usage: npm run test:windows [FILES AND FOLDERS]
// Runs the in-process tests, with those of the disk and of ripgrep, on Windows's Node under Wine.
import fs from 'node:fs';
import { installCodeServer } from './lib/code-server';
import { inProject, script } from './lib/project';
import { inProcessFiles } from './lib/suites';
import { installWine, onDriveZ, runWindowsNode } from './lib/wine';

type Tests = { fullTitle: string; err: { stack?: string } }[];

const REPORT = inProject('dist/windows-report.json');

script(() => {
  installWine();
  installCodeServer();
  const given = process.argv.slice(2);
  const all = [...inProcessFiles(), 'test/editor/ripgrep.test.ts'];
  fs.rmSync(REPORT, { force: true });
  console.log('Running the tests under Wine. It prints nothing until they are over.');
  const { output, isSuccess } = runWindowsNode([
    ...['node_modules/mocha/bin/mocha.js', '--no-config', '--require=tsx/cjs', '--extension=test.ts', '--recursive'],
    ...['--timeout=300000', '--exit', '--reporter=json', `--reporter-option=output=${onDriveZ(REPORT)}`],
    ...(given.length > 0 ? given : all),
  ]);
  if (!fs.existsSync(REPORT)) throw new Error(output);
  const { passes, failures, pending }: Record<string, Tests> = JSON.parse(fs.readFileSync(REPORT, 'utf8'));
  for (const { fullTitle, err } of failures) console.log(`Failed: ${fullTitle}\n${err.stack}\n`);
  // A test that is skipped says why in its title.
  for (const { fullTitle } of pending) console.log(`Skipped: ${fullTitle}`);
  console.log(`${passes.length} passed, ${failures.length} failed, ${pending.length} skipped`);
  if (!isSuccess) process.exitCode = 1;
});
