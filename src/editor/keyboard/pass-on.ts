// Doing the usual job of a key that we took.
import * as vscode from 'vscode';
import { USUAL_JOBS, usualJob } from '../../interaction/keys/usual-jobs';
import { isMac } from '../undocumented';
import { run } from '../workbench';
import { foreignBinding, isBesideMcx } from './other-keymaps';

/** Says whether the job has opened another input. */
export async function doUsualJob(name: string): Promise<boolean> {
  const builtIn = usualJob(name, isMac());
  const foreign = foreignBinding(name);
  const command = foreign?.command ?? (isBesideMcx() ? USUAL_JOBS[name]?.mcx : undefined) ?? builtIn.command;
  const editor = vscode.window.activeTextEditor;
  // A command that fails has told the user itself, or is one that does nothing here.
  if (command) await run(command, ...(foreign?.args === undefined ? [] : [foreign.args])).catch(() => undefined);
  else if (name === 'C-l') editor?.revealRange(editor.selection, vscode.TextEditorRevealType.InCenter);
  return builtIn.takesFocus && command === builtIn.command;
}

export async function closeTypingAids(): Promise<void> {
  await Promise.all([run('hideSuggestWidget'), run('closeParameterHints')]);
}
