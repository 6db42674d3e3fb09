// `project-find-regexp`. The command ends once there is a list to look at, and the rest comes in behind it.
import { EmacsError } from '../../base/errors';
import { uninterruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Query } from '../../engine/search/query';
import { withinPhrase } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import { perEditor } from '../../interaction/ports/per-editor';
import { type FileSet, fileSetPhrase, readFileSet, searchedFolders } from '../../files/finding/file-set';
import { findScope, renewedScope } from '../../queries/scope-choice';
import { contextLinesOf } from '../../lists/find-rows';
import { described, searchedMessage } from '../../lists/headings';
import type { Contents, OccurList } from '../../lists/list';
import { listSource } from '../../lists/list-search';
import { closeList, listsOf, showList } from '../../lists/lists';
import { type Found, LineSearch, type Sought } from './line-search';
import { SearchAhead } from './search-ahead';

export const SEARCHING_PROJECT = 'emacs-search.searchingProject';

const LIST_NAME = '*Project*';
const STOP_COMMAND = 'project-stop-search';
/**
 * A search gets this long to end, so that its list opens whole, or with no match not at all. Opening an editor beside
 * it and filling that later takes more work, which pays only for a longer search.
 */
const HEAD_START_MILLISECONDS = 500;
/** A search that ends within this time shows its rows once, all together. */
const FIRST_ROWS_MILLISECONDS = 900;
const PROGRESS_MILLISECONDS = 400;
const UPDATE_MILLISECONDS = 1000;

interface FindSearch extends Sought {
  /** It lists every line in its scope, so its regexp is nothing to show or to replace. */
  isForLines?: boolean;
}

const runningIn = perEditor(() => new Set<LineSearch>());

class ProjectFind {
  /** What the list has. */
  private shown?: { found: Found; count: number; isWhole: boolean };

  constructor(
    private readonly ports: Ports,
    private readonly search: FindSearch,
    private readonly fileSet: FileSet,
    private readonly lines = new LineSearch(ports, search, fileSet),
  ) {}

  *start(context: Context, name: string): Task {
    const { lines } = this;
    const firstRows = performance.now() + FIRST_ROWS_MILLISECONDS;
    let list: OccurList | undefined;
    let isHandedOver = false;
    try {
      yield* lines.until(() => lines.found.isWhole, HEAD_START_MILLISECONDS);
      yield* lines.until(() => lines.isOver || !lines.found.isWhole || !this.isEmpty);
      if (!lines.isOver || !this.isEmpty) {
        list = yield* showList(context, name, this.contents(), { focus: true });
        list.isGrowing = true;
      }
      const hasRows = (): boolean => lines.found.sections.length > 0 && !lines.isInDoubt;
      yield* lines.until(() => lines.isOver || (hasRows() && performance.now() > firstRows));
      if (lines.found.error && !hasRows()) throw lines.found.error;
      if (!list || this.isEmpty) yield* closeList(context, name);
      else {
        yield* this.update(list);
        isHandedOver = !this.shown!.isWhole;
        if (isHandedOver) return this.ports.background.start(this.finishBehind(list));
      }
      context.frontend.message(this.conclude());
    } catch (error) {
      lines.stop();
      if (list && !list.isClosed)
        yield* uninterruptibly(this.isEmpty ? listsOf(this.ports).close(list) : this.update(list));
      throw error;
    } finally {
      if (list && !isHandedOver) list.isGrowing = false;
    }
  }

  private get isEmpty(): boolean {
    const { sections, scan } = this.lines.found;
    return sections.length === 0 && scan.notes.length === 0;
  }

  private *finishBehind(list: OccurList): Task {
    const { lines } = this;
    const { background } = this.ports;
    const running = runningIn(this.ports).add(lines);
    background.setContext(SEARCHING_PROJECT, true);
    try {
      yield* this.showWhileFinding(list);
      if (list.isClosed) return;
      yield* this.update(list);
      background.message(this.conclude(), this.cutShort !== undefined);
    } finally {
      lines.stop();
      list.isGrowing = false;
      running.delete(lines);
      background.showProgress(undefined);
      background.setContext(SEARCHING_PROJECT, running.size > 0);
    }
  }

  private *showWhileFinding(list: OccurList): Task {
    const { lines } = this;
    const isOver = (): boolean => lines.isOver || list.isClosed;
    for (let nextUpdate = performance.now() + UPDATE_MILLISECONDS; !isOver();) {
      const { matchCount, scan } = lines.found;
      const progress = `Searching: ${counted(matchCount, 'match')} in ${counted(scan.count, 'file')} so far`;
      this.ports.background.showProgress(progress, STOP_COMMAND);
      yield* lines.until(isOver, PROGRESS_MILLISECONDS);
      const began = performance.now();
      if (began < nextUpdate || isOver()) continue;
      yield* this.update(list);
      // The longer the list, the longer an update takes, and the rarer they get.
      nextUpdate = performance.now() + Math.max(UPDATE_MILLISECONDS, 5 * (performance.now() - began));
    }
  }

  private *update(list: OccurList): Task {
    const [{ found }, shown] = [this.lines, this.shown!];
    const isShown = shown.found === found && shown.count === found.sections.length && shown.isWhole === found.isWhole;
    if (!isShown && !list.isClosed) yield* list.update(this.contents());
  }

  /** Why not every file was searched. */
  private get cutShort(): string | undefined {
    const { cutShort, error } = this.lines.found;
    return cutShort ?? (error as Error | undefined)?.message;
  }

  private contents(): Contents {
    const { search, fileSet, cutShort } = this;
    const { query } = search;
    const { found } = this.lines;
    const { sections, scan, isWhole } = found;
    this.shown = { found, count: sections.length, isWhole };
    const footer = isWhole ? scan.notes.map(({ name, reason }) => `Not searched: ${name}: ${reason}`) : [];
    if (cutShort) footer.push(`Stopped before the last file: ${cutShort}`);
    return {
      kind: 'project',
      queries: search.isForLines ? [] : [query],
      subject: search.isForLines ? query.within!.name : query.text,
      header: search.isForLines ? withinPhrase(query.within).trim() : `for ${described(query)}`,
      isPartial: !isWhole,
      sections: [...sections],
      footer,
      search: inFiles({ search, fileSet }),
    };
  }

  /** Gives the message for a search that is over. */
  private conclude(): string {
    const { scan, matchCount, error } = this.lines.found;
    if (error && !(error instanceof EmacsError)) throw error;
    const { count, notes } = scan;
    const unread = notes.length > 0 ? `; ${notes.length} could not be read` : '';
    const stopped = this.cutShort ? `; stopped, as ${this.cutShort}` : '';
    const { query, isForLines } = this.search;
    const found = isForLines
      ? `Found ${counted(matchCount || 'no', 'changed line')}`
      : searchedMessage(counted(count, 'file'), matchCount, query);
    return found + unread + stopped;
  }
}

const inFiles = listSource<{ search: FindSearch; fileSet: FileSet }>(
  'files',
  function* (context, { search, fileSet }, name) {
    const within = yield* renewedScope(context, search.query.within, searchedFolders(fileSet));
    yield* new ProjectFind(context.ports, { ...search, query: { ...search.query, within } }, fileSet).start(
      context,
      name,
    );
  },
);

/** The prefix argument has asked for a glob. */
const usualContextLines = (context: Context): number => contextLinesOf({ ...context, prefix: undefined });

export function listMatches(context: Context, query: Query, fileSet: FileSet, name: string): Task {
  const search = { query, contextLines: usualContextLines(context) };
  return listsOf(context.ports).expecting(name, new ProjectFind(context.ports, search, fileSet).start(context, name));
}

export function projectFindRegexp(context: Context): Task {
  return listsOf(context.ports).expecting(LIST_NAME, readAndFind(context));
}

function* readAndFind(context: Context): Task {
  const fileSet = yield* readFileSet(context);
  const contextLines = usualContextLines(context);
  const ahead = new SearchAhead(context, fileSet, contextLines);
  const { query, search } = yield* ahead.read(`Find regexp${fileSetPhrase(fileSet)}`);
  yield* new ProjectFind(context.ports, { query, contextLines }, fileSet, search).start(context, LIST_NAME);
}

export function* listChangedLines(context: Context, name: 'uncommitted' | 'branch'): Task {
  const fileSet = yield* readFileSet(context);
  const within = yield* findScope(context, name, searchedFolders(fileSet));
  const query: Query = { text: '^', mode: 'regexp', caseFold: false, within };
  const search = { query, contextLines: usualContextLines(context), isForLines: true };
  yield* new ProjectFind(context.ports, search, fileSet).start(context, '*Changes*');
}

export function* stopSearching({ ports }: Context): Task {
  for (const search of runningIn(ports)) search.stop();
}
