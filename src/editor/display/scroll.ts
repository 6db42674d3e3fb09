// Scrolling during a search, which leaves point where it is.
import * as vscode from 'vscode';
import { type Task, wait } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import type { Scroll } from '../../interaction/frontend';
import { run } from '../workbench';
import type { ShownEditor } from './shown-editor';

export function* scroll({ textEditor, document }: ShownEditor, how: Scroll, kept?: Span): Task {
  const { InCenter, Default } = vscode.TextEditorRevealType;
  const { point } = document.buffer;
  if (how === 'recenter') return textEditor.revealRange(document.rangeOf({ start: point, end: point }), InCenter);
  yield* wait(run('editorScroll', { to: how, by: 'page', revealCursor: false }));
  if (kept) textEditor.revealRange(document.rangeOf(kept), Default);
}
