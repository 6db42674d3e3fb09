// Finding and running ripgrep. Its arguments reach it as they are, never through a shell.
import type { ChildProcess } from 'child_process';
import { within } from '../../base/run-tasks';
import { type Task, wait } from '../../base/task';
import type { RipgrepRun } from '../../interaction/ports/files';
import { node } from './node';

const MOST_ERROR_TEXT = 2 ** 20;

/** A relative entry of the PATH is passed over, since it could name a program in the project. */
export function findRipgrep(places: readonly string[]): string | undefined {
  const { delimiter, isAbsolute, join } = node.path();
  const folders = [...places, ...(process.env.PATH ?? '').split(delimiter)].filter((folder) => isAbsolute(folder));
  const name = process.platform === 'win32' ? 'rg.exe' : 'rg';
  return folders.map((folder) => join(folder, name)).find((program) => node.fs().existsSync(program));
}

export function startRipgrep(program: string, folder: string, args: readonly string[]): RipgrepRun | undefined {
  let child: ChildProcess;
  try {
    child = node.childProcess().spawn(program, ['--no-config', '--null', '--path-separator=/', ...args], {
      cwd: folder,
      stdio: ['ignore', 'pipe', 'pipe'],
      windowsHide: true,
    });
  } catch {
    // The system refuses these arguments, or this program.
    return undefined;
  }
  const ended: Promise<unknown> = new Promise((resolve) => child.on('close', resolve)).then(() => (run.isOver = true));
  const run = {
    paths: [] as string[],
    errors: '',
    isOver: false as boolean,
    *wait(milliseconds: number): Task {
      if (!run.isOver) yield* wait(within(ended, milliseconds));
    },
    stop: () => void child.kill(),
  } satisfies RipgrepRun;
  let unfinished = '';
  child.stdout?.setEncoding('utf8').on('data', (text: string) => {
    const paths = (unfinished + text).split('\0');
    unfinished = paths.pop()!;
    for (const path of paths) run.paths.push(path.startsWith('./') ? path.slice(2) : path);
  });
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    if (run.errors.length < MOST_ERROR_TEXT) run.errors += text;
  });
  child.on('error', ({ message }) => (run.errors += `${message}\n`));
  child.on('exit', (status, signal) => {
    // With 1 it has found nothing, and with 2 it has complained.
    if (signal || status! > 2) run.errors += `ripgrep ended with ${signal ?? status}\n`;
  });
  return run;
}
