// All that a command knows of the editor around it.
import type { Settings } from '../base/setting';
import type { Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import type { Span } from '../engine/buffer/span';
import type { CommandArguments, Input } from './keys/input';
import type { Keymap } from './keys/keymap';
import type { Ports } from './ports';
import type { History } from './prompts/history';

export interface Context {
  readonly buffer: Buffer;
  readonly settings: Settings;
  /** The prefix argument. C-u alone is 4, and a bare minus is -1. */
  readonly prefix?: number;
  readonly args: CommandArguments;
  readonly history: History;
  readonly frontend: Frontend;
  readonly ports: Ports;
}

export interface BoxItem {
  label: string;
  /** The parts of the label to highlight, in order. */
  matches?: readonly Span[];
  description?: string;
  /** Starts a group of rows. It stands at this row's right end, where a long label cannot push it out of sight. */
  heading?: string;
  /** The name of a VS Code icon. */
  icon?: string;
  /** The key that a click stands for. */
  key?: string;
}

/** A quick-pick. It stays open from one `read` to the next. */
export interface Box {
  title: string;
  value: string;
  /** The user edits `value` in place, and this is where the caret goes. Without it, typing gives keys. */
  caret?: number;
  placeholder?: string;
  items?: BoxItem[];
  /** The index of the highlighted item. */
  active?: number;
  /** Icons in the title bar. Each needs an icon and a key. */
  buttons?: BoxItem[];
  /** Text that the box must not cover. The editor scrolls, and where it cannot, the last items are left out. */
  keepClear?: Span;
}

/** What the user sees while a command waits. */
export interface View {
  /** The echo area, until the next input. Without it, a message since the last input stays. */
  echo?: string;
  /** The echo stands out, since nothing else may show that typing does not go to the document. */
  isSearch?: boolean;
  /** The part of the search string that fails. */
  failing?: string;
  /** Advice beside the echo. If `idle` sets it, it shows with the next message. */
  hint?: string;
  /** The command that a click on the echo runs. */
  echoCommand?: string;
  box?: Box;
  /** The current match: it is scrolled into view with point, and its line is read out by screen readers. */
  match?: Span;
  /** Leaves the window where the user scrolled it, even with point out of sight. */
  keepScroll?: boolean;
  /** The key to come ends a sequence or is quoted, so keys that no keymap lists are read too. */
  anyKey?: boolean;
  /** One key answers it. Repeats of that key which come during the answer's work are dropped. */
  isQuestion?: boolean;
  /** An edit from outside comes as an input, ahead of any key. Without this, the view is just shown again. */
  watchesText?: boolean;
  /** Opens the folds over point. It runs once all else is shown, and before the cursor moves there. */
  unfold?: () => Task;
  /** Work for while the user thinks. The next input stops it with `Quit`; scrolling starts it again. */
  idle?: () => Task;
}

export const GROUP_FACES = [
  'isearch-group-1',
  'isearch-group-2',
  'isearch-group-3',
  'isearch-group-4',
  'isearch-group-5',
  'isearch-group-6',
] as const;

export type Face =
  | 'isearch'
  | (typeof GROUP_FACES)[number]
  /** The last match of a search that now fails. */
  | 'isearch-fail'
  /** Its `after` is a remark beyond the end of a line. */
  | 'minibuffer-prompt'
  | 'lazy-highlight'
  | 'query-replace'
  /** The whole line that is selected in a picker. */
  | 'consult-preview-line'
  /** Text outside the scope of a search. */
  | 'shadow'
  /** A label of a jump. Its `after` covers the text there. */
  | 'avy-lead-face'
  /** Text that would be deleted or replaced, and what would take its place. */
  | 'preview';

export interface Highlight extends Span {
  /** Text to show after the span, without changing the document. */
  after?: string;
}

/** The editor's folds, for one command. */
export interface Folds {
  /** Whether all of `span` is in a fold that the user closed. */
  hides(buffer: Buffer, span: Span): Task<boolean>;
  /** Opens the folds around `span`. */
  open(buffer: Buffer, span: Span): Task;
  /** Closes the folds that `open` opened, but for those around `kept`. */
  close(buffer: Buffer, kept?: Span): Task;
}

/** By a page, or to bring point to the middle. */
export type Scroll = 'up' | 'down' | 'recenter';

export interface Frontend {
  readonly folds?: Folds;
  /** Whether typing can be read with no box. If not, a view without a box gets an empty one. */
  readonly readsInEditor: boolean;
  /** Whether the command's keys were pressed with the focus in no editor. */
  readonly isAway: boolean;
  /** Whether the workspace is trusted. */
  readonly isTrusted: boolean;
  /** Emacs's `input-pending-p`: the next `read` will not wait, nor show its view. */
  readonly inputPending: boolean;
  /**
   * Brings the editor up to date with the buffers, shows `view`, and gives the next input. Edits from outside reach
   * a buffer only in here, in `flush` and in the methods that call them, so hold markers across those, not offsets.
   */
  read(view: View): Task<Input>;
  /** Shows `view`, and drops keys until the user pauses: they were meant for something that is no longer there. */
  discardInput(view: View): Task;
  /** Puts inputs back. What is still there when the command ends does its usual job. */
  unread(...inputs: Input[]): void;
  /** For `View.idle`: waits, unless the next input stops it first. */
  sitFor(seconds: number): Task;
  /** For `View.idle`: shows other rows or another title in the view's box. */
  updateBox(box: Box): void;
  /** Runs another of our commands to its end, and stays in this one. */
  call(name: string, args: CommandArguments): Task;
  /** Does a key's usual job now, such as scrolling or moving point, and stays in the command. */
  doUsualJob(key: string): Task;
  /** Makes the buffers' edits in their documents, as one undo step. `read` and the end of a command do so too. */
  flush(): Task;
  /**
   * Our edit and somebody else's can cross on their way to the document. Where they overlap, ours is dropped. After
   * `flush` this gives those places in the shown buffer. A command that does not ask ends with an error about them.
   */
  takeLostEdits(): Span[];
  /** Sets the echo area. It stays after the command, until the next input or edit. */
  message(text: string): void;
  /** Shows a remark that leaves the echo area as it is. */
  notify(text: string): void;
  /** Replaces what has this face in the shown buffer. Faces go when the command ends or shows another buffer. */
  highlight(face: Face, highlights: Highlight[]): void;
  /** Highlights that outlast the command, in place of any from before. */
  leaveHighlights?(spans: Span[]): void;
  /** Scrolls no further than leaves `kept` in sight. */
  scroll?(how: Scroll, kept?: Span): Task;
  /** The text in sight. Folded text lies between the spans. */
  visibleSpans(): Span[];
  /** Where the text in sight comes out from under the lines that stick to the editor's top. */
  endOfStickyLines?(): Task<number>;
  /** The keys that would start a command where the user is. */
  globalKeymap(): Keymap;
  /** Hands the keyboard back until C-M-c, which gives true, or C-], which gives false. */
  recursiveEdit(): Task<boolean>;
  readClipboard(): Task<string>;
  writeClipboard(text: string): Task;
  /** The buffers of the open documents. */
  buffers(): Task<Buffer[]>;
  /** Shows one of them, or any other document's buffer, and gives the settings that hold there. */
  switchToBuffer(buffer: Buffer): Task<Settings>;
}

export function* inBuffer(context: Context, buffer: Buffer): Task<Context> {
  return { ...context, buffer, settings: yield* context.frontend.switchToBuffer(buffer) };
}
