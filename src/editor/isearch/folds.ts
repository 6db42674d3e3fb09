// VS Code's folds, for one search. No API says which are closed: all there is to see is the gaps in the lines in
// sight. So the window is scrolled to a line to learn whether it is hidden.
import * as vscode from 'vscode';
import { type Task, wait } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Folds } from '../../features/isearch/host';
import type { EditorWindow } from '../editor-window';
import type { EditorFrontend } from '../frontend';
import { pause, roundTrip, run } from '../workbench';

const SMOOTH_SCROLL_MILLISECONDS = 200;

/** It hides the lines after `header`, up to `last`. */
interface Fold {
  header: number;
  last: number;
}

const covers = ({ header, last }: Fold, line: number): boolean => header < line && line <= last;

function isInSight({ visibleRanges }: vscode.TextEditor, line: number): boolean {
  return visibleRanges.some(({ start, end }) => start.line <= line && line <= end.line);
}

/** The closed fold that hides `line`. */
async function foldHiding(editor: vscode.TextEditor, line: number): Promise<Fold | undefined> {
  const settings = vscode.workspace.getConfiguration('editor', editor.document);
  if (isInSight(editor, line) || !settings.get('folding')) return undefined;
  editor.revealRange(new vscode.Range(line, 0, line, 0), vscode.TextEditorRevealType.InCenter);
  await roundTrip();
  if (!isInSight(editor, line) && settings.get('smoothScrolling')) await pause(SMOOTH_SCROLL_MILLISECONDS);
  const before = editor.visibleRanges.findLast(({ end }) => end.line < line);
  const after = editor.visibleRanges.find(({ start }) => start.line > line);
  if (!before || isInSight(editor, line)) return undefined;
  return { header: before.end.line, last: (after?.start.line ?? editor.document.lineCount) - 1 };
}

function toggle(command: 'editor.fold' | 'editor.unfold', { header }: Fold): Promise<void> {
  return run(command, { levels: 1, direction: 'down', selectionLines: [header] });
}

export class EditorFolds implements Folds {
  /** The text for which the line numbers below hold. */
  private revision?: Buffer['revision'];
  /** Outer ones first. */
  private opened: Fold[] = [];
  private seenClosed: Fold[] = [];
  /** The lines that are known to be open, though the user may have scrolled away from them. */
  private shown: number[] = [];

  constructor(private readonly frontend: EditorFrontend) {}

  *hides(buffer: Buffer, span: Span): Task<boolean> {
    const window = this.windowOn(buffer);
    if (!window) return false;
    const { start, end } = window.pair.rangeOf(span);
    let fold = [...this.opened, ...this.seenClosed].find((known) => covers(known, start.line));
    if (!fold) {
      this.shown = [];
      fold = yield* wait(foldHiding(window.editor, start.line));
      // The search goes one way, so only the latest folds can come up again.
      if (fold) this.seenClosed = [fold, ...this.seenClosed.slice(0, 100)];
    }
    return fold !== undefined && covers(fold, end.line);
  }

  *open(buffer: Buffer, span: Span): Task {
    const window = this.windowOn(buffer);
    if (!window) return;
    const { start, end } = window.pair.rangeOf(span);
    const lines = [...new Set([start.line, end.line])];
    for (const line of lines.filter((wanted) => !this.shown.includes(wanted))) {
      // A gap that unfolding does not close is no fold: a diff editor has such gaps.
      for (let header = -1, fold; (fold = yield* wait(foldHiding(window.editor, line))) && fold.header > header;) {
        if (!this.windowOn(buffer)) return;
        ({ header } = fold);
        this.opened.push(fold);
        yield* wait(toggle('editor.unfold', fold));
      }
    }
    this.shown = lines;
  }

  *close(buffer: Buffer, kept?: Span): Task {
    const window = this.windowOn(buffer);
    if (!window) return;
    const range = kept && window.pair.rangeOf(kept);
    const isKept = (fold: Fold): boolean => !!range && (covers(fold, range.start.line) || covers(fold, range.end.line));
    const closing = this.opened.filter((fold) => !isKept(fold)).reverse();
    if (closing.length === 0) return;
    this.opened = this.opened.filter(isKept);
    // Folding moves a cursor that it would hide.
    yield* this.frontend.asOwnAction(async () => {
      for (const fold of closing) await toggle('editor.fold', fold);
    });
  }

  /** The fold commands act on the active editor, so there is none once the user has left. */
  private windowOn(buffer: Buffer): EditorWindow | undefined {
    const { window, watch } = this.frontend;
    if (buffer !== window?.buffer || window.editor !== vscode.window.activeTextEditor || watch.hasUserMoved)
      return undefined;
    if (buffer.revision !== this.revision) [this.opened, this.seenClosed, this.shown] = [[], [], []];
    this.revision = buffer.revision;
    return window;
  }
}
