// Lists as files. Only a file system's documents can be read-only at one time and editable at another.
import * as vscode from 'vscode';
import { userError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import type { OccurList } from './list';

/** VS Code hands no longer document to an extension. */
const LONGEST_LIST = 50 * 2 ** 20;
const BYTE_ORDER_MARK = '\ufeff';

function refuse(uri: vscode.Uri): never {
  throw vscode.FileSystemError.NoPermissions(uri);
}

export class ListFileSystem implements vscode.FileSystemProvider {
  private readonly changed = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  readonly onDidChangeFile = this.changed.event;
  readonly createDirectory = refuse;
  readonly delete = refuse;
  readonly rename = refuse;

  constructor(private readonly find: (uri: vscode.Uri) => OccurList | undefined) {}

  /** Gives a list's file the text of its listing. */
  *store(list: OccurList): Task {
    const text = yield* list.listing.text();
    if (text.length >= LONGEST_LIST) throw userError('The list would be over 50 MB, which VS Code cannot hand back');
    // The mark overrules the user's `files.encoding`. In UTF-8, a null would make the file a binary one.
    list.bytes = text.includes('\0')
      ? yield* wait(vscode.workspace.encode(text, { encoding: 'utf16le' }))
      : new TextEncoder().encode(BYTE_ORDER_MARK + text);
    if (list.version++ > 0) this.changed.fire([{ type: vscode.FileChangeType.Changed, uri: list.uri }]);
  }

  stat(uri: vscode.Uri): vscode.FileStat {
    if (uri.path === '/') return { type: vscode.FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    const { bytes, version, isEditing } = this.listAt(uri);
    const permissions = isEditing ? undefined : vscode.FilePermission.Readonly;
    return { type: vscode.FileType.File, ctime: 0, mtime: version, size: bytes.length, permissions };
  }

  readFile(uri: vscode.Uri): Uint8Array {
    return this.listAt(uri).bytes;
  }

  writeFile(uri: vscode.Uri, bytes: Uint8Array): void {
    const list = this.listAt(uri);
    list.bytes = bytes;
    list.version++;
  }

  readDirectory(): [] {
    return [];
  }

  watch(): vscode.Disposable {
    return new vscode.Disposable(() => undefined);
  }

  private listAt(uri: vscode.Uri): OccurList {
    const list = this.find(uri);
    if (!list) throw vscode.FileSystemError.FileNotFound(uri);
    return list;
  }
}
