// Which paths a project command leaves out. A path is relative to its workspace folder, with `/` between its parts.
import type { Ignore } from 'ignore';

const libraries = (): typeof import('./glob-libraries') => require('./glob-libraries');

/** The value of `files.exclude` or `search.exclude`. With `when`, a file goes only if it has that sibling. */
export type Excludes = Readonly<Record<string, boolean | { when: string }>>;

export type PathTest = (path: string) => boolean;

function globTest(glob: string): PathTest {
  const pattern = glob.trim().replace(/^\.?\/|\/+$/g, '');
  return pattern
    ? libraries().picomatch(pattern, { dot: true, noextglob: true, nonegate: true, windows: false })
    : () => false;
}

/** Globs with spaces or commas between them. One without a slash holds at any depth; `!` before one excludes. */
export function includeTest(globs: string): PathTest {
  const all = globs.match(/(?:\{[^{}]*\}|[^\s,])+/g) ?? [];
  const testsFor = (wanted: boolean): PathTest[] =>
    all
      .filter((glob) => glob.startsWith('!') !== wanted)
      .map((glob) => glob.replace(/^!|\/+$/g, ''))
      .map((glob) => (glob.includes('/') ? glob : `**/${glob}`))
      .flatMap((glob) => [globTest(glob), globTest(`${glob}/**/*`)]);
  const [taken, left] = [testsFor(true), testsFor(false)];
  return (path) => (taken.length === 0 || taken.some((test) => test(path))) && !left.some((test) => test(path));
}

interface Exclude {
  test: PathTest;
  sibling?: string;
}

interface IgnoreFile {
  /** The path of its folder, with a slash after it unless it is empty. */
  base: string;
  rules: Ignore;
}

/** What is left out of one folder. */
export class Filter {
  private constructor(
    private readonly excludes: readonly Exclude[],
    /** The innermost first. */
    private readonly ignoreFiles: readonly IgnoreFile[],
  ) {}

  static of(excludes: Excludes): Filter {
    const active = Object.entries(excludes).filter(([, value]) => value);
    return new Filter(
      active.map(([glob, value]) => ({
        test: globTest(glob),
        sibling: value === true ? undefined : Object(value).when,
      })),
      [],
    );
  }

  withIgnoreFile(base: string, text: string): Filter {
    const rules = libraries().ignore({ ignoreCase: false, allowRelativePaths: true }).add(text);
    return new Filter(this.excludes, [{ base, rules }, ...this.ignoreFiles]);
  }

  /** For a folder that the user has picked, and so wants searched whatever leaves it out. */
  admitting(folder: string): Filter {
    return new Filter(
      this.excludes.filter(({ test }) => !test(folder)),
      this.ignoreFiles.filter(({ base, rules }) => !rules.ignores(`${folder.slice(base.length)}/`)),
    );
  }

  leavesOut(path: string, isFolder: boolean, siblings: ReadonlySet<string>): boolean {
    const stem = (): string => path.slice(path.lastIndexOf('/') + 1).replace(/\.[^.]*$/, '');
    const excludes = ({ test, sibling }: Exclude): boolean =>
      test(path) && (sibling === undefined || siblings.has(sibling.replace('$(basename)', stem)));
    if (this.excludes.some(excludes)) return true;
    for (const { base, rules } of this.ignoreFiles) {
      const { ignored, unignored } = rules.test(path.slice(base.length) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
