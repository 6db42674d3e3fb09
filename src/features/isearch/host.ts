// What a search can use of an editor beyond the frontend. It works without.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';

export interface Folds {
  /** Whether all of `span` is in a fold that the user closed. */
  hides(buffer: Buffer, span: Span): Task<boolean>;
  /** Opens the folds around `span`. */
  open(buffer: Buffer, span: Span): Task;
  /** Closes the folds that `open` opened, but for those around `kept`. */
  close(buffer: Buffer, kept?: Span): Task;
}

/** Gives a buffer, or throws an `EmacsError`. A file is opened only when the search gets to it. */
export type Visit = () => Task<Buffer>;

export interface ListedFile {
  label: string;
  visit: Visit;
}

/** By a page, or to bring point to the middle. */
export type Scroll = 'up' | 'down' | 'recenter';

export interface SearchContext extends Context {
  /** The files that the command's arguments name, or all. With a prefix argument it asks for a glob. */
  readonly listFiles?: () => Task<ListedFile[]>;
  readonly folds?: Folds;
  /** Scrolls no further than leaves `kept` in sight. */
  readonly scroll?: (how: Scroll, kept?: Span) => Task;
  /** Highlights that outlast the search, in place of any from before. */
  readonly leaveHighlights?: (spans: Span[]) => void;
}
