// What a command's frontend needs of VS Code beyond the Window port.
import * as vscode from 'vscode';
import { withLf } from '../base/line-ends';
import { type Task, wait } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import type { Span } from '../engine/buffer/span';
import type { Scroll } from '../interaction/frontend';
import { type Loop, WindowFrontend } from '../interaction/window/frontend';
import { EditorFolds } from './display/folds';
import { scroll } from './display/scroll';
import type { ShownEditor } from './display/shown-editor';
import { textTabs } from './documents/tabs';
import type { Services } from './services';

export class EditorFrontend extends WindowFrontend {
  readonly folds = new EditorFolds({
    editor: () => (this.hasUserMoved ? undefined : this.shownEditor),
    asOwnAction: (action) => this.asOwnAction(action),
  });

  constructor(
    private readonly services: Services,
    loop: Loop,
  ) {
    super(services.terminal, loop);
  }

  get isTrusted(): boolean {
    return vscode.workspace.isTrusted;
  }

  protected get hasStatusBar(): boolean {
    return vscode.workspace.getConfiguration('workbench').get('statusBar.visible', true);
  }

  private get shownEditor(): ShownEditor | undefined {
    return this.shown?.editor as ShownEditor | undefined;
  }

  *readClipboard(): Task<string> {
    return withLf(yield* wait(vscode.env.clipboard.readText()));
  }

  *writeClipboard(text: string): Task {
    yield* wait(vscode.env.clipboard.writeText(text));
  }

  *buffers(): Task<Buffer[]> {
    const { documents } = this.services;
    const uris = textTabs().map(({ input }) => input.uri);
    // A tab that has not been shown yet has no document, and one that is not text cannot get one.
    const opened = yield* wait(Promise.allSettled(uris.map((uri) => vscode.workspace.openTextDocument(uri))));
    const tabbed = opened.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
    const visible = vscode.window.visibleTextEditors.map(({ document }) => document);
    return [...new Set([...tabbed, ...visible])].map((document) => documents.of(document).buffer);
  }

  *scroll(how: Scroll, kept?: Span): Task {
    if (this.shownEditor) yield* scroll(this.shownEditor, how, kept);
  }

  leaveHighlights(spans: Span[]): void {
    this.services.leftovers.replace(this.shownEditor, spans);
  }
}
