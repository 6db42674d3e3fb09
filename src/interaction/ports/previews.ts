// The Previews port: lets the running command show places in documents, and then put the editors back as they were.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';

export interface Preview {
  /**
   * Makes a document's buffer the one that the command shows, with its point where its editor has it. The document
   * that was previewed before gets its scroll position back, or loses its tab if it had none. Unless the user has
   * chosen it, it throws for a document that the editor would change or ask about.
   */
  show(buffer: Buffer, isChosen?: boolean): Task;
  /** Scrolls to `span`, clear of a box, and gives how many of the box's `rows` there is room for. */
  reveal(span: Span, rows: number): number;
  /**
   * `restore` goes back to the editor that was shown at first, scrolled as it was. `keep` gives the document that is
   * shown now the focus and a lasting tab. `leave` is for a user who has gone to some editor, and spares that one.
   */
  end(how: 'restore' | 'keep' | 'leave'): Task;
}

export interface Previews {
  begin(): Preview;
}
