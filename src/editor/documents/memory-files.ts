// Documents of our own, as files in memory. An untitled one would ask to be saved when it is closed.
import * as vscode from 'vscode';
import type { TextTab } from './tabs';

export interface MemoryFile {
  bytes: Uint8Array;
  version: number;
  readonly isReadOnly?: boolean;
}

/** The byte order mark overrules the user's `files.encoding`. */
export const markedUtf8 = (text: string): Uint8Array => new TextEncoder().encode(`\ufeff${text}`);

function refuse(uri: vscode.Uri): never {
  throw vscode.FileSystemError.NoPermissions(uri);
}

export class MemoryFileSystem implements vscode.FileSystemProvider {
  private readonly changed = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  readonly onDidChangeFile = this.changed.event;
  readonly createDirectory = refuse;
  readonly delete = refuse;
  readonly rename = refuse;

  constructor(private readonly find: (uri: vscode.Uri) => MemoryFile | undefined | Promise<MemoryFile | undefined>) {}

  register(scheme: string): vscode.Disposable {
    return vscode.workspace.registerFileSystemProvider(scheme, this, { isCaseSensitive: true });
  }

  /** Has the window read a file again. */
  announceChange(uri: vscode.Uri): void {
    this.changed.fire([{ type: vscode.FileChangeType.Changed, uri }]);
  }

  async stat(uri: vscode.Uri): Promise<vscode.FileStat> {
    if (uri.path === '/') return { type: vscode.FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    const { bytes, version, isReadOnly } = await this.fileAt(uri);
    const permissions = isReadOnly ? vscode.FilePermission.Readonly : undefined;
    return { type: vscode.FileType.File, ctime: 0, mtime: version, size: bytes.length, permissions };
  }

  async readFile(uri: vscode.Uri): Promise<Uint8Array> {
    return (await this.fileAt(uri)).bytes;
  }

  async writeFile(uri: vscode.Uri, bytes: Uint8Array): Promise<void> {
    const file = await this.fileAt(uri);
    file.bytes = bytes;
    file.version++;
  }

  readDirectory(): [] {
    return [];
  }

  watch(): vscode.Disposable {
    return new vscode.Disposable(() => undefined);
  }

  private async fileAt(uri: vscode.Uri): Promise<MemoryFile> {
    const file = await this.find(uri);
    if (!file) throw vscode.FileSystemError.FileNotFound(uri);
    return file;
  }
}

const saving = new WeakMap<vscode.TextDocument, Promise<unknown>>();

/** VS Code gives up on a save that is asked for while another is under way, so each waits for the one before. */
export async function saveInTurn(document: vscode.TextDocument): Promise<void> {
  const save = async (): Promise<boolean> => document.isDirty && !document.isClosed && document.save();
  const saved = saving.get(document)?.then(save, save) ?? save();
  saving.set(document, saved);
  await saved;
}

/** Closes the tabs of files in memory. They are saved first, so that VS Code asks no question. */
export async function closeUnasked(tabs: () => TextTab[], preserveFocus = false): Promise<void> {
  const shown = new Set(tabs().map(({ input }) => input.uri.toString()));
  await Promise.all(vscode.workspace.textDocuments.filter(({ uri }) => shown.has(uri.toString())).map(saveInTurn));
  await vscode.window.tabGroups.close(tabs(), preserveFocus);
}
