import type { Task } from '../base/task';
import type { EditorDocuments } from './documents/documents';

/** What a port that shows editors needs of the rest of the editor layer. */
export interface Workspace {
  readonly documents: EditorDocuments;
  /** Runs part of a command that shows or closes editors, so that this is not taken for the user's leaving. */
  asOwnAction<T>(action: () => PromiseLike<T>): Task<T>;
  /** An open box would keep the focus from an editor. */
  closeBox(): Promise<void>;
  /** Settles when no key that was meant for a command is still in a document. */
  keysCaughtUp(): Promise<unknown>;
}
