// Lists as files. Only a file system's documents can be read-only at one time and editable at another.
import * as vscode from 'vscode';
import { userError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import { markedUtf8, MemoryFileSystem } from '../documents/memory-files';
import type { OccurList } from './list';

/** VS Code hands no longer document to an extension. */
const LONGEST_LIST = 50 * 2 ** 20;

export class ListFileSystem extends MemoryFileSystem {
  /** Gives a list's file the text of its listing. */
  *store(list: OccurList): Task {
    const text = yield* list.listing.text();
    if (text.length >= LONGEST_LIST) throw userError('The list would be over 50 MB, which VS Code cannot hand back');
    // In UTF-8, a null would make the file a binary one.
    list.bytes = text.includes('\0')
      ? yield* wait(vscode.workspace.encode(text, { encoding: 'utf16le' }))
      : markedUtf8(text);
    if (list.version++ > 0) this.changed.fire([{ type: vscode.FileChangeType.Changed, uri: list.uri }]);
  }
}
