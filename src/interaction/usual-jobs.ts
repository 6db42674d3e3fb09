// VS Code cannot be asked to press a key. So for a key that we take and then pass on, we have to know its job.

export interface UsualJob {
  /** Its command in VS Code on Windows and Linux. */
  plain?: string;
  /** Its command on macOS and beside an Emacs keymap, where that differs. */
  emacs?: string;
  /** It is taken during a search in the editor too, so that it keeps its place among typed text. */
  always?: boolean;
}

const MOTIONS: Record<string, string> = {
  '<left>': 'cursorLeft',
  '<right>': 'cursorRight',
  '<up>': 'cursorUp',
  '<down>': 'cursorDown',
  '<home>': 'cursorHome',
  '<end>': 'cursorEnd',
  '<prior>': 'cursorPageUp',
  '<next>': 'cursorPageDown',
  'C-<left>': 'cursorWordLeft',
  'C-<right>': 'cursorWordEndRight',
  'C-<home>': 'cursorTop',
  'C-<end>': 'cursorBottom',
};

export const USUAL_JOBS: Readonly<Record<string, UsualJob>> = {
  ...Object.fromEntries(
    Object.entries(MOTIONS).flatMap(([key, command]) => [
      [key, { plain: command, always: true }],
      [key.replace('<', 'S-<'), { plain: `${command}Select`, always: true }],
    ]),
  ),
  DEL: { plain: 'deleteLeft', always: true },
  TAB: { plain: 'tab', always: true },
  '<delete>': { plain: 'deleteRight', always: true },
  '<paste>': { plain: 'editor.action.clipboardPasteAction' },
  'C-a': { plain: 'editor.action.selectAll', emacs: 'cursorLineStart' },
  'C-b': { plain: 'workbench.action.toggleSidebarVisibility', emacs: 'cursorLeft' },
  'C-d': { plain: 'editor.action.addSelectionToNextFindMatch', emacs: 'deleteRight' },
  'C-e': { plain: 'workbench.action.quickOpen', emacs: 'cursorLineEnd' },
  'C-f': { plain: 'actions.find', emacs: 'cursorRight' },
  'C-k': { emacs: 'deleteAllRight' },
  'C-n': { plain: 'workbench.action.files.newUntitledFile', emacs: 'cursorDown' },
  'C-p': { plain: 'workbench.action.quickOpen', emacs: 'cursorUp' },
  'C-r': { plain: 'workbench.action.openRecent' },
  'C-s': { plain: 'workbench.action.files.save' },
  'C-v': { plain: 'cursorPageDown' },
  'C-y': { plain: 'redo', emacs: 'editor.action.clipboardPasteAction' },
  'C-z': { plain: 'undo' },
  'C-/': { plain: 'editor.action.commentLine', emacs: 'undo' },
  'C-SPC': { plain: 'editor.action.triggerSuggest' },
  'M-v': { plain: 'cursorPageUp' },
  'M-<': { plain: 'cursorTop' },
  'M->': { plain: 'cursorBottom' },
  'M-b': { plain: 'cursorWordLeft' },
  'M-f': { plain: 'cursorWordEndRight' },
  'M-d': { plain: 'deleteWordRight' },
  'M-DEL': { plain: 'deleteWordLeft' },
};
