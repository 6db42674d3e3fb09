// The real Files and Project ports. This runs in the extension host.
import * as vscode from 'vscode';
import { editorFiles } from '../../../src/editor/files/files-port';
import { editorProject } from '../../../src/editor/files/project-port';
import { editorStorage, workspaceStore } from '../../../src/editor/files/storage-port';
import { SettingsReader } from '../../../src/editor/settings';
import { diskContract, filesContract, projectContract } from '../../contracts/files';
import { rigInMemory, rigOnDisk } from '../../contracts/files-rigs';
import { storageContract } from '../../contracts/storage';
import { MemoryFiles } from '../../support/memory-files';
import { runnerOf } from '../harness/in-host';
import { serveFiles } from '../harness/memory-provider';

export const disk = runnerOf(diskContract, function* (folder) {
  return { ...rigOnDisk(folder, editorFiles()), dispose() {} };
});

export const virtual = runnerOf(filesContract, function* (folder) {
  const scheme = folder.slice(folder.lastIndexOf('contract'));
  const memory = new MemoryFiles(`${scheme}:/folder/`);
  const served = serveFiles(scheme, memory);
  return { ...rigInMemory(memory, editorFiles()), dispose: () => served.dispose() };
});

export const project = runnerOf(projectContract, function* () {
  const settings = new SettingsReader();
  return { project: editorProject(settings), dispose: () => settings.dispose() };
});

export const storage = runnerOf(storageContract, function* (folder) {
  const globalStorageUri = vscode.Uri.file(`${folder}/storage`);
  return { store: editorStorage({ globalStorageUri, storageUri: undefined }).global, dispose() {} };
});

export const storageWithNoDisk = runnerOf(storageContract, function* (folder) {
  return { store: workspaceStore(vscode.Uri.file(`${folder}/storage`)), dispose() {} };
});
