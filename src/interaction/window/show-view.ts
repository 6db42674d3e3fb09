// Shows what a waiting command wants the user to see.
import { type Task, wait } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import type { Box, View } from '../frontend';
import type { ReadingMode } from '../keys/context-keys';
import type { CommandEditor } from './command-editor';
import type { Echoed } from './port';
import type { Terminal } from './terminal';

/** How much of a long line is read out on either side of the match. */
const SPOKEN_AROUND = 100;

function spokenLine(shown: CommandEditor | undefined, match: Span | undefined): string | undefined {
  if (!shown || !match) return undefined;
  const { buffer, editor } = shown;
  const at = buffer.clamp(match.start);
  const start = buffer.lineStart(at, buffer.clamp(at - SPOKEN_AROUND));
  const end = buffer.lineEnd(at, buffer.clamp(at + SPOKEN_AROUND));
  return `Line ${editor.lineAt(at) + 1}: ${buffer.substring(start, end)}`;
}

/** The echo area's text, with what a waiting command's view adds to it. */
export function echoed(text: string, shown: CommandEditor | undefined, view: View = {}): Echoed {
  return {
    text,
    isSearch: view.isSearch,
    failing: view.failing,
    hint: view.hint,
    command: view.echoCommand,
    spoken: spokenLine(shown, view.match),
  };
}

export function* showView(
  { window, keyboard, box: inputBox }: Terminal,
  shown: CommandEditor | undefined,
  view: View,
  readsInEditor: boolean,
): Task {
  const { echo } = window;
  if (view.echo === undefined) echo.settle();
  else echo.show(echoed(view.echo, shown, view));
  echo.showProgress(false);
  let box = view.box ?? (readsInEditor ? undefined : { title: echo.text, value: '', keepClear: view.match });
  if (shown?.editor.isVisible) {
    showMatch(shown, view);
    box &&= clearOf(shown, box);
  }
  keyboard.awaitKey(modeOf({ ...view, box }));
  if (box) inputBox.show(box);
  else if (inputBox.isOpen) yield* wait(inputBox.close());
}

function modeOf({ anyKey, box }: View): ReadingMode {
  return anyKey ? 'any' : !box ? 'editor' : box.caret === undefined ? 'box' : 'prompt';
}

function showMatch(shown: CommandEditor, { match, keepScroll }: View): void {
  if (!keepScroll && (match || !shown.isShown)) shown.reveal(match);
  shown.paint();
}

/** Scrolls `box.keepClear` out from under the box, and leaves out the rows that would still cover it. */
export function clearOf({ editor }: CommandEditor, box: Box): Box {
  const { keepClear: span, items = [] } = box;
  return span ? { ...box, items: items.slice(0, editor.keepClear(span, items.length)) } : box;
}
