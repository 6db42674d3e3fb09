// Doing the usual job of a key that we took.
import * as vscode from 'vscode';
import { key, printingCharacter } from '../../interaction/input';
import { USUAL_JOBS } from '../../interaction/usual-jobs';
import { roundTrip, run } from '../workbench';
import { foreignBinding, isBesideMcx, isMac } from './other-keymaps';

export function textTypedBy(name: string): string | undefined {
  return name === 'RET' || name === 'C-j' ? '\n' : printingCharacter(key(name));
}

export async function doUsualJob(name: string): Promise<void> {
  const foreign = foreignBinding(name);
  const { plain, emacs = plain } = USUAL_JOBS[name] ?? {};
  const command = foreign?.command ?? (isMac() || isBesideMcx() ? emacs : plain);
  const editor = vscode.window.activeTextEditor;
  // A command that fails has told the user itself, or is one that does nothing here.
  if (command) await run(command, ...(foreign?.args === undefined ? [] : [foreign.args])).catch(() => undefined);
  else if (name === 'C-l') editor?.revealRange(editor.selection, vscode.TextEditorRevealType.InCenter);
  await roundTrip();
}
