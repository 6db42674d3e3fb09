// What a search can use of an editor beyond the frontend. It works without.
import type { Task } from '../base/task';
import type { Buffer } from '../buffer/buffer';
import type { Span } from '../buffer/span';
import type { Context } from '../interaction/frontend';

export interface Folds {
  /** Whether all of `span` is in a fold that the user closed. */
  hides(buffer: Buffer, span: Span): Task<boolean>;
  /** Opens the folds around `span`. */
  open(buffer: Buffer, span: Span): Task;
  /** Closes the folds that `open` opened, but for those around `kept`. */
  close(buffer: Buffer, kept?: Span): Task;
}

export interface Files {
  /** The paths, from the workspace, of the files that match. */
  list(glob: string): Task<string[]>;
  /** Throws an `EmacsError` if the file cannot be read as text. */
  visit(path: string): Task<Buffer>;
}

/** By a page, or to bring point to the middle. */
export type Scroll = 'up' | 'down' | 'recenter';

export interface SearchContext extends Context {
  readonly files?: Files;
  readonly folds?: Folds;
  /** Scrolls no further than leaves `kept` in sight. */
  readonly scroll?: (how: Scroll, kept?: Span) => Task;
  /** Highlights that outlast the search, in place of any from before. */
  readonly leaveHighlights?: (spans: Span[]) => void;
}
