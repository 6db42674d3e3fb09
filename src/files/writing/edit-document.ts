// Editing a document that the user may not be looking at.
import { EmacsError } from '../../base/errors';
import type { Task } from '../../base/task';
import { invertEdits } from '../../engine/buffer/change-set';
import type { Edit } from '../../engine/buffer/span';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { LeftAlone } from '../notes';
import { CHANGED } from './checks';

const POLL_MILLISECONDS = 20;
/** We stop waiting when no tab has come for this many polls. */
const MOST_POLLS = 100;

/** Makes the edits as one undo step, or throws `LeftAlone`. Gives the edits that would take them back. */
export function* editDocument(file: { name: string }, document: Document, edits: readonly Edit[]): Task<Edit[]> {
  const { buffer } = document;
  const undoing = invertEdits(edits, buffer.text());
  buffer.readOnly = false;
  buffer.replaceEach(edits);
  try {
    yield* document.flush();
  } catch (error) {
    if (!(error instanceof EmacsError)) throw error;
    throw new LeftAlone(file, error.symbol === 'buffer-read-only' ? 'it is read-only' : CHANGED);
  }
  return undoing;
}

/** A document that is edited out of sight gets its tab a moment later, and Save All saves only those with a tab. */
export function* awaitTabs({ background, project }: Ports, documents: Iterable<Document>): Task {
  const cells = new Set(project.notebooks().flatMap((notebook) => notebook.cells));
  let waiting = [...documents].filter(({ uri }) => !cells.has(uri));
  for (let polls = 0; polls < MOST_POLLS; polls++) {
    const left = waiting.filter(({ isDirty, hasTab, isClosed }) => isDirty && !hasTab && !isClosed);
    if (left.length === 0) return;
    if (left.length < waiting.length) [waiting, polls] = [left, 0];
    yield* background.sleep(POLL_MILLISECONDS);
  }
}
