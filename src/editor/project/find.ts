// `project-find-regexp`. The command ends once there is a list to look at, and the rest comes in behind it.
import * as vscode from 'vscode';
import { Quit } from '../../base/errors';
import { runInSlices, type Task } from '../../base/task';
import { counted } from '../../base/wording';
import { compileQuery } from '../../engine/search/query';
import { type Findings, findRows } from '../../features/occur/find-rows';
import { described, searchedMessage, tally, totalHeading, totalOf } from '../../features/occur/headings';
import { Listing } from '../../features/occur/listing';
import { contextLinesOf, readOccurQuery } from '../../features/occur/read-search';
import type { OccurSearch } from '../../features/occur/search';
import { Source } from '../../features/occur/source';
import type { Contents, OccurList, Origin } from '../occur/list';
import { lists } from '../occur/lists';
import type { EditorContext, Services } from '../services';
import { pause } from '../workbench';
import { inBackground } from './background';
import { documentAt, type FileName, openFile, vetFile, vetText } from './open-file';
import { Scan } from './scan';
import { readScope, type Scope, scopePhrase } from './scope';

const LIST_NAME = '*Project*';
const UPDATE_MILLISECONDS = 1000;
/** Well below what VS Code can show. */
const MOST_CHARACTERS = 20_000_000;

function originOf(file: FileName): Origin {
  const vetted = new WeakSet<vscode.TextDocument>();
  return {
    uri: file.uri,
    open: () => openFile(file),
    async vet(document, text) {
      if (!vetted.has(document)) await vetFile(file, document);
      vetted.add(document);
      await vetText(file, document, text);
    },
  };
}

class ProjectSearch {
  private readonly scan: Scan;
  private readonly origins = new Map<Source, Origin>();
  private readonly mostMatches =
    vscode.workspace.getConfiguration('search').get<number | null>('maxResults') ?? Infinity;
  private matchCount = 0;
  private size = 0;
  /** Why not every file was searched. */
  private cutShort?: string;

  constructor(
    private readonly services: Services,
    private readonly search: OccurSearch,
    private readonly scope: Scope,
  ) {
    this.scan = new Scan(services, scope, (buffer, settings) => compileQuery(search.query, buffer, settings));
  }

  *start(context: EditorContext, name: string): Task {
    const isFound = yield* this.addFile();
    const old = lists.named(name);
    if (isFound || this.scan.notes.length > 0) {
      const list = yield* lists.show(context, name, this.contents(!isFound), { focus: true });
      if (isFound) return void this.finishBehind(list);
    } else if (old) yield* context.frontend.asOwnAction(() => lists.kill(old));
    context.frontend.message(this.message());
  }

  /** Says whether there was another file that matches. */
  private *addFile(): Task<boolean> {
    const hit = yield* this.scan.next();
    if (!hit) return false;
    if (this.matchCount >= this.mostMatches) this.cutShort = `search.maxResults is ${this.mostMatches}`;
    if (this.size > MOST_CHARACTERS) this.cutShort = 'the list is too long';
    if (this.cutShort) return false;
    const { uri, name, fallback } = hit.file;
    const findings = yield* findRows(hit.buffer, hit.regexp, { contextLines: this.search.contextLines });
    if (findings.entryCount === 0) return true;
    const source = new Source(name, detached(findings));
    const open = documentAt(uri);
    if (open) source.follow(this.services.documents.of(open).buffer);
    this.origins.set(source, originOf({ uri, name, fallback }));
    this.matchCount += findings.matchCount;
    for (const { text } of findings.rows) this.size += text.length;
    return true;
  }

  private *addRest(): Task {
    while (yield* this.addFile());
  }

  private async finishBehind(list: OccurList): Promise<void> {
    const isWanted = (): boolean => lists.at(list.uri) !== undefined;
    const progress = (): string => `${counted(this.matchCount, 'match')} in ${counted(this.scan.count, 'file')} so far`;
    const ended = inBackground(this.addRest(), { progress, isWanted }).catch((error: Error) => {
      this.cutShort = error instanceof Quit ? 'the search was cancelled' : error.message;
    });
    list.isGrowing = true;
    try {
      await this.showUntil(list, ended);
      if (!isWanted()) return;
      await runInSlices(lists.update(list, this.contents(true)));
      this.services.echo.show({ text: this.message(), isError: this.cutShort !== undefined });
    } catch (error) {
      this.services.echo.show({ text: (error as Error).message, isError: true });
    } finally {
      list.isGrowing = false;
    }
  }

  /** The longer the list, the longer an update takes, and the rarer they get. */
  private async showUntil(list: OccurList, ended: Promise<void>): Promise<void> {
    const isOver = ended.then(() => true);
    let shown = 1;
    for (let rest = UPDATE_MILLISECONDS; !(await Promise.race([isOver, pause(rest)]));) {
      if (shown === this.origins.size) continue;
      shown = this.origins.size;
      const began = performance.now();
      await runInSlices(lists.update(list, this.contents(false)));
      rest = Math.max(UPDATE_MILLISECONDS, 5 * (performance.now() - began));
    }
  }

  private contents(isComplete: boolean): Contents {
    const { search, scope, origins } = this;
    const listing = new Listing();
    const total = totalOf([...origins.keys()]);
    listing.addText(isComplete ? totalHeading(total, search.query) : `Searching for ${described(search.query)}…`);
    for (const source of origins.keys()) {
      listing.addText(`${tally(source.findings)} in file: ${source.name}`);
      listing.addRows(source);
    }
    for (const { name, cause } of isComplete ? this.scan.notes : []) listing.addText(`Not searched: ${name}: ${cause}`);
    if (this.cutShort) listing.addText(`Stopped before the last file: ${this.cutShort}`);
    return { listing, origins, subject: search.query.text, redo: redoWith(search, scope) };
  }

  private message(): string {
    const { count, notes } = this.scan;
    const unread = notes.length > 0 ? `; ${notes.length} could not be read` : '';
    const stopped = this.cutShort ? `; stopped, as ${this.cutShort}` : '';
    return searchedMessage(counted(count, 'file'), this.matchCount, this.search.query) + unread + stopped;
  }
}

function redoWith(search: OccurSearch, scope: Scope): Contents['redo'] {
  return (context, name) => new ProjectSearch(context.frontend.services, search, scope).start(context, name);
}

/** A slice of a string keeps all of it alive, and the list must not hold on to every file that it quotes. */
function detached(findings: Findings): Findings {
  const texts = JSON.parse(JSON.stringify(findings.rows.map(({ text }) => text))) as string[];
  findings.rows.forEach((row, index) => (row.text = texts[index]));
  return findings;
}

export function* projectFindRegexp(context: EditorContext): Task {
  const scope = yield* readScope(context);
  const query = yield* readOccurQuery(context, `Find regexp${scopePhrase(scope)}`);
  const search = { query, contextLines: contextLinesOf({ ...context, prefix: undefined }) };
  yield* new ProjectSearch(context.frontend.services, search, scope).start(context, LIST_NAME);
}
