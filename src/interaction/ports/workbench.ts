// The Workbench port: jobs of the editor's. A command does not wait for those that may ask questions.
import type { Task } from '../../base/task';

export interface Workbench {
  /** Saves the active editor, as its Save command does. */
  save(): void;
  openInBrowser(address: string): void;
  /** As an untitled copy, which the user may change freely. */
  openTutorial(): void;
  openManual(): void;
  /** Shows a warning that stays until it is read, with the first of `details` and a way to see them all. */
  warn(heading: string, details: readonly string[]): void;
  /** What the active terminal's last command has printed, and the URI of the terminal's folder. The clipboard keeps its text. */
  lastCommandOutput(): Task<{ text: string; folder?: string } | undefined>;
}
