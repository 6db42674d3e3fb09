// Globs as VS Code's Search reads them. A path is relative to its workspace folder, with `/` between its parts.
import type { Machine } from '../../interaction/ports/project';
import { composed, ignoresCase } from '../spelling';

const libraries = (): typeof import('./glob-libraries') => require('./glob-libraries');

export type PathTest = (path: string) => boolean;

/** The value of `files.exclude` or `search.exclude`. With `when`, a file goes only if it has that sibling. */
export type Excludes = Readonly<Record<string, boolean | { when: string }>>;

/** Only `*`, `?`, `[…]`, `{…}` and the backslash are special. */
export function globTest(glob: string, machine: Machine): PathTest {
  const pattern = composed(glob, machine)
    // picomatch would take these as a regexp does.
    .replace(/\\.|\[[!^]?\]?[^\]]*\]|[()|+"^$]/g, (part) => (part.length > 1 ? part : `\\${part}`))
    // And it would let this match the folder itself.
    .replace(/\/\*\*$/, '/**/*');
  const options = { dot: true, noextglob: true, nonegate: true, posix: true, fastpaths: false, windows: false };
  try {
    const regexp = libraries().picomatch.makeRe(pattern, {
      ...options,
      literalBrackets: false,
      nocase: ignoresCase(machine),
    });
    return (path) => regexp.test(composed(path, machine));
  } catch {
    return () => false;
  }
}

/** Whether a glob takes in whatever is in a folder, as `vendor/**` does. No file has the name that it is tried on. */
export function empties(test: PathTest, folder: string): boolean {
  return test(`${folder}/\0\0`);
}

/** A glob that the user wrote, from the top of its folder. */
function tidied(glob: string, { system }: Machine): string {
  return (system === 'windows' ? glob.replaceAll('\\', '/') : glob).trim().replace(/^\.?\/|\/+$/g, '');
}

/** The globs of a setting such as `search.exclude` that are switched on, with no condition. */
export function plainGlobs(excludes: Excludes, machine: Machine): string[] {
  return Object.keys(excludes).flatMap((glob) => (excludes[glob] === true && tidied(glob, machine)) || []);
}

/** Those with a condition, and for each the sibling's name. `$(basename)` there is the file's, without its extension. */
export function siblingGlobs(excludes: Excludes, machine: Machine): { test: PathTest; sibling: string }[] {
  return Object.entries(excludes).flatMap(([glob, value]) => {
    const { when } = Object(value);
    return typeof when === 'string' ? [{ test: globTest(tidied(glob, machine), machine), sibling: when }] : [];
  });
}

/** Globs with spaces or commas between them. One without a slash holds at any depth; `!` before one excludes. */
export function includeTest(globs: string, machine: Machine): PathTest {
  const separated = machine.system === 'windows' ? globs.replaceAll('\\', '/') : globs;
  const all = separated.match(/(?:\\.|\{[^{}]*\}|[^\s,])+/g) ?? [];
  const testsFor = (wanted: boolean): PathTest[] =>
    all
      .filter((glob) => glob.startsWith('!') !== wanted)
      .map((glob) => glob.replace(/^!|\/+$/g, ''))
      .map((glob) => (glob.includes('/') ? tidied(glob, machine) : `**/${glob}`))
      .flatMap((glob) => [globTest(glob, machine), globTest(`${glob}/**`, machine)]);
  const [taken, left] = [testsFor(true), testsFor(false)];
  return (path) => (taken.length === 0 || taken.some((test) => test(path))) && !left.some((test) => test(path));
}
