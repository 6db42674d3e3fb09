// One occur list: its text, the documents that its rows come from, and how to make it again.
import * as vscode from 'vscode';
import type { Task } from '../../base/task';
import type { Listing, ListPosition } from '../../features/occur/listing';
import type { Source } from '../../features/occur/source';
import { OCCUR_SCHEME } from '../../interaction/schemes';
import type { MemoryFile } from '../documents/memory-files';
import { type TextTab, textTabs } from '../documents/tabs';
import type { EditorContext } from '../services';

/** How to get at the document of a source. */
export interface Origin {
  uri: vscode.Uri;
  open(): Promise<vscode.TextDocument>;
  /** Throws if putting `text` into the document would harm its file. */
  vet?(document: vscode.TextDocument, text: string): Promise<void>;
}

export interface Contents {
  listing: Listing;
  origins: ReadonlyMap<Source, Origin>;
  /** What `occur-rename-buffer` calls the list after. */
  subject: string;
  /** Searches again, for a list of this name. */
  redo(context: EditorContext, name: string): Task;
}

let made = 0;

export class OccurList implements MemoryFile {
  /** Every list is a new document, so that none inherits another's undo history. */
  readonly uri: vscode.Uri;
  bytes: Uint8Array = new Uint8Array();
  version = 0;
  isEditing = false;
  /** Results are still coming in. */
  isGrowing = false;
  /** Each match that point moves to is shown. */
  follows = false;
  /** Its point, which outlasts its editor. */
  position: ListPosition = { line: 0, character: 0 };

  constructor(
    readonly name: string,
    public contents: Contents,
    /** Where its sources are shown. */
    readonly sourceColumn?: vscode.ViewColumn,
  ) {
    this.uri = vscode.Uri.from({ scheme: OCCUR_SCHEME, path: `/${name}`, query: String(++made) });
  }

  get listing(): Listing {
    return this.contents.listing;
  }

  get isReadOnly(): boolean {
    return !this.isEditing;
  }

  get editor(): vscode.TextEditor | undefined {
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    return [activeTextEditor, ...visibleTextEditors].find((editor) => editor && this.is(editor.document.uri));
  }

  get tabs(): TextTab[] {
    return textTabs((uri) => this.is(uri));
  }

  is(uri: vscode.Uri): boolean {
    return uri.scheme === OCCUR_SCHEME && uri.query === this.uri.query;
  }
}
