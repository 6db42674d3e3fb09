// Doing the usual job of a key that we took.
import * as vscode from 'vscode';
import { USUAL_JOBS } from '../../interaction/keys/usual-jobs';
import { isMac } from '../undocumented';
import { run } from '../workbench';
import { foreignBinding, isBesideMcx } from './other-keymaps';

/** Says whether the job has opened another input. */
export async function doUsualJob(name: string): Promise<boolean> {
  const { plain, emacs = plain, mcx, takesFocus = false } = USUAL_JOBS[name] ?? {};
  const foreign = foreignBinding(name);
  const builtIn = isMac() || isBesideMcx() ? emacs : plain;
  const command = foreign?.command ?? (mcx && isBesideMcx() ? `emacs-mcx.${mcx}` : builtIn);
  const editor = vscode.window.activeTextEditor;
  // A command that fails has told the user itself, or is one that does nothing here.
  if (command) await run(command, ...(foreign?.args === undefined ? [] : [foreign.args])).catch(() => undefined);
  else if (name === 'C-l') editor?.revealRange(editor.selection, vscode.TextEditorRevealType.InCenter);
  return takesFocus && command === plain;
}

export async function closeTypingAids(): Promise<void> {
  await Promise.all([run('hideSuggestWidget'), run('closeParameterHints')]);
}
