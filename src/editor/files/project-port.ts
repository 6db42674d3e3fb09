// VS Code behind the Project port.
import * as vscode from 'vscode';
import { lazy } from '../../base/lazy';
import { wait } from '../../base/task';
import type { Language, Machine, Project } from '../../interaction/ports/project';
import type { SettingsReader } from '../settings';
import { hasNode, node } from './node';

const { workspace, Uri } = vscode;

/** The web host cannot tell. Its file systems are taken to be like Linux's. */
export const thisMachine = lazy((): Machine => {
  if (!hasNode) return { system: 'linux' };
  const { platform, env } = process;
  return {
    system: platform === 'win32' ? 'windows' : platform === 'darwin' ? 'mac' : 'linux',
    home: Uri.file(node.os().homedir()).toString(),
    configHome: env.XDG_CONFIG_HOME ? Uri.file(env.XDG_CONFIG_HOME).toString() : undefined,
  };
});

interface NotebookType {
  priority?: string;
  selector?: { filenamePattern?: unknown }[];
}

function contributed<T>(point: string): T[] {
  return vscode.extensions.all.flatMap(({ packageJSON }): T[] => packageJSON.contributes?.[point] ?? []);
}

export function editorProject(settings: SettingsReader): Project {
  return {
    get machine() {
      return thisMachine();
    },
    folders: () => (workspace.workspaceFolders ?? []).map(({ uri, name }) => ({ uri: uri.toString(), name })),
    languages: () => contributed<Language>('languages'),
    notebookGlobs: () =>
      contributed<NotebookType>('notebooks')
        .flatMap(({ priority, selector = [] }) => (priority === 'option' ? [] : selector))
        .flatMap(({ filenamePattern }) => (typeof filenamePattern === 'string' ? [filenamePattern] : [])),
    notebooks: () =>
      workspace.notebookDocuments.map((notebook) => ({
        uri: notebook.uri.toString(),
        cells: notebook.getCells().map(({ document }) => document.uri.toString()),
        isDirty: notebook.isDirty,
        save: () => wait(notebook.save()),
      })),
    editorSetting(name, otherwise, folder, languageId) {
      const uri = folder ? Uri.parse(folder) : undefined;
      return workspace.getConfiguration(undefined, languageId ? { uri, languageId } : uri).get(name, otherwise);
    },
    settingsFor: (buffer, folder, languageId) => settings.applyTo(buffer, { uri: Uri.parse(folder), languageId }),
  };
}
