// The file in memory that a list's editor shows.
import * as vscode from 'vscode';
import { userError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import { markedUtf8, type MemoryFile } from '../documents/memory-files';

/** VS Code hands no longer document to an extension. */
const LONGEST_LIST = 50 * 2 ** 20;

export class ListFile implements MemoryFile {
  bytes: Uint8Array = new Uint8Array();
  version = 0;
  isReadOnly = true;
  /** What was last stored. */
  text = '';

  *store(text: string): Task {
    if (text.length >= LONGEST_LIST) throw userError('The list would be over 50 MB, which VS Code cannot hand back');
    // In UTF-8, a null would make the file a binary one.
    this.bytes = text.includes('\0')
      ? yield* wait(vscode.workspace.encode(text, { encoding: 'utf16le' }))
      : markedUtf8(text);
    this.text = text;
    this.version++;
  }
}
