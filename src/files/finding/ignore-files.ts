// `.gitignore` and its kin, read as ripgrep reads them for VS Code's Search.
import { concurrently } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import type { Files } from '../../interaction/ports/files';
import type { Machine } from '../../interaction/ports/project';
import { attempt } from '../notes';
import { pathOf, resolveUri, uriIn } from '../uris';
import { empties, globTest, type PathTest } from './globs';

/** Any file of an earlier kind overrules those of a later kind. Among files of one kind, the innermost decides. */
const KINDS = ['.rgignore', '.ignore', '.gitignore', '.git/info/exclude'];

interface IgnoreRule {
  test: PathTest;
  takesBack: boolean;
  isForFolders: boolean;
}

interface IgnoreFile {
  rank: number;
  /** The full path of its folder, with a slash after it. */
  base: string;
  rules: IgnoreRule[];
}

function rulesIn(text: string, machine: Machine): IgnoreRule[] {
  return text.split(/\r?\n/).flatMap((written) => {
    const line = written.endsWith('\\ ') ? written : written.trimEnd();
    const glob = line.replace(/^!|\/$/g, '');
    if (!glob || line.startsWith('#')) return [];
    const test = globTest(glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`, machine);
    return [{ test, takesBack: line.startsWith('!'), isForFolders: line.endsWith('/') }];
  });
}

/** The ignore files that hold in one folder. */
export class IgnoreFiles {
  constructor(
    private readonly files: Files,
    private readonly machine: Machine,
    /** In the order in which they are asked. */
    private readonly found: readonly IgnoreFile[] = [],
  ) {}

  /** With those of a folder further in. `names` are its entries, if they are known. */
  *entering(folder: string, names?: ReadonlySet<string>): Task<IgnoreFiles> {
    const kinds = KINDS.filter((kind) => !names || names.has(kind.split('/')[0]));
    const read = kinds.map((kind) => this.read(uriIn(folder, kind), folder, KINDS.indexOf(kind)));
    return kinds.length > 0 ? this.adding(yield* concurrently(read)) : this;
  }

  /** With the one that Git's `core.excludesFile` names, or else Git's default one. */
  *withGlobal(top: string): Task<IgnoreFiles> {
    const { home, configHome = home && uriIn(home, '.config') } = this.machine;
    if (!home || !configHome || !top.startsWith('file:')) return this;
    const texts = yield* concurrently(
      [uriIn(home, '.gitconfig'), uriIn(configHome, 'git/config')].map((uri) => this.textOf(uri)),
    );
    const named = /^\s*excludesfile\s*=\s*"?(.+?)"?\s*$/im.exec(texts.join('\n'))?.[1];
    const uri = named ? resolveUri(named, top, this.machine) : uriIn(configHome, 'git/ignore');
    return this.adding([yield* this.read(uri, top, KINDS.length)]);
  }

  /** `path` is a full one. The folders above it have been asked about already. */
  ignores(path: string, isFolder: boolean): boolean {
    for (const { base, rules } of this.found) {
      const below = path.slice(base.length);
      const rule = rules.findLast(({ test, isForFolders }) => (isFolder || !isForFolders) && test(below));
      if (rule) return !rule.takesBack;
    }
    return false;
  }

  /** Without the rules that would empty a folder which the user has picked, such as `vendor/**`. */
  admitting(folder: string): IgnoreFiles {
    const found = this.found.map((file) => {
      const below = folder.slice(file.base.length);
      return { ...file, rules: file.rules.filter(({ test, takesBack }) => takesBack || !empties(test, below)) };
    });
    return new IgnoreFiles(this.files, this.machine, found);
  }

  private adding(inner: IgnoreFile[]): IgnoreFiles {
    const found = [...inner.filter(({ rules }) => rules.length > 0), ...this.found].sort((a, b) => a.rank - b.rank);
    return new IgnoreFiles(this.files, this.machine, found);
  }

  private *read(uri: string, folder: string, rank: number): Task<IgnoreFile> {
    return { rank, base: pathOf(folder).replace(/\/?$/, '/'), rules: rulesIn(yield* this.textOf(uri), this.machine) };
  }

  private *textOf(uri: string): Task<string> {
    return new TextDecoder().decode(yield* attempt(this.files.read(uri)));
  }
}
