// Settings of the keyboard and the prompts.
import { choice, integer, type ValuesOf } from '../base/setting';

export const interactionSettings = {
  keymap: choice(
    ['emacs', 'safe', 'none'],
    'emacs',
    "Which keys start a command. `emacs` takes Ctrl+S, Ctrl+R, Ctrl+U and Ctrl+X; `safe` takes none of VS Code's own keys; `none` binds nothing outside a search.",
  ),
  'isearch-input': choice(
    ['auto', 'editor', 'input-box'],
    'auto',
    'Where an incremental search is typed. `auto` uses the editor, unless another extension handles typing there.',
  ),
  'history-length': integer(100, "How many entries a prompt's history keeps.", 1),
};

declare module '../base/setting' {
  interface Settings extends ValuesOf<typeof interactionSettings> {}
}
