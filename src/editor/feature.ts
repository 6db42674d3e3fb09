// How a feature that needs VS Code itself plugs in.
import type * as vscode from 'vscode';
import type { Handler } from '../interaction/command-table';
import type { Context } from '../interaction/frontend';
import type { EditorFrontend } from './frontend';
import type { Services } from './services';

export interface EditorContext extends Context {
  readonly frontend: EditorFrontend;
}

export interface Feature {
  /** By Emacs name. Each comes before the `run` in the command table. */
  handlers?: Readonly<Record<string, Handler<EditorContext>>>;
  /** Runs before the first command, so it must be quick. */
  activate?(services: Services): vscode.Disposable[];
}
