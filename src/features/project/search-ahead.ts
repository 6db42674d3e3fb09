// The prompts of a project search or replace. They search while the user types, and show how much there is.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Query } from '../../engine/search/query';
import type { Context } from '../../interaction/frontend';
import { type FileSet, searchedFolders } from '../../files/finding/file-set';
import { type Fingerprint, fingerprintOf } from '../../files/finding/fingerprint';
import type { QueryCounter } from '../../queries/query-counter';
import { readOccurQuery } from '../../queries/read-query';
import type { ReplaceKind } from '../../replacing/prompts/prompts';
import { readReplaceJob, type TypedJob } from '../../replacing/prompts/read-job';
import { replacementLisp } from '../../lisp/replacement';
import { LineSearch } from './line-search';

/** Fewer match nearly everywhere, and are seldom all that the user means to type. */
const FEWEST_CHARACTERS = 3;
const TYPING_PAUSE_SECONDS = 0.15;
const PROGRESS_MILLISECONDS = 200;

function isSameQuery(one: Query, other: Query): boolean {
  return (Object.keys({ ...one, ...other }) as (keyof Query)[]).every((name) => one[name] === other[name]);
}

export class SearchAhead implements QueryCounter {
  private latest?: { query: Query; search: LineSearch };
  /** From before the first search in this scope. */
  private before?: { within: Query['within']; fingerprint: Fingerprint };
  /** Only a search that may outlast the prompt needs a fingerprint, which costs a look at every file. */
  private mayHandOver = false;

  constructor(
    private readonly context: Context,
    private readonly fileSet: FileSet,
    private readonly contextLines = 0,
  ) {}

  /** `search` is the work that has been done for this very query, if any. It is the caller's to stop. */
  *read(prompt: string): Task<{ query: Query; search?: LineSearch }> {
    const { context, fileSet, counter } = this;
    this.mayHandOver = true;
    try {
      const query = yield* readOccurQuery(context, prompt, searchedFolders(fileSet), undefined, counter);
      const search = this.searchFor(query);
      if (search) this.latest = undefined;
      search?.confirm(this.before!.fingerprint);
      return { query, search };
    } finally {
      this.stop();
    }
  }

  /** The search is only for the count, since a replace reads each file when it comes to it. */
  *readReplace(words: Pick<ReplaceKind, 'prompt' | 'suffix' | 'regexp' | 'ask'>): Task<TypedJob> {
    const { context, fileSet, counter } = this;
    const kind: ReplaceKind = { ...words, scope: () => 'buffer', searched: searchedFolders(fileSet), counter };
    try {
      return yield* readReplaceJob({ ...context, prefix: undefined }, kind, replacementLisp(context));
    } finally {
      this.stop();
    }
  }

  countOf(query: Query): string | undefined {
    const found = this.searchFor(query)?.found;
    if (!found || found.error) return undefined;
    const { matchCount, sections, isWhole, cutShort } = found;
    if (matchCount === 0) return isWhole ? 'No matches' : 'Searching…';
    const count = `${counted(matchCount, 'match')} in ${counted(sections.length, 'file')}`;
    return cutShort ? `${count}, and more` : isWhole ? count : `${count} so far…`;
  }

  *count(query: Query | undefined, show: () => void): Task {
    if (!query || !this.searchFor(query)) this.stop();
    if (!query || [...query.text].length < FEWEST_CHARACTERS) return;
    const search = this.searchFor(query) ?? (yield* this.start(query));
    while (!search.isOver) {
      yield* search.until(() => search.isOver, PROGRESS_MILLISECONDS);
      show();
    }
    show();
  }

  /** Elsewhere than on our own disk each file has to be fetched, which is too much to do on the off chance. */
  private get counter(): QueryCounter | undefined {
    return this.fileSet.searchPaths.every(({ root }) => root.startsWith('file:')) ? this : undefined;
  }

  private stop(): void {
    this.latest?.search.stop();
    this.latest = undefined;
  }

  private *start(query: Query): Task<LineSearch> {
    const { context, fileSet, contextLines } = this;
    const { within } = query;
    yield* context.frontend.sitFor(TYPING_PAUSE_SECONDS);
    if (this.mayHandOver && (!this.before || this.before.within !== within)) {
      this.before = { within, fingerprint: yield* fingerprintOf(context.ports, { ...fileSet, within }) };
    }
    this.latest = { query, search: new LineSearch(context.ports, { query, contextLines }, fileSet) };
    return this.latest.search;
  }

  private searchFor(query: Query): LineSearch | undefined {
    return this.latest && isSameQuery(this.latest.query, query) ? this.latest.search : undefined;
  }
}
