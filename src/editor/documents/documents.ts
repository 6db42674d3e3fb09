// The buffers of the open documents. Each is made when first asked for, and dropped when its document closes.
import * as vscode from 'vscode';
import type { Buffer } from '../../engine/buffer/buffer';
import { disposeAll } from '../workbench';
import { DocumentBuffer } from './document-buffer';

export class Documents implements vscode.Disposable {
  private readonly open = new Map<vscode.TextDocument, DocumentBuffer>();
  private readonly byBuffer = new WeakMap<Buffer, DocumentBuffer>();
  private readonly changed = new vscode.EventEmitter<DocumentBuffer>();
  private readonly subscriptions = [
    this.changed,
    vscode.workspace.onDidChangeTextDocument((event) => {
      const pair = this.open.get(event.document);
      if (pair?.follow(event)) this.changed.fire(pair);
    }),
    // A change of language also fires this, for a document that stays open.
    vscode.workspace.onDidCloseTextDocument((document) => document.isClosed && this.open.delete(document)),
  ];

  /** Fires once a buffer has followed an edit that was not made through it. */
  readonly onDidChangeOutside = this.changed.event;

  of(document: vscode.TextDocument): DocumentBuffer {
    let pair = this.open.get(document);
    if (!pair) {
      pair = new DocumentBuffer(document);
      if (!document.isClosed) this.open.set(document, pair);
      this.byBuffer.set(pair.buffer, pair);
    }
    return pair;
  }

  /** Like `of`, but makes no buffer. */
  find(document: vscode.TextDocument): DocumentBuffer | undefined {
    return this.open.get(document);
  }

  /** Undefined for a buffer with no document, such as Lisp's temporary ones. */
  holding(buffer: Buffer): DocumentBuffer | undefined {
    return this.byBuffer.get(buffer);
  }

  /** Those with edits that their documents have not had yet. */
  edited(): DocumentBuffer[] {
    return [...this.open.values()].filter(({ buffer }) => buffer.hasChanges);
  }

  dispose(): void {
    disposeAll(this.subscriptions);
  }
}

/** What can be known beforehand. Any other read-only document shows itself by refusing the first edit. */
export async function isReadOnly({ uri, isUntitled }: vscode.TextDocument): Promise<boolean> {
  const writable = isUntitled ? undefined : vscode.workspace.fs.isWritableFileSystem(uri.scheme);
  if (!writable) return writable === false;
  try {
    return Boolean(((await vscode.workspace.fs.stat(uri)).permissions ?? 0) & vscode.FilePermission.Readonly);
  } catch {
    // The file is gone, and its text can still be edited.
    return false;
  }
}
