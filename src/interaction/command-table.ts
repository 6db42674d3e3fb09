// The shape of the command table. The manifest's `contributes` and docs/reference.md are generated from it.
import type { Task } from '../base/task';
import type { Context } from './frontend';
import type { Keymap } from './keys/keymap';
import type { Ports } from './ports';

export type Handler = (context: Context) => Task;

export interface Binding {
  /** Emacs keys, such as `M-s o`. Those that start with C-s, C-r, C-M-s, C-M-r, C-u or C-x belong to the `emacs` keymap alone. */
  keys: string;
  /** The language of the editors in which it holds. Such a binding belongs to every keymap. */
  language?: string;
  /** A context key of ours that must be set, or with `!` before it, unset. It too puts the binding in every keymap. */
  context?: string;
  /** One of VS Code's own context keys that must hold too in an editor. Unlike ours, it is never behind the window. */
  when?: string;
}

export interface MenuEntry {
  /** `editor` and `explorer` are our submenus of those context menus. Any other is VS Code's id of a menu. */
  menu: string;
  when?: string;
  group?: string;
}

export interface Command {
  /** A plain title. The palette adds the Emacs name. */
  title: string;
  keys?: readonly (string | Binding)[];
  /** Other Emacs names for it. */
  aliases?: readonly string[];
  menus?: readonly MenuEntry[];
  /** A `when` clause that limits where the palette offers it. */
  when?: string;
  /** The name of a VS Code icon. */
  icon?: string;
  /** What each of its arguments means, for the reference. */
  args?: Readonly<Record<string, string>>;
  /** It never reads a key, so the keyboard is not taken for it. */
  immediate?: boolean;
  /** No keys follow that are meant for it, so none are dropped when it fails. An `immediate` one need not say so. */
  promptless?: boolean;
  /** The key after its own may be any, even one that is pressed before the command has begun. */
  readsAnyKey?: boolean;
  /** It needs no editor. Without one its buffer is an empty one. */
  anywhere?: boolean;
  /** It edits the buffer, so a read-only document is refused before any prompt. */
  edits?: boolean;
  /** Left out for a command that only a running search or loop takes. */
  run?: Handler;
}

export interface NamedCommand extends Command {
  name: string;
}

export interface Colour {
  description: string;
  /** Each is `#rrggbbaa` or the id of another colour. */
  defaults: { light: string; dark: string; highContrast: string; highContrastLight: string };
}

/** One feature's share of the table. */
export interface Area {
  title: string;
  /** By Emacs name. A command's id is `emacs-search.` and that name. */
  commands: Readonly<Record<string, Command>>;
  /** The keymaps that its commands read with, by title. VS Code hands over only the keys that are listed here. */
  keymaps?: Readonly<Record<string, { keymap: Keymap; in: 'editor' | 'box' | 'prompt' }>>;
  /** Keys that its prompts add to the usual ones. */
  boxKeys?: readonly string[];
  /** By id, after `emacsSearch.`. */
  colours?: Readonly<Record<string, Colour>>;
  /** Runs beside the commands, once the extension has loaded. */
  start?(ports: Ports): Task;
  /** Further entries for the manifest's `contributes`, such as languages, grammars and walkthroughs. */
  contributes?: Readonly<Record<string, readonly unknown[] | Record<string, unknown>>>;
}
