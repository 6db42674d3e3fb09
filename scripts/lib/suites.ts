// The suites of tests, each spread over the machine's cores.
import fs from 'node:fs';
import os from 'node:os';
import { run } from './programs';
import { inProject } from './project';

/** These start first, so that no core is left waiting for one of them at the end. */
const LONGEST = [
  'simulation/workspace',
  'simulation/rules',
  'editor/recorded',
  'editor/default-keys',
  'editor/ports',
  'editor/keymaps',
].map((name) => `test/${name}.test.ts`);

/** An editor keeps about one core busy. */
const MOST_EDITORS = 4;

function testFiles(isWanted: (folder: string) => boolean): string[] {
  const all = fs
    .readdirSync(inProject('test'), { recursive: true, encoding: 'utf8' })
    .map((file) => `test/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.test.ts'))
    .sort();
  return [...new Set([...LONGEST, ...all])].filter((file) => isWanted(file.split('/')[1]));
}

/** Those that need no editor, but for these folders of `test`. */
export const inProcessFiles = (...without: string[]): string[] =>
  testFiles((folder) => folder !== 'editor' && !without.includes(folder));

function mocha(jobs: number, args: string[]): void {
  const program = require.resolve('mocha/bin/mocha.js');
  run(process.execPath, [program, '--parallel', `--jobs=${jobs}`, ...args], { cwd: inProject() });
}

export function testInProcess(...without: string[]): void {
  mocha(os.availableParallelism(), inProcessFiles(...without));
}

/** Each of mocha's workers has one editor for all the files that it is given. */
export function testInEditors(): void {
  const jobs = Number(process.env.EDITORS ?? Math.min(os.availableParallelism(), MOST_EDITORS));
  mocha(jobs, ['--config=test/editor/mocharc.json', ...testFiles((folder) => folder === 'editor')]);
}
