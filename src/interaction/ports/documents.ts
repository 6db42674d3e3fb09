// The Documents port: the editor's text documents, each with the buffer that commands read and edit.
import type { Listen } from '../../base/events';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Tabs } from '../../engine/buffer/columns';

/** The editor may close a document that has no tab at any time. To come back to one later, keep its URI. */
export interface Document {
  readonly uri: string;
  /** The path of the URI, decoded. */
  readonly path: string;
  /** What to call it among others: its path from the workspace folder. */
  readonly name: string;
  /** Made at first use. It follows the document, and its own edits reach the document at `flush`. */
  readonly buffer: Buffer;
  readonly settings: Settings;
  /** VS Code's name for it, such as `utf8` or `shiftjis`. */
  readonly encoding: string;
  /** Saving writes CRLF for each line end of the buffer. */
  readonly hasCrlf: boolean;
  /** The tab size of its editor, and whether that indents with tabs. */
  readonly tabs: Tabs;
  readonly isDirty: boolean;
  /** It has no file, so once closed it cannot be opened again. */
  readonly isUntitled: boolean;
  readonly isClosed: boolean;
  readonly hasTab: boolean;
  /** What its file system says. Any other read-only document shows itself by refusing `flush`. */
  isReadOnly(): Task<boolean>;
  /** Makes the buffer's edits in the document, as one undo step. If it cannot, it throws, and the buffer loses them. */
  flush(): Task;
  /** Flushes, and writes the file. Says whether that worked. */
  save(): Task<boolean>;
}

export interface Documents {
  /** Those that are open, with a tab or without. */
  all(): Document[];
  /** On Windows and macOS its URI may be another spelling of this one. */
  find(uri: string): Document | undefined;
  /** Undefined for a buffer with no document, such as Lisp's temporary ones. */
  holding(buffer: Buffer): Document | undefined;
  /** Opens a file without showing it, or throws. With `encoding`, one that is open and saved is read again. */
  open(uri: string, encoding?: string): Task<Document>;
  readonly onDidOpen: Listen<Document>;
  /** The text has changed, whoever changed it, and the buffer has the change. */
  readonly onDidChange: Listen<Document>;
  /** Its file has been written, whoever saved it. */
  readonly onDidSave: Listen<Document>;
  readonly onDidClose: Listen<Document>;
}
