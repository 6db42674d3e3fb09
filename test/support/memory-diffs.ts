// The Diffs port over the model of the window. test/contracts/diffs.ts holds it to the real editor.
import { Emitter } from '../../src/base/events';
import { type Task, wait } from '../../src/base/task';
import type { Comparison, DiffCursor, Diffs } from '../../src/interaction/ports/diffs';
import { DIFF_SCHEME } from '../../src/interaction/ports/schemes';
import type { TextModel } from '../simulation/model/text-model';
import type { MemoryWorkspace } from './memory-workspace';

const AT_START: DiffCursor = { side: 'after', start: 0, end: 0, isOutOfSight: false };

/** Its tab is one empty, read-only document. */
export class MemoryDiffs implements Diffs {
  title = '';
  comparisons: readonly Comparison[] = [];
  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.listen;
  private model?: TextModel;
  private index = 0;
  private place = AT_START;
  private isOpening = false;

  constructor(private readonly workspace: MemoryWorkspace) {
    workspace.window.onDidChangeEditors(() => this.followTabs());
  }

  get isOpen() {
    return this.comparisons.length > 0;
  }

  get isActive() {
    return this.isOpen && this.workspace.window.activeEditor?.document.model === this.model;
  }

  get current() {
    return this.isActive ? this.index : undefined;
  }

  get cursor() {
    return this.isActive ? this.place : undefined;
  }

  *update(after: string, offset: number): Task {
    this.comparisons = this.comparisons.with(this.index, { ...this.comparisons[this.index], after });
    Object.assign(this.place, { start: offset, end: offset });
  }

  *show(title: string, comparisons: readonly Comparison[]): Task {
    const { workspace } = this;
    yield* wait(workspace.closeBox());
    yield* workspace.asOwnAction(async () => {
      Object.assign(this, { title, comparisons, index: 0, place: { ...AT_START }, isOpening: true });
      await workspace.window.ask((workbench) => {
        if (this.model?.isClosed ?? true)
          this.model = workbench.textFiles.create(`${DIFF_SCHEME}:/diff`, '', { isReadOnly: true });
        workbench.show(this.model!);
      });
      this.isOpening = false;
      this.followTabs();
    });
  }

  *close(): Task {
    const { workspace, model } = this;
    if (this.isOpen)
      yield* workspace.asOwnAction(() => workspace.window.ask(({ textFiles }) => textFiles.drop(model!)));
  }

  /** The user clicks in a comparison, or goes to the tab that was shown before. */
  moveTo(index: number | undefined, cursor: Partial<DiffCursor> = {}) {
    const { workbench, toHost } = this.workspace.window;
    const other = workbench.groups.tabs.findLast(({ model }) => model !== this.model);
    toHost.send(() => {
      if (index !== undefined) [this.index, this.place] = [index, { ...AT_START, ...cursor }];
      this.followTabs();
    });
    workbench.show(index === undefined ? other!.model : this.model!);
  }

  private followTabs() {
    if (this.isOpening || !this.isOpen) return;
    if (!this.workspace.window.documents.of(this.model!).hasTab) this.comparisons = [];
    this.changed.fire();
  }
}
