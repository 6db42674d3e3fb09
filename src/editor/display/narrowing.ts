// Shows that a buffer is narrowed: the rest of its text is dimmed, and the status bar says so.
import * as vscode from 'vscode';
import type { Decorations, Layer } from '../../interaction/ports/decorations';
import type { EditorDocuments } from '../documents/documents';
import { disposeAll } from '../workbench';
import type { Echo } from './echo';

export class Narrowing implements vscode.Disposable {
  private dimmed?: Layer;
  private readonly subscriptions: vscode.Disposable[] = [];

  constructor(
    private readonly documents: EditorDocuments,
    private readonly decorations: Decorations,
    private readonly echo: Echo,
  ) {}

  update(): void {
    const { visibleTextEditors, activeTextEditor } = vscode.window;
    const isNarrowed = (editor: vscode.TextEditor): boolean =>
      this.documents.of(editor.document).existingMirror?.buffer.isNarrowed ?? false;
    if (!this.dimmed && !visibleTextEditors.some(isNarrowed)) return;
    this.dimmed ??= this.start();
    this.echo.showNarrowing(activeTextEditor !== undefined && isNarrowed(activeTextEditor));
    for (const editor of visibleTextEditors) {
      const document = this.documents.of(editor.document);
      if (!document.existingMirror) continue;
      const { pointMin, pointMax, size } = document.buffer;
      const outside = [
        { start: 0, end: pointMin },
        { start: pointMax, end: size },
      ].filter(({ start, end }) => start < end);
      this.dimmed.draw(document, outside);
    }
  }

  dispose(): void {
    disposeAll(this.subscriptions);
  }

  private start(): Layer {
    const dimmed = this.decorations.layer({ opacity: 0.35 });
    this.subscriptions.push(
      dimmed,
      vscode.window.onDidChangeVisibleTextEditors(() => this.update()),
      vscode.window.onDidChangeActiveTextEditor(() => this.update()),
      this.documents.mirrors.onDidFollow(({ buffer }) => buffer.isNarrowed && this.update()),
    );
    return dimmed;
  }
}
