// `project-find-regexp`. The command ends once there is a list to look at, and the rest comes in behind it.
import * as vscode from 'vscode';
import { Quit } from '../../base/errors';
import { runInSlices, type Task, wait } from '../../base/task';
import { counted } from '../../base/wording';
import { compileQuery } from '../../engine/search/query';
import { type Findings, findRows } from '../../features/occur/find-rows';
import { described, searchedMessage, totalHeading } from '../../features/occur/headings';
import type { Contents, OccurList } from '../../features/occur/list';
import { closeList, showList } from '../../features/occur/lists';
import { contextLinesOf, readOccurQuery } from '../../features/occur/read-search';
import type { OccurSearch } from '../../features/occur/search-buffers';
import { type Origin, Section } from '../../features/occur/section';
import type { Context } from '../../interaction/frontend';
import type { EditorDocument } from '../documents/document';
import type { EditorContext } from '../feature';
import type { Services } from '../services';
import { pause } from '../../base/task';
import { inBackground } from './background';
import { type FileName, openFile, vetFile, vetText } from './open-file';
import { Scan } from './scan';
import { readScope, type Scope, scopePhrase } from './scope';

const LIST_NAME = '*Project*';
const UPDATE_MILLISECONDS = 1000;
/** Well below what VS Code can show. */
const MOST_CHARACTERS = 20_000_000;

function originOf({ ports }: Services, file: FileName): Origin {
  const vetted = new WeakSet<vscode.TextDocument>();
  return {
    uri: file.uri.toString(),
    name: file.name,
    *open() {
      return ports.documents.of(yield* wait(openFile(file)));
    },
    *check({ textDocument: document }: EditorDocument, text) {
      if (!vetted.has(document)) yield* wait(vetFile(file, document));
      vetted.add(document);
      yield* wait(vetText(file, document, text));
    },
  };
}

class ProjectSearch {
  private readonly scan: Scan;
  private readonly sections: Section[] = [];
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

  *start(context: Context, name: string): Task {
    const isFound = yield* this.addFile();
    if (isFound || this.scan.notes.length > 0) {
      const list = yield* showList(context, name, this.contents(!isFound), { focus: true });
      if (isFound) return void this.finishBehind(list);
    } else yield* closeList(context, name);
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
    this.sections.push(new Section(originOf(this.services, { uri, name, fallback }), detached(findings)));
    this.matchCount += findings.matchCount;
    for (const { text } of findings.rows) this.size += text.length;
    return true;
  }

  private *addRest(): Task {
    while (yield* this.addFile());
  }

  private async finishBehind(list: OccurList): Promise<void> {
    const isWanted = (): boolean => !list.isClosed;
    const progress = (): string => `${counted(this.matchCount, 'match')} in ${counted(this.scan.count, 'file')} so far`;
    const ended = inBackground(this.addRest(), { progress, isWanted }).catch((error: Error) => {
      this.cutShort = error instanceof Quit ? 'the search was cancelled' : error.message;
    });
    list.isGrowing = true;
    try {
      await this.showUntil(list, ended);
      if (!isWanted()) return;
      await runInSlices(list.update(this.contents(true)));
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
      if (shown === this.sections.length) continue;
      shown = this.sections.length;
      const began = performance.now();
      await runInSlices(list.update(this.contents(false)));
      rest = Math.max(UPDATE_MILLISECONDS, 5 * (performance.now() - began));
    }
  }

  private contents(isComplete: boolean): Contents {
    const { services, search, scope } = this;
    const { query } = search;
    const footer = isComplete ? this.scan.notes.map(({ name, cause }) => `Not searched: ${name}: ${cause}`) : [];
    if (this.cutShort) footer.push(`Stopped before the last file: ${this.cutShort}`);
    return {
      kind: 'project',
      query,
      subject: query.text,
      header: (total) => (isComplete ? totalHeading(total, query) : `Searching for ${described(query)}…`),
      sections: [...this.sections],
      footer,
      redo: redoWith(services, search, scope),
    };
  }

  private message(): string {
    const { count, notes } = this.scan;
    const unread = notes.length > 0 ? `; ${notes.length} could not be read` : '';
    const stopped = this.cutShort ? `; stopped, as ${this.cutShort}` : '';
    return searchedMessage(counted(count, 'file'), this.matchCount, this.search.query) + unread + stopped;
  }
}

function redoWith(services: Services, search: OccurSearch, scope: Scope): Contents['redo'] {
  return (context, name) => new ProjectSearch(services, search, scope).start(context, name);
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
