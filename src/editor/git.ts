// VS Code's Git extension behind the Git port.
import * as vscode from 'vscode';
import { userError } from '../base/errors';
import { type Task, wait } from '../base/task';
import type { Git, Repository } from '../interaction/ports/git';

// What we use of that extension's API, version 1.
interface Change {
  uri: vscode.Uri;
  originalUri: vscode.Uri;
  status: number;
}

interface GitRepository {
  rootUri: vscode.Uri;
  state: { HEAD?: { name?: string; commit?: string } } & Record<(typeof GROUPS)[number], Change[] | undefined>;
  status(): Promise<void>;
  getMergeBase(first: string, second: string): Promise<string | undefined>;
  diffWith(commit: string): Promise<Change[]>;
  buffer(commit: string, path: string): Promise<Uint8Array>;
  checkIgnore(paths: string[]): Promise<Set<string>>;
}

interface GitApi {
  repositories: GitRepository[];
  openRepository(folder: vscode.Uri): Promise<GitRepository | null>;
}

const GROUPS = ['indexChanges', 'workingTreeChanges', 'untrackedChanges'] as const;
const STATUS = { added: 1, deleted: 6, untracked: 7, intentToAdd: 9 };
/** Its code for a file that is on disk, and not in the commit. */
const NOT_IN_COMMIT = 'WrongCase';

function* asked<T>(question: PromiseLike<T>): Task<T> {
  try {
    return yield* wait(question);
  } catch (error) {
    const { stderr, message = String(error) } = Object(error) as { stderr?: string; message?: string };
    throw userError(`Git has failed: ${stderr?.trim() || message}`);
  }
}

function* gitApi(): Task<GitApi> {
  const extension = vscode.extensions.getExtension<{ enabled: boolean; getAPI(version: 1): GitApi }>('vscode.git');
  const git = extension && (yield* asked(extension.activate()));
  if (!git?.enabled) throw userError("This needs Git, and VS Code's Git extension is turned off or has found none");
  return git.getAPI(1);
}

function portOf(repository: GitRepository): Repository {
  const pathOf = (uri: string): string => vscode.Uri.parse(uri).fsPath;
  return {
    root: repository.rootUri.toString(),
    *status() {
      yield* asked(repository.status());
      const { state } = repository;
      const newFiles = GROUPS.flatMap((group) => state[group] ?? [])
        .filter(({ status }) => [STATUS.added, STATUS.untracked, STATUS.intentToAdd].includes(status))
        .map(({ uri }) => uri.toString());
      return { head: state.HEAD?.commit, branch: state.HEAD?.name, newFiles };
    },
    mergeBase: (first, second) => wait(repository.getMergeBase(first, second).catch(() => undefined)),
    *changesSince(commit) {
      const changes = (yield* asked(repository.diffWith(commit))).filter(({ status }) => status !== STATUS.deleted);
      return changes.map(({ uri, originalUri, status }) => ({
        uri: uri.toString(),
        original: status === STATUS.added ? undefined : originalUri.toString(),
      }));
    },
    read: (commit, uri) =>
      asked(
        repository
          .buffer(commit, pathOf(uri))
          .catch((error) => (error?.gitErrorCode === NOT_IN_COMMIT ? undefined : Promise.reject(error))),
      ),
    *ignores(uri) {
      return (yield* asked(repository.checkIgnore([pathOf(uri)]))).size > 0;
    },
  };
}

export const editorGit: Git = {
  *repositoryOf(folder) {
    // Merely asking for a repository would give the outer one while the editor has yet to notice one within it.
    const repository = yield* asked((yield* gitApi()).openRepository(vscode.Uri.parse(folder)));
    return repository ? portOf(repository) : undefined;
  },
  *repositories() {
    return (yield* gitApi()).repositories.map(portOf);
  },
};
