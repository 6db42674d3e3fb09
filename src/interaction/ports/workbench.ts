// The Workbench port: jobs of the editor's that a command starts and does not wait for, since they may ask questions.
export interface Workbench {
  /** Saves the active editor, as its Save command does. */
  save(): void;
  openInBrowser(address: string): void;
  /** As an untitled copy, which the user may change freely. */
  openTutorial(): void;
  openManual(): void;
  /** Shows a warning that stays until it is read, with the first of `details` and a way to see them all. */
  warn(heading: string, details: readonly string[]): void;
}
