// VS Code behind the Previews port.
import * as vscode from 'vscode';
import { type Task, wait } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Preview, Previews } from '../../interaction/ports/previews';
import { keepClear } from '../display/keep-clear';
import { checkPreviewable } from '../display/unusual-line-ends';
import type { Workspace } from '../workspace';
import { ScrollPosition } from './scroll-position';
import { PreviewTabs } from './tabs';

/** Makes an editor the running command's own, with its selection as point and region. */
type Enter = (editor: vscode.TextEditor) => void;

export function editorPreviews(workspace: Workspace, enter: Enter): Previews {
  return { begin: () => new EditorPreview(workspace, enter) };
}

class EditorPreview implements Preview {
  private readonly tabs = new PreviewTabs();
  /** The editor that is shown, and where it was scrolled to before. */
  private shown?: ScrollPosition;
  private hasSwitched = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly enter: Enter,
  ) {
    const editor = vscode.window.activeTextEditor;
    this.shown = editor && new ScrollPosition(editor, workspace.documents.of(editor.document));
  }

  *show(buffer: Buffer, isChosen = false): Task {
    const { workspace, shown, tabs } = this;
    if (buffer === shown?.document.buffer) return;
    const document = workspace.documents.holding(buffer)!;
    if (!isChosen) checkPreviewable(document);
    this.hasSwitched = true;
    const editor = yield* workspace.asOwnAction(async () => {
      await shown?.restore();
      return tabs.show(document.textDocument);
    });
    this.enter(editor);
    this.shown = new ScrollPosition(editor, document);
  }

  reveal(span: Span, rows: number): number {
    const { editor, document } = this.shown!;
    const range = document.rangeOf(span);
    this.shown!.reveal(range);
    return keepClear(editor, range, rows);
  }

  *end(how: 'restore' | 'keep' | 'leave'): Task {
    const { workspace, shown, tabs } = this;
    if (how === 'restore' && shown) yield* wait(shown.restore());
    if (!this.hasSwitched) return;
    yield* workspace.asOwnAction(async () => {
      if (how !== 'keep') await tabs.closeOpened(how === 'leave');
      await workspace.closeBox();
      if (how === 'keep') await tabs.keep(shown!.editor);
      if (how === 'restore') await tabs.focusFirst();
    });
    const editor = vscode.window.activeTextEditor;
    if (how === 'restore' && editor) this.enter(editor);
  }
}
