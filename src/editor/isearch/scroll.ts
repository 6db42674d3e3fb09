// Scrolling during a search, which leaves point where it is.
import * as vscode from 'vscode';
import { type Task, wait } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import type { Scroll } from '../../features/isearch/host';
import type { EditorWindow } from '../editor-window';
import { run } from '../workbench';

export function* scroll(window: EditorWindow, how: Scroll, kept?: Span): Task {
  const { editor, pair, buffer } = window;
  const { InCenter, Default } = vscode.TextEditorRevealType;
  if (how === 'recenter') return editor.revealRange(pair.rangeOf({ start: buffer.point, end: buffer.point }), InCenter);
  yield* wait(run('editorScroll', { to: how, by: 'page', revealCursor: false }));
  if (kept) editor.revealRange(pair.rangeOf(kept), Default);
}
