// The Languages port: what the editor's language extensions know. An answer can take long, or never come.
import type { Task } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import type { Document } from './documents';

export interface DocumentSymbol extends Span {
  name: string;
  /** A method or a constructor is a function too, and a constant or a field a variable. */
  kind: 'function' | 'variable' | 'other';
}

/** Both count from 0, and the column in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

/** In a file that need not be open. */
export interface Location {
  uri: string;
  start: Position;
  end: Position;
}

export interface Diagnostic extends Location {
  message: string;
  severity: 'error' | 'warning' | 'note';
}

export interface Languages {
  /** Nested ones too. There are none if no extension gives any, or if the document is edited meanwhile. */
  symbols(document: Document): Task<DocumentSymbol[]>;
  /** Those of the symbol at an offset, with its declaration. */
  references(document: Document, offset: number): Task<Location[]>;
  /** What the Problems view has, in no order. */
  diagnostics(): Diagnostic[];
}
