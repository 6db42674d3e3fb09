// The commit of one repository that its files are compared with.
import { userError } from '../base/errors';
import { concurrently } from '../base/run-tasks';
import type { Task } from '../base/task';
import type { Repository, Status } from '../interaction/ports/git';

const DEFAULT_BRANCHES = ['origin/HEAD', 'upstream/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk'];

export class BaseCommit {
  private constructor(
    readonly repository: Repository,
    private readonly commit: string | undefined,
    /** By URI, the files that differ from it on disk, each with its URI in the commit unless it is new. */
    readonly changed: ReadonlyMap<string, string | undefined>,
  ) {}

  static *of(repository: Repository, isForBranch: boolean): Task<BaseCommit> {
    const status = yield* repository.status();
    const commit = status.head && isForBranch ? yield* forkPoint(repository, status) : status.head;
    const changed = new Map<string, string | undefined>(status.newFiles.map((uri) => [uri, undefined]));
    for (const { uri, original } of commit ? yield* repository.changesSince(commit) : []) changed.set(uri, original);
    return new BaseCommit(repository, commit, changed);
  }

  /** What a file held then: no bytes if it is new. Undefined if Git ignores it. */
  *bytesOf(uri: string): Task<Uint8Array | undefined> {
    const { repository, commit, changed } = this;
    const original = changed.has(uri) ? changed.get(uri) : uri;
    const bytes = commit && original ? yield* repository.read(commit, original) : undefined;
    return bytes ?? (changed.has(uri) || !(yield* repository.ignores(uri)) ? new Uint8Array() : undefined);
  }
}

/** Where the branch left the default branch. That has a local and a remote name, and either can be ahead. */
function* forkPoint(repository: Repository, { head, branch }: Status): Task<string> {
  const others = DEFAULT_BRANCHES.filter((name) => name !== branch);
  let newest: string | undefined;
  for (const base of new Set(yield* concurrently(others.map((name) => repository.mergeBase(name, head!))))) {
    if (base && (!newest || (yield* repository.mergeBase(newest, base)) === newest)) newest = base;
  }
  if (!newest && others.length === DEFAULT_BRANCHES.length)
    throw userError('There is no default branch to compare with: neither origin/HEAD, main, master nor trunk');
  return newest ?? head!;
}
