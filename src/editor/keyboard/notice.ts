// Says once, at the first start, which of the user's keys we take, and offers the tutorial, or to leave them alone.
import * as vscode from 'vscode';
import { PREFIX } from '../../interaction/keys/context-keys';
import { isMac } from '../undocumented';
import { run } from '../workbench';
import { isBesideMcx } from './other-keymaps';

interface Notice {
  /** Where `globalState` records that it was shown. */
  key: string;
  text: string;
  keep: string;
  change: string;
  setting: [name: string, value: string];
}

const TUTORIAL = 'Open the Tutorial';

const CTRL_NOTICE: Notice = {
  key: 'keymapNoticeShown',
  text:
    'Emacs Search: Ctrl+S now searches, and Ctrl+X Ctrl+S saves. Ctrl+X still cuts a selection, but no longer a line. ' +
    'The safe keymap leaves the Ctrl keys alone, and searches with Alt+S S.',
  keep: 'Keep Emacs Keys',
  change: 'Use the Safe Keymap',
  setting: ['keymap', 'safe'],
};

const OPTION_NOTICE: Notice = {
  key: 'optionNoticeShown',
  text:
    'Emacs Search: Ctrl+S now searches, and Option is Meta, so Option+S and a few more keys no longer type. ' +
    'If your layout needs them, let Option type, and press Ctrl+X M before a key for Meta.',
  keep: 'Keep Option as Meta',
  change: 'Let Option Type',
  setting: ['mac-option-modifier', 'none'],
};

const settings = (): vscode.WorkspaceConfiguration => vscode.workspace.getConfiguration('emacs-search');

function noticeHere(): Notice | undefined {
  const keymap = settings().get('keymap');
  if (isMac()) return keymap !== 'none' && settings().get('mac-option-modifier') !== 'none' ? OPTION_NOTICE : undefined;
  // emacs-mcx has taken the same keys already.
  return keymap === 'emacs' && !isBesideMcx() ? CTRL_NOTICE : undefined;
}

export async function showKeymapNotice(state: vscode.Memento): Promise<void> {
  const notice = noticeHere();
  if (!notice || state.get(notice.key)) return;
  await state.update(notice.key, true);
  const answer = await vscode.window.showInformationMessage(notice.text, TUTORIAL, notice.keep, notice.change);
  if (answer === TUTORIAL) await run(`${PREFIX}help-with-tutorial`);
  if (answer === notice.change) await settings().update(...notice.setting, vscode.ConfigurationTarget.Global);
}
