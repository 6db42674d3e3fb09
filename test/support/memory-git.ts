// The Git port in memory. test/contracts/git.ts holds it to the real editor.
import { runToEnd, type Task } from '../../src/base/task';
import { pathFrom, uriIn } from '../../src/files/uris';
import type { Git, Repository } from '../../src/interaction/ports/git';
import type { MemoryFiles } from './memory-files';

type Tree = Map<string, Uint8Array>;

const isSame = (a?: Uint8Array, b?: Uint8Array) => !!a && !!b && Buffer.compare(a, b) === 0;

/** Its .gitignore takes plain names alone, and a file counts as renamed only if its bytes are the same. */
export class MemoryRepository implements Repository {
  private readonly commits = new Map<string, { parent?: string; tree: Tree }>();
  private readonly branches = new Map<string, string | undefined>();
  private branch = 'main';

  constructor(
    private readonly files: MemoryFiles,
    readonly root: string,
    private readonly isRepository: (folder: string) => boolean,
  ) {}

  /** Commits all the files that are not ignored. */
  commit() {
    const id = `commit-${this.commits.size}`;
    this.commits.set(id, { parent: this.head, tree: this.onDisk() });
    this.branches.set(this.branch, id);
    return this;
  }

  /** Starts a branch at HEAD, and goes to it. */
  switchTo(branch: string) {
    this.branches.set(branch, this.head);
    this.branch = branch;
    return this;
  }

  *status() {
    const { head, branch } = this;
    return { head, branch, newFiles: [...this.onDisk().keys()].filter((uri) => !this.treeOf(head).has(uri)) };
  }

  *mergeBase(first: string, second: string): Task<string | undefined> {
    const [a, b] = [first, second].map((name) => this.ancestry(this.branches.get(name) ?? name));
    return a.find((id) => b.includes(id));
  }

  *changesSince(commit: string) {
    const [then, now] = [this.treeOf(commit), this.onDisk()];
    const changed = [...now].filter(([uri, bytes]) => this.treeOf(this.head).has(uri) && !isSame(then.get(uri), bytes));
    return changed.map(([uri, bytes]) => ({
      uri,
      original: then.has(uri) ? uri : [...then.keys()].find((old) => !now.has(old) && isSame(then.get(old), bytes)),
    }));
  }

  *read(commit: string, uri: string) {
    return this.treeOf(commit).get(uri);
  }

  *ignores(uri: string) {
    return !this.onDisk().has(uri);
  }

  private get head() {
    return this.branches.get(this.branch);
  }

  private treeOf(commit = ''): Tree {
    return this.commits.get(commit)?.tree ?? new Map();
  }

  private ancestry(id?: string): string[] {
    return id && this.commits.has(id) ? [id, ...this.ancestry(this.commits.get(id)!.parent)] : [];
  }

  private onDisk(folder = this.root, ignored: string[] = [], tree: Tree = new Map()) {
    const { files } = this;
    const entries = runToEnd(files.list(folder));
    if (entries.some(({ name }) => name === '.gitignore'))
      ignored = files.textOf(uriIn(folder, '.gitignore')).split('\n');
    for (const { name, kind, isLink } of entries.filter((entry) => !ignored.includes(entry.name))) {
      const uri = uriIn(folder, name);
      if (this.isRepository(uri)) continue;
      if (kind === 'folder' && !isLink) this.onDisk(uri, ignored, tree);
      else tree.set(uri, isLink ? new Uint8Array() : files.bytesOf(uri));
    }
    return tree;
  }
}

export class MemoryGit implements Git {
  private readonly all: MemoryRepository[] = [];

  constructor(private readonly files: MemoryFiles) {}

  init(folder = '') {
    this.all.push(
      new MemoryRepository(this.files, this.files.uriOf(folder), (uri) => this.all.some(({ root }) => root === uri)),
    );
    return this.all.at(-1)!;
  }

  *repositoryOf(folder: string) {
    return this.all
      .filter(({ root }) => pathFrom(root, folder) !== undefined)
      .sort((a, b) => b.root.length - a.root.length)[0];
  }

  *repositories() {
    return this.all;
  }
}
