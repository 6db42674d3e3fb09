// VS Code's folds, for one command. No API says which are closed: all there is to see is the gaps in the lines in
// sight. So the window is scrolled to a line to learn whether it is hidden.
import * as vscode from 'vscode';
import { pause, type Task, wait } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Marker } from '../../engine/buffer/marker';
import type { Span } from '../../engine/buffer/span';
import type { Folds } from '../../interaction/frontend';
import { roundTrip } from '../undocumented';
import { run } from '../workbench';
import type { ShownEditor } from './shown-editor';

const SMOOTH_SCROLL_MILLISECONDS = 200;

/** It hides the lines after the one of `header`, up to the one of `last`. Both are at the ends of their lines. */
interface Fold {
  header: Marker;
  last: Marker;
}

interface FoldsHost {
  /** The command's editor, unless the user has left it. */
  editor(): ShownEditor | undefined;
  asOwnAction(action: () => Promise<void>): Task;
}

const covers = ({ header, last }: Fold, offset: number): boolean => header.position < offset && offset <= last.position;

function isInSight({ visibleRanges }: vscode.TextEditor, line: number): boolean {
  return visibleRanges.some(({ start, end }) => start.line <= line && line <= end.line);
}

/** The closed fold that hides the text at `offset`. */
async function foldHiding(shown: ShownEditor, offset: number): Promise<Fold | undefined> {
  const { textEditor: editor, document } = shown;
  const line = shown.lineAt(offset);
  if (isInSight(editor, line)) return undefined;
  const settings = vscode.workspace.getConfiguration('editor', editor.document);
  if (!settings.get('folding')) return undefined;
  editor.revealRange(new vscode.Range(line, 0, line, 0), vscode.TextEditorRevealType.InCenter);
  await roundTrip();
  if (!isInSight(editor, line) && settings.get('smoothScrolling')) await pause(SMOOTH_SCROLL_MILLISECONDS);
  const before = editor.visibleRanges.findLast(({ end }) => end.line < line);
  const after = editor.visibleRanges.find(({ start }) => start.line > line);
  if (!before || isInSight(editor, line) || document.mirror.isBehind) return undefined;
  const endOf = (number: number): Marker =>
    document.buffer.marker(document.offsetAt(editor.document.lineAt(number).range.end));
  return { header: endOf(before.end.line), last: endOf((after?.start.line ?? editor.document.lineCount) - 1) };
}

function toggle(command: 'editor.fold' | 'editor.unfold', editor: ShownEditor, { header }: Fold): Promise<void> {
  return run(command, { levels: 1, direction: 'down', selectionLines: [editor.lineAt(header.position)] });
}

export class EditorFolds implements Folds {
  /** The buffer that the folds below are in. */
  private buffer?: Buffer;
  /** Outer ones first. */
  private opened: Fold[] = [];
  private seenClosed: Fold[] = [];
  /** The lines that are known to be open, though the user may have scrolled away from them. */
  private shown: number[] = [];

  constructor(private readonly host: FoldsHost) {}

  *hides(buffer: Buffer, { start, end }: Span): Task<boolean> {
    const editor = this.editorOn(buffer);
    if (!editor) return false;
    let fold = [...this.opened, ...this.seenClosed].find((known) => covers(known, start));
    if (!fold) {
      this.shown = [];
      fold = yield* wait(foldHiding(editor, start));
      // A search goes one way, so only the latest folds can come up again.
      if (fold) this.seenClosed = [fold, ...this.seenClosed.slice(0, 100)];
    }
    return fold !== undefined && covers(fold, end);
  }

  *open(buffer: Buffer, { start, end }: Span): Task {
    const editor = this.editorOn(buffer);
    if (!editor) return;
    const ends = new Map([start, end].map((offset) => [editor.lineAt(offset), offset]));
    for (const [line, offset] of ends) if (!this.shown.includes(line)) yield* this.openAround(editor, offset);
    this.shown = [...ends.keys()];
  }

  *close(buffer: Buffer, kept?: Span): Task {
    const editor = this.editorOn(buffer);
    if (!editor) return;
    const isKept = (fold: Fold): boolean => kept !== undefined && (covers(fold, kept.start) || covers(fold, kept.end));
    const closing = this.opened.filter((fold) => !isKept(fold)).reverse();
    if (closing.length === 0) return;
    this.opened = this.opened.filter(isKept);
    // Folding moves a cursor that it would hide.
    yield* this.host.asOwnAction(async () => {
      for (const fold of closing) await toggle('editor.fold', editor, fold);
    });
  }

  private *openAround(editor: ShownEditor, offset: number): Task {
    for (let outer = -1; ;) {
      const fold = yield* wait(foldHiding(editor, offset));
      // A gap that unfolding does not close is no fold: a diff editor has such gaps.
      if (!fold || fold.header.position <= outer || !this.editorOn(editor.document.buffer)) return;
      outer = fold.header.position;
      this.opened.push(fold);
      yield* wait(toggle('editor.unfold', editor, fold));
    }
  }

  /** The fold commands act on the active editor, so there is none once the user has left. */
  private editorOn(buffer: Buffer): ShownEditor | undefined {
    const editor = this.host.editor();
    if (buffer !== editor?.document.buffer || editor.textEditor !== vscode.window.activeTextEditor) return undefined;
    if (buffer !== this.buffer) [this.buffer, this.opened, this.seenClosed, this.shown] = [buffer, [], [], []];
    return editor;
  }
}
