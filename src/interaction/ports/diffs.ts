// The Diffs port: the editor's diff view, on texts that are in no file. There is one such view at a time.
import type { Listen } from '../../base/events';
import type { Task } from '../../base/task';
import type { Span } from '../../engine/buffer/span';

export interface Comparison {
  /** The file itself, which a button opens. */
  uri: string;
  /** Its name, for the heading. */
  name: string;
  /** A VS Code language id, for the colours. */
  language?: string;
  before: string;
  after: string;
}

export interface DiffCursor extends Span {
  side: 'before' | 'after';
  /** The user has scrolled its comparison away. The editor tells of that only once it is some way off. */
  isOutOfSight: boolean;
}

export interface Diffs {
  readonly isOpen: boolean;
  /** Whether its tab is the active one. */
  readonly isActive: boolean;
  /** The index of the comparison that has the cursor, or had it last. At first that is the first. */
  readonly current: number | undefined;
  /** Undefined until one of its editors has had the focus. A click on a file's heading does not move it. */
  readonly cursor: DiffCursor | undefined;
  /** Shows them read-only, in place of those before, and with the cursor in the first. */
  show(title: string, comparisons: readonly Comparison[]): Task;
  /** Gives the current comparison another right side, and puts the cursor at an offset of its own side. */
  update(after: string, offset: number): Task;
  close(): Task;
  /** The view has been closed, has become or ceased to be the active one, or has another current comparison. */
  readonly onDidChange: Listen<void>;
}
