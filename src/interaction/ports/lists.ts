// The Lists port: documents of our own that show search results. They are read-only unless made editable, and never
// ask to be saved.
import type { Disposable } from '../../base/events';
import type { Task } from '../../base/task';
import type { Edit, Span } from '../../engine/buffer/span';
import type { Document } from './documents';

/** What a list's editor reports and asks. */
export interface ListOwner {
  /** The text of an editable list has changed. A redo counts as an undo. */
  onEdit(isUndo: boolean): void;
  onFocus(): void;
  /** Point has moved, by a click that selects nothing or by a key that is not ours. */
  onMove(by: 'mouse' | 'keyboard'): void;
  /** Its last tab has closed. Until `dispose`, the user can bring that back. */
  onClose(): void;
  /** What can be folded, each from its first line to its last. */
  folds(): Span[];
}

export interface ListView {
  /** That of its document, which has the language of lists. */
  readonly uri: string;
  readonly hasTab: boolean;
  readonly hasFocus: boolean;
  /** It outlasts the tab. Setting it scrolls there. A command in the list has the point of its buffer instead. */
  point: number;
  /** Shows it next to the active editor, or in the group of `beside`. Only a command may call this. */
  show(options: { focus: boolean; beside?: ListView }): Task;
  /** Shows its text in an untitled document, which gets the focus. Only a command may call this. */
  showCopy(): Task;
  /** Shows a list's source beside it, with point at the start of `span`. Only a command may call this. */
  visit(document: Document, span: Span, focus: boolean): Task;
  /** Scrolls a source to `span`, if that source is in view. */
  reveal(document: Document, span: Span): void;
  /** Gives a read-only list another text. Point keeps its line and column, and a command in the list says that it is one. */
  load(text: string, byCommand?: boolean): Task;
  setEditable(isEditable: boolean): Task;
  /** What the user has made of an editable list. */
  text(): Task<string>;
  /** Edits an editable list, unless its text is no longer `from`. Says whether it did. */
  edit(from: string, edits: readonly Edit[], joinsLastUndoStep: boolean): Task<boolean>;
  /** Accepts the edits so far, so that the tab shows no dot and closes without a question. */
  markSaved(): Task;
  /** Only a command may call this. */
  close(): Task;
  dispose(): void;
}

export interface Lists {
  /** Throws if the text is more than the editor can hold. A tab of an earlier list with this name and id shows it. */
  create(name: string, text: string, owner: ListOwner, id: string): Task<ListView>;
  /** Says that a list may be created, until the result is disposed. It can then be shown sooner. Nothing shows yet. */
  expect(name: string, id: string): Disposable;
  /** `restore` gets the id of each tab that has no list, and may create one. If it does not, the tab closes. */
  restoreWith(restore: (id: string) => Task): void;
}
