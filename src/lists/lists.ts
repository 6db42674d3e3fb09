// The lists that exist. A list is in memory while it has a tab or is the latest, and comes back from the store.
import { userError } from '../base/errors';
import type { Task } from '../base/task';
import type { Context } from '../interaction/frontend';
import type { Ports } from '../interaction/ports';
import { perEditor } from '../interaction/ports/per-editor';
import { replaceListeners } from '../files/writing/outcome';
import { type Contents, copyOf, type ListObserver, OccurList } from './list';
import { IN_BUFFER_LIST, IN_PROJECT_LIST, OCCUR_EDITING } from './list-keys';
import { ListStore } from './list-store';
import type { Listing } from './listing';

export interface Showing {
  /** The list gets the focus. It does anyway if the list that it replaces had it. */
  focus?: boolean;
  /** Where point starts, if not at the top. */
  point?(listing: Listing): number;
  /** The list to replace for good, if not the one of the same name, which stays among the latest. */
  replacing?: OccurList;
  /** A list whose group of editors it joins. */
  beside?: OccurList;
}

class OpenLists implements ListObserver {
  /** The one that `next-error` steps through. */
  latest?: OccurList;
  /** The one that was last shown or focused. */
  private recent?: OccurList;
  private readonly all = new Set<OccurList>();
  private expected?: { name: string; id: string };
  readonly store: ListStore;

  constructor(private readonly ports: Ports) {
    const { documents, decorations } = ports;
    this.store = new ListStore(ports, (id) => this.withId(id)?.view.hasTab ?? false);
    documents.onDidOpen((document) => this.all.forEach((list) => list.onDocumentOpen(document)));
    documents.onDidChange((document) => this.all.forEach((list) => list.onDocumentChange(document)));
    documents.onDidClose((document) => this.all.forEach((list) => list.onDocumentClose(document)));
    decorations.onDidChangeView((document) => this.all.forEach((list) => list.onViewChange(document)));
  }

  at(uri: string | undefined): OccurList | undefined {
    return [...this.all].find(({ view }) => view.uri === uri);
  }

  /** A list that has been opened again can share its name with a later one. */
  named(name: string): OccurList | undefined {
    const lists = [...this.all].filter((list) => list.name === name);
    return lists.find(({ view }) => view.hasFocus) ?? lists.findLast(({ view }) => view.hasTab) ?? lists.at(-1);
  }

  withId(id: string): OccurList | undefined {
    return [...this.all].find((list) => list.id === id);
  }

  /** `name`, or as in Emacs, `name<2>` and so on. */
  freeName(name: string): string {
    let free = name;
    for (let number = 2; this.named(free); number++) free = `${name}<${number}>`;
    return free;
  }

  /** Runs a task that may show a list of this name, for which the editor gets ready meanwhile. */
  *expecting(name: string, task: Task): Task {
    this.expected = { name, id: this.store.newId() };
    const expectation = this.ports.lists.expect(name, this.expected.id);
    try {
      yield* task;
    } finally {
      this.expected = undefined;
      expectation.dispose();
    }
  }

  *show(name: string, contents: Contents, showing: Showing): Task<OccurList> {
    const id = this.expected?.name === name ? this.expected.id : this.store.newId();
    this.expected = undefined;
    const list = yield* OccurList.create(this.ports, this, id, name, contents);
    yield* this.display(list, showing);
    this.onChangeRows(list);
    if (showing.replacing) this.store.save(showing.replacing.id);
    return list;
  }

  /** Shows one of the latest lists again. */
  *showStored(id: string): Task {
    const list = this.withId(id) ?? (yield* this.load(id));
    if (!list) throw userError('That list is no longer kept');
    const other = [...this.all].find((one) => one !== list && one.name === list.name && one.view.hasTab);
    yield* this.display(list, { focus: true, point: () => list.view.point, replacing: other ?? list });
  }

  /** For a tab that is there before its list: after a reload, or when a closed one is opened again. */
  *restore(id: string): Task {
    const list = this.withId(id) ? undefined : yield* this.load(id);
    if (!list) return;
    this.add(list);
    if (!this.latest || this.latest.id < id) this.latest = list;
    this.setContexts();
  }

  *close(list: OccurList): Task {
    yield* list.stopEditing();
    yield* list.view.close();
    if (this.latest === list) this.latest = undefined;
    this.forget(list);
    this.onChangeState();
  }

  onFocus(list: OccurList): void {
    this.recent = list;
    this.onChangeState();
  }

  onChangeRows({ id, name, contents }: OccurList): void {
    if (!contents.isPartial) this.store.save(id, { name, contents });
  }

  onChangeState(): void {
    for (const list of this.all) if (list !== this.latest && !list.view.hasTab && !list.isEditing) this.forget(list);
    this.setContexts();
  }

  private *load(id: string): Task<OccurList | undefined> {
    const stored = yield* this.store.load(id);
    return stored && (yield* OccurList.create(this.ports, this, id, stored.name, copyOf(stored.contents)));
  }

  private *display(list: OccurList, showing: Showing): Task {
    const { replacing: old = this.named(list.name), beside = old, focus = old?.view.hasFocus ?? false } = showing;
    list.view.point = showing.point?.(list.listing) ?? 0;
    this.add(list);
    this.latest = this.recent = list;
    yield* list.view.show({ focus, beside: beside?.view });
    if (old && old !== list) yield* this.close(old);
    this.onChangeState();
  }

  private add(list: OccurList): void {
    this.all.add(list);
    replaceListeners(this.ports).add(list);
  }

  /**
   * The window goes by the context keys as soon as a list has the focus, before we hear of that. So while no list
   * has it, they describe the one that is likeliest to get it.
   */
  private setContexts(): void {
    const shown = [...this.all].filter(({ view }) => view.hasTab);
    const list = shown.find(({ view }) => view.hasFocus) ?? shown.find((one) => one === this.recent) ?? shown.at(-1);
    const key = list?.isEditing ? OCCUR_EDITING : list?.contents.kind === 'project' ? IN_PROJECT_LIST : IN_BUFFER_LIST;
    for (const one of [OCCUR_EDITING, IN_PROJECT_LIST, IN_BUFFER_LIST])
      this.ports.background.setContext(one, one === key);
  }

  private forget(list: OccurList): void {
    if (this.all.delete(list)) list.dispose();
    replaceListeners(this.ports).delete(list);
    if (this.recent === list) this.recent = undefined;
  }
}

export const listsOf = perEditor((ports) => new OpenLists(ports));

export function* restoreLists(ports: Ports): Task {
  ports.lists.restoreWith((id) => listsOf(ports).restore(id));
}

/** Shows a list, in place of any that has its name. */
export function showList({ ports }: Context, name: string, contents: Contents, showing: Showing = {}): Task<OccurList> {
  return listsOf(ports).show(name, contents, showing);
}

/** Closes the list of this name, if there is one. */
export function* closeList({ ports }: Context, name: string): Task {
  const list = listsOf(ports).named(name);
  if (list) yield* listsOf(ports).close(list);
}

/** The list that a command was started in, if any. */
export function listIn({ ports, buffer }: Context): OccurList | undefined {
  return listsOf(ports).at(ports.documents.holding(buffer)?.uri);
}

/** A list's point. That of the list which the command was started in is its buffer's. */
export function pointIn(context: Context, list: OccurList): number {
  return listIn(context) === list ? context.buffer.point : list.view.point;
}

export function movePoint(context: Context, list: OccurList, offset: number): void {
  if (listIn(context) !== list) list.view.point = offset;
  else {
    context.buffer.deactivateMark();
    context.buffer.point = offset;
  }
}

export function thisList(context: Context): OccurList {
  const list = listIn(context);
  if (!list) throw userError('This works only in an occur list');
  return list;
}
