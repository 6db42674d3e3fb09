// The real Window port. This runs in the extension host, beside the extension's own, which is at rest.
import * as vscode from 'vscode';
import { type Task, wait } from '../../../src/base/task';
import { Echo } from '../../../src/editor/display/echo';
import { Faces } from '../../../src/editor/display/faces';
import { EditorDocuments } from '../../../src/editor/documents/documents';
import { SettingsReader } from '../../../src/editor/settings';
import { EditorWindow } from '../../../src/editor/window';
import { WINDOW_TEXT, windowContract, type WindowRig } from '../../contracts/window';
import { callHarness, runnerOf } from '../harness/in-host';

function* editorRig(folder: string): Task<WindowRig & vscode.Disposable> {
  const uri = vscode.Uri.joinPath(vscode.Uri.file(folder), 'a.txt');
  yield* wait(vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(WINDOW_TEXT)));
  const other = vscode.Uri.joinPath(uri, '../b.txt');
  yield* wait(vscode.workspace.fs.writeFile(other, new Uint8Array()));
  yield* callHarness('show', uri.fsPath);
  const [settings, echo, faces] = [new SettingsReader(), new Echo(), new Faces()];
  const documents = new EditorDocuments(settings);
  const window = new EditorWindow(echo, documents, settings, faces);
  const { textEditor, document } = window.activeEditor!;
  return {
    window,
    otherUri: other.toString(),
    press: (keys) => callHarness('press', ...keys.split(' ')),
    editFromOutside: (edit) => void textEditor.edit((to) => to.replace(document.rangeOf(edit), edit.text)),
    dispose: () => vscode.Disposable.from(settings, echo, faces, documents, window).dispose(),
  };
}

export const window = runnerOf(windowContract, editorRig);
