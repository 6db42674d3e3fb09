// The Pad port: the low editor under a document, in which the regexp builder's text is typed. It never asks to be saved.
import type { Listen } from '../../base/events';
import type { Task } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import type { Document } from './documents';

/** What to show while the mouse rests on `span`. */
export interface Hover {
  span: Span;
  code: string;
  /** That of `code`. */
  language: string;
  text?: string;
}

export interface Pad {
  /** That of its document. */
  readonly uri: string;
  /** Opens it if need be, and gives it the focus and perhaps another language. Only a command may call this. */
  show(language?: string): Task<Document>;
  /** Brings another document into view outside the pad's group, and leaves the focus. Only a command may call this. */
  showBeside(document: Document): Task;
  /** Only a command may call this. */
  close(): Task;
  /** Gives the buffer of a document in view the point and region of its editor. */
  readSelection(document: Document): void;
  /** Scrolls a document in view to `span`, and puts its cursor at the end of that. */
  moveTo(document: Document, span: Span): void;
  /** Underlines a part of the pad's text, in place of any other. */
  underline(fault: { span: Span; message: string } | undefined): void;
  setHoverProvider(provide: (offset: number) => Task<Hover | undefined>): void;
  readonly onDidChangeFocus: Listen<boolean>;
  readonly onDidClose: Listen<void>;
}
