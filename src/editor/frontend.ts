// What a command's frontend needs of VS Code beyond the Window port.
import type { Task } from '../base/task';
import type { Span } from '../engine/buffer/span';
import type { Scroll } from '../interaction/frontend';
import { type Loop, WindowFrontend } from '../interaction/window/frontend';
import { EditorFolds } from './display/folds';
import { scroll } from './display/scroll';
import type { ShownEditor } from './display/shown-editor';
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

  leaveHighlights(spans: Span[]): void {
    this.services.leftovers.replace(this.shownEditor, spans);
  }
}
