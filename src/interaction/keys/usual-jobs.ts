// VS Code cannot be asked to press a key. So for a key that we take and then pass on, we have to know its job.
import { key, printingCharacter } from './input';

/** test/editor/default-keys.test.ts holds `plain` and `mac` to VS Code's own default keys. */
export interface UsualJob {
  /** Its command in VS Code on Windows and Linux. */
  plain?: string;
  /** Its command on macOS. */
  mac?: string;
  /** Emacs's motion, for where VS Code has no job for the key. */
  otherwise?: string;
  /** Its command beside emacs-mcx, whose manifest cannot be read from another extension host. */
  mcx?: string;
  /** The system on which it has another job, and is left to VS Code. */
  except?: 'linux' | 'windows';
  /** Its plain command opens another input. */
  takesFocus?: boolean;
}

const everywhere = (command: string): UsualJob => ({ plain: command, mac: command });
const mcx = (name: string): string => `emacs-mcx.${name}`;

/** With Shift, each of these selects. */
const MOTIONS: Record<string, UsualJob> = {
  '<left>': everywhere('cursorLeft'),
  '<right>': everywhere('cursorRight'),
  '<up>': everywhere('cursorUp'),
  '<down>': everywhere('cursorDown'),
  '<home>': everywhere('cursorHome'),
  '<end>': everywhere('cursorEnd'),
  '<prior>': everywhere('cursorPageUp'),
  '<next>': everywhere('cursorPageDown'),
  'C-<left>': { plain: 'cursorWordLeft' },
  'C-<right>': { plain: 'cursorWordEndRight' },
  'C-<home>': { plain: 'cursorTop' },
  'C-<end>': { plain: 'cursorBottom' },
  'M-<left>': { mac: 'cursorWordLeft' },
  'M-<right>': { mac: 'cursorWordEndRight' },
  's-<left>': { mac: 'cursorHome' },
  's-<right>': { mac: 'cursorEnd' },
  's-<up>': { mac: 'cursorTop' },
  's-<down>': { mac: 'cursorBottom' },
};

/** These have Ctrl on Windows and Linux, and Cmd on a Mac. */
const CTRL_OR_CMD: Record<string, string> = {
  z: 'undo',
  Z: 'redo',
  K: 'editor.action.deleteLines',
  RET: 'editor.action.insertLineAfter',
  'S-RET': 'editor.action.insertLineBefore',
  ']': 'editor.action.indentLines',
  '<': 'editor.action.inPlaceReplace.up',
  '<f2>': 'editor.action.changeAll',
};

const selecting = (command?: string): string | undefined => command && `${command}Select`;

/**
 * These keys are taken during every command, so that each ends it and keeps its place among typed text. Among them is
 * every key that edits at the cursor.
 */
export const USUAL_JOBS: Readonly<Record<string, UsualJob>> = {
  ...Object.fromEntries(
    Object.entries(MOTIONS).flatMap(([name, job]) => [
      [name, job],
      [name.replace('<', 'S-<'), { plain: selecting(job.plain), mac: selecting(job.mac) }],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(CTRL_OR_CMD).flatMap(([name, command]) => [
      [`C-${name}`, { plain: command }],
      [`s-${name}`, { mac: command }],
    ]),
  ),
  'C-S-<left>': { plain: 'cursorWordLeftSelect', mac: 'editor.action.smartSelect.shrink' },
  'C-S-<right>': { plain: 'cursorWordEndRightSelect', mac: 'editor.action.smartSelect.expand' },
  DEL: everywhere('deleteLeft'),
  'S-DEL': everywhere('deleteLeft'),
  'C-DEL': { plain: 'deleteWordLeft', mac: 'deleteLeft' },
  'M-DEL': { mac: 'deleteWordLeft', mcx: mcx('backwardKillWord') },
  'C-M-DEL': { plain: 'editor.action.removeBrackets', mac: 'deleteWordPartLeft' },
  's-DEL': { mac: 'deleteAllLeft' },
  'M-s-DEL': { mac: 'editor.action.removeBrackets' },
  '<delete>': everywhere('deleteRight'),
  'S-<delete>': { plain: 'editor.action.clipboardCutAction' },
  'C-<delete>': { plain: 'deleteWordRight', mac: 'deleteRight' },
  'M-<delete>': { mac: 'deleteWordRight' },
  'C-M-<delete>': { mac: 'deleteWordPartRight' },
  's-<delete>': { mac: 'deleteAllRight' },
  TAB: everywhere('tab'),
  'S-TAB': everywhere('outdent'),
  '<paste>': everywhere('editor.action.clipboardPasteAction'),
  '<f1>': { ...everywhere('workbench.action.showCommands'), takesFocus: true },
  'M-<up>': everywhere('editor.action.moveLinesUpAction'),
  'M-<down>': everywhere('editor.action.moveLinesDownAction'),
  'M-S-<up>': { ...everywhere('editor.action.copyLinesUpAction'), except: 'linux' },
  'M-S-<down>': { ...everywhere('editor.action.copyLinesDownAction'), except: 'linux' },
  'C-M-S-<up>': { plain: 'editor.action.copyLinesUpAction', except: 'windows' },
  'C-M-S-<down>': { plain: 'editor.action.copyLinesDownAction', except: 'windows' },
  'M-A': { ...everywhere('editor.action.blockComment'), except: 'linux' },
  'C-A': { plain: 'editor.action.blockComment', mac: 'cursorLineStartSelect', except: 'windows' },
  'C-a': { plain: 'editor.action.selectAll', mac: 'cursorLineStart', mcx: mcx('moveBeginningOfLine') },
  'C-b': { plain: 'workbench.action.toggleSidebarVisibility', mac: 'cursorLeft', mcx: mcx('backwardChar') },
  'C-d': { plain: 'editor.action.addSelectionToNextFindMatch', mac: 'deleteRight', mcx: mcx('deleteForwardChar') },
  'C-e': { plain: 'workbench.action.quickOpen', mac: 'cursorLineEnd', mcx: mcx('moveEndOfLine'), takesFocus: true },
  'C-f': { plain: 'actions.find', mac: 'cursorRight', mcx: mcx('forwardChar'), takesFocus: true },
  'C-h': { plain: 'editor.action.startFindReplaceAction', mac: 'deleteLeft', takesFocus: true },
  'C-k': { mac: 'deleteAllRight', mcx: mcx('killLine') },
  'C-n': { plain: 'workbench.action.files.newUntitledFile', mac: 'cursorDown', mcx: mcx('nextLine') },
  'C-o': { mac: 'lineBreakInsert', mcx: 'lineBreakInsert' },
  'C-p': { plain: 'workbench.action.quickOpen', mac: 'cursorUp', mcx: mcx('previousLine'), takesFocus: true },
  'C-r': { ...everywhere('workbench.action.openRecent'), takesFocus: true },
  'C-s': { plain: 'workbench.action.files.save' },
  'C-t': { mac: 'editor.action.transposeLetters' },
  'C-v': { otherwise: 'cursorPageDown', mcx: mcx('scrollUpCommand') },
  'C-y': { plain: 'redo', mcx: mcx('yank') },
  'C-/': { plain: 'editor.action.commentLine', mcx: 'undo' },
  'C-SPC': { ...everywhere('editor.action.triggerSuggest'), mcx: mcx('setMarkCommand') },
  'M-v': { otherwise: 'cursorPageUp', mcx: mcx('scrollDownCommand') },
  'M-<': { otherwise: 'cursorTop', mcx: mcx('beginningOfBuffer') },
  'M->': { otherwise: 'cursorBottom', mcx: mcx('endOfBuffer') },
  'M-b': { otherwise: 'cursorWordLeft', mcx: mcx('backwardWord') },
  'M-f': { otherwise: 'cursorWordEndRight', mcx: mcx('forwardWord') },
  'M-d': { mcx: mcx('killWord') },
  's-x': { mac: 'editor.action.clipboardCutAction' },
  's-/': { mac: 'editor.action.commentLine' },
  's-[': { mac: 'editor.action.outdentLines' },
};

/** The command that a key runs where no other keymap has it, and whether that opens another input. */
export function usualJob(name: string, isMac: boolean): { command?: string; takesFocus: boolean } {
  const { plain, mac, otherwise, takesFocus = false } = USUAL_JOBS[name] ?? {};
  const command = (isMac ? mac : plain) ?? otherwise;
  return { command, takesFocus: takesFocus && command === plain };
}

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

/** On Windows and Linux these lead out too, but a prompt has its own use for them. */
export const SHARED_WAYS_OUT = ['C-p', 'C-e', 'C-f'];

export function textTypedBy(name: string): string | undefined {
  return name === 'RET' || name === 'C-j' ? '\n' : printingCharacter(key(name));
}
