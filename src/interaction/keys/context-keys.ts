// The names that the manifest's keybindings and the code share.

export const PREFIX = 'emacs-search.';

/** Every keybinding of ours that needs the keyboard goes through this command, so all arrive in the order pressed. */
export const KEY_COMMAND = 'emacs-search.key';

/** What a keybinding tells `KEY_COMMAND`. */
export interface Pressed {
  /** By their Emacs names. */
  keys?: string;
  /** The command that the key starts. */
  command?: string;
  /** The key has taken the user out of the editor. */
  leaves?: boolean;
  /** The binding has set `READING`. */
  setsMode?: boolean;
  /** What the binding has set `EXPECTS_TEXT` to. */
  expectsText?: boolean;
  inZenMode?: boolean;
  /** What the binding has set `AWAY` to. */
  isAway?: boolean;
  /** The key is not handed over, and types as usual. This is the key that a US keyboard has in its place. */
  place?: string;
}

/** A string stands for `keys` alone. */
export type KeyArgument = string | Pressed;

/** Set while a command has the keyboard. Its value says which keys are handed over. */
export const READING = 'emacs-search.reading';
export const READING_MODES = ['editor', 'box', 'prompt', 'any'] as const;
export type ReadingMode = (typeof READING_MODES)[number];

/** Set in the window by each key that is handed over. Until we clear it, the keys after that one are handed over too. */
export const PRESSED = 'emacs-search.pressed';

/**
 * Set in the window by a prefix key such as M-s, and never by us. A mode that we set can cross that key on its way,
 * and the rest of the sequence must be handed over all the same.
 */
export const AFTER_PREFIX = 'emacs-search.afterPrefix';

/**
 * Set in the window by a key that a command's text will follow. Until we hold `type`, bindings then hand over the
 * printing keys. A binding cannot see Caps Lock or a dead key, so it is cleared where it no longer spares the document:
 * by a key that may end the command, and by a character that reaches the document anyway.
 */
export const EXPECTS_TEXT = 'emacs-search.expectsText';

/** Which printing keys a binding can name: all, the letters and the space, or the space alone. */
export const LAYOUT = 'emacs-search.layout';
export const LAYOUTS = ['us', 'latin', 'other'] as const;
export type Layout = (typeof LAYOUTS)[number];

/**
 * Set in the window by a key that starts a command while no editor has the focus. Until the command's box or editor
 * has it, the keys that follow are handed over from wherever they are pressed.
 */
export const AWAY = 'emacs-search.away';

/** Set by us while a search or a question waits, and cleared in the window by the next key. F1 is help only then. */
export const WAITING = 'emacs-search.waiting';

/**
 * Set in the window by a key after which no prompt is due. Keys such as C-p, which a prompt would need, can then lead
 * out of the editor at once.
 */
export const NO_PROMPT_DUE = 'emacs-search.noPromptDue';

/** Another keymap has its own jobs for those keys. */
export const WAYS_OUT_REBOUND = 'emacs-search.waysOutRebound';

export const IN_BOX = 'emacs-search.inBox';
export const IN_PICKER = 'emacs-search.inPicker';
/** Whether the `type` command is `free` or `held` by us. Unset where early text cannot be read back. */
export const TYPING = 'emacs-search.typing';
export const BESIDE_MCX = 'emacs-search.besideMcx';
export const RECURSIVE_EDIT = 'emacs-search.inRecursiveEdit';
