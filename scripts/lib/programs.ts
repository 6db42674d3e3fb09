// Finding and running other programs, on any platform.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const WINDOWS = process.platform === 'win32';

/** The first of the programs that exists. Each is a full path, or a name to look for on the PATH. */
export function findProgram(...programs: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const endings = WINDOWS ? ['.exe', '.cmd'] : [''];
  const onPath = (name: string): string[] =>
    folders.flatMap((folder) => endings.map((ending) => path.join(folder, name + ending)));
  return programs
    .flatMap((program) => (path.isAbsolute(program) ? program : onPath(program)))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** Runs a program to its end, showing its output. Throws if it fails. */
export function run(program: string, args: string[], options: SpawnSyncOptions = {}): void {
  const file = findProgram(program);
  if (!file) throw new Error(`${program} is not installed`);
  // Windows starts a .cmd file only through the shell.
  const { status } = file.endsWith('.cmd')
    ? spawnSync([file, ...args].map((word) => `"${word}"`).join(' '), { stdio: 'inherit', shell: true, ...options })
    : spawnSync(file, args, { stdio: 'inherit', ...options });
  if (status !== 0) throw new Error(`This command failed: ${program} ${args.join(' ').slice(0, 200)}`);
}

/** Install scripts stay off: they need a compiler or download binaries, and what we install runs without those. */
export function npmInstall(folder: string, ...packages: string[]): void {
  const options = ['--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  run('npm', ['install', '--prefix', folder, ...options, ...packages], { cwd: folder });
}

/** False unless this is root on a system that has apt. */
export function installFromDebian(...packages: string[]): boolean {
  if (process.getuid?.() !== 0 || !findProgram('apt-get')) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env, stdio: [0, 'ignore', 2] });
  return true;
}
