// What a command's frontend needs of VS Code beyond the Window port.
import * as vscode from 'vscode';
import { type Task, wait } from '../base/task';
import type { Span } from '../engine/buffer/span';
import type { Scroll } from '../interaction/frontend';
import { type Loop, WindowFrontend } from '../interaction/window/frontend';
import { EditorFolds } from './display/folds';
import { scroll } from './display/scroll';
import type { ShownEditor } from './display/shown-editor';
import { firstClearLine } from './display/sticky-scroll';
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

  private get shownEditor(): ShownEditor | undefined {
    return this.shown?.editor as ShownEditor | undefined;
  }

  *scroll(how: Scroll, kept?: Span): Task {
    if (this.shownEditor) yield* scroll(this.shownEditor, how, kept);
  }

  *endOfStickyLines(): Task<number> {
    const { shownEditor: shown } = this;
    return shown ? shown.document.offsetAt(new vscode.Position(yield* wait(firstClearLine(shown.textEditor)), 0)) : 0;
  }

  leaveHighlights(spans: Span[]): void {
    this.services.leftovers.replace(this.shownEditor, spans);
  }
}
