// Settings of the keyboard and the prompts.
import { choice, integer, type ValuesOf } from '../base/setting';
import { LAYOUTS } from './keys/context-keys';

export const interactionSettings = {
  keymap: choice(
    ['emacs', 'safe', 'none'],
    'emacs',
    'Which keys start a command. `emacs` takes Ctrl+S, Ctrl+R, Ctrl+U and Ctrl+X; `safe` takes only keys that start with Alt; `none` binds nothing outside a search.',
  ),
  'mac-option-modifier': choice(
    ['meta', 'none'],
    'meta',
    'What Option is on a Mac. With `none` it types characters, as many layouts need, and `C-x m` before a key stands for Meta.',
  ),
  'keyboard-layout': choice(
    ['auto', ...LAYOUTS],
    'auto',
    'How to read keys that are typed in the first moment of a command, when only their position is known: as on a `us` keyboard, on any `latin` one, or on one for some `other` script. `auto` picks one of the last two, by what you typed last.',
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
