// What all commands share: VS Code behind each of the ports.
import * as vscode from 'vscode';
import { BUILDER_SCHEME, DIFF_SCHEME, OCCUR_SCHEME } from '../interaction/ports/schemes';
import { History, type StoredHistory } from '../interaction/prompts/history';
import type { WindowFrontend } from '../interaction/window/frontend';
import { Terminal } from '../interaction/window/terminal';
import { editorBackground } from './background';
import { editorConfiguration } from './configuration';
import { EditorDiffs } from './diffs';
import { EditorDecorations } from './display/decorations';
import { Echo } from './display/echo';
import { Faces } from './display/faces';
import { Leftovers } from './display/leftovers';
import { Narrowing } from './display/narrowing';
import { EditorDocuments } from './documents/documents';
import { editorFiles } from './files/files-port';
import { editorProject } from './files/project-port';
import { editorStorage } from './files/storage-port';
import { editorGit } from './git';
import { editorLanguages } from './languages';
import { EditorLists } from './lists/lists-port';
import { EditorPad } from './pad';
import { editorPreviews } from './picker/previews';
import { SettingsReader } from './settings';
import { EditorWindow } from './window';
import { editorWorkbench } from './workbench-port';
import type { Workspace } from './workspace';

const HISTORY_KEY = 'history';

export class Services {
  readonly settings = new SettingsReader();
  readonly documents = new EditorDocuments(this.settings);
  readonly echo = new Echo();
  readonly faces = new Faces();
  readonly leftovers = new Leftovers();
  readonly decorations = new EditorDecorations(this.documents);
  readonly narrowing = new Narrowing(this.documents, this.decorations, this.echo);
  readonly window = new EditorWindow(this.echo, this.documents, this.settings, this.faces);
  readonly terminal = new Terminal(this.window, this.documents.mirrors);
  readonly history: History;
  readonly ports;

  constructor(
    readonly extension: vscode.ExtensionContext,
    /** That of the running command. */
    frontend: () => WindowFrontend,
  ) {
    const { globalState, subscriptions, extensionUri } = extension;
    this.history = new History({
      load: () => globalState.get(HISTORY_KEY),
      save: (history: StoredHistory) => void globalState.update(HISTORY_KEY, history),
    });
    const workspace: Workspace = {
      documents: this.documents,
      asOwnAction: (action) => frontend().asOwnAction(action),
      closeBox: () => this.terminal.box.close(),
      keysCaughtUp: () => this.terminal.keyboard.caughtUp,
    };
    this.ports = {
      background: editorBackground(this.echo),
      configuration: editorConfiguration,
      diffs: new EditorDiffs(workspace, DIFF_SCHEME),
      decorations: this.decorations,
      documents: this.documents,
      files: editorFiles(),
      git: editorGit,
      languages: editorLanguages,
      lists: new EditorLists(workspace, OCCUR_SCHEME),
      pad: new EditorPad(workspace, BUILDER_SCHEME),
      project: editorProject(this.settings),
      storage: editorStorage(extension),
      previews: editorPreviews(workspace, (editor) => {
        frontend().showIn(this.window.editorOf(editor));
        frontend().readSelection();
      }),
      workbench: editorWorkbench(extensionUri, ({ message }) => this.window.notify(message, true)),
    };
    const { settings, echo, faces, leftovers, narrowing, window, terminal } = this;
    subscriptions.push(settings, echo, faces, leftovers, narrowing, window, terminal);
    for (const port of Object.values(this.ports)) if ('dispose' in port) subscriptions.push(port);
    subscriptions.push(vscode.workspace.onDidChangeConfiguration(() => this.terminal.keyboard.announceLayout()));
  }
}
