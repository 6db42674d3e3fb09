// VS Code's settings behind the Configuration port.
import * as vscode from 'vscode';
import { wait } from '../base/task';
import type { Configuration } from '../interaction/ports/configuration';

const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;

export const editorConfiguration: Configuration = {
  onDidChange: (listener) => vscode.workspace.onDidChangeConfiguration(() => listener()),

  setEntry(setting, name, value, document) {
    const scope = document && { uri: vscode.Uri.parse(document.uri), languageId: document.buffer.language ?? '' };
    const configuration = vscode.workspace.getConfiguration('emacs-search', scope);
    const held = configuration.inspect<Record<string, unknown>>(setting);
    const user = { entries: held?.globalValue, target: Global, inLanguage: false };
    // Each of these overrides those after it.
    const levels = [
      { entries: held?.workspaceFolderLanguageValue, target: WorkspaceFolder, inLanguage: true },
      { entries: held?.workspaceLanguageValue, target: Workspace, inLanguage: true },
      { entries: held?.globalLanguageValue, target: Global, inLanguage: true },
      { entries: held?.workspaceFolderValue, target: WorkspaceFolder, inLanguage: false },
      { entries: held?.workspaceValue, target: Workspace, inLanguage: false },
    ];
    const { entries, target, inLanguage } = levels.find((level) => Object.hasOwn(level.entries ?? {}, name)) ?? user;
    return wait(configuration.update(setting, { ...entries, [name]: value }, target, inLanguage));
  },
};
