// The real ports for documents and their editors. This runs in the extension host, beside the extension's own.
import * as vscode from 'vscode';
import { pause, type Task, wait } from '../../../src/base/task';
import { editorBackground } from '../../../src/editor/background';
import { editorConfiguration } from '../../../src/editor/configuration';
import { EditorDiffs } from '../../../src/editor/diffs';
import { EditorDecorations } from '../../../src/editor/display/decorations';
import { Echo } from '../../../src/editor/display/echo';
import type { EditorDocument } from '../../../src/editor/documents/document';
import { EditorDocuments } from '../../../src/editor/documents/documents';
import { EditorLists } from '../../../src/editor/lists/lists-port';
import { EditorPad } from '../../../src/editor/pad';
import { editorPreviews } from '../../../src/editor/picker/previews';
import { SettingsReader } from '../../../src/editor/settings';
import { run } from '../../../src/editor/workbench';
import { editorWorkbench } from '../../../src/editor/workbench-port';
import type { Workspace } from '../../../src/editor/workspace';
import { EDITOR_CONTRACTS } from '../../contracts/editors';
import type { Rig } from '../../contracts/rig';
import { callHarness, runnerOf } from '../harness/in-host';

const { window, workspace } = vscode;

function* editorRig(folder: string): Task<Rig & vscode.Disposable> {
  const settings = new SettingsReader();
  const documents = new EditorDocuments(settings);
  const noCommand: Workspace = {
    documents,
    asOwnAction: (action) => wait(action()),
    closeBox: async () => undefined,
    keysCaughtUp: async () => undefined,
  };
  // VS Code remembers things by URI, so each check has schemes of its own.
  const scheme = folder.slice(folder.lastIndexOf('contract'));
  const echo = new Echo();
  const ports = {
    background: editorBackground(echo),
    documents,
    decorations: new EditorDecorations(documents),
    diffs: new EditorDiffs(noCommand, `${scheme}-diff`),
    lists: new EditorLists(noCommand, `${scheme}-list`),
    pad: new EditorPad(noCommand, `${scheme}-pad`),
  };
  return {
    ...ports,
    configuration: editorConfiguration,
    previews: editorPreviews(noCommand, () => undefined),
    workbench: editorWorkbench(
      vscode.extensions.getExtension('emacs-search.emacs-search')!.extensionUri,
      console.error,
    ),
    *write(name, text) {
      const uri = vscode.Uri.joinPath(vscode.Uri.file(folder), name);
      yield* wait(workspace.fs.writeFile(uri, new TextEncoder().encode(text)));
      return uri.toString();
    },
    *read(uri) {
      return new TextDecoder().decode(yield* wait(workspace.fs.readFile(vscode.Uri.parse(uri))));
    },
    *show(uri) {
      yield* callHarness('show', vscode.Uri.parse(uri).fsPath);
      return documents.of(window.activeTextEditor!.document);
    },
    closeEditor: () => wait(run('workbench.action.revertAndCloseActiveEditor')),
    press: (keys) => callHarness('press', keys),
    undo: () => wait(run('undo')),
    *edit(document: EditorDocument, edit) {
      const workspaceEdit = new vscode.WorkspaceEdit();
      workspaceEdit.replace(document.textDocument.uri, document.rangeOf(edit), edit.text);
      yield* wait(workspace.applyEdit(workspaceEdit));
    },
    highlights: (colour) => callHarness('highlights', `emacsSearch.${colour}`),
    status: () => callHarness('status'),
    warnings: () => callHarness('notifications'),
    pause: () => wait(pause(50)),
    dispose: () => vscode.Disposable.from(settings, echo, ...Object.values(ports)).dispose(),
  };
}

export const background = runnerOf(EDITOR_CONTRACTS.Background, editorRig);
export const configuration = runnerOf(EDITOR_CONTRACTS.Configuration, editorRig);
export const decorations = runnerOf(EDITOR_CONTRACTS.Decorations, editorRig);
export const diffs = runnerOf(EDITOR_CONTRACTS.Diffs, editorRig);
export const documents = runnerOf(EDITOR_CONTRACTS.Documents, editorRig);
export const lists = runnerOf(EDITOR_CONTRACTS.Lists, editorRig);
export const pad = runnerOf(EDITOR_CONTRACTS.Pad, editorRig);
export const previews = runnerOf(EDITOR_CONTRACTS.Previews, editorRig);
export const workbench = runnerOf(EDITOR_CONTRACTS.Workbench, editorRig);
