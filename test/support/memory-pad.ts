// The Pad port over the model of the window. test/contracts/pad.ts holds it to the real editor.
import { Emitter } from '../../src/base/events';
import { type Task, wait } from '../../src/base/task';
import type { Span } from '../../src/engine/buffer/span';
import type { Hover, Pad } from '../../src/interaction/ports/pad';
import { BUILDER_SCHEME } from '../../src/interaction/ports/schemes';
import { GROUPS } from '../simulation/model/editor-groups';
import type { ModelWindow } from '../simulation/model/window';
import type { MemoryDocument } from './memory-documents';
import type { MemoryWorkspace } from './memory-workspace';

export class MemoryPad implements Pad {
  readonly uri = `${BUILDER_SCHEME}:/*RE-Builder*`;
  private readonly focusChanged = new Emitter<boolean>();
  private readonly closed = new Emitter<void>();
  readonly onDidChangeFocus = this.focusChanged.listen;
  readonly onDidClose = this.closed.listen;
  fault?: { span: Span; message: string };
  hoverAt!: (offset: number) => Task<Hover | undefined>;
  private readonly window: ModelWindow;

  constructor(private readonly workspace: MemoryWorkspace) {
    const { window } = workspace;
    this.window = window;
    let hadTab = false;
    window.onDidChangeEditors(() => {
      const isClosed = hadTab && !this.document?.hasTab;
      hadTab = this.document?.hasTab ?? false;
      this.focusChanged.fire(window.activeEditor?.document.uri === this.uri);
      if (isClosed) this.closed.fire();
    });
  }

  get document() {
    return this.window.documents.find(this.uri);
  }

  *show(language?: string): Task<MemoryDocument> {
    const { workspace, uri } = this;
    yield* wait(workspace.closeBox());
    yield* workspace.asOwnAction(() =>
      this.window.ask((workbench) => {
        const model = workbench.textFiles.models.get(uri) ?? workbench.textFiles.create(uri, '');
        model.language = language ?? model.language;
        workbench.show(model, { group: GROUPS.pad });
      }),
    );
    const document = this.document!;
    document.buffer.language = document.model.language;
    return document;
  }

  *showBeside(document: MemoryDocument): Task {
    const { workspace, window } = this;
    yield* wait(workspace.closeBox());
    if (!window.editorOf(document))
      yield* workspace.asOwnAction(() => window.showDocument(document, true, GROUPS.sources));
  }

  *close(): Task {
    const { document } = this;
    if (document) yield* this.workspace.asOwnAction(() => this.window.closeTabs(document));
  }

  readSelection(document: MemoryDocument) {
    const editor = this.window.editorOf(document);
    if (!editor) return;
    const { buffer } = document;
    const [{ anchor, active }] = editor.selections;
    buffer.point = active;
    buffer.markActive = anchor !== active;
    if (buffer.markActive) buffer.setMark(anchor);
  }

  moveTo(document: MemoryDocument, { end }: Span) {
    this.window.editorOf(document)?.select([{ anchor: end, active: end }]);
  }

  underline(fault: MemoryPad['fault']) {
    this.fault = fault;
  }

  setHoverProvider(provide: MemoryPad['hoverAt']) {
    this.hoverAt = provide;
  }
}
