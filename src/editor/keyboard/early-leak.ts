// Text typed before the extension was active. Nobody watched it come, so the keybinding left an anchor where it starts.
import type * as vscode from 'vscode';
import { type Input, keysFor } from '../../interaction/input';
import { roundTrip, run } from '../workbench';

/** Takes the text back out, and gives its keys. */
export async function takeBackEarlyLeak(editor: vscode.TextEditor): Promise<Input[]> {
  const { document, selections } = editor;
  await run('editor.action.selectFromAnchorToCursor');
  await roundTrip();
  const { selection } = editor;
  const typed = selection.isReversed ? '' : document.getText(selection);
  editor.selections = selections;
  const { length } = document.getText();
  for (let left = typed.length; left > 0 && document.getText().length > length - typed.length; left--)
    await run('undo');
  await run('hideSuggestWidget');
  return keysFor(typed);
}
