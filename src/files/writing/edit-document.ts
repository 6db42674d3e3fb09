// Editing a document that the user may not be looking at.
import { EmacsError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Edit } from '../../engine/buffer/span';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { LeftAlone } from '../notes';
import { CHANGED } from './checks';

const POLL_MILLISECONDS = 20;
/** We stop waiting when no tab has come for this many polls. */
const MOST_POLLS = 100;

/** Makes edits of the text `before` as one undo step, or throws `LeftAlone`. */
export function* editDocument(
  file: { name: string },
  document: Document,
  before: string,
  edits: readonly Edit[],
): Task {
  const { buffer } = document;
  if (buffer.text() !== before) throw new LeftAlone(file, CHANGED);
  buffer.readOnly = false;
  buffer.replaceEach(edits);
  try {
    yield* document.flush();
  } catch (error) {
    if (!(error instanceof EmacsError)) throw error;
    throw new LeftAlone(file, error.symbol === 'buffer-read-only' ? 'it is read-only' : CHANGED);
  }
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

/** Whether auto-save is about to write a document that has been edited. */
export function isSavedSoon({ project }: Ports, { uri, buffer, isUntitled }: Document): boolean {
  return !isUntitled && project.editorSetting<string>('files.autoSave', 'off', uri, buffer.language) === 'afterDelay';
}

/** Those that stay unsaved until the user acts. */
export function leftUnsaved(ports: Ports, documents: Iterable<Document>): Document[] {
  return [...documents].filter((document) => document.isDirty && !document.isClosed && !isSavedSoon(ports, document));
}
