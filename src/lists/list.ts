// One list of results, from its first showing until nothing leads to it any more.
import { userError } from '../base/errors';
import type { Task } from '../base/task';
import type { Query } from '../engine/search/query';
import { Repainter } from '../interaction/highlighting/repainter';
import type { Ports } from '../interaction/ports';
import type { Document } from '../interaction/ports/documents';
import type { ListOwner, ListView } from '../interaction/ports/lists';
import { ByFile } from '../files/identity';
import type { Replaced, ReplaceListener } from '../files/writing/outcome';
import { ListSync } from './editing/list-sync';
import { excerptsOf } from './editing/read-edits';
import type { ListSearch } from './list-search';
import { Listing, type Results } from './listing';
import { paintList } from './paint';
import { afterReplace } from './rows/rebuild';
import type { Section } from './rows/section';

export interface Contents extends Results {
  /** In a list of a project's files, `r` replaces. In the others it renames, as in Emacs's occur. */
  kind?: 'project';
  /** What the listed matches match, for a replace in them. A picker's list has one for each term, and one of problems none. */
  queries: readonly Query[];
  /** What `occur-rename-buffer` calls the list after. */
  subject: string;
  search: ListSearch;
  /** What each drop has taken out, the last at the end. */
  dropped?: readonly (readonly Section[])[];
}

/** What a list tells the keeper of all lists. */
export interface ListObserver {
  onFocus(list: OccurList): void;
  onChangeState(): void;
  onChangeRows(list: OccurList): void;
}

export class OccurList implements ListOwner, ReplaceListener {
  view!: ListView;
  /** Results are still coming in. */
  isGrowing = false;
  /** It is gone for good. */
  isClosed = false;
  /** Each match that point moves to is shown. */
  follows = false;
  /** There is one while the list is being edited. */
  sync?: ListSync;
  private readonly painter: Repainter;
  /** What a replace that is under way has made of some sections. They show when it pauses or ends. */
  private readonly replaced = new Map<Section, Section>();
  /** Links can give one file several sections. */
  private byFile?: ByFile<{ uri: string; section: Section }>;

  private constructor(
    private readonly ports: Ports,
    private readonly observer: ListObserver,
    /** It outlasts the window. Later lists have greater ones. */
    readonly id: string,
    readonly name: string,
    public contents: Contents,
    public listing: Listing,
  ) {
    this.painter = new Repainter(
      ports.background,
      () => paintList(ports, this.listing, this.view.uri, this.isEditing),
      { delay: 0 },
    );
  }

  static *create(ports: Ports, observer: ListObserver, id: string, name: string, contents: Contents): Task<OccurList> {
    const list = new OccurList(ports, observer, id, name, contents, yield* Listing.of(contents));
    list.followOpenSources();
    list.view = yield* ports.lists.create(name, list.listing.text, list, id);
    return list;
  }

  get isEditing(): boolean {
    return this.sync !== undefined;
  }

  /** Gives a list that is not being edited other rows. */
  *update(contents: Contents, byCommand = false): Task {
    const listing = yield* Listing.of(contents);
    const isSame = listing.text === this.listing.text;
    this.contents = contents;
    this.listing = listing;
    this.replaced.clear();
    this.byFile = undefined;
    this.followOpenSources();
    this.observer.onChangeRows(this);
    if (!isSame) yield* this.view.load(listing.text, byCommand);
    this.painter.request();
  }

  /** Undefined once all its rows have been dropped. */
  sectionAt(uri: string): Section | undefined {
    const section = this.contents.sections.find(({ origin }) => origin.uri === uri);
    return section && (this.replaced.get(section) ?? section);
  }

  checkComplete(): void {
    if (this.isGrowing) throw userError('The search is still running; C-g stops it');
  }

  *startEditing(): Task {
    yield* this.view.setEditable(true);
    const sync = this.noteEditing();
    sync.noteSourceEdits(this.contents.sections);
    yield* sync.finish();
  }

  /** Writes back the last edits, and then counts and numbers the rows anew, since lines may have come and gone. */
  *stopEditing(): Task {
    const { sync } = this;
    if (!sync) return;
    yield* sync.finish();
    yield* this.view.setEditable(false);
    // Closing the tab also stops it.
    if (this.sync !== sync) return;
    this.sync = undefined;
    this.observer.onChangeState();
    if (!this.isClosed) yield* this.update(copyOf(this.contents));
  }

  /** The rows of a list that is being edited follow their documents anyway. */
  *onReplaced(replaced: Replaced): Task {
    if (this.isEditing || this.isGrowing) return;
    if (!this.byFile) {
      const byFile = new ByFile<{ uri: string; section: Section }>(this.ports.files);
      for (const section of this.contents.sections) yield* byFile.add({ uri: section.origin.uri, section });
      this.byFile = byFile;
    }
    const made = new Map<Section, Section>();
    for (const { section } of yield* this.byFile.find(replaced.uri)) {
      made.set(section, yield* afterReplace(this.replaced.get(section) ?? section, replaced));
    }
    for (const [section, now] of made) {
      this.replaced.set(section, now);
      this.follow(now);
    }
  }

  *onSettled(): Task {
    const { contents, replaced } = this;
    if (replaced.size === 0 || this.isEditing) return;
    yield* this.update({ ...contents, sections: contents.sections.map((section) => replaced.get(section) ?? section) });
  }

  onEdit(isUndo: boolean): void {
    this.noteEditing().noteListEdit(isUndo);
  }

  onFocus(): void {
    this.observer.onFocus(this);
  }

  onMove(by: 'mouse' | 'keyboard'): void {
    // In a narrow editor, a note lies beyond the edge.
    const note = this.listing.items[this.listing.itemAt(this.view.point)]?.row?.note;
    if (note) this.ports.background.message(note.text);
    if (this.isEditing || this.listing.entryOf(this.listing.itemAt(this.view.point)) === undefined) return;
    if (by === 'mouse') this.ports.background.queueCommand('occur-mode-goto-occurrence');
    else if (this.follows) this.ports.background.queueCommand('occur-mode-display-occurrence');
  }

  onClose(): void {
    if (this.sync) this.ports.background.start(this.stopEditing());
    this.observer.onChangeState();
  }

  folds(): ReturnType<ListOwner['folds']> {
    return this.listing.sectionSpans();
  }

  onDocumentOpen(document: Document): void {
    if (document.uri === this.view?.uri) document.buffer.findExcerpts = (text) => excerptsOf(this.listing, text);
    // It may be edited before any of its rows is visited.
    for (const section of this.sectionsOf(document)) section.follow(document.buffer);
    // Its file may have changed while it was closed.
    this.onDocumentChange(document);
  }

  onDocumentChange(document: Document): void {
    if (document.uri === this.view.uri) this.painter.request();
    const sections = this.sync ? this.sectionsOf(document) : [];
    if (sections.length > 0) this.sync!.noteSourceEdits(sections);
  }

  onDocumentClose(document: Document): void {
    for (const section of this.sectionsOf(document)) section.release();
  }

  onViewChange({ uri }: Document): void {
    if (uri === this.view.uri) this.painter.request();
  }

  dispose(): void {
    this.isClosed = true;
    this.painter.cancel();
    this.view.dispose();
  }

  private noteEditing(): ListSync {
    if (this.sync) return this.sync;
    this.sync = new ListSync(this.listing, this.view, this.ports.background, () => {
      this.painter.request();
      this.observer.onChangeRows(this);
    });
    this.observer.onChangeState();
    return this.sync;
  }

  /** A file's unsaved text can be in a document that has another path to it. */
  private sectionsOf(document: Document): Section[] {
    const { documents } = this.ports;
    return this.contents.sections.filter(
      ({ origin, buffer }) => origin.uri === document.uri || (buffer && documents.holding(buffer) === document),
    );
  }

  private followOpenSources(): void {
    for (const section of this.contents.sections) this.follow(section);
  }

  private follow(section: Section): void {
    const document = this.ports.documents.find(section.origin.uri);
    if (document) section.follow(document.buffer);
  }
}

export function copyOf(contents: Contents): Contents {
  return { ...contents, sections: contents.sections.map((section) => section.filter(() => true)) };
}
