// What all commands share, and how a feature that needs VS Code plugs in.
import type * as vscode from 'vscode';
import type { Handler } from '../interaction/command-table';
import type { Context } from '../interaction/frontend';
import { History, type StoredHistory } from '../interaction/history';
import { OCCUR_SCHEME } from '../interaction/schemes';
import { editorBackground } from './background';
import { editorConfiguration } from './configuration';
import { QuickBox } from './display/box';
import { EditorDecorations } from './display/decorations';
import { Echo } from './display/echo';
import { Faces } from './display/faces';
import { Narrowing } from './display/narrowing';
import { Documents } from './documents/documents';
import { EditorDocuments } from './documents/documents-port';
import type { EditorFrontend } from './frontend';
import { Keyboard } from './keyboard/keyboard';
import { EditorLists } from './lists/lists-port';
import { SettingsReader } from './settings';
import type { Workspace } from './workspace';

const HISTORY_KEY = 'history';

export class Services {
  readonly documents = new Documents();
  readonly settings = new SettingsReader();
  readonly echo = new Echo();
  readonly faces = new Faces();
  readonly narrowing = new Narrowing(this.documents, this.echo);
  readonly keyboard = new Keyboard(this.documents);
  readonly box = new QuickBox(this.keyboard.queue);
  readonly history: History;
  /** That of the running command. */
  frontend?: EditorFrontend;
  private readonly workspace: Workspace = {
    documents: new EditorDocuments(this.documents, this.settings),
    asOwnAction: (action) => this.frontend!.asOwnAction(action),
    closeBox: () => this.box.close(),
    keysCaughtUp: () => this.keyboard.caughtUp,
  };
  readonly ports = {
    background: editorBackground(this.echo),
    configuration: editorConfiguration,
    decorations: new EditorDecorations(this.workspace.documents),
    documents: this.workspace.documents,
    lists: new EditorLists(this.workspace, OCCUR_SCHEME),
  };

  constructor(readonly extension: vscode.ExtensionContext) {
    const { globalState, subscriptions } = extension;
    this.history = new History({
      load: () => globalState.get(HISTORY_KEY),
      save: (history: StoredHistory) => void globalState.update(HISTORY_KEY, history),
    });
    subscriptions.push(this.documents, this.settings, this.echo, this.faces, this.narrowing, this.keyboard, this.box);
    subscriptions.push(this.ports.documents, this.ports.decorations, this.ports.lists);
  }
}

export interface EditorContext extends Context {
  readonly frontend: EditorFrontend;
}

export interface Feature {
  /** By Emacs name. Each comes before the `run` in the command table. */
  handlers?: Readonly<Record<string, Handler<EditorContext>>>;
  /** Runs before the first command, so it must be quick. */
  activate?(services: Services): vscode.Disposable[];
}
