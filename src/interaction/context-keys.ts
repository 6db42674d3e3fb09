// The names that the manifest's keybindings and the editor layer share.

export const PREFIX = 'emacs-search.';

/** Every keybinding of ours that needs the keyboard goes through this command, so all arrive in the order pressed. */
export const KEY_COMMAND = 'emacs-search.key';

/** What `KEY_COMMAND` takes: keys by their Emacs names, or the command that a key starts. */
export type KeyArgument = string | { command: string };

/** Set while a command has the keyboard. Its value says which keys are handed over. */
export const READING = 'emacs-search.reading';
export const READING_MODES = ['editor', 'box', 'prompt', 'any'] as const;
export type ReadingMode = (typeof READING_MODES)[number];

export const IN_BOX = 'emacs-search.inBox';
/** Whether the `type` command is `free` or `held` by us. Unset before activation, and if another extension has it. */
export const TYPING = 'emacs-search.typing';
export const BESIDE_MCX = 'emacs-search.besideMcx';
export const RECURSIVE_EDIT = 'emacs-search.inRecursiveEdit';
