// VS Code behind the Project port.
import * as vscode from 'vscode';
import { wait } from '../../base/task';
import type { Language, Machine, Project } from '../../interaction/ports/project';
import type { SettingsReader } from '../settings';
import { hasNode, node } from './node';
import { replaceFile } from './replace-file';

const { workspace, Uri } = vscode;

/** The web host cannot tell. Its file systems are taken to be like Linux's. */
function thisMachine(): Machine {
  if (!hasNode) return { system: 'linux' };
  const { platform, env } = process;
  return {
    system: platform === 'win32' ? 'windows' : platform === 'darwin' ? 'mac' : 'linux',
    home: Uri.file(node.os().homedir()).toString(),
    configHome: env.XDG_CONFIG_HOME ? Uri.file(env.XDG_CONFIG_HOME).toString() : undefined,
  };
}

async function store(folder: vscode.Uri, name: string, bytes: Uint8Array): Promise<void> {
  const uri = Uri.joinPath(folder, name);
  if (hasNode && uri.scheme === 'file') {
    node.fs().mkdirSync(folder.fsPath, { recursive: true });
    await replaceFile(uri.fsPath, bytes);
  } else {
    const temporary = Uri.joinPath(folder, `${name}.tmp`);
    await workspace.fs.writeFile(temporary, bytes);
    await workspace.fs.rename(temporary, uri, { overwrite: true });
  }
}

async function load(uri: vscode.Uri): Promise<string | undefined> {
  try {
    return new TextDecoder().decode(await workspace.fs.readFile(uri));
  } catch (error) {
    if ((error as vscode.FileSystemError).code === 'FileNotFound') return undefined;
    throw error;
  }
}

export function editorProject(settings: SettingsReader, storage: vscode.Uri): Project {
  return {
    get machine() {
      return thisMachine();
    },
    folders: () => (workspace.workspaceFolders ?? []).map(({ uri, name }) => ({ uri: uri.toString(), name })),
    languages: () =>
      vscode.extensions.all.flatMap(({ packageJSON }): Language[] => packageJSON.contributes?.languages ?? []),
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
    load: (name) => wait(load(Uri.joinPath(storage, name))),
    store: (name, text) => wait(store(storage, name, new TextEncoder().encode(text))),
  };
}
