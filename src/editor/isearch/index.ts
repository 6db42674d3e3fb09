// What searching needs of VS Code: folds, scrolling, files, highlights that outlast a search, and the browser.
import * as vscode from 'vscode';
import type { Span } from '../../engine/buffer/span';
import { SEARCH_COMMANDS } from '../../features/isearch';
import type { SearchContext } from '../../features/isearch/host';
import { webSearchAddress } from '../../features/isearch/web';
import { Faces } from '../display/faces';
import type { EditorWindow } from '../editor-window';
import type { EditorContext, Feature } from '../services';
import { listFiles } from './files';
import { EditorFolds } from './folds';
import { scroll } from './scroll';

/** Faces of their own, since a command's faces go when it ends. */
let leftovers: Faces | undefined;

function leaveHighlights(window: EditorWindow | undefined, spans: Span[]): void {
  leftovers?.dispose();
  leftovers = undefined;
  if (window && spans.length > 0) (leftovers = new Faces()).paint(window.editor, window.pair, 'lazy-highlight', spans);
}

function withEditor(context: EditorContext): SearchContext {
  const { frontend } = context;
  return {
    ...context,
    folds: new EditorFolds(frontend),
    listFiles: () => listFiles(context),
    scroll: (how, kept) => scroll(frontend.window!, how, kept),
    leaveHighlights: (spans) => leaveHighlights(frontend.window, spans),
  };
}

const searches = Object.entries(SEARCH_COMMANDS).flatMap(([name, { run }]) =>
  run ? [[name, (context: EditorContext) => run(withEditor(context))]] : [],
);

export const isearchFeature: Feature = {
  handlers: {
    ...Object.fromEntries(searches),
    *'lazy-highlight-cleanup'() {
      leaveHighlights(undefined, []);
    },
    *'eww-search-words'(context: EditorContext) {
      const address = yield* webSearchAddress(context);
      // A Uri would decode the query, and lose the difference between `&` and `%26`. A string is opened as it is.
      // VS Code may ask whether to trust the site, and the keyboard must not wait for that.
      void vscode.env.openExternal(address as unknown as vscode.Uri);
    },
  },
  activate: () => [{ dispose: () => leftovers?.dispose() }],
};
