// The scopes of what has changed since HEAD, or since the branch began.
import { lazy } from '../base/lazy';
import { interruptibly } from '../base/run-tasks';
import type { Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import { changedLines } from '../engine/buffer/changed-lines';
import type { Span } from '../engine/buffer/span';
import { Within, type WithinName } from '../engine/search/scope';
import type { Ports } from '../interaction/ports';
import type { Repository } from '../interaction/ports/git';
import { unsavedDocuments } from '../files/current-text';
import { isUtf8 } from '../files/encodings/encodings';
import { FileModes } from '../files/file-modes';
import { identityOf } from '../files/identity';
import { decodeFile, textOf } from '../files/read-file';
import { parentOf, pathFrom, uriIn } from '../files/uris';
import { BaseCommit } from './base-commit';

/** It asks Git about each repository and file once, so it is for one command. */
export class GitScope extends Within {
  /** By their roots. */
  private readonly bases = new Map<string, BaseCommit>();
  /** By URI: a file's text in its base commit, or undefined for one that Git does not look after. */
  private readonly oldTexts = new Map<string, string | undefined>();
  private readonly modes = lazy(() => new FileModes(this.ports.project));
  /** A preview asks again at each key. */
  private last?: { uri: string; text: string; spans: Span[] };

  constructor(
    private readonly ports: Ports,
    name: WithinName,
  ) {
    super(name);
  }

  override renewed(): GitScope {
    return new GitScope(this.ports, this.name);
  }

  /** Of the repository that holds a folder, and of those within it. */
  *basesFor(folder: string, withInner: boolean): Task<BaseCommit[]> {
    if (!folder.startsWith('file:')) return [];
    const { git } = this.ports;
    const own = yield* git.repositoryOf(folder);
    const inner = withInner ? (yield* git.repositories()).filter(({ root }) => pathFrom(folder, root)) : [];
    const bases: BaseCommit[] = [];
    for (const repository of own ? [own, ...inner] : inner) bases.push(yield* this.baseOf(repository));
    return bases;
  }

  *filesIn(folders: readonly string[]): Task<string[]> {
    const uris = unsavedDocuments(this.ports).map(({ uri }) => uri);
    for (const folder of folders) {
      for (const { changed } of yield* this.basesFor(folder, true)) for (const uri of changed.keys()) uris.push(uri);
    }
    return uris;
  }

  *spansIn(buffer: Buffer): Task<readonly Span[]> {
    const { uri = '' } = buffer;
    if (!this.oldTexts.has(uri)) this.oldTexts.set(uri, yield* interruptibly(this.oldTextOf(uri, buffer)));
    const [old, text] = [this.oldTexts.get(uri), buffer.text()];
    if (old === undefined) return [];
    if (this.name.endsWith('-files')) return old === text ? [] : [{ start: 0, end: text.length }];
    if (this.last?.uri !== uri || this.last.text !== text)
      this.last = { uri, text, spans: yield* changedLines(old, text) };
    return this.last.spans;
  }

  private *baseOf(repository: Repository): Task<BaseCommit> {
    const { root } = repository;
    if (!this.bases.has(root)) this.bases.set(root, yield* BaseCommit.of(repository, this.name.startsWith('branch')));
    return this.bases.get(root)!;
  }

  /** Git keeps a link as the name of its target, so a file has to be asked for by its own path in its repository. */
  private *locate(uri: string): Task<[BaseCommit, string] | undefined> {
    const { files } = this.ports;
    const { real } = yield* identityOf(files, uri);
    function* uriFor({ repository: { root } }: BaseCommit): Task<string | undefined> {
      const path = pathFrom((yield* identityOf(files, root)).real, real);
      return path && uriIn(root, path);
    }
    for (const base of this.bases.values()) {
      const own = yield* uriFor(base);
      if (own && base.changed.has(own)) return [base, own];
    }
    // The editor may know the repository only through a link.
    for (const folder of new Set([real, uri].map(parentOf))) {
      const [base] = yield* this.basesFor(folder, false);
      const own = base && (yield* uriFor(base));
      if (own) return [base, own];
    }
    return undefined;
  }

  private *oldTextOf(uri: string, { language }: Buffer): Task<string | undefined> {
    const [base, own] = (uri.startsWith('file:') && (yield* this.locate(uri))) || [];
    const bytes = base && (yield* base.bytesOf(own!));
    if (!base || !bytes) return undefined;
    const encoding = this.ports.documents.find(uri)?.encoding;
    if (encoding && !isUtf8(encoding)) return decodeFile(bytes, { encoding }).text;
    return textOf(bytes, this.modes().ofLanguage(base.repository.root, language)).text;
  }
}
