// Draws the highlighted patterns, and keeps them true to the text. With none, it listens to nothing.
import * as vscode from 'vscode';
import { Quit, userError } from '../base/errors';
import { runInSlices, type Task } from '../base/task';
import type { Span } from '../engine/buffer/span';
import { colourOfFace, hiLockArea } from '../features/hi-lock';
import { highlightsOf, type Pattern, patternsOf } from '../features/hi-lock/patterns';
import type { Handler } from '../interaction/command-table';
import type { Echo } from './display/echo';
import { themeColour } from './display/faces';
import type { DocumentBuffer } from './documents/document-buffer';
import type { EditorContext, Feature } from './services';
import { disposeAll, pause } from './workbench';

/** So much text on either side of the window is highlighted too. For most documents that is all, ruler included. */
const MARGIN = 100_000;
const MOST_HIGHLIGHTS = 5000;
const QUIET_MILLISECONDS = 30;
/** No command is running, so C-g could not stop it. */
const MOST_MILLISECONDS = 5000;
const TOO_SLOW = 'A highlighted regexp takes too long to match; M-s h u removes it';

function decorationType({ face, part }: Pattern): vscode.TextEditorDecorationType {
  const colour = themeColour(colourOfFace(face));
  return vscode.window.createTextEditorDecorationType({
    backgroundColor: colour,
    overviewRulerColor: colour,
    overviewRulerLane: vscode.OverviewRulerLane.Left,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    ...(part === 'lines' ? { isWholeLine: true } : { borderRadius: '2px' }),
  });
}

/** A pattern's highlights around `sight`, or if there are too many of those, in `sight` alone. */
function* highlightsNear({ buffer }: DocumentBuffer, pattern: Pattern, sight: Span): Task<Span[]> {
  const around = { start: sight.start - MARGIN, end: sight.end + MARGIN };
  const spans = yield* highlightsOf(buffer, pattern, around, MOST_HIGHLIGHTS);
  return spans.length < MOST_HIGHLIGHTS ? spans : yield* highlightsOf(buffer, pattern, sight, MOST_HIGHLIGHTS);
}

/** The highlights of one document. */
class Painter {
  private readonly types = new Map<Pattern, vscode.TextEditorDecorationType>();
  private readonly subscriptions: vscode.Disposable[];
  /** Counts the reasons to paint. Work for an earlier one stops. */
  private turn = 0;

  constructor(
    private readonly pair: DocumentBuffer,
    private readonly echo: Echo,
  ) {
    const { window, workspace } = vscode;
    const repaintIf = (document: vscode.TextDocument): void => void (document === pair.document && this.repaint());
    this.subscriptions = [
      workspace.onDidChangeTextDocument(({ document }) => repaintIf(document)),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => repaintIf(textEditor.document)),
      window.onDidChangeVisibleTextEditors(() => this.repaint()),
      workspace.onDidCloseTextDocument(() => pair.document.isClosed && this.dispose()),
    ];
  }

  async repaint(): Promise<void> {
    const turn = ++this.turn;
    await pause(QUIET_MILLISECONDS);
    if (turn !== this.turn) return;
    const deadline = performance.now() + MOST_MILLISECONDS;
    const interruption = (): Error | undefined =>
      turn !== this.turn ? new Quit() : performance.now() > deadline ? userError(TOO_SLOW) : undefined;
    await runInSlices(this.paint(), interruption).catch((error: Error) => {
      if (!(error instanceof Quit)) this.echo.show({ text: error.message, isError: true });
    });
  }

  dispose(): void {
    this.turn++;
    disposeAll([...this.subscriptions, ...this.types.values()]);
    painters.delete(this.pair);
  }

  private *paint(): Task {
    const { pair, types } = this;
    const patterns = patternsOf(pair.buffer);
    if (patterns.length === 0) return this.dispose();
    for (const [pattern, type] of types) if (!patterns.includes(pattern) && types.delete(pattern)) type.dispose();
    for (const pattern of patterns) if (!types.has(pattern)) types.set(pattern, decorationType(pattern));
    for (const editor of vscode.window.visibleTextEditors.filter(({ document }) => document === pair.document)) {
      if (editor.visibleRanges.length === 0) continue;
      const sight = pair.spanOf(editor.visibleRanges.reduce((all, range) => all.union(range)));
      for (const [pattern, type] of types) {
        const spans = yield* highlightsNear(pair, pattern, sight);
        // Once the document has had the buffer's edits, this runs again.
        if (pair.buffer.hasChanges) return;
        editor.setDecorations(
          type,
          spans.map((span) => pair.rangeOf(span)),
        );
      }
    }
  }
}

const painters = new Map<DocumentBuffer, Painter>();

function repaint({ buffer, frontend }: EditorContext): void {
  const pair = frontend.services.documents.holding(buffer);
  if (!pair) return;
  if (!painters.has(pair)) painters.set(pair, new Painter(pair, frontend.services.echo));
  void painters.get(pair)!.repaint();
}

function thenRepaint(run: Handler): Handler<EditorContext> {
  return function* (context) {
    yield* run(context);
    repaint(context);
  };
}

export const hiLockFeature: Feature = {
  handlers: Object.fromEntries(Object.entries(hiLockArea.commands).map(([name, { run }]) => [name, thenRepaint(run!)])),
  activate: () => [new vscode.Disposable(() => disposeAll([...painters.values()]))],
};
