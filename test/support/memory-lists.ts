// The Lists port over the model of the window. test/contracts/lists.ts holds it to the real editor.
import { type Task, wait } from '../../src/base/task';
import type { Edit, Span } from '../../src/engine/buffer/span';
import type { ListOwner, Lists, ListView } from '../../src/interaction/ports/lists';
import { OCCUR_LANGUAGE, OCCUR_SCHEME } from '../../src/interaction/ports/schemes';
import { GROUPS } from '../simulation/model/editor-groups';
import type { TextEditor } from '../simulation/model/text-editor';
import type { ModelWindow } from '../simulation/model/window';
import type { MemoryDocument } from './memory-documents';
import type { MemoryWorkspace } from './memory-workspace';

/** The offset in `text` of the line and column that `offset` has in `old`. */
function samePlace(old: string, offset: number, text: string) {
  const above = old.slice(0, offset).split('\n');
  const lines = text.split('\n', above.length);
  const end = lines.join('\n').length;
  return lines.length < above.length ? end : Math.min(end, end - lines.at(-1)!.length + above.at(-1)!.length);
}

export class MemoryListView implements ListView {
  private readonly window: ModelWindow;
  private isEditable = false;
  private lastPoint = 0;
  isDisposed = false;
  private readonly subscriptions;

  constructor(
    private readonly workspace: MemoryWorkspace,
    readonly uri: string,
    /** Until it has a document. */
    private firstText: string,
    readonly owner: ListOwner,
  ) {
    const { window } = workspace;
    this.window = window;
    let had = { focus: false, tab: false };
    this.subscriptions = [
      window.documents.edited.listen((edit) => edit.uri === uri && this.isEditable && owner.onEdit(edit.isUndo)),
      window.onDidChangeSelection(({ editor: { document, selections }, cause }) => {
        if (document.uri !== uri) return;
        this.lastPoint = selections[0].active;
        const isCursor = selections.length === 1 && selections[0].anchor === this.lastPoint;
        if (isCursor && (cause === 'keyboard' || cause === 'mouse')) owner.onMove(cause);
      }),
      window.onDidChangeEditors(() => {
        const before = had;
        had = { focus: this.hasFocus, tab: this.hasTab };
        if (had.focus && !before.focus) owner.onFocus();
        if (before.tab && !had.tab) owner.onClose();
      }),
    ];
  }

  /** It has none until it is first shown. */
  get document() {
    return this.window.documents.find(this.uri)!;
  }

  get buffer() {
    return this.document.buffer;
  }

  get hasTab() {
    return this.document?.hasTab ?? false;
  }

  get hasFocus() {
    return this.window.activeEditor?.document.uri === this.uri;
  }

  get point() {
    return this.lastPoint;
  }

  set point(offset) {
    this.lastPoint = offset;
    this.window.editorOf(this.document)?.select([{ anchor: offset, active: offset }]);
  }

  show({ focus }: { focus: boolean }): Task {
    return this.showAt(this.lastPoint, focus, () => this.open(focus));
  }

  /** In the window. */
  open(focus: boolean) {
    const { uri, firstText } = this;
    const { workbench } = this.window;
    const state = { language: OCCUR_LANGUAGE, isReadOnly: !this.isEditable };
    const model = workbench.textFiles.models.get(uri) ?? workbench.textFiles.create(uri, firstText, state);
    return workbench.show(model, { focus, group: GROUPS.lists });
  }

  showCopy(): Task {
    return this.showAt(0, true, ({ workbench }) => {
      const { textFiles } = workbench;
      const copy = textFiles.create(`untitled:Untitled-${textFiles.models.size}`, this.firstText);
      return workbench.show(copy, { focus: true, group: GROUPS.lists });
    });
  }

  *visit({ model }: MemoryDocument, { start }: Span, focus: boolean): Task {
    yield* this.showAt(start, focus, ({ workbench }) => workbench.show(model, { focus, group: GROUPS.sources }));
  }

  reveal() {}

  *load(text: string, byCommand = false): Task {
    const { document } = this;
    this.firstText = text;
    if (!document) return;
    const { model } = document;
    const reload = () =>
      this.window.ask(({ groups }) => {
        const tab = groups.tabOf(model);
        const point = samePlace(model.text, tab?.selection.active ?? 0, text);
        model.reload(text);
        tab?.moveTo(point, 'command');
      });
    yield* byCommand ? this.workspace.asOwnAction(reload) : wait(reload());
    yield* document.flush();
  }

  *setEditable(isEditable: boolean): Task {
    const { document } = this;
    this.isEditable = isEditable;
    if (document) yield* wait(this.window.ask(() => (document.model.isReadOnly = !isEditable)));
  }

  *text(): Task<string> {
    yield* wait(this.workspace.keysCaughtUp());
    return this.document?.text.value ?? this.firstText;
  }

  *edit(from: string, edits: readonly Edit[], joinsLastUndoStep: boolean): Task<boolean> {
    if (!this.hasTab || this.document.text.value !== from) return false;
    return yield* wait(this.document.text.edit(edits, joinsLastUndoStep));
  }

  *markSaved(): Task {
    if (this.hasTab) yield* wait(this.save());
  }

  *close(): Task {
    if (this.hasTab)
      yield* this.workspace.asOwnAction(() => this.save().then(() => this.window.closeTabs(this.document)));
  }

  dispose() {
    this.isDisposed = true;
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private save() {
    const { model } = this.document;
    return this.window.ask(({ textFiles }) => textFiles.save(model));
  }

  private *showAt(offset: number, focus: boolean, show: (window: ModelWindow) => TextEditor): Task {
    const { workspace, window } = this;
    if (focus) yield* wait(workspace.closeBox());
    yield* workspace.asOwnAction(() => window.ask(() => show(window).moveTo(offset, 'command')));
  }
}

/** The lists are in one group of editors, and their sources in another. */
export class MemoryLists implements Lists {
  private views: MemoryListView[] = [];
  private restore!: (id: string) => Task;

  constructor(private readonly workspace: MemoryWorkspace) {}

  /** Those with a tab, the oldest first. */
  get shown() {
    return this.views.filter(({ hasTab }) => hasTab);
  }

  *create(name: string, text: string, owner: ListOwner, id: string): Task<MemoryListView> {
    const uri = `${OCCUR_SCHEME}:/${encodeURIComponent(name)}?${id}`;
    const view = new MemoryListView(this.workspace, uri, text, owner);
    this.views = [...this.views.filter((old) => old.uri !== uri), view];
    return view;
  }

  /** The model's lists open in one trip anyway. */
  expect() {
    return { dispose: () => undefined };
  }

  restoreWith(restore: (id: string) => Task) {
    this.restore = restore;
  }

  /** The window brings back the tab of an earlier list. test/editor/reload.test.ts has the real one do so. */
  *reopen(uri: string): Task {
    yield* this.restore(uri.slice(uri.indexOf('?') + 1));
    const view = this.views.find((one) => one.uri === uri && !one.isDisposed);
    if (view) yield* wait(this.workspace.window.ask(() => view.open(true)));
  }
}
