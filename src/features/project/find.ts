// `project-find-regexp`. The command ends once there is a list to look at, and the rest comes in behind it.
import { EmacsError, userError } from '../../base/errors';
import { runUntil } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { compileQuery, type Query, queryFilter } from '../../engine/search/query';
import { withinPhrase } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import { perEditor } from '../../interaction/ports/per-editor';
import { type FileSet, fileSetPhrase, readFileSet, searchedFolders } from '../../files/finding/file-set';
import { Scan } from '../../files/finding/scan';
import { readOccurQuery } from '../../queries/read-query';
import { findScope, renewedScope } from '../../queries/scope-choice';
import { contextLinesOf, detached, findEveryMatch } from '../../lists/find-rows';
import { described, searchedMessage } from '../../lists/headings';
import type { Contents, OccurList } from '../../lists/list';
import { listSource } from '../../lists/list-search';
import { closeList, showList } from '../../lists/lists';
import { originOfFile } from '../../lists/origin';
import { LONGEST_ROW } from '../../lists/rows/clip';
import { Section } from '../../lists/rows/section';

export const SEARCHING_PROJECT = 'emacs-search.searchingProject';

const STOP_COMMAND = 'project-stop-search';
/** A search that ends within this time shows its list once, whole. */
const FIRST_SHOWING_MILLISECONDS = 600;
const PROGRESS_MILLISECONDS = 400;
const UPDATE_MILLISECONDS = 1000;
/** Well below what VS Code can show. */
const MOST_CHARACTERS = 20_000_000;

interface FindSearch {
  query: Query;
  contextLines: number;
  /** It lists every line in its scope, so its regexp is nothing to show or to replace. */
  isForLines?: boolean;
}

const runningIn = perEditor(() => new Set<ProjectFind>());

class ProjectFind {
  isStopped = false;
  private readonly scan: Scan;
  private readonly sections: Section[] = [];
  private readonly mostMatches: number;
  private matchCount = 0;
  private size = 0;
  /** Why not every file was searched. */
  private cutShort?: string;

  constructor(
    private readonly ports: Ports,
    private readonly search: FindSearch,
    private readonly fileSet: FileSet,
  ) {
    this.scan = new Scan(
      ports,
      { ...fileSet, within: search.query.within },
      (buffer, settings) => compileQuery(search.query, buffer, settings),
      {
        everyPath: true,
      },
    );
    this.mostMatches = ports.project.editorSetting<number | null>('search.maxResults', null) ?? Infinity;
  }

  *start(context: Context, name: string): Task {
    const finding = this.addFiles();
    const firstShowing = performance.now() + FIRST_SHOWING_MILLISECONDS;
    let isHandedOver = false;
    try {
      const isOver = yield* runUntil(finding, () => this.sections.length > 0 && performance.now() > firstShowing);
      if (this.sections.length === 0 && this.scan.notes.length === 0) yield* closeList(context, name);
      else {
        const list = yield* showList(context, name, this.contents(isOver), { focus: true });
        list.isGrowing = isHandedOver = !isOver;
        if (isHandedOver) return this.ports.background.start(this.finishBehind(finding, list));
      }
      context.frontend.message(this.message());
    } finally {
      if (!isHandedOver) this.scan.stop();
    }
  }

  private *addFiles(): Task {
    for (let hit; (hit = yield* this.scan.next());) {
      if (this.matchCount >= this.mostMatches) this.cutShort = `search.maxResults is ${this.mostMatches}`;
      if (this.size > MOST_CHARACTERS) this.cutShort = 'the list is too long';
      if (this.cutShort) return;
      const { query, contextLines } = this.search;
      const findings = yield* findEveryMatch({ ...hit, filter: queryFilter(query, hit.buffer) }, contextLines);
      if (findings.entryCount === 0) continue;
      this.sections.push(new Section(originOfFile(this.ports, hit.file), detached(findings)));
      this.matchCount += findings.matchCount;
      for (const { text } of findings.rows) this.size += Math.min(text.length, LONGEST_ROW);
    }
  }

  private *finishBehind(finding: Task, list: OccurList): Task {
    const { background } = this.ports;
    const running = runningIn(this.ports).add(this);
    background.setContext(SEARCHING_PROJECT, true);
    try {
      yield* this.showWhileFinding(finding, list);
      if (list.isClosed) return;
      yield* list.update(this.contents(true));
      background.message(this.message(), this.cutShort !== undefined);
    } finally {
      this.scan.stop();
      list.isGrowing = false;
      running.delete(this);
      background.showProgress(undefined, STOP_COMMAND);
      background.setContext(SEARCHING_PROJECT, running.size > 0);
    }
  }

  private *showWhileFinding(finding: Task, list: OccurList): Task {
    const isUnwanted = (): boolean => this.isStopped || list.isClosed;
    let [nextUpdate, shown] = [performance.now() + UPDATE_MILLISECONDS, this.sections.length];
    for (;;) {
      const progress = `Searching: ${counted(this.matchCount, 'match')} in ${counted(this.scan.count, 'file')} so far`;
      this.ports.background.showProgress(progress, STOP_COMMAND);
      const nextProgress = performance.now() + PROGRESS_MILLISECONDS;
      try {
        if (yield* runUntil(finding, () => isUnwanted() || performance.now() > nextProgress)) return;
        if (isUnwanted()) throw userError('the search was cancelled');
      } catch (error) {
        if (!(error instanceof EmacsError)) throw error;
        this.cutShort = error.message;
        return;
      }
      const began = performance.now();
      if (began < nextUpdate || shown === this.sections.length) continue;
      shown = this.sections.length;
      yield* list.update(this.contents(false));
      // The longer the list, the longer an update takes, and the rarer they get.
      nextUpdate = performance.now() + Math.max(UPDATE_MILLISECONDS, 5 * (performance.now() - began));
    }
  }

  private contents(isComplete: boolean): Contents {
    const { search, fileSet } = this;
    const { query } = search;
    const footer = isComplete ? this.scan.notes.map(({ name, reason }) => `Not searched: ${name}: ${reason}`) : [];
    if (this.cutShort) footer.push(`Stopped before the last file: ${this.cutShort}`);
    return {
      kind: 'project',
      queries: search.isForLines ? [] : [query],
      subject: search.isForLines ? query.within!.name : query.text,
      header: search.isForLines ? withinPhrase(query.within).trim() : `for ${described(query)}`,
      isPartial: !isComplete,
      sections: [...this.sections],
      footer,
      search: inFiles({ search, fileSet }),
    };
  }

  private message(): string {
    const { count, notes } = this.scan;
    const unread = notes.length > 0 ? `; ${notes.length} could not be read` : '';
    const stopped = this.cutShort ? `; stopped, as ${this.cutShort}` : '';
    const { query, isForLines } = this.search;
    const found = isForLines
      ? `Found ${counted(this.matchCount || 'no', 'changed line')}`
      : searchedMessage(counted(count, 'file'), this.matchCount, query);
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

export function listMatches(context: Context, query: Query, fileSet: FileSet, name: string): Task {
  const search = { query, contextLines: contextLinesOf({ ...context, prefix: undefined }) };
  return new ProjectFind(context.ports, search, fileSet).start(context, name);
}

export function* projectFindRegexp(context: Context): Task {
  const fileSet = yield* readFileSet(context);
  yield* listMatches(
    context,
    yield* readOccurQuery(context, `Find regexp${fileSetPhrase(fileSet)}`, searchedFolders(fileSet)),
    fileSet,
    '*Project*',
  );
}

export function* listChangedLines(context: Context, name: 'uncommitted' | 'branch'): Task {
  const fileSet = yield* readFileSet(context);
  const within = yield* findScope(context, name, searchedFolders(fileSet));
  const query: Query = { text: '^', mode: 'regexp', caseFold: false, within };
  const search = { query, contextLines: contextLinesOf({ ...context, prefix: undefined }), isForLines: true };
  yield* new ProjectFind(context.ports, search, fileSet).start(context, '*Changes*');
}

export function* stopSearching({ ports }: Context): Task {
  for (const find of runningIn(ports)) find.isStopped = true;
}
