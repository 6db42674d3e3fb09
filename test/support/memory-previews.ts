// The Previews port over the model of the window. test/contracts/previews.ts holds it to the real editor.
import type { Task } from '../../src/base/task';
import type { Buffer } from '../../src/engine/buffer/buffer';
import type { Span } from '../../src/engine/buffer/span';
import type { Preview, Previews } from '../../src/interaction/ports/previews';
import type { ShownEditor } from '../simulation/model/shown-editor';
import type { MemoryDocument } from './memory-documents';
import type { MemoryWorkspace } from './memory-workspace';

/** One preview at a time. */
export class MemoryPreviews implements Previews, Preview {
  /** What has been scrolled to, until the scroll position is restored. */
  revealed?: Span;
  private origin?: ShownEditor;
  private shown?: ShownEditor;
  /** The document that has a tab only for its preview. */
  private opened?: MemoryDocument;

  constructor(private readonly workspace: MemoryWorkspace) {}

  begin(): Preview {
    this.origin = this.shown = this.workspace.window.activeEditor;
    this.opened = undefined;
    return this;
  }

  *show(buffer: Buffer): Task {
    const { workspace } = this;
    const document = workspace.window.documents.holding(buffer)!;
    if (document === this.shown?.document) return;
    this.shown = yield* workspace.asOwnAction(async () => {
      const isNew = !document.hasTab;
      const editor = await workspace.window.showDocument(document, true);
      await this.closeOpened();
      if (isNew) this.opened = document;
      return editor;
    });
    workspace.enter(this.shown);
  }

  /** A row is as high as a line, and the editor is high enough for any box. */
  reveal(span: Span, rows: number) {
    this.revealed = span;
    return Math.min(rows, this.shown!.lineAt(span.start));
  }

  *end(how: 'restore' | 'keep' | 'leave'): Task {
    const { workspace, origin, shown } = this;
    const { window } = workspace;
    if (how === 'restore') this.revealed = undefined;
    if (shown === origin) return;
    yield* workspace.asOwnAction(async () => {
      if (how === 'restore' || (how === 'leave' && this.opened !== window.activeEditor?.document))
        await this.closeOpened();
      await workspace.closeBox();
      const last = { keep: shown, restore: origin, leave: undefined }[how];
      if (last) await window.showDocument(last.document, false, last.tab.group);
    });
    if (how === 'restore' && window.activeEditor) workspace.enter(window.activeEditor);
  }

  private async closeOpened() {
    const { opened } = this;
    this.opened = undefined;
    if (opened && !opened.isDirty) await this.workspace.window.closeTabs(opened);
  }
}
