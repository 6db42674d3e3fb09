// Asking ripgrep for a folder's files, with the arguments that VS Code's Search gives it.
import type { Task } from '../../base/task';
import type { Files, RipgrepRun } from '../../interaction/ports/files';
import { bothForms, ignoresCase } from '../spelling';
import { plainGlobs } from './globs';
import type { SearchOptions } from './search-options';
import type { FileList } from './walk';

const WAIT_MILLISECONDS = 50;

/** A link that leads nowhere or in a circle hides no file. */
const HARMLESS = /File system loop found|\(os error (2|40|62)\)$/;
const FORBIDDEN = /^(?:rg: )?(?:\.\/)?(.+?): (?:IO error.*: )?(?:Permission denied|Access is denied)/;

export function selectionArgs({ machine, excludes, followsLinks, ignoreFiles }: SearchOptions): string[] {
  const args = ['--hidden', '--no-require-git', '--no-ignore-messages'];
  if (ignoresCase(machine)) args.push('--glob-case-insensitive', '--ignore-file-case-insensitive');
  if (followsLinks) args.push('--follow');
  if (!ignoreFiles.own) args.push('--no-ignore');
  if (!ignoreFiles.parent) args.push('--no-ignore-parent');
  if (!ignoreFiles.global) args.push('--no-ignore-global');
  const globs = plainGlobs(excludes, machine).flatMap((glob) => bothForms(glob, machine));
  return [...args, ...globs.map((glob) => `--glob=!${glob.startsWith('**') ? '' : '/'}${glob}`)];
}

/** Undefined if there is no ripgrep, or it has trouble that may have cost files. */
export function* listWithRipgrep(files: Files, folder: string, options: SearchOptions): Task<FileList | undefined> {
  const run = files.ripgrep(folder, ['--files', ...selectionArgs(options), '--', '.']);
  if (!run) return undefined;
  try {
    while (!run.isOver) {
      yield* run.wait(WAIT_MILLISECONDS);
      yield;
    }
  } finally {
    run.stop();
  }
  const notes = forbiddenIn(run)?.map((name) => ({ name, reason: 'there is no permission to read it' }));
  return notes && { paths: [...run.paths], notes };
}

/** The paths that a run had no permission to read. Undefined if it had any other trouble. */
export function forbiddenIn({ errors }: RipgrepRun): string[] | undefined {
  const complaints = errors.split(/\r?\n/).filter((line) => line && !HARMLESS.test(line));
  const names = complaints.flatMap((line) => FORBIDDEN.exec(line)?.[1] ?? []);
  return names.length === complaints.length ? names : undefined;
}
