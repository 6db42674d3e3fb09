// VS Code cannot be asked to press a key. So for a key that we take and then pass on, we have to know its job.
import { key, printingCharacter } from './input';

export interface UsualJob {
  /** Its command in VS Code on Windows and Linux. */
  plain?: string;
  /** Its command on macOS and beside an Emacs keymap, where that differs. */
  emacs?: string;
  /** Its command in emacs-mcx, whose manifest cannot be read from another extension host. */
  mcx?: string;
  /** Its plain command opens another input. */
  takesFocus?: boolean;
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
  // On a Mac alone.
  'M-<left>': 'cursorWordLeft',
  'M-<right>': 'cursorWordEndRight',
  's-<left>': 'cursorHome',
  's-<right>': 'cursorEnd',
  's-<up>': 'cursorTop',
  's-<down>': 'cursorBottom',
};

/** These keys are taken during every command, so that each ends it and keeps its place among typed text. */
export const USUAL_JOBS: Readonly<Record<string, UsualJob>> = {
  ...Object.fromEntries(
    Object.entries(MOTIONS).flatMap(([name, command]) => [
      [name, { plain: command }],
      [name.replace('<', 'S-<'), { plain: `${command}Select` }],
    ]),
  ),
  DEL: { plain: 'deleteLeft' },
  TAB: { plain: 'tab' },
  'S-TAB': { plain: 'outdent' },
  'C-RET': { plain: 'editor.action.insertLineAfter' },
  'C-DEL': { plain: 'deleteWordLeft' },
  '<delete>': { plain: 'deleteRight' },
  'C-<delete>': { plain: 'deleteWordRight' },
  '<paste>': { plain: 'editor.action.clipboardPasteAction' },
  '<f1>': { plain: 'workbench.action.showCommands', takesFocus: true },
  'M-<up>': { plain: 'editor.action.moveLinesUpAction' },
  'M-<down>': { plain: 'editor.action.moveLinesDownAction' },
  'C-a': { plain: 'editor.action.selectAll', emacs: 'cursorLineStart', mcx: 'moveBeginningOfLine' },
  'C-b': { plain: 'workbench.action.toggleSidebarVisibility', emacs: 'cursorLeft', mcx: 'backwardChar' },
  'C-d': { plain: 'editor.action.addSelectionToNextFindMatch', emacs: 'deleteRight', mcx: 'deleteForwardChar' },
  'C-e': { plain: 'workbench.action.quickOpen', emacs: 'cursorLineEnd', mcx: 'moveEndOfLine', takesFocus: true },
  'C-f': { plain: 'actions.find', emacs: 'cursorRight', mcx: 'forwardChar', takesFocus: true },
  'C-k': { emacs: 'deleteAllRight', mcx: 'killLine' },
  'C-n': { plain: 'workbench.action.files.newUntitledFile', emacs: 'cursorDown', mcx: 'nextLine' },
  'C-p': { plain: 'workbench.action.quickOpen', emacs: 'cursorUp', mcx: 'previousLine', takesFocus: true },
  'C-r': { plain: 'workbench.action.openRecent', takesFocus: true },
  'C-s': { plain: 'workbench.action.files.save' },
  'C-v': { plain: 'cursorPageDown', mcx: 'scrollUpCommand' },
  'C-y': { plain: 'redo', emacs: 'editor.action.clipboardPasteAction', mcx: 'yank' },
  'C-z': { plain: 'undo' },
  'C-Z': { plain: 'redo' },
  'C-K': { plain: 'editor.action.deleteLines' },
  'C-/': { plain: 'editor.action.commentLine', emacs: 'undo' },
  'C-SPC': { plain: 'editor.action.triggerSuggest', mcx: 'setMarkCommand' },
  'M-v': { plain: 'cursorPageUp', mcx: 'scrollDownCommand' },
  'M-<': { plain: 'cursorTop', mcx: 'beginningOfBuffer' },
  'M->': { plain: 'cursorBottom', mcx: 'endOfBuffer' },
  'M-b': { plain: 'cursorWordLeft', mcx: 'backwardWord' },
  'M-f': { plain: 'cursorWordEndRight', mcx: 'forwardWord' },
  'M-d': { plain: 'deleteWordRight', mcx: 'killWord' },
  'M-DEL': { plain: 'deleteWordLeft', mcx: 'backwardKillWord' },
};

/**
 * The keys that lead out of the editor, with their commands. Typing follows them at once, so their bindings do the job
 * in the window, and only then tell us. `s-` is Cmd on a Mac, and Ctrl elsewhere.
 */
export const WAYS_OUT: Readonly<Record<string, string>> = {
  's-P': 'workbench.action.showCommands',
  's-O': 'workbench.action.gotoSymbol',
  's-F': 'workbench.action.findInFiles',
  's-H': 'workbench.action.replaceInFiles',
  's-E': 'workbench.view.explorer',
  's-D': 'workbench.view.debug',
  's-X': 'workbench.view.extensions',
  's-M': 'workbench.actions.view.problems',
  's-,': 'workbench.action.openSettings',
  's-0': 'workbench.action.focusSideBar',
  's-t': 'workbench.action.showAllSymbols',
  's-p': 'workbench.action.quickOpen',
  's-f': 'actions.find',
  'C-G': 'workbench.view.scm',
  'C-`': 'workbench.action.terminal.toggleTerminal',
  // Beside emacs-mcx alone.
  'M-x': 'workbench.action.showCommands',
  '<f2>': 'editor.action.rename',
};

export function textTypedBy(name: string): string | undefined {
  return name === 'RET' || name === 'C-j' ? '\n' : printingCharacter(key(name));
}
