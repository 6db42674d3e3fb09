// The Diffs port: the editor's diff view, on texts that are in no file. There is one such view at a time.
import type { Listen } from '../../base/events';
import type { Task } from '../../base/task';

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

export interface Diffs {
  readonly isOpen: boolean;
  /** Whether its tab is the active one. */
  readonly isActive: boolean;
  /** The index of the comparison that has the cursor. */
  readonly current: number | undefined;
  /** Shows them read-only, in place of those before, and with the cursor in the first. */
  show(title: string, comparisons: readonly Comparison[]): Task;
  close(): Task;
  /** The view has been closed, or has become or ceased to be the active one. */
  readonly onDidChange: Listen<void>;
}
