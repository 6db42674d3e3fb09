// The Lists port in memory. test/contracts/lists.ts holds it to the real editor.
import type { Task } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import type { Edit, Span } from '../../src/engine/buffer/span';
import { OCCUR_LANGUAGE } from '../../src/engine/search/list-filter';
import type { ListOwner, Lists, ListView } from '../../src/interaction/ports/lists';
import { OCCUR_SCHEME } from '../../src/interaction/ports/schemes';
import type { MemoryDecorations } from './memory-decorations';
import type { MemoryDocument, MemoryDocuments } from './memory-documents';

/** The buffer of the editor that has the focus. */
export interface Focus {
  buffer: Buffer;
}

export class MemoryListView implements ListView {
  readonly document: MemoryDocument;
  private isEditable = false;
  private isUndoing = false;
  private readonly subscription;

  constructor(
    private readonly lists: MemoryLists,
    readonly uri: string,
    readonly buffer: Buffer,
    readonly owner: ListOwner,
  ) {
    buffer.readOnly = true;
    this.document = lists.documents.add(buffer, uri, {
      *isReadOnly() {
        return buffer.readOnly;
      },
    });
    this.subscription = lists.documents.onDidChange((changed) => {
      if (changed === this.document && this.isEditable) owner.onEdit(this.isUndoing);
    });
  }

  get hasTab() {
    return this.document.hasTab;
  }

  get hasFocus() {
    return this.lists.focus.buffer === this.buffer;
  }

  get point() {
    return this.buffer.point;
  }

  set point(offset) {
    this.buffer.point = offset;
  }

  *show({ focus }: { focus: boolean }): Task {
    this.lists.bringIntoView(this.document, focus);
  }

  *visit(document: MemoryDocument, { start }: Span, focus: boolean): Task {
    document.buffer.deactivateMark();
    document.buffer.point = start;
    this.lists.source = document.buffer;
    this.lists.bringIntoView(document, focus);
  }

  reveal() {}

  *load(text: string): Task {
    const { buffer } = this;
    const line = buffer.substring(0, buffer.point).split('\n').length - 1;
    const column = buffer.point - buffer.lineStart();
    this.document.setText(text);
    this.document.isDirty = false;
    const start = text.split('\n', line).reduce((sum, { length }) => sum + length + 1, 0);
    buffer.point = Math.min(start + column, buffer.lineEnd(buffer.clamp(start)));
  }

  *setEditable(isEditable: boolean): Task {
    this.isEditable = isEditable;
    this.buffer.readOnly = !isEditable;
  }

  *text(): Task<string> {
    return this.document.undoSteps.at(-1)!;
  }

  *edit(from: string, edits: readonly Edit[], joinsLastUndoStep: boolean): Task<boolean> {
    if (!this.hasTab || this.buffer.text() !== from) return false;
    const { undoSteps } = this.document;
    const kept = Math.max(1, undoSteps.length - Number(joinsLastUndoStep));
    for (const { start, end, text } of edits.toReversed()) this.document.edit(start, end, text);
    undoSteps.splice(kept, Infinity, this.buffer.text());
    return true;
  }

  *markSaved(): Task {
    this.document.isDirty = false;
  }

  *close(): Task {
    if (!this.hasTab) return;
    this.document.hasTab = this.document.isDirty = false;
    if (this.hasFocus) this.lists.focus.buffer = this.lists.source;
    this.owner.onClose();
  }

  dispose() {
    this.subscription.dispose();
    this.document.close();
  }

  /** The user's undo. */
  undo() {
    const { undoSteps } = this.document;
    if (undoSteps.length < 2) return;
    const before = undoSteps.slice(0, -1);
    this.isUndoing = true;
    this.document.setText(before.at(-1)!);
    this.isUndoing = false;
    undoSteps.splice(0, Infinity, ...before);
  }
}

/** The window has two groups: the lists are in one, and every other document in the other. */
export class MemoryLists implements Lists {
  /** The buffer that the group of the sources shows. */
  source: Buffer;
  private readonly views: MemoryListView[] = [];

  constructor(
    readonly documents: MemoryDocuments,
    private readonly decorations: MemoryDecorations,
    readonly focus: Focus,
  ) {
    this.source = focus.buffer;
  }

  /** Those with a tab. The last is in view. */
  get shown() {
    return this.views.filter(({ hasTab }) => hasTab);
  }

  *create(name: string, text: string, owner: ListOwner): Task<MemoryListView> {
    const uri = `${OCCUR_SCHEME}:/${encodeURIComponent(name)}?${this.views.length + 1}`;
    const view = new MemoryListView(this, uri, new Buffer(text, name, OCCUR_LANGUAGE), owner);
    this.views.push(view);
    return view;
  }

  bringIntoView(document: MemoryDocument, focus: boolean) {
    document.hasTab = true;
    this.decorations.viewChanged.fire(document);
    if (focus) this.giveFocus(document.buffer);
  }

  /** Emacs's `other-window`. */
  focusOtherGroup() {
    this.giveFocus(this.focused ? this.source : (this.shown.at(-1)?.buffer ?? this.focus.buffer));
  }

  get focused() {
    return this.views.find(({ hasFocus }) => hasFocus);
  }

  private giveFocus(buffer: Buffer) {
    if (!this.focused && buffer.language === OCCUR_LANGUAGE) this.source = this.focus.buffer;
    this.focus.buffer = buffer;
    this.focused?.owner.onFocus();
  }
}
