// Shows what a waiting command wants the user to see.
import { type Task, wait } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import type { Box, View } from '../../interaction/frontend';
import type { EditorWindow } from '../editor-window';
import { modeOf } from '../input-reader';
import type { Services } from '../services';
import { keepClear } from './keep-clear';

/** How much of a long line is read out on either side of the match. */
const SPOKEN_AROUND = 100;

export function spokenLine(window: EditorWindow | undefined, match: Span | undefined): string | undefined {
  if (!window || !match) return undefined;
  const { buffer, pair } = window;
  const start = buffer.lineStart(match.start, buffer.clamp(match.start - SPOKEN_AROUND));
  const end = buffer.lineEnd(match.start, buffer.clamp(match.start + SPOKEN_AROUND));
  return `Line ${pair.positionAt(match.start).line + 1}: ${buffer.substring(start, end)}`;
}

export function* showView(
  services: Services,
  window: EditorWindow | undefined,
  view: View,
  readsInEditor: boolean,
): Task {
  const { echo, keyboard } = services;
  if (view.echo === undefined) echo.settle();
  else echo.show({ text: view.echo, failing: view.failing, hint: view.hint, spoken: spokenLine(window, view.match) });
  echo.showProgress(false);
  let box = view.box ?? (readsInEditor ? undefined : { title: echo.text, value: '', keepClear: view.match });
  if (window?.isVisible) {
    showPlace(window, view, keyboard.isComposing);
    box &&= clearOf(window, box);
  }
  keyboard.setMode(modeOf({ ...view, box }));
  if (box) services.box.show(box);
  else if (services.box.isOpen) yield* wait(services.box.close());
}

function showPlace(window: EditorWindow, { match, failing, keepScroll }: View, keepsCursor: boolean): void {
  const hasMoved = !keepsCursor && window.writeSelection();
  if (!keepScroll && (hasMoved || match)) window.reveal(match);
  const end = match?.end ?? window.buffer.point;
  window.highlight('isearch-fail', failing ? [{ start: end, end, after: failing }] : []);
  window.paint();
}

function clearOf({ editor, pair }: EditorWindow, box: Box): Box {
  const { keepClear: span, items = [] } = box;
  return span ? { ...box, items: items.slice(0, keepClear(editor, pair.rangeOf(span), items.length)) } : box;
}
